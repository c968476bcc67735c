package org.jmetalstm.experiments.internal.outside;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jmetalstm.design.Design;
import org.jmetalstm.design.DesignProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * One evaluation, in the user's names and signs.
 *
 * @param variables each a {@code Double}, an {@code Integer} or a {@code String}
 * @param results the objectives and constrained values; none if it failed
 * @param extras the further keys of the command's reply
 * @param notes how it went, under the names of the constants here
 */
public record EvaluatedDesign(
    Map<String, Object> variables,
    Map<String, Double> results,
    Map<String, String> extras,
    Map<String, String> notes) {
  static final String STARTED = "started";
  static final String SECONDS = "seconds";
  static final String CAUSE = "cause";
  static final String STDERR = "stderr";
  static final String SCRATCH = "scratch";
  static final List<String> NOTES = List.of(STARTED, SECONDS, CAUSE, STDERR, SCRATCH);

  /** What the solution itself can tell. */
  public static EvaluatedDesign of(DesignProblem problem, DoubleSolution solution) {
    Design design = problem.design(solution);
    Map<String, Object> variables = new LinkedHashMap<>(design.values());
    Map<String, Double> results = new LinkedHashMap<>();
    for (String name : problem.resultNames()) {
      if (variables.remove(name) != null) {
        results.put(name, design.number(name));
      }
    }
    return new EvaluatedDesign(variables, results, Map.of(), Map.of());
  }

  public boolean failed() {
    return results.isEmpty();
  }

  /** The variables and the results. */
  public Map<String, Object> values() {
    Map<String, Object> values = new LinkedHashMap<>(variables);
    values.putAll(results);
    return values;
  }

  /** The cause, the input and the end of standard error, on lines of their own. */
  String explanation() {
    String errors = notes.getOrDefault(STDERR, "");
    return notes.get(CAUSE)
        + ", for "
        + variables
        + ("\n" + errors).stripTrailing().replace("\n", "\n    ");
  }
}
