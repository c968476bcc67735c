package org.jmetalstm.experiments.internal.cli;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.experiments.internal.plan.Selection;
import picocli.CommandLine.Option;

/** The options that select a part of a study. */
final class SelectionOptions {
  @Option(names = "--table", split = ",", paramLabel = "T", description = "Only these tables.")
  List<String> tables = new ArrayList<>();

  @Option(
      names = "--algorithms",
      split = ",",
      paramLabel = "A",
      description = "Only these columns.")
  List<String> algorithms = new ArrayList<>();

  @Option(
      names = "--problems",
      split = ",",
      paramLabel = "P",
      description = "Only these problems or groups of problems.")
  List<String> problems = new ArrayList<>();

  @Option(
      names = "--objectives",
      split = ",",
      paramLabel = "M",
      description = "Only problems with so many objectives.")
  List<Integer> objectives = new ArrayList<>();

  Selection selection() {
    return new Selection(tables, algorithms, problems, objectives);
  }
}
