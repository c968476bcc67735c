package org.jmetalstm.experiments.internal.outside;

/** Ends a run whose command does not work at all. The message says why, and needs no trace. */
@SuppressWarnings("serial")
public final class CommandFailure extends RuntimeException {
  CommandFailure(String message) {
    super(message);
  }
}
