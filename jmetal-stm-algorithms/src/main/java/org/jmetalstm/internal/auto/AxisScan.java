package org.jmetalstm.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jmetalstm.internal.engine.Archive;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.geometry.Vectors;
import org.jmetalstm.internal.surrogate.Coordinates;
import org.jmetalstm.internal.variation.MixedSolution.Domain;
import org.jmetalstm.internal.variation.MixedSolution.Kind;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * Crosses local fronts one variable at a time. From one solution it searches the whole range of
 * each real variable that makes all objectives better or worse together. The values that it finds
 * are then tried in the other solutions. It ignores the constraints, and gives up early where the
 * lines show no deep valleys, or where one variable moves another's valley. One serves one run.
 */
final class AxisScan<S extends Solution<?>> {
  /** The best solution with one variable moved to a point of its range, from 0 to 1. */
  private record Probe(int axis, double point) {}

  /** It starts only if this share of the budget would do for all lines. */
  private static final double LARGEST_SHARE = 0.9;

  /** It gives up when so many more lines were smooth than rugged. */
  private static final int PATIENCE = 2;

  /** A line is rugged only if it changes the way to the ideal point by this share. */
  private static final double DEEP = 0.05;

  private final Run<S> run;
  private final Coordinates coordinates;
  private final List<Member<S>> others;
  private final int[] axes;
  private final double[] ideal;
  private final double[] units;
  private final List<Integer> settled = new ArrayList<>();
  private final Map<Child<S>, Probe> underWay = new HashMap<>();
  private Member<S> best;
  private Member<S> worst;
  private @Nullable LineSearch line;
  private List<Probe> besideLastValley = List.of();
  private int lines;
  private int rugged;
  private boolean over;

  AxisScan(Run<S> run, Coordinates coordinates, List<Member<S>> members) {
    this.run = run;
    this.coordinates = coordinates;
    others = members.stream().filter(member -> !member.failed()).toList();
    axes =
        Arrays.stream(run.random().permutation(coordinates.domains().size()))
            .filter(axis -> isReal(coordinates.domains().get(axis)))
            .toArray();
    over = others.isEmpty();
    List<Member<S>> front = over ? members : Archive.nonDominated(others);
    best = front.get(run.random().nextInt(front.size()));
    worst = best;
    double[][] points = Archive.points(over ? members : others);
    ideal = Vectors.lowest(points);
    units =
        IntStream.range(0, ideal.length)
            .mapToDouble(
                k ->
                    Arrays.stream(points)
                        .mapToDouble(point -> point[k] - ideal[k])
                        .sorted()
                        .toArray()[points.length / 2])
            .toArray();
  }

  /** Whether a budget has room for it. */
  static boolean fits(Coordinates coordinates, int budget) {
    long reals = coordinates.domains().stream().filter(AxisScan::isReal).count();
    return reals > 0 && reals * LineSearch.USUAL_POINTS <= LARGEST_SHARE * budget;
  }

  private static boolean isReal(Domain domain) {
    return domain.kind() == Kind.REAL && domain.highest() > domain.lowest();
  }

  /** Empty while it waits for results, and once it is over. */
  List<Child<S>> ask() {
    while (!over && underWay.isEmpty()) {
      List<Child<S>> children = line == null ? nextLine() : follow(line);
      if (!children.isEmpty()) {
        return children;
      }
    }
    return List.of();
  }

  /**
   * Takes evaluated children, and returns those that are not points of its lines. Such near copies
   * would crowd out the population.
   */
  List<Child<S>> tell(List<Child<S>> children) {
    List<Child<S>> bred = new ArrayList<>();
    for (Child<S> child : children) {
      Probe probe = underWay.remove(child);
      if (probe == null) {
        bred.add(child);
      } else if (!child.result().failed()) {
        learn(probe, child.result());
      }
    }
    return bred;
  }

  private void learn(Probe probe, Member<S> result) {
    int order = Vectors.byDominance(result.objectives(), best.objectives());
    if (probe.axis() != axis()) {
      over |= order < 0;
    } else if (order == 0 && !Arrays.equals(result.objectives(), best.objectives())) {
      line = null;
    } else if (line != null) {
      line.tell(probe.point(), height(result));
      best = order < 0 ? result : best;
      worst = height(result) > height(worst) ? result : worst;
    }
  }

  /** After the last line, returns the other solutions with the values that were found. */
  private List<Child<S>> nextLine() {
    if (lines == axes.length || settled.size() - 2 * rugged >= PATIENCE) {
      over = true;
      return rugged == 0 ? List.of() : Child.of(others.stream().map(this::grafted).toList());
    }
    lines++;
    line = new LineSearch(run.random());
    worst = best;
    line.tell(position(best), height(best));
    return List.of();
  }

  /** After the line's end, returns the points that show whether an earlier valley has moved. */
  private List<Child<S>> follow(LineSearch search) {
    List<Probe> probes = onAxis(search.ask());
    if (probes.isEmpty() || (search.valleys() > 0 && rugged == 0 && !isRugged(search))) {
      probes = besideLastValley;
      if (isRugged(search)) {
        rugged++;
        besideLastValley = onAxis(search.besideLowest());
      }
      settled.add(axis());
      line = null;
    }
    return probes.stream().map(this::childAt).toList();
  }

  private List<Probe> onAxis(double[] points) {
    return Arrays.stream(points).mapToObj(point -> new Probe(axis(), point)).toList();
  }

  private boolean isRugged(LineSearch search) {
    return search.valleys() > 1 && height(worst) - height(best) > DEEP * Math.abs(height(worst));
  }

  /** Along a line whose points dominate one another, any such sum has the same valleys. */
  private double height(Member<S> member) {
    double sum = 0;
    for (int k = 0; k < ideal.length; k++) {
      sum += units[k] > 0 ? (member.objectives()[k] - ideal[k]) / units[k] : 0;
    }
    return sum;
  }

  private int axis() {
    return axes[lines - 1];
  }

  private double position(Member<S> member) {
    Domain domain = coordinates.domains().get(axis());
    return (coordinates.read(member.solution())[axis()] - domain.lowest())
        / (domain.highest() - domain.lowest());
  }

  private Child<S> childAt(Probe probe) {
    Domain domain = coordinates.domains().get(probe.axis());
    double value = domain.lowest() + probe.point() * (domain.highest() - domain.lowest());
    double[] values = coordinates.read(best.solution());
    values[probe.axis()] = Math.min(domain.highest(), value);
    Child<S> child = new Child<>(with(values), Child.NO_OPERATOR, false);
    underWay.put(child, probe);
    return child;
  }

  private S grafted(Member<S> other) {
    double[] found = coordinates.read(best.solution());
    double[] values = coordinates.read(other.solution());
    settled.forEach(axis -> values[axis] = found[axis]);
    return with(values);
  }

  private S with(double[] values) {
    S solution = InitialSolutions.copy(best.solution());
    coordinates.write(values, solution);
    return solution;
  }
}
