package org.jmetalstm.internal.selection;

import java.util.List;
import java.util.function.Supplier;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Generation;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.engine.RunRandom;
import org.jspecify.annotations.Nullable;

/** A generation as a selection sees it. The preferences are made only if the selection asks. */
public final class CurrentGeneration implements Generation {
  final Pool pool;
  final int places;
  private final double progress;
  private final Supplier<CandidatePreferences> source;
  private @Nullable CandidatePreferences preferences;

  /** At most so many places are to be filled from the pool. */
  public CurrentGeneration(
      Pool pool, int places, double progress, Supplier<CandidatePreferences> source) {
    this.pool = pool;
    this.places = places;
    this.progress = progress;
    this.source = source;
  }

  /** The selection's answer, once it is checked. */
  public int[] survivors(EnvironmentalSelection selection, int fewest, int most, RunRandom random) {
    return Require.indices("selection", selection.select(this, random), fewest, most, pool.size());
  }

  @Override
  public int solutionCount() {
    return pool.size();
  }

  @Override
  public int subproblemCount() {
    return preferences().subproblemCount();
  }

  @Override
  public double[] objectives(int solution) {
    return pool.objectives()[solution].clone();
  }

  @Override
  public double[] normalized(int solution) {
    return preferences().normalized(solution).clone();
  }

  @Override
  public double[] idealPoint() {
    return pool.idealPoint();
  }

  @Override
  public double[] weight(int subproblem) {
    return preferences().subproblems().weights().point(subproblem).clone();
  }

  @Override
  public double cost(int subproblem, int solution) {
    checkPair(subproblem, solution, "cost(subproblem, solution)");
    return preferences().cost(subproblem, solution);
  }

  @Override
  public double distance(int solution, int subproblem) {
    checkPair(subproblem, solution, "distance(solution, subproblem)");
    return preferences().distance(solution, subproblem);
  }

  @Override
  public double progress() {
    return progress;
  }

  @Override
  public int[] neighbors(int subproblem) {
    return preferences().subproblems().neighborhood(subproblem).clone();
  }

  @Override
  public List<?> variables(int solution) {
    return pool.variables(solution);
  }

  private void checkPair(int subproblem, int solution, String signature) {
    if (subproblem < 0
        || subproblem >= subproblemCount()
        || solution < 0
        || solution >= pool.size()) {
      throw new IndexOutOfBoundsException(
          "The order is %s, and there are %d subproblems and %d solutions; it got subproblem %d and solution %d"
              .formatted(signature, subproblemCount(), pool.size(), subproblem, solution));
    }
  }

  private CandidatePreferences preferences() {
    if (preferences == null) {
      preferences = source.get();
    }
    return preferences;
  }
}
