package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.jmetalstm.experiments.internal.report.Report;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.support.Heartbeat;
import org.jmetalstm.experiments.internal.support.Warnings;
import org.jmetalstm.experiments.internal.table.Table;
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

  /** Writes the report, and prints its summary. */
  void publish(Results results, StudyFolder folder) throws IOException {
    Report written =
        Heartbeat.during(
            this::log,
            "Tables and figures",
            () -> {
              Report report = Report.of(results);
              report.warnings().forEach(warnings::add);
              report.write(folder);
              folder
                  .droppedTables(
                      results.plan().study(), report.tables().stream().map(Table::id).toList())
                  .ifPresent(warnings::add);
              return report;
            });
    ConsoleReport.print(written, folder, out());
  }

  void log(String line) {
    PrintWriter err = command.commandLine().getErr();
    err.println(line);
    err.flush();
  }
}
