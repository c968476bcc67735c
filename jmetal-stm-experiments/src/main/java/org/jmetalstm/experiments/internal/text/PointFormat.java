package org.jmetalstm.experiments.internal.text;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user has said of a file of points. What is null or empty is left to the file.
 *
 * @param header whether the first line names the columns
 * @param columns those of the objectives: names, numbers from 1, {@code first} or {@code last}
 * @param maximised is compared with what the file declares; the values are read as they are
 */
public record PointFormat(
    @Nullable Boolean header,
    @Nullable Sets sets,
    List<String> columns,
    Maximised maximised,
    Spelling spelling) {
  /** What to make of several sets of points in one file. */
  public enum Sets {
    RUNS,
    UNION,
    LAST
  }

  /** Where the user can say these things, so that a warning shows a way out that exists. */
  public enum Spelling {
    OPTIONS,
    KEYS,
    NOWHERE
  }

  /** For a reference front or weights, whose parts always belong together. */
  public static PointFormat oneSet(Maximised maximised) {
    return new PointFormat(null, Sets.UNION, List.of(), maximised, Spelling.NOWHERE);
  }

  /** The names of the objectives' columns, if they are given by name. */
  List<String> names() {
    return columns.stream().allMatch(column -> column.matches("(?i)\\d{1,9}|first|last"))
        ? List.of()
        : columns;
  }

  boolean isHeader(Row row) {
    return !names().isEmpty() && Header.of(row).places(columns).size() == columns.size();
  }

  String allAreScored(int count) {
    return "all "
        + count
        + " columns are scored as objectives; "
        + advice("--columns", "'columns'", "remove the others");
  }

  /** The way out of a doubt, in the words of this spelling. */
  String advice(String options, String keys, String otherwise) {
    return switch (spelling) {
      case OPTIONS -> "give " + options;
      case KEYS -> "give the column " + keys;
      case NOWHERE -> otherwise;
    };
  }
}
