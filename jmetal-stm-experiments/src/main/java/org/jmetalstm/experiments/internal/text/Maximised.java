package org.jmetalstm.experiments.internal.text;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The objectives of which more is better. They are negated, since all scoring minimises.
 *
 * @param numbers counted from 1
 */
public record Maximised(boolean all, List<Integer> numbers) implements Serializable {
  public static final Maximised NONE = new Maximised(false, List.of());

  /** Takes the objective's number, counted from 1. */
  public boolean contains(int objective) {
    return all || numbers.contains(objective);
  }

  public double[] negate(double[] point) {
    for (int number : numbers) {
      if (number < 1 || number > point.length) {
        throw new IllegalArgumentException(
            "objective "
                + number
                + " cannot be maximised, since there are objectives 1 to "
                + point.length);
      }
    }
    return IntStream.range(0, point.length)
        .mapToDouble(i -> contains(i + 1) ? 0 - point[i] : point[i])
        .toArray();
  }

  public double[][] negate(double[][] points) {
    return Arrays.stream(points).map(this::negate).toArray(double[][]::new);
  }
}
