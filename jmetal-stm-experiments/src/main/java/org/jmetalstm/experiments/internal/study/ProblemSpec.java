package org.jmetalstm.experiments.internal.study;

import java.io.Serializable;
import java.util.Optional;
import org.jmetalstm.experiments.internal.user.UserClasses;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.Problems;
import org.jmetalstm.problem.TrueFronts;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * All that is needed to create a problem. A size that is null is left to the problem.
 *
 * @param version of the code, if the problem is a user's class
 * @param external whether only other tools can evaluate it, so that its name is no more than that
 */
public record ProblemSpec(
    String name,
    @Nullable Integer objectives,
    @Nullable Integer variables,
    @Nullable Integer positionVariables,
    @Nullable String version,
    boolean external)
    implements Serializable {

  public ProblemSpec(
      String name,
      @Nullable Integer objectives,
      @Nullable Integer variables,
      @Nullable Integer positionVariables) {
    this(name, objectives, variables, positionVariables, null, false);
  }

  public ProblemSpec withVersion(@Nullable String code) {
    return new ProblemSpec(name, objectives, variables, positionVariables, code, external);
  }

  public Problem<? extends Solution<?>> create() {
    if (external) {
      throw new IllegalArgumentException(
          name + " is external, so only a column with 'fronts' can show it");
    }
    return Problems.create(name, size(), UserClasses.loader());
  }

  public Optional<double[][]> trueFront() {
    return external ? Optional.empty() : TrueFronts.of(name, size());
  }

  Optional<TrueFronts.Range> trueRange() {
    return external ? Optional.empty() : TrueFronts.range(name, size());
  }

  public ProblemSize size() {
    ProblemSize size = ProblemSize.DEFAULT;
    if (objectives != null) {
      size = size.withObjectives(objectives);
    }
    if (variables != null) {
      size = size.withVariables(variables);
    }
    if (positionVariables != null) {
      size = size.withPositionVariables(positionVariables);
    }
    return size;
  }
}
