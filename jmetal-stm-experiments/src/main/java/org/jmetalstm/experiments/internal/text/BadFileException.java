package org.jmetalstm.experiments.internal.text;

import java.nio.file.Path;

/** A file that cannot be used. The message is one line: full path, line number if any, cause. */
final class BadFileException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTE = 40;

  /** Reports a fault of the file as a whole. */
  BadFileException(Path file, String cause) {
    super(file.toAbsolutePath() + ": " + cause);
  }

  /** Reports a fault in one line, counting from 1. */
  BadFileException(Path file, int line, String cause) {
    super(file.toAbsolutePath() + ", line " + line + ": " + cause);
  }

  /** Text from a file, shortened and without characters that would act on a terminal. */
  static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "'" + shown.replace('\t', ' ').replaceAll("\\p{C}", "?") + "'";
  }
}
