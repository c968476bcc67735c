package org.jmetalstm.experiments.internal.outside;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.SeededRandom;
import org.jmetalstm.design.DesignProblem;
import org.jmetalstm.experiments.internal.text.NamedTable;
import org.jmetalstm.experiments.internal.text.Row;

/** Reads the evaluations that a run starts from: a table with a column for each of its names. */
public final class EarlierEvaluations {
  private static final String OPTUNA_PREFIX = "(?:params_|values_|user_attrs_)?";

  private final DesignProblem problem;
  private final NamedTable table;

  /** For each variable and result, its value in a row. */
  private final Map<String, IntFunction<Object>> values = new LinkedHashMap<>();

  private final Map<String, Integer> extras = new LinkedHashMap<>();
  private final Map<String, Integer> notes = new LinkedHashMap<>();

  private EarlierEvaluations(Path file, DesignProblem problem, Consumer<String> warnings) {
    this.problem = problem;
    List<String> names =
        Stream.concat(problem.variableNames().stream(), problem.resultNames().stream()).toList();
    // One name finds the header, so that a message can name any other that it lacks.
    table =
        new NamedTable(file, List.of(spellings(names.get(0))), String.join(", ", names), warnings);
    List<String> header = table.header().cells();
    IntStream.range(0, header.size()).forEach(place -> extras.put(header.get(place), place));
    Map<String, Object> sample =
        problem.design(new SeededRandom(0).call(problem::createSolution)).values();
    for (String name : names) {
      int place = place(name, names);
      extras.remove(header.get(place));
      if (sample.get(name) instanceof String) {
        values.put(name, row -> table.rows().get(row).cell(place));
      } else {
        double[] numbers = table.numbersWithGaps(place);
        values.put(name, row -> numbers[row]);
      }
    }
    for (String note : EvaluatedDesign.NOTES) {
      Integer place = extras.remove(DesignTable.apart(note, problem));
      if (place != null) {
        notes.put(note, place);
      }
    }
    DesignTable.LABELS.forEach(label -> extras.remove(DesignTable.apart(label, problem)));
    extras.remove("");
  }

  /**
   * Leaves out, with a warning, the rows without a result and those outside the problem's ranges.
   * Other columns are kept.
   */
  public static List<EvaluatedDesign> read(
      Path file, DesignProblem problem, Consumer<String> warnings) {
    var reader = new EarlierEvaluations(file, problem, warnings);
    List<Row> rows = reader.table.rows();
    List<EvaluatedDesign> evaluations = new ArrayList<>();
    Map<Boolean, List<String>> leftOut = new LinkedHashMap<>();
    for (int i = 0; i < rows.size(); i++) {
      boolean complete = reader.hasResults(i);
      String fault = "it has no result";
      try {
        if (complete) {
          evaluations.add(reader.evaluation(i));
          continue;
        }
      } catch (IllegalArgumentException outside) {
        fault = String.valueOf(outside.getMessage());
      }
      leftOut
          .computeIfAbsent(complete, kind -> new ArrayList<>())
          .add("line " + rows.get(i).line() + ": " + fault);
    }
    for (List<String> faults : leftOut.values()) {
      if (evaluations.isEmpty()) {
        throw new IllegalArgumentException(file + ": no row can be used, as " + faults.get(0));
      }
      warnings.accept(
          "%s: left out %d of %d rows, such as %s"
              .formatted(file, faults.size(), rows.size(), faults.get(0)));
    }
    return evaluations;
  }

  private static String spellings(String name) {
    return OPTUNA_PREFIX + Pattern.quote(name);
  }

  /** Case is ignored unless that is all that tells two names apart. */
  private int place(String name, List<String> names) {
    List<String> header = table.header().cells();
    boolean exact =
        header.contains(name) || names.stream().filter(name::equalsIgnoreCase).count() > 1;
    Pattern pattern =
        exact
            ? Pattern.compile(name, Pattern.LITERAL)
            : Pattern.compile(spellings(name), Pattern.CASE_INSENSITIVE);
    int[] places =
        IntStream.range(0, header.size())
            .filter(i -> pattern.matcher(header.get(i)).matches())
            .toArray();
    if (places.length != 1) {
      throw table.fault(
          table.header(),
          "the header has " + (places.length == 0 ? "no" : "more than one") + " column " + name);
    }
    return places[0];
  }

  private boolean hasResults(int row) {
    return problem.resultNames().stream()
        .allMatch(name -> Double.isFinite((Double) value(name, row)));
  }

  private Object value(String name, int row) {
    return Objects.requireNonNull(values.get(name)).apply(row);
  }

  private EvaluatedDesign evaluation(int row) {
    Map<String, Object> given = new LinkedHashMap<>();
    values.keySet().forEach(name -> given.put(name, value(name, row)));
    Map<String, Double> results = new LinkedHashMap<>();
    problem.resultNames().forEach(name -> results.put(name, (Double) value(name, row)));
    return new EvaluatedDesign(
        EvaluatedDesign.of(problem, problem.solution(given)).variables(),
        results,
        cells(extras, row),
        cells(notes, row));
  }

  private Map<String, String> cells(Map<String, Integer> places, int row) {
    Map<String, String> cells = new LinkedHashMap<>();
    places.forEach((name, place) -> cells.put(name, table.rows().get(row).cell(place)));
    cells.values().removeIf(String::isEmpty);
    return cells;
  }
}
