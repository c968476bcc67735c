package org.jmetalstm.experiments.internal.cli;

import org.jmetalstm.experiments.internal.study.ProblemSpec;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.TrueFronts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "front", description = "Print a problem's true front as CSV.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FrontCommand extends BaseCommand {
  @Option(
      names = "--problem",
      required = true,
      paramLabel = "NAME",
      description = "A benchmark problem, such as UF1, WFG4 or ZDT1.")
  String problem;

  @Option(names = "--objectives", paramLabel = "M", description = "For a scalable problem.")
  @Nullable Integer objectives;

  @Override
  public Integer call() {
    ProblemSize size = new ProblemSpec(problem, objectives, null, null).size();
    out().print(Points.toCsv(TrueFronts.require(problem, size)));
    return Main.DONE;
  }
}
