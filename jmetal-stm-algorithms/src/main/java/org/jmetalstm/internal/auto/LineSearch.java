package org.jmetalstm.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.internal.engine.RunRandom;

/**
 * Looks for the lowest point of a function on [0, 1] that may have many valleys. It refines a grid
 * until that shows them all, and then descends in each by parabolas, dropping the worse ones.
 */
final class LineSearch {
  /** About how many points a line with ten valleys takes. */
  static final int USUAL_POINTS = 90;

  private static final int FIRST_GRID = 12;
  private static final int FINEST_GRID = 96;
  private static final int POINTS_PER_VALLEY = 4;

  /** The first round is small, since it often shows that the line is of no use. */
  private static final int FIRST_ROUND = 2;

  /** Valleys of almost equal depth cannot be told apart before each has had so many steps. */
  private static final int STEPS_IN_ALL = 2;

  private static final int STEPS_IN_THE_LAST = 3;
  private static final double APART = 1e-4;

  private final NavigableMap<Double, Double> values = new TreeMap<>();
  private final double[] firstGrid;
  private int rounds;
  private int grid = FIRST_GRID;
  private int valleys;
  private int steps;
  private int lastSteps;
  private int contenders;

  LineSearch(RunRandom random) {
    // An even grid could meet every wave of a periodic function at the same height.
    firstGrid =
        Arrays.stream(random.permutation(FIRST_GRID))
            .mapToDouble(cell -> (cell + 0.2 + 0.6 * random.nextDouble()) / FIRST_GRID)
            .toArray();
  }

  /** The points to evaluate next; none once it is done. One that gets no value is passed over. */
  double[] ask() {
    rounds++;
    if (rounds <= 2) {
      return rounds == 1
          ? Arrays.copyOf(firstGrid, FIRST_ROUND)
          : Arrays.copyOfRange(firstGrid, FIRST_ROUND, FIRST_GRID);
    }
    List<Double> floors = floors();
    if (steps == 0) {
      valleys = floors.size();
      contenders = valleys;
      if (grid < FINEST_GRID && valleys > (grid == FIRST_GRID ? 1 : grid / POINTS_PER_VALLEY)) {
        return finerGrid();
      }
    }
    contenders = ++steps > STEPS_IN_ALL ? (contenders + 1) / 2 : contenders;
    if (contenders <= 1 && ++lastSteps > STEPS_IN_THE_LAST) {
      return new double[0];
    }
    return floors.stream()
        .limit(contenders)
        .mapToDouble(this::step)
        .filter(point -> !values.containsKey(point))
        .toArray();
  }

  void tell(double point, double value) {
    values.put(point, value);
  }

  /** The number that the grid has shown; 0 before the first grid is complete. */
  int valleys() {
    return valleys;
  }

  /** The nearest known points on either side of the lowest that are clearly apart from it. */
  double[] besideLowest() {
    double lowest = floors().get(0);
    return Stream.of(values.floorKey(lowest - APART), values.ceilingKey(lowest + APART))
        .filter(Objects::nonNull)
        .mapToDouble(point -> point)
        .toArray();
  }

  /** The lowest point of each valley, best first. */
  private List<Double> floors() {
    List<Double> floors = new ArrayList<>();
    values.forEach(
        (point, value) -> {
          var left = values.lowerEntry(point);
          var right = values.higherEntry(point);
          if ((left == null || left.getValue() > value)
              && (right == null || right.getValue() >= value)) {
            floors.add(point);
          }
        });
    floors.sort(Comparator.comparing(values::get));
    return floors;
  }

  /** Halves the widest gaps. */
  private double[] finerGrid() {
    List<Double> points = new ArrayList<>(values.keySet());
    points.add(0, 0.0);
    points.add(1.0);
    int added = grid;
    grid *= 2;
    return IntStream.range(1, points.size())
        .boxed()
        .sorted(Comparator.comparingDouble(i -> points.get(i - 1) - points.get(i)))
        .limit(added)
        .mapToDouble(i -> (points.get(i - 1) + points.get(i)) / 2)
        .toArray();
  }

  /** The vertex of the parabola through a floor and its neighbours, or else towards the end. */
  private double step(double floor) {
    var left = values.lowerEntry(floor);
    var right = values.higherEntry(floor);
    if (left == null || right == null) {
      double end = left == null ? 0 : 1;
      var inner = left == null ? right : left;
      return floor != end || inner == null ? end : (floor + inner.getKey()) / 2;
    }
    double value = values.getOrDefault(floor, Double.NaN);
    double before = floor - left.getKey();
    double after = right.getKey() - floor;
    double fall = (left.getValue() - value) * after;
    double rise = (right.getValue() - value) * before;
    double shift = (fall * after - rise * before) / (2 * (fall + rise));
    return Double.isFinite(shift) ? floor + shift : floor;
  }
}
