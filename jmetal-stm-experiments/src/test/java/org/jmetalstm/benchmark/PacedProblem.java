package org.jmetalstm.benchmark;

import java.util.Arrays;
import org.jmetalstm.internal.engine.ForwardingProblem;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Times the run that evaluates it in slices, and the floor's same number of evaluations after each.
 * Taking turns makes the ratio hold on a host whose speed drifts.
 */
@SuppressWarnings("serial")
final class PacedProblem extends ForwardingProblem<DoubleSolution> {
  static final int SLICES = 50;

  private final Floor floor;
  private final int sliceLength;
  private final double[] runSeconds = new double[SLICES];
  private final double[] floorSeconds = new double[SLICES];
  private int slice;
  private int leftInSlice;
  private long sliceStart;

  PacedProblem(Problem<DoubleSolution> problem, Floor floor, int budget) {
    super(problem);
    this.floor = floor;
    sliceLength = budget / SLICES;
  }

  void time(Runnable run) {
    leftInSlice = sliceLength;
    sliceStart = System.nanoTime();
    run.run();
    endSlice();
  }

  double seconds() {
    return Arrays.stream(runSeconds).sum();
  }

  /** The run's time over the floor's, in the slices from one up to another. */
  double floors(int from, int to) {
    return Arrays.stream(runSeconds, from, to).sum() / Arrays.stream(floorSeconds, from, to).sum();
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    if (leftInSlice == 0 && slice < SLICES - 1) {
      endSlice();
    }
    leftInSlice--;
    return problem().evaluate(solution);
  }

  private void endSlice() {
    runSeconds[slice] = (System.nanoTime() - sliceStart) / 1e9;
    floorSeconds[slice++] = floor.seconds(sliceLength);
    leftInSlice = sliceLength;
    sliceStart = System.nanoTime();
  }
}
