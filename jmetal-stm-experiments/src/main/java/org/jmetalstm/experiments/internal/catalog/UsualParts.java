package org.jmetalstm.experiments.internal.catalog;

/** The parts that each id has when no parameter is set. A test holds this to the algorithms. */
final class UsualParts {
  /** Stands for a part that no parameter value gives. */
  static final String OWN = "its own";

  /** Stands for a part that may or may not equal one that a value gives. */
  static final String UNSTATED = "";

  static final String ADAPTIVE = "adaptive lengths";

  private UsualParts() {}

  /** A preset of the id overrides the answer. */
  static String of(String id, Part part, int objectives) {
    boolean auto = id.equals("moead-auto");
    return switch (part) {
      case CROSSOVER -> {
        if (id.matches("moead-(stm|aoostm|amostm).*")) {
          yield objectives <= 3 ? "de" : "sbx";
        }
        if (id.matches("moead-(de|dra|gra|ir|frrmab|agr).*")) {
          yield "de";
        }
        yield id.matches("moead-(m2m|auto)") ? OWN : "sbx";
      }
      case SCALARIZING -> id.matches("moead-i?pbi|moea-dd|moea-ad.*") ? "pbi" : "tchebycheff";
      case ALLOCATION -> {
        if (id.matches("moead-(ira|gra).*")) {
          yield id.substring("moead-".length(), "moead-ira".length());
        }
        if (id.matches("moead-(amostm.*|auto)")) {
          yield OWN;
        }
        yield id.matches("moead-(de|pbi).*") ? "all" : "dra";
      }
      case VARIANT -> "standard";
      case DISTANCE -> "sum-scaled";
      case MATING -> id.startsWith("moead-ira") ? "ranked" : "uniform";
      case NORMALIZATION -> UNSTATED;
      case LIST_LENGTH -> id.matches("moead-(stm2l|aoostm-v)") ? "8" : ADAPTIVE;
      case RESULT -> auto ? "archive" : "population";
      case CONSTRAINTS -> auto ? "push-and-pull" : "feasibility-first";
      case ADAPTIVE_OPERATORS, GROWING_POPULATION, ADAPTIVE_WEIGHTS -> Boolean.toString(auto);
    };
  }
}
