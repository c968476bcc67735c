package org.jmetalstm.experiments.internal.store;

import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;
import org.jmetalstm.experiments.internal.support.Parallel;

/**
 * Writes files so that a reader finds the old content or the new, never a part, even after a power
 * cut: a file gets its name only once its content is on the disk.
 */
public final class AtomicFiles {
  private static final Pattern TEMPORARY =
      Pattern.compile("\\.[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\\.tmp");
  private static final int ATTEMPTS = 5;
  private static final int WRITERS = 16;
  private static final long PAUSE_NANOS = 20_000_000;

  private AtomicFiles() {}

  @FunctionalInterface
  private interface Publication {
    void publish(Path temporary) throws IOException;
  }

  /** Leaves a file alone that has this text, since replacing it disturbs its readers on NFS. */
  public static void write(Path file, String text) throws IOException {
    if (!has(file, text)) {
      stream(file, out -> out.write(text));
    }
  }

  /** Writes many at once, so that their waits for the disk overlap. */
  public static void writeAll(Map<Path, String> files) throws IOException {
    Parallel.forEach(
        List.copyOf(files.entrySet()), WRITERS, file -> write(file.getKey(), file.getValue()));
  }

  private static boolean has(Path file, String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    try {
      return file.toFile().length() == bytes.length
          && Arrays.equals(Files.readAllBytes(file), bytes);
    } catch (IOException missingOrUnreadable) {
      return false;
    }
  }

  /** Reads a file that another machine may be replacing. */
  static byte[] read(Path file) throws IOException {
    return retried(() -> Files.readAllBytes(file));
  }

  /** The same for text. */
  public static String readText(Path file) throws IOException {
    return new String(read(file), StandardCharsets.UTF_8);
  }

  @FunctionalInterface
  interface Read {
    byte[] bytes() throws IOException;
  }

  /**
   * On NFS, a file that is replaced leaves its readers with a stale handle, and opening it again
   * finds the new one. Java has no exception for that, and the message depends on the language.
   */
  static byte[] retried(Read read) throws IOException {
    for (int attempt = 1; ; attempt++) {
      try {
        return read.bytes();
      } catch (IOException e) {
        if (attempt == ATTEMPTS || e instanceof NoSuchFileException) {
          throw e;
        }
        LockSupport.parkNanos(attempt * PAUSE_NANOS);
      }
    }
  }

  /** Text that is produced piece by piece. */
  @FunctionalInterface
  public interface Content {
    void writeTo(Writer out) throws IOException;
  }

  /** For a text too long to hold in memory. The content may be asked for more than once. */
  public static void stream(Path file, Content content) throws IOException {
    write(file, content, temporary -> Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE));
  }

  /** Writes the file unless it exists. Of several processes that try at once, one succeeds. */
  static void writeIfAbsent(Path file, String text) throws IOException {
    write(
        file,
        out -> out.write(text),
        temporary -> {
          try {
            Files.createLink(file, temporary);
          } catch (UnsupportedOperationException | FileSystemException e) {
            // Either the file exists, or this file system has no links and a check must do.
            if (!Files.exists(file)) {
              Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            }
          }
        });
  }

  private static void write(Path file, Content content, Publication publication)
      throws IOException {
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    for (int attempt = 1; ; attempt++) {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      Path temporary = temporaryIn(folder);
      try {
        fill(temporary, content);
        publication.publish(temporary);
        return;
      } catch (NoSuchFileException sweptAway) {
        if (attempt == ATTEMPTS) {
          throw sweptAway;
        }
      } finally {
        Files.deleteIfExists(temporary);
      }
    }
  }

  private static void fill(Path temporary, Content content) throws IOException {
    // NIO names the cause of a failure, but an interrupt would close its channel in mid-write.
    Files.createFile(temporary);
    try (FileOutputStream file = new FileOutputStream(temporary.toFile())) {
      Writer out = new BufferedWriter(new OutputStreamWriter(file, StandardCharsets.UTF_8));
      content.writeTo(out);
      out.flush();
      file.getFD().sync();
    }
  }

  /** Creates the folder and tries it, so that no long work is done for nowhere to put it. */
  public static void requireWritable(Path folder) {
    Path probe = temporaryIn(folder);
    try {
      Files.createDirectories(folder);
      try {
        // A full disk still takes an empty file.
        Files.write(probe, new byte[1]);
      } finally {
        Files.deleteIfExists(probe);
      }
    } catch (IOException e) {
      throw new IllegalArgumentException(
          "cannot write to the folder " + folder.toAbsolutePath() + ": " + reason(e), e);
    }
  }

  /** What went wrong, in the words of the operating system. */
  public static String reason(IOException e) {
    if (e instanceof AccessDeniedException) {
      return "Permission denied";
    }
    String reason = e instanceof FileSystemException named ? named.getReason() : e.getMessage();
    return reason == null ? e.toString() : reason;
  }

  /**
   * Deletes what killed writers left in a folder, and in those up to {@code depth} levels below it.
   * A living writer whose file is taken writes it again.
   */
  static void sweep(Path folder, int depth) throws IOException {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        if (TEMPORARY.matcher(String.valueOf(entry.getFileName())).matches()) {
          Files.deleteIfExists(entry);
        } else if (depth > 0) {
          sweep(entry, depth - 1);
        }
      }
    }
  }

  /** The name is unique because another process may be writing the same file. */
  private static Path temporaryIn(Path folder) {
    return folder.resolve("." + UUID.randomUUID() + ".tmp");
  }
}
