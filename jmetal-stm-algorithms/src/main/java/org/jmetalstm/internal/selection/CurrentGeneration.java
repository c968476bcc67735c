package org.jmetalstm.internal.selection;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Generation;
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
    int[] survivors = selection.select(this, random);
    if (survivors.length < fewest
        || survivors.length > most
        || Arrays.stream(survivors).anyMatch(i -> i < 0 || i >= pool.size())) {
      throw new IllegalStateException(
          "The selection must return %s indices from 0 to %s, but returned %s"
              .formatted(
                  fewest == most ? most : fewest + " to " + most,
                  pool.size() - 1,
                  Arrays.toString(survivors)));
    }
    return survivors;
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
    return preferences().cost(subproblem, solution);
  }

  @Override
  public double distance(int solution, int subproblem) {
    return preferences().distance(solution, subproblem);
  }

  @Override
  public double progress() {
    return progress;
  }

  private CandidatePreferences preferences() {
    if (preferences == null) {
      preferences = source.get();
    }
    return preferences;
  }
}
