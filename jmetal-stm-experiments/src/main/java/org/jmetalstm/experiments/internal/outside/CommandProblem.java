package org.jmetalstm.experiments.internal.outside;

import org.jmetalstm.design.DesignProblem;
import org.jspecify.annotations.Nullable;

/** The problem of a problem file, for one run. Journals hold this class's name. */
@SuppressWarnings("serial")
public final class CommandProblem extends DesignProblem {
  private final CommandCalls calls;

  private CommandProblem(Builder description, CommandCalls calls) {
    super(description, calls);
    this.calls = calls;
  }

  /**
   * Starts nothing.
   *
   * @param command null if none may be started
   * @param identity stands for the description
   */
  public static CommandProblem of(
      Builder description, @Nullable Command command, Protocol protocol, String identity) {
    return new CommandProblem(description, new CommandCalls(command, protocol, identity));
  }

  public CommandCalls calls() {
    return calls;
  }
}
