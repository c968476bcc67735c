package org.jmetalstm.problem;

import static org.jmetalstm.problem.Spread.quarterSine;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jmetalstm.problem.TrueFronts.Range;

/**
 * Fronts of the WFG problems. Objective i is d + 2i h(i), with a shape h in the unit cube and a
 * distance d that is 0 on the front of a plain problem and 1 on that of its Minus form.
 */
final class WfgFronts {
  /** The disconnected shape last returns to 1 here, so its Minus form has one piece. */
  private static final double LAST_CREST = 0.9;

  private WfgFronts() {}

  static Front plain(int number, int objectives) {
    Range range = Front.range(objectives, i -> 0, WfgFronts::scale);
    if (number == 3 && objectives > 2) {
      return new Front(
          Optional.empty(),
          Optional.of(range),
          "beyond 2 objectives it holds more than the intended line, and has no closed form");
    }
    return Front.of(() -> place(shape(number, objectives, false), 0, 1), range);
  }

  static Front minus(int number, int objectives) {
    if (number == 2 && objectives == 2) {
      // The one piece does not reach the second axis, so the usual range does not hold.
      return Front.spanning(place(shape(number, objectives, true), 1, -1));
    }
    return Front.of(
        () -> place(shape(number, objectives, true), 1, -1),
        Front.range(objectives, i -> -(scale(i) + 1), i -> -1));
  }

  private static double[][] shape(int number, int objectives, boolean inverted) {
    int count = Front.size(objectives);
    return switch (number) {
      case 1 -> convex(objectives, Pieces.WHOLE, WfgFronts::mixed);
      case 2 ->
          convex(
              objectives,
              inverted ? Pieces.between(LAST_CREST, 1) : Pieces.recordLows(WfgFronts::disconnected),
              WfgFronts::disconnected);
      case 3 -> Spread.simplex(objectives, count);
      default -> objectives == 2 ? Spread.arc(count) : Spread.sphere(objectives, count);
    };
  }

  /** Moves each direction onto a shape that is convex in all objectives but the last. */
  private static double[][] convex(
      int objectives, Pieces positions, DoubleUnaryOperator lastShape) {
    double[][] points = Spread.simplex(objectives, Front.size(objectives));
    int last = objectives - 1;
    for (double[] point : points) {
      // Dividing by this length puts the leading coordinates on the convex shape.
      double length = 0;
      for (int i = 0; i < last; i++) {
        length += point[i] + Math.sqrt(2 * length * point[i]);
      }
      double position = positions.at(length / (length + point[last]));
      if (length == 0) {
        point[0] = 1;
        length = 1;
      }
      for (int i = 0; i < last; i++) {
        point[i] = point[i] / length * (1 - quarterSine(1 - position));
      }
      point[last] = Math.max(0, lastShape.applyAsDouble(position));
    }
    return points;
  }

  static double mixed(double x) {
    return 1 - x + StrictMath.sin(10 * Math.PI * x) / (10 * Math.PI);
  }

  private static double disconnected(double x) {
    double wave = StrictMath.cos(5 * Math.PI * x);
    return 1 - x * wave * wave;
  }

  private static double[][] place(double[][] shape, double distance, int sign) {
    for (double[] point : shape) {
      for (int i = 0; i < point.length; i++) {
        point[i] = sign * (distance + scale(i) * point[i]);
      }
    }
    return shape;
  }

  private static double scale(int objective) {
    return 2.0 * (objective + 1);
  }
}
