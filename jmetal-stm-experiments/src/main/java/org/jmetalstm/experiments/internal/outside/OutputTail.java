package org.jmetalstm.experiments.internal.outside;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Reads a process's stream as it comes, and keeps only its end. */
final class OutputTail {
  /** A daemon that the command has left behind may hold the stream open for good. */
  private static final long PATIENCE_MILLIS = 5000;

  private final int capacity;
  private final Thread reader;
  private byte[] kept = new byte[0];
  private boolean cut;

  OutputTail(InputStream stream, int capacity) {
    this.capacity = capacity;
    reader = new Thread(() -> drain(stream), "stm command output");
    reader.setDaemon(true);
    reader.start();
  }

  /** Once the process has ended. If there was more, the text starts with an ellipsis. */
  String text() throws InterruptedException {
    reader.join(PATIENCE_MILLIS);
    synchronized (this) {
      return (cut ? "..." : "") + new String(kept, StandardCharsets.UTF_8);
    }
  }

  private void drain(InputStream stream) {
    byte[] chunk = new byte[capacity];
    try (stream) {
      for (int count = stream.read(chunk); count >= 0; count = stream.read(chunk)) {
        keep(chunk, count);
      }
    } catch (IOException closed) {
      // The process was killed, and what came before is all that there is.
    }
  }

  private synchronized void keep(byte[] chunk, int count) {
    int dropped = Math.max(0, kept.length + count - capacity);
    cut |= dropped > 0;
    kept = Arrays.copyOfRange(kept, dropped, kept.length + count);
    System.arraycopy(chunk, 0, kept, kept.length - count, count);
  }
}
