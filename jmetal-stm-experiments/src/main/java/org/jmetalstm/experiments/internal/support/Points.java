package org.jmetalstm.experiments.internal.support;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jmetalstm.indicator.Pareto;
import org.jspecify.annotations.Nullable;

/** An immutable set of points that can be compared, fingerprinted and sent to another process. */
public final class Points implements Serializable {
  private static final long serialVersionUID = 1L;

  private final double[][] rows;
  private final String checksum;

  public Points(double[][] rows) {
    this.rows = copy(rows);
    int values = Arrays.stream(rows).mapToInt(row -> row.length + 1).sum();
    ByteBuffer bits = ByteBuffer.allocate(values * Double.BYTES);
    for (double[] row : rows) {
      bits.putLong(row.length);
      Arrays.stream(row).forEach(bits::putDouble);
    }
    this.checksum = Checksums.of(bits.array());
  }

  public double[][] toArray() {
    return copy(rows);
  }

  public int size() {
    return rows.length;
  }

  /** Depends on the values alone, not on how a file spelt them. */
  public String checksum() {
    return checksum;
  }

  /** One point a line, in full precision and without a header: jMetal's format. */
  public static String toCsv(double[][] rows) {
    StringBuilder text = new StringBuilder();
    for (double[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        text.append(i == 0 ? "" : ",").append(row[i]);
      }
      text.append('\n');
    }
    return text.toString();
  }

  /** The inverse of {@link #toCsv}. Files that people wrote go through {@code PointFile}. */
  public static double[][] fromCsv(String text) {
    return text.lines()
        .map(line -> Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
        .toArray(double[][]::new);
  }

  /** Sorted and without repeats, so that neither their order nor a twin point matters. */
  public static List<double[]> nonDominated(List<double[]> points) {
    // Adding 0 turns -0 into 0, which sorts as equal.
    double[][] sorted =
        points.stream()
            .map(point -> Arrays.stream(point).map(value -> value + 0.0).toArray())
            .sorted(Arrays::compare)
            .toArray(double[][]::new);
    return Arrays.stream(Pareto.nonDominated(sorted))
        .mapToObj(i -> sorted[i])
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Points points && checksum.equals(points.checksum);
  }

  @Override
  public int hashCode() {
    return checksum.hashCode();
  }
}
