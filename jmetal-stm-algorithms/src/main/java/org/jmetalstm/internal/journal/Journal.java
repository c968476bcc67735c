package org.jmetalstm.internal.journal;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jmetalstm.algorithm.JournalException;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * The evaluations of one run, in a file. Rows may be in any order and have gaps, since parallel
 * evaluations are recorded as they end. Thread-safe.
 */
public final class Journal implements AutoCloseable {
  public static final String SEED = "seed";

  /** May differ from the recorded one: the inputs show whether that matters. */
  public static final String BUDGET = "budget";

  /** What a power cut leaves of blocks that had not reached the disk. */
  private static final char UNWRITTEN = 0;

  private final Path path;
  private final LineFile file;
  private final JournalRows rows;
  private String otherBudget = "";
  private boolean closed;

  /** By the number of the evaluation, where its row starts; 0 if the file had none. */
  private long[] positions = new long[0];

  private Journal(Path path, JournalRows rows) throws IOException {
    this.path = path;
    this.rows = rows;
    file = new LineFile(path);
  }

  /**
   * Starts a journal, or checks the one that is there.
   *
   * @param run what a journal must have been made with, by name
   * @param first the run's first solution, which gives the columns
   */
  public static Journal open(Path path, Map<String, ?> run, Solution<?> first) {
    JournalRows rows =
        new JournalRows(
            Math.max(1, VariableValues.of(first).values().size()),
            first.objectives().length,
            first.constraints().length);
    try {
      Journal journal = new Journal(path, rows);
      try {
        journal.load(JournalHeader.of(rows.columns(), run));
      } catch (IOException | RuntimeException e) {
        journal.close();
        throw e;
      }
      return journal;
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  /** Empty if there is no journal yet. What is wrong with a file is left for the run to say. */
  public static Optional<Long> seedOf(Path path) {
    try (BufferedReader text = Files.newBufferedReader(path)) {
      return Optional.ofNullable(text.readLine())
          .flatMap(JournalHeader::parse)
          .map(header -> header.run().get(SEED))
          .map(Long::valueOf);
    } catch (IOException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  /**
   * What is recorded for an evaluation, if anything.
   *
   * @throws JournalException if that was for another input
   */
  public synchronized @Nullable Evaluated find(int number, VariableValues input) {
    String row = checkedRow(number, input);
    return row == null ? null : rows.read(row);
  }

  /** As {@link #find}, only for the exception. */
  public synchronized void check(int number, VariableValues input) {
    checkedRow(number, input);
  }

  /** What is recorded for an evaluation, if that was for another input; otherwise null. */
  public synchronized @Nullable Evaluated findOther(int number, VariableValues input) {
    String row = row(number);
    return row == null || JournalRows.hasInput(row, input) ? null : rows.read(row);
  }

  public void record(int number, VariableValues input, Evaluated result) {
    String row = rows.write(number, input, result);
    synchronized (this) {
      // When one evaluation of a batch throws, the others may outlive the run.
      if (!closed) {
        try {
          file.add(row);
        } catch (IOException e) {
          throw failure(path, e);
        }
      }
    }
  }

  @Override
  public synchronized void close() {
    closed = true;
    try {
      file.close();
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private void load(JournalHeader wanted) throws IOException {
    if (!file.claim()) {
      throw refusal("is in use by another run");
    }
    String first = file.next();
    if (first == null && wanted.beginsLike(withoutLostEnd(file.lineAt(0)))) {
      file.add(wanted.line());
      return;
    }
    compare(
        Optional.ofNullable(first)
            .flatMap(JournalHeader::parse)
            .orElseThrow(() -> refusal("does not start as a journal does; choose another file")),
        wanted);
    List<Long> lost = new ArrayList<>();
    long position = file.end();
    String row;
    for (int line = 2; (row = file.next()) != null; line++) {
      if (row.indexOf(UNWRITTEN) >= 0) {
        lost.add(position);
      } else if (JournalRows.isSound(row)) {
        int number = JournalRows.number(row);
        if (number >= positions.length) {
          positions = Arrays.copyOf(positions, number + number / 2 + 1);
        }
        positions[number] = position;
      } else if (!row.isEmpty()) {
        throw refusal("is damaged in line " + line + "; delete that line to evaluate it again");
      }
      position = file.end();
    }
    for (long start : lost) {
      file.erase(start);
    }
  }

  private static String withoutLostEnd(String text) {
    int length = text.length();
    while (length > 0 && text.charAt(length - 1) == UNWRITTEN) {
      length--;
    }
    return text.substring(0, length);
  }

  private void compare(JournalHeader stored, JournalHeader wanted) {
    if (stored.format() > JournalHeader.FORMAT) {
      throw refusal("has format " + stored.format() + ", which needs a newer jmetal-stm");
    }
    wanted
        .run()
        .forEach(
            (name, value) -> {
              String was = stored.run().getOrDefault(name, "");
              if (was.equals(value)) {
                return;
              }
              if (!name.equals(BUDGET)) {
                throw refusal(
                    "was made with %s '%s', not '%s'; keep to that, or choose another file"
                        .formatted(name, was, value));
              }
              otherBudget =
                  ". It began with a budget of %s, which must stay if the algorithm plans by its budget"
                      .formatted(was);
            });
    if (!stored.columns().equals(wanted.columns())) {
      throw refusal("has other numbers of variables, objectives or constraints than this problem");
    }
  }

  private @Nullable String checkedRow(int number, VariableValues input) {
    String row = row(number);
    if (row != null && !JournalRows.hasInput(row, input)) {
      throw refusal(
          "has other variables in evaluation "
              + number
              + " than this run, so it was made with other settings, or on a system that rounds"
              + " differently"
              + otherBudget);
    }
    return row;
  }

  private @Nullable String row(int number) {
    try {
      return number >= positions.length || positions[number] == 0
          ? null
          : file.lineAt(positions[number]);
    } catch (IOException e) {
      throw failure(path, e);
    }
  }

  private JournalException refusal(String reason) {
    return new JournalException("The journal " + path + " " + reason, null);
  }

  private static JournalException failure(Path path, IOException cause) {
    return new JournalException(
        "The journal " + path + " cannot be read or written: " + cause, cause);
  }
}
