package com.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.jmetalstm.decomposition.Individual;
import org.jmetalstm.decomposition.MoeadState;
import org.jmetalstm.decomposition.WeightRule;
import org.jmetalstm.indicator.Pareto;

/**
 * MOEA/D-URAW's weight adaptation. Now and then the most crowded subproblems make way for ones that
 * aim at the loneliest solutions of an archive. A point's sparsity level is the product of its
 * distances to the m nearest others.
 */
public class SparsityRule implements WeightRule {
  /** The share of the budget between two changes, and of the subproblems that each replaces. */
  private static final double SHARE = 0.05;

  /** The weights stand still in the last tenth of the run. */
  private static final double LAST_CHANGE = 0.9;

  private List<Individual> archive = List.of();
  private int changes;

  @Override
  public List<Subproblem> adapt(
      MoeadState state, List<Individual> children, RandomGenerator random) {
    if (state.progress() > LAST_CHANGE) {
      return List.of();
    }
    updateArchive(children, 2 * state.size());
    int due = (int) (state.progress() / SHARE);
    if (due == changes) {
      return List.of();
    }
    changes = due;

    List<Individual> unused = new ArrayList<>(archive);
    // The ideal point itself has no direction.
    unused.removeIf(elite -> StatUtils.sum(state.normalized(elite)) == 0);
    List<Subproblem> subproblems = new ArrayList<>();
    for (int i = 0; i < state.size(); i++) {
      subproblems.add(new Subproblem(state.weight(i), state.member(i)));
    }
    int replaced = Math.min((int) Math.ceil(SHARE * state.size()), unused.size());
    thin(subproblems, subproblem -> subproblem.solution().objectives(), state.size() - replaced);
    while (subproblems.size() < state.size()) {
      List<double[]> points = subproblems.stream().map(it -> it.solution().objectives()).toList();
      Individual loneliest =
          Collections.max(
              unused,
              Comparator.comparingDouble(
                  elite -> StatUtils.product(nearest(elite.objectives(), points))));
      unused.remove(loneliest);
      subproblems.add(new Subproblem(state.normalized(loneliest), loneliest));
    }
    return subproblems;
  }

  private void updateArchive(List<Individual> children, int capacity) {
    List<Individual> all = new ArrayList<>(archive);
    children.stream().filter(child -> child.violation() == 0).forEach(all::add);
    double[][] points = all.stream().map(Individual::objectives).toArray(double[][]::new);
    archive =
        new ArrayList<>(Arrays.stream(Pareto.nonDominated(points)).mapToObj(all::get).toList());
    thin(archive, Individual::objectives, capacity);
  }

  /** Removes the item with the lowest sparsity level, until so many are left. */
  private static <T> void thin(List<T> items, Function<T, double[]> objectives, int count) {
    List<double[]> points = new ArrayList<>(items.stream().map(objectives).toList());
    List<double[]> distances =
        new ArrayList<>(points.stream().map(p -> nearest(p, points)).toList());
    while (items.size() > count) {
      double[] levels = distances.stream().mapToDouble(StatUtils::product).toArray();
      int crowded =
          IntStream.range(0, levels.length).reduce(0, (a, b) -> levels[b] < levels[a] ? b : a);
      items.remove(crowded);
      distances.remove(crowded);
      double[] removed = points.remove(crowded);
      for (int i = 0; i < points.size(); i++) {
        if (MathArrays.distance(points.get(i), removed) <= StatUtils.max(distances.get(i))) {
          distances.set(i, nearest(points.get(i), points));
        }
      }
    }
  }

  /** The distances to the m nearest other points, ascending. */
  private static double[] nearest(double[] point, List<double[]> points) {
    double[] nearest = new double[point.length];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    for (double[] other : points) {
      double distance = MathArrays.distance(point, other);
      if (other != point && distance < nearest[nearest.length - 1]) {
        nearest[nearest.length - 1] = distance;
        Arrays.sort(nearest);
      }
    }
    return nearest;
  }
}
