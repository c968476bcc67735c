package org.jmetalstm.internal.journal;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A file that grows by whole lines. A cut last line is not read, and stays until a line is added.
 * It uses no channel, which an interrupt would close.
 */
final class LineFile implements Closeable {
  /** Slow evaluations all reach the disk at once, and quick ones do not wait for it. */
  private static final long SYNC_INTERVAL = TimeUnit.SECONDS.toNanos(1);

  private static final int BLOCK = 2048;

  private final RandomAccessFile file;
  private final byte[] block = new byte[BLOCK];
  private final ByteArrayOutputStream line = new ByteArrayOutputStream();
  private long end;
  private boolean mayHaveCutLine = true;
  private long lastSync = System.nanoTime();

  LineFile(Path path) throws IOException {
    Path folder = path.toAbsolutePath().getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    file = new RandomAccessFile(path.toFile(), "rw");
  }

  /** False if another run has the file. */
  boolean claim() {
    try {
      return file.getChannel().tryLock() != null;
    } catch (OverlappingFileLockException inThisProcess) {
      return false;
    } catch (IOException noLocks) {
      // Some clusters mount their file systems without them.
      return true;
    }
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
    if (mayHaveCutLine) {
      file.setLength(end);
    }
    mayHaveCutLine = true;
    file.seek(end);
    file.write(bytes);
    mayHaveCutLine = false;
    end += bytes.length;
    if (System.nanoTime() - lastSync >= SYNC_INTERVAL) {
      file.getFD().sync();
      lastSync = System.nanoTime();
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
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
