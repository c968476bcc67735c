package org.jmetalstm.internal.journal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.uma.jmetal.solution.Solution;

/**
 * What an evaluation left in a solution.
 *
 * @param variables as in {@link VariableValues}, since a problem may repair them
 */
@SuppressWarnings("ArrayRecordComponent")
public record Evaluated(
    List<?> variables, double[] objectives, double[] constraints, Map<Object, Object> attributes) {

  public static Evaluated of(Solution<?> solution) {
    return new Evaluated(
        VariableValues.of(solution).values(),
        solution.objectives().clone(),
        solution.constraints().clone(),
        new HashMap<>(solution.attributes()));
  }

  /** Does to a solution with the same input what the evaluation did. */
  public void applyTo(Solution<?> solution) {
    VariableValues.restore(solution, variables.iterator());
    System.arraycopy(objectives, 0, solution.objectives(), 0, objectives.length);
    System.arraycopy(constraints, 0, solution.constraints(), 0, constraints.length);
    solution.attributes().putAll(attributes);
  }
}
