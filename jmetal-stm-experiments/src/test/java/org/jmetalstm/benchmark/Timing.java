package org.jmetalstm.benchmark;

import java.util.Arrays;

/**
 * What a timed run cost.
 *
 * @param floors its time as a multiple of the {@link Floor}'s
 * @param earlyFloors the same for the first tenth of the budget
 * @param lateFloors the same for the last tenth
 * @param megabytes the heap still in use afterwards
 */
record Timing(
    double seconds, double floors, double earlyFloors, double lateFloors, double megabytes) {
  static Timing parse(String line) {
    double[] values =
        Arrays.stream(line.strip().split(" ")).mapToDouble(Double::parseDouble).toArray();
    return new Timing(values[0], values[1], values[2], values[3], values[4]);
  }

  String line() {
    return seconds + " " + floors + " " + earlyFloors + " " + lateFloors + " " + megabytes;
  }
}
