package org.jmetalstm.experiments.internal.support;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * What may make a command's numbers mislead. Each warning is printed once, when it first comes up,
 * and is kept for the report. Thread-safe.
 */
public final class Warnings {
  private static final int MOST_PRINTED = 20;

  private final Consumer<String> log;
  private final SortedSet<String> seen = new TreeSet<>();

  public Warnings(Consumer<String> log) {
    this.log = log;
  }

  /** Takes one line without a final stop, which names the file or setting and the way out. */
  public synchronized void add(String warning) {
    if (seen.add(warning) && seen.size() <= MOST_PRINTED + 1) {
      log.accept(
          "Warning: " + (seen.size() > MOST_PRINTED ? "report.html lists further ones" : warning));
    }
  }

  /**
   * Of warnings that differ in their numbers alone, as those of a cell's runs do, keeps the first.
   */
  public static List<String> oneOfEachKind(List<String> warnings) {
    Set<String> kinds = new HashSet<>();
    return warnings.stream()
        .filter(text -> kinds.add(text.replaceAll("-?[0-9][0-9.,E-]*", "")))
        .toList();
  }

  /** Sorted, so that the report does not depend on the order in which threads met them. */
  public synchronized List<String> list() {
    return List.copyOf(seen);
  }
}
