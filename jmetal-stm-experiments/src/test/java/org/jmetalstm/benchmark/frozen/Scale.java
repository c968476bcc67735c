package org.jmetalstm.benchmark.frozen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Objects;
import org.jmetalstm.indicator.Hypervolume;

/** The fixed box in which a problem's fronts are measured. frozen.txt tells how it was set. */
final class Scale {
  final double[] ideal;
  final double[] reference;

  Scale(Task<?> task) {
    try (InputStream file = Objects.requireNonNull(Scale.class.getResourceAsStream("scales.csv"))) {
      String[] cells =
          new String(file.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> line.startsWith(task.id() + ","))
              .findFirst()
              .orElseThrow()
              .split(",", -1);
      ideal = point(cells[1]);
      reference = point(cells[2]);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** In units of the box. A front that passes the ideal point gets that volume too. */
  double hypervolume(double[][] front) {
    double volume = front.length == 0 ? 0 : new Hypervolume(reference).compute(front);
    for (int k = 0; k < ideal.length; k++) {
      volume /= reference[k] - ideal[k];
    }
    return volume;
  }

  private static double[] point(String text) {
    return Arrays.stream(text.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }
}
