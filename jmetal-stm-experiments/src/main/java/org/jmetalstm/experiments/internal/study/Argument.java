package org.jmetalstm.experiments.internal.study;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jmetalstm.experiments.internal.support.Checksums;

/**
 * An argument of a problem's constructor.
 *
 * @param identity stands for it in records: its value, or for a file the checksum of its content
 */
public record Argument(String value, String identity) implements Serializable {
  private static final int DIGITS = 16;

  public static Argument of(String value) {
    return new Argument(value, value);
  }

  public static Argument file(Path file) {
    try {
      String checksum = Checksums.of(Files.readAllBytes(file));
      return new Argument(file.toString(), "file " + checksum.substring(0, DIGITS));
    } catch (IOException e) {
      throw new IllegalArgumentException(file + " cannot be read: " + e, e);
    }
  }
}
