package org.jmetalstm.internal.journal;

import java.io.Closeable;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps other runs from a journal.
 *
 * <p>A process loses a POSIX lock when it closes any handle of the file, as it does by reading its
 * own journal. So a hidden file beside the journal is locked too. A copy of the whole folder would
 * release both, so that file also names its owner, whom any process on the same machine can look
 * up. Nothing has to be cleared after a kill.
 */
final class JournalLock implements Closeable {
  private static final int LONGEST_NOTE = 1 << 16;

  private final Path path;
  private final @Nullable RandomAccessFile note;

  private JournalLock(Path path, @Nullable RandomAccessFile note) {
    this.path = path;
    this.note = note;
  }

  /** Empty if another run has the journal. */
  static Optional<JournalLock> claim(Path journal, RandomAccessFile opened) throws IOException {
    // This comes first, so that a second run in the owner's process never opens the other file.
    if (!lock(opened)) {
      return Optional.empty();
    }
    Path real = journal.toRealPath();
    Path path = real.resolveSibling("." + real.getFileName() + ".lock");
    RandomAccessFile note;
    try {
      note = new RandomAccessFile(path.toFile(), "rw");
    } catch (FileNotFoundException folderTakesNoFiles) {
      return Optional.of(new JournalLock(path, null));
    }
    boolean claimed = false;
    try {
      if (lock(note) && !ownerLives(note, real)) {
        note.setLength(0);
        note.write(owner(ProcessHandle.current(), real).getBytes(StandardCharsets.UTF_8));
        claimed = true;
      }
    } finally {
      if (!claimed) {
        note.close();
      }
    }
    return claimed ? Optional.of(new JournalLock(path, note)) : Optional.empty();
  }

  @Override
  public void close() throws IOException {
    if (note != null) {
      note.close();
      Files.deleteIfExists(path);
    }
  }

  private static boolean lock(RandomAccessFile file) {
    try {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    } catch (IOException noLocks) {
      // Some clusters mount their file systems without them.
      return true;
    }
  }

  private static boolean ownerLives(RandomAccessFile note, Path journal) throws IOException {
    byte[] bytes = new byte[(int) Math.min(note.length(), LONGEST_NOTE)];
    note.readFully(bytes);
    String text = new String(bytes, StandardCharsets.UTF_8);
    String id = text.split(" ", 2)[0];
    return id.matches("[0-9]{1,18}")
        && ProcessHandle.of(Long.parseLong(id))
            // Java's own table of locks has answered for this process.
            .filter(process -> !process.equals(ProcessHandle.current()))
            // A killed process that nobody has waited for keeps its id, but has no command.
            .filter(process -> process.info().command().isPresent())
            .filter(process -> owner(process, journal).equals(text))
            .isPresent();
  }

  /** The time tells apart processes with one id, and the path a journal from its copy. */
  private static String owner(ProcessHandle process, Path journal) {
    String start = process.info().startInstant().map(String::valueOf).orElse("unknown");
    return process.pid() + " " + start + " " + journal + "\n";
  }
}
