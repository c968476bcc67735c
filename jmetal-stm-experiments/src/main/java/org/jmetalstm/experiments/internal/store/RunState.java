package org.jmetalstm.experiments.internal.store;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a folder holds for one run.
 *
 * @param detail for a complete run, a checksum over its files; otherwise what is wrong
 * @param seconds how long a complete run took
 * @param revisions those of the code that made a complete run, as are the {@code versions}
 */
public record RunState(
    Kind kind,
    String detail,
    double seconds,
    Effort effort,
    Revisions revisions,
    SortedMap<String, String> versions,
    List<String> warnings) {
  /** Only a complete run counts. */
  public enum Kind {
    COMPLETE,
    MISSING,
    DAMAGED,
    OTHER_SETTINGS
  }

  RunState(Kind kind, String detail) {
    this(kind, detail, 0, Effort.UNKNOWN, Revisions.NONE, new TreeMap<>(), List.of());
  }
}
