package org.jmetalstm.internal.journal;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import org.uma.jmetal.util.ConstraintHandling.PRECOMPUTED;

/** The rows of a journal with so many columns of each kind. */
record JournalRows(int variables, int objectives, int constraints) {
  private static final HexFormat HEX = HexFormat.of();

  /** All names but the last, each followed by a comma. */
  String columns() {
    return "evaluation,"
        + numbered("x", variables)
        + numbered("f", objectives)
        + numbered("c", constraints)
        + "stored_violation,stored_violation_count,input,";
  }

  String write(int number, VariableValues input, Evaluated result) {
    StringBuilder row = new StringBuilder().append(number);
    // Solutions may vary in length. The last column takes what is too much.
    for (int i = 0; i < Math.max(variables, result.variables().size()); i++) {
      row.append(i < variables ? ',' : ' ');
      if (i < result.variables().size()) {
        row.append(result.variables().get(i));
      }
    }
    Arrays.stream(result.objectives()).forEach(value -> row.append(',').append(value));
    Arrays.stream(result.constraints()).forEach(value -> row.append(',').append(value));
    for (PRECOMPUTED key :
        List.of(
            PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION, PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS)) {
      row.append(',').append(Objects.toString(result.attributes().get(key), ""));
    }
    row.append(',').append(HEX.toHexDigits(input.fingerprint())).append(',');
    return row + checksum(row.toString());
  }

  static boolean isSound(String row) {
    int last = row.lastIndexOf(',') + 1;
    return last > 0 && row.substring(last).equals(checksum(row.substring(0, last)));
  }

  static int number(String row) {
    return Integer.parseInt(row, 0, row.indexOf(','), 10);
  }

  static boolean hasInput(String row, VariableValues input) {
    return row.substring(0, row.lastIndexOf(',')).endsWith(HEX.toHexDigits(input.fingerprint()));
  }

  Evaluated read(String row) {
    String[] cells = row.split(",", -1);
    List<String> values = new ArrayList<>();
    for (int i = 1; i <= variables && !cells[i].isEmpty(); i++) {
      values.addAll(List.of(cells[i].split(" ", -1)));
    }
    int stored = 1 + variables + objectives + constraints;
    Map<Object, Object> attributes = new HashMap<>();
    if (!cells[stored].isEmpty()) {
      attributes.put(PRECOMPUTED.OVERALL_CONSTRAINT_VIOLATION, Double.valueOf(cells[stored]));
    }
    if (!cells[stored + 1].isEmpty()) {
      attributes.put(
          PRECOMPUTED.NUMBER_OF_VIOLATED_CONSTRAINTS, Integer.valueOf(cells[stored + 1]));
    }
    return new Evaluated(
        values,
        numbers(cells, 1 + variables, objectives),
        numbers(cells, stored - constraints, constraints),
        attributes);
  }

  private static double[] numbers(String[] cells, int from, int count) {
    return Arrays.stream(cells, from, from + count).mapToDouble(Double::parseDouble).toArray();
  }

  private static String numbered(String prefix, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> prefix + i + ",")
        .collect(Collectors.joining());
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(StandardCharsets.UTF_8));
    return HEX.toHexDigits((int) crc.getValue());
  }
}
