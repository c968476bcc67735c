package org.jmetalstm.experiments.internal.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jmetalstm.experiments.internal.support.Warnings;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Gives a command its streams: results go to standard output, progress to standard error. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
abstract class BaseCommand implements Callable<Integer> {
  @Spec CommandSpec command;

  final Warnings warnings = new Warnings(this::log);

  PrintWriter out() {
    return command.commandLine().getOut();
  }

  void log(String line) {
    PrintWriter err = command.commandLine().getErr();
    err.println(line);
    err.flush();
  }
}
