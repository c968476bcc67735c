package org.jmetalstm.experiments.internal.store;

import com.google.gson.JsonObject;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.support.JmetalVersion;

/**
 * How often the algorithm and the problem of a run had been corrected when it was made. Runs of
 * different revisions never stand in one table.
 *
 * @param operators those of the default operators for the problem's encoding
 * @param jmetal the version that made the run
 */
public record Revisions(int algorithm, int problem, int operators, String jmetal) {
  static final Revisions NONE = new Revisions(0, 0, 0, "");

  // A release that changes the front which some seed gives must raise a revision: an id's in its
  // entry of the catalogue, the others here. What is not listed has revision 0.
  private static final int INTEGER_OPERATORS = 1;
  private static final Pattern PROBLEMS_AT_1 =
      Pattern.compile(
          "CRE\\d+|CF([2-9]|1[1-6])|RE41|FourBarTruss|MaF08|LIRCMOP([5-9]|1\\d)|RCM01\\w*");

  /** The problems that differ between jMetal 6.6 and 7.4. Simple names even out all but ZCAT. */
  private static final Pattern CHANGED_BY_JMETAL =
      Pattern.compile("ZCAT.*|org\\.uma\\..*\\.(ZCAT.*|CF\\d+|FourBarTruss)");

  /** Those of this release. */
  public static Revisions current(RunSettings run) {
    return new Revisions(
        algorithmOf(run),
        run.isImported() ? 0 : problemOf(run.problem().name()),
        operatorsOf(run).orElse(0),
        JmetalVersion.running());
  }

  private static int problemOf(String name) {
    return name.equals("CF10") ? 2 : PROBLEMS_AT_1.matcher(name).matches() ? 1 : 0;
  }

  static int algorithmOf(RunSettings run) {
    return run.entry().map(entry -> entry.revision(run.parameters())).orElse(0);
  }

  /** Empty if the encoding cannot be found out. */
  private static Optional<Integer> operatorsOf(RunSettings run) {
    return run.isImported() || run.version() != null
        ? Optional.of(0)
        : run.problem().hasIntegers().map(integers -> integers ? INTEGER_OPERATORS : 0);
  }

  /** Whether the problem is known to be another one in another version of jMetal. */
  static boolean dependsOnJmetal(RunSettings run) {
    return !run.isImported() && CHANGED_BY_JMETAL.matcher(run.problem().name()).matches();
  }

  /** Says how these revisions of a stored run differ from this release's, if they do. */
  public Optional<String> differenceFromCurrent(RunSettings run) {
    Revisions current = current(run);
    if (algorithm != current.algorithm) {
      return Optional.of(difference(run.algorithm(), algorithm, current.algorithm));
    }
    if (operators != operatorsOf(run).orElse(operators)) {
      return Optional.of(difference("the integer operators", operators, current.operators));
    }
    if (dependsOnJmetal(run) && !jmetal.equals(current.jmetal)) {
      return Optional.of(
          "the "
              + run.problem().name()
              + " of jMetal "
              + jmetal
              + ", and now jMetal "
              + current.jmetal
              + " runs");
    }
    return problem == current.problem
        ? Optional.empty()
        : Optional.of(difference(run.problem().name(), problem, current.problem));
  }

  private static String difference(String name, int stored, int current) {
    return "revision " + stored + " of " + name + ", and this release has revision " + current;
  }

  static Revisions readFrom(JsonObject record) {
    JsonObject json = record.getAsJsonObject("revisions");
    String jmetal =
        SealedJson.strings(record.getAsJsonObject("versions")).getOrDefault("jmetal", "unknown");
    return json == null
        ? new Revisions(0, 0, 0, jmetal)
        : new Revisions(
            json.get("algorithm").getAsInt(),
            json.get("problem").getAsInt(),
            json.has("operators") ? json.get("operators").getAsInt() : 0,
            jmetal);
  }

  void writeTo(JsonObject record) {
    if (algorithm > 0 || problem > 0 || operators > 0) {
      JsonObject json = new JsonObject();
      json.addProperty("algorithm", algorithm);
      json.addProperty("problem", problem);
      if (operators > 0) {
        json.addProperty("operators", operators);
      }
      record.add("revisions", json);
    }
  }
}
