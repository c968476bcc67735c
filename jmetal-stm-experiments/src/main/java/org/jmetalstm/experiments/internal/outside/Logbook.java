package org.jmetalstm.experiments.internal.outside;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import com.google.gson.ToNumberStrategy;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a journal cannot hold of a command's evaluations: causes, times and further keys. It lies
 * beside the journal, with a heading and then a line of JSON for each evaluation. It is written
 * without a channel, which an interrupt would close.
 */
final class Logbook implements AutoCloseable {
  private static final int FORMAT = 1;
  private static final ToNumberStrategy VARIABLE =
      reader -> {
        String text = reader.nextString();
        return text.contains(".") ? (Number) Double.valueOf(text) : Integer.valueOf(text);
      };
  private static final Gson JSON =
      new GsonBuilder().disableHtmlEscaping().setObjectToNumberStrategy(VARIABLE).create();

  private record Heading(int format, String problem) {}

  private final Path journal;
  private final RandomAccessFile file;
  private final List<EvaluatedDesign> earlier = new ArrayList<>();
  private byte @Nullable [] journalAtStart;
  private long lengthAtStart;

  private Logbook(Path journal) throws IOException {
    this.journal = journal;
    file = new RandomAccessFile(sibling(journal, "-notes.jsonl").toFile(), "rw");
  }

  /** The path with this ending in place of .csv. */
  static Path sibling(Path journal, String ending) {
    String name = String.valueOf(journal.getFileName());
    return journal.resolveSibling(name.replaceFirst("(?i)\\.csv$", "") + ending);
  }

  /**
   * Takes up the journal's run, or begins one.
   *
   * @param problem stands for the variables, objectives and constraints
   * @throws IllegalArgumentException if it is in use, or of another problem
   */
  static Logbook open(Path journal, String problem) throws IOException {
    Files.createDirectories(Objects.requireNonNull(journal.toAbsolutePath().getParent()));
    Logbook book = new Logbook(journal);
    try {
      book.lock();
      book.read(new Heading(FORMAT, problem));
    } catch (IOException | RuntimeException e) {
      book.close();
      throw e;
    }
    return book;
  }

  /** The evaluations of earlier commands. */
  List<EvaluatedDesign> earlier() {
    return earlier;
  }

  /** It is on the disk when this returns. */
  synchronized void add(Object entry) throws IOException {
    file.write((JSON.toJson(entry) + "\n").getBytes(StandardCharsets.UTF_8));
    file.getFD().sync();
  }

  /** Puts this file and the journal, which must be closed, back as they were when it was opened. */
  synchronized void takeBack() throws IOException {
    if (journalAtStart == null) {
      Files.deleteIfExists(journal);
    } else {
      Path restored = journal.resolveSibling("." + journal.getFileName() + ".restored");
      try (var out = new RandomAccessFile(restored.toFile(), "rw")) {
        out.setLength(0);
        out.write(journalAtStart);
        out.getFD().sync();
      }
      Files.move(restored, journal, StandardCopyOption.ATOMIC_MOVE);
    }
    file.setLength(lengthAtStart);
  }

  @Override
  public synchronized void close() throws IOException {
    file.close();
  }

  private void lock() {
    boolean taken;
    try {
      taken = file.getChannel().tryLock() == null;
    } catch (OverlappingFileLockException e) {
      taken = true;
    } catch (IOException unsupported) {
      // Some network file systems have no locks.
      taken = false;
    }
    if (taken) {
      throw new IllegalArgumentException("the journal " + journal + " is in use by another run");
    }
  }

  private void read(Heading wanted) throws IOException {
    // Without its journal, the run has been given up.
    byte[] bytes = new byte[Files.exists(journal) ? Math.toIntExact(file.length()) : 0];
    file.readFully(bytes);
    int whole = bytes.length;
    while (whole > 0 && bytes[whole - 1] != '\n') {
      whole--;
    }
    List<String> lines = new String(bytes, 0, whole, StandardCharsets.UTF_8).lines().toList();
    // The journal still has the results of a line that a power cut has damaged.
    lines.stream()
        .flatMap(line -> parse(line, EvaluatedDesign.class).stream())
        .filter(Logbook::isComplete)
        .forEach(earlier::add);
    Heading heading =
        lines.stream().findFirst().flatMap(line -> parse(line, Heading.class)).orElse(wanted);
    if (heading.format() > FORMAT) {
      throw new IllegalArgumentException("the journal " + journal + " is of a later release");
    }
    if (!lines.isEmpty() && holdsOnlyFailures()) {
      // The command or the problem may have been mended since, and there is nothing to lose.
      Files.delete(journal);
      earlier.clear();
    }
    if (earlier.isEmpty()) {
      whole = 0;
    } else if (!heading.equals(wanted)) {
      throw new IllegalArgumentException(
          "the journal "
              + journal
              + " was begun with another name, or other variables, objectives or constraints;"
              + " choose a new --out, and keep the results by giving --start the old"
              + " evaluations.csv");
    }
    file.setLength(whole);
    file.seek(whole);
    if (whole == 0) {
      add(wanted);
    }
    lengthAtStart = file.length();
    journalAtStart = Files.exists(journal) ? Files.readAllBytes(journal) : null;
  }

  private static boolean isComplete(EvaluatedDesign entry) {
    return Stream.of(entry.variables(), entry.results(), entry.extras(), entry.notes())
        .allMatch(Objects::nonNull);
  }

  private boolean holdsOnlyFailures() throws IOException {
    try (Stream<String> rows = Files.lines(journal, StandardCharsets.ISO_8859_1)) {
      return earlier.stream().allMatch(EvaluatedDesign::failed)
          && rows.skip(1).allMatch(row -> row.contains("Infinity"));
    }
  }

  private static <T> Optional<T> parse(String line, Class<T> type) {
    try {
      return Optional.ofNullable(JSON.fromJson(line, type));
    } catch (JsonParseException | NumberFormatException damaged) {
      return Optional.empty();
    }
  }
}
