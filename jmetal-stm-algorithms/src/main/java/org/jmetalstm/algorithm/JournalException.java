package org.jmetalstm.algorithm;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A run cannot use its journal. If the file could not be read or written, that is the cause.
 * Otherwise the journal was refused, and is left as it was.
 */
public final class JournalException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** An exception with a message that names the file. */
  public JournalException(String message, @Nullable IOException cause) {
    super(message, cause);
  }
}
