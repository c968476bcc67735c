package org.jmetalstm.internal.moead;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jmetalstm.internal.allocation.Improvements;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * The costs that a child has to beat in a steady-state algorithm, cached until the normalizer
 * moves. Feasibility comes first: cost decides only between equal violations.
 */
public final class Incumbents<S> {
  /** Subproblems are ruled out in blocks of up to this many. */
  private static final int BLOCK = 16;

  /** Makes up for the box being multiplied where the cost is divided. */
  private static final double WIDENING = 1 + 1e-12;

  private final Decomposition<S> state;
  private final Subproblems subproblems;
  private final double[] costs;
  private final double[] violations;
  private final int[][] blocks;
  private final int[] blockOf;

  /** Per block, a corner that any child that improves one of its subproblems lies below. */
  private final double[][] corners;

  private final boolean[] staleCorners;
  private final double[] childPoint;
  private final double[] scratch;
  private final int[] everyone;
  private int version = -1;
  private int childAxes;
  private double childViolation;

  public Incumbents(Decomposition<S> state) {
    this.state = state;
    subproblems = state.subproblems();
    costs = new double[subproblems.count()];
    violations = state.population().members().stream().mapToDouble(Member::violation).toArray();
    blocks = subproblems.clusters(BLOCK);
    blockOf = new int[costs.length];
    for (int block = 0; block < blocks.length; block++) {
      for (int subproblem : blocks[block]) {
        blockOf[subproblem] = block;
      }
    }
    corners = new double[blocks.length][subproblems.objectives()];
    staleCorners = new boolean[corners.length];
    childPoint = new double[subproblems.objectives()];
    scratch = new double[subproblems.objectives()];
    everyone = IntStream.range(0, costs.length).toArray();
  }

  /** Makes this the child that the other methods speak of. */
  public void challenge(Member<S> child) {
    Normalizer normalizer = state.costNormalizer();
    if (version != normalizer.version()) {
      version = normalizer.version();
      Arrays.fill(costs, Double.NaN);
      Arrays.fill(staleCorners, true);
    }
    childAxes = subproblems.leadingAxes(normalizer.scale(child, childPoint));
    childViolation = child.violation();
  }

  public double childCost(int subproblem) {
    return subproblems.cost(subproblem, childPoint, childAxes);
  }

  public double cost(int subproblem) {
    if (Double.isNaN(costs[subproblem])) {
      Member<S> incumbent = state.population().member(subproblem);
      costs[subproblem] =
          subproblems.cost(subproblem, state.costNormalizer().scale(incumbent, scratch));
    }
    return costs[subproblem];
  }

  public double violation(int subproblem) {
    return violations[subproblem];
  }

  /** The share of the incumbent's cost that the child saves. */
  public double relativeImprovement(int subproblem) {
    return Improvements.relative(cost(subproblem), childCost(subproblem));
  }

  /** Writes those of the given subproblems that the child improves, and returns how many. */
  public int improvedAmong(int[] candidates, int[] improved) {
    return collect(candidates, improved, 0);
  }

  /** {@link #improvedAmong} all subproblems, in ascending order. */
  public int improved(int[] improved) {
    if (!subproblems.hasBoxContours()) {
      return improvedAmong(everyone, improved);
    }
    int count = 0;
    for (int block = 0; block < corners.length; block++) {
      if (staleCorners[block]) {
        refreshCorner(block);
      }
      if (Vectors.dominates(childPoint, corners[block])) {
        count = collect(blocks[block], improved, count);
      }
    }
    Arrays.sort(improved, 0, count);
    return count;
  }

  /**
   * Puts the child in place, and returns its relative improvement, in violation if that changes.
   */
  public double replace(int subproblem, Member<S> child) {
    double improvement =
        violations[subproblem] == childViolation
            ? relativeImprovement(subproblem)
            : Improvements.relative(violations[subproblem], childViolation);
    state.population().set(subproblem, child);
    costs[subproblem] = Double.NaN;
    violations[subproblem] = child.violation();
    staleCorners[blockOf[subproblem]] = true;
    return improvement;
  }

  private int collect(int[] candidates, int[] improved, int start) {
    int count = start;
    for (int subproblem : candidates) {
      double violation = violation(subproblem);
      if (childViolation == violation
          ? childCost(subproblem) < cost(subproblem)
          : childViolation < violation) {
        improved[count++] = subproblem;
      }
    }
    return count;
  }

  private void refreshCorner(int block) {
    double[] corner = corners[block];
    Arrays.fill(corner, 0);
    for (int subproblem : blocks[block]) {
      double size =
          violation(subproblem) == 0 ? cost(subproblem) * WIDENING : Double.POSITIVE_INFINITY;
      double[] shape = subproblems.boxShape(subproblem);
      for (int k = 0; k < corner.length; k++) {
        corner[k] = Math.max(corner[k], size * shape[k] + Double.MIN_NORMAL);
      }
    }
    staleCorners[block] = false;
  }
}
