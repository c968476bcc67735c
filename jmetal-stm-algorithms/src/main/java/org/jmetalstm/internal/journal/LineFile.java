package org.jmetalstm.internal.journal;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A file that grows by whole lines. A cut last line is not read, and stays until a line is added.
 * It writes through no channel, which an interrupt would close.
 */
final class LineFile implements Closeable {
  /** Slow evaluations all reach the disk at once, and quick ones do not wait for it. */
  private static final long SYNC_INTERVAL = TimeUnit.SECONDS.toNanos(1);

  private static final int BLOCK = 2048;

  private static final long UNKNOWN = -1;

  private final Path path;
  private final RandomAccessFile file;
  private final byte[] block = new byte[BLOCK];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private @Nullable JournalLock lock;
  private long end;

  /** As this object has left it, which is beyond the end if the last line is cut. */
  private long length = UNKNOWN;

  private long lastSync = System.nanoTime();
  private boolean unsynced;

  LineFile(Path path) throws IOException {
    this.path = path.toAbsolutePath();
    Path folder = this.path.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** False if another run has the file. */
  boolean claim() throws IOException {
    lock = JournalLock.claim(path, file).orElse(null);
    length = file.length();
    return lock != null;
  }

  /** Where the next line starts. */
  long end() {
    return end;
  }

  /** The next whole line, or null. All must be read before any is added. */
  @Nullable String next() throws IOException {
    if (!read(end)) {
      return null;
    }
    end += line.size() + 1;
    return text();
  }

  /** The line that starts at a position, whole or cut. */
  String lineAt(long position) throws IOException {
    read(position);
    return text();
  }

  void add(String text) throws IOException {
    byte[] bytes = (text + "\n").getBytes(StandardCharsets.UTF_8);
    // Where locks do not work, this keeps two runs from writing over each other's lines.
    if (length != UNKNOWN && length != file.length()) {
      throw new IOException("another program has changed it during this run");
    }
    if (length != end) {
      file.setLength(end);
    }
    boolean first = end == 0;
    length = UNKNOWN;
    file.seek(end);
    file.write(bytes);
    end += bytes.length;
    length = end;
    unsynced = true;
    // Without the first line, the others could not be told from those of another run.
    if (first || System.nanoTime() - lastSync >= SYNC_INTERVAL) {
      sync();
    }
    if (first) {
      syncFolder();
    }
  }

  /** Turns a line that has been read into empty lines, which readers of CSV skip. */
  void erase(long start) throws IOException {
    read(start);
    file.seek(start);
    file.write("\n".repeat(line.size()).getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void close() throws IOException {
    JournalLock held = lock;
    lock = null;
    try (file;
        held) {
      if (unsynced) {
        sync();
      }
    }
  }

  private void sync() throws IOException {
    unsynced = false;
    file.getFD().sync();
    lastSync = System.nanoTime();
  }

  private void syncFolder() {
    try (FileChannel folder = FileChannel.open(path.resolveSibling("."))) {
      folder.force(true);
    } catch (IOException ignored) {
      // Windows cannot open a folder, and keeps a new file's name without this.
    }
  }

  /** Returns whether the line has an end. */
  private boolean read(long position) throws IOException {
    line.reset();
    file.seek(position);
    int count;
    while ((count = file.read(block)) > 0) {
      int length = 0;
      while (length < count && block[length] != '\n') {
        length++;
      }
      line.write(block, 0, length);
      if (length < count) {
        return true;
      }
    }
    return false;
  }

  /** A copy that has been on Windows may have gained carriage returns. */
  private String text() {
    return line.toString(StandardCharsets.UTF_8).stripTrailing();
  }
}
