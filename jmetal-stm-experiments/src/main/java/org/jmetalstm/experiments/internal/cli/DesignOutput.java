package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.design.DesignProblem;
import org.jmetalstm.experiments.internal.outside.CommandProblem;
import org.jmetalstm.experiments.internal.outside.DesignTable;
import org.jmetalstm.experiments.internal.outside.EvaluatedDesign;
import org.jmetalstm.experiments.internal.report.DesignFiles;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.support.Names;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The result of a problem with names: every evaluation, and the front of them all. */
final class DesignOutput implements RunOutput {
  private static final MathContext DIGITS_SHOWN = new MathContext(5);

  private final Path folder;
  private final DesignProblem problem;
  private final List<EvaluatedDesign> given;
  private final Consumer<String> warnings;
  private final List<DoubleSolution> seen = new ArrayList<>();

  /** The given evaluations are those that the run starts from. */
  DesignOutput(
      Path folder, DesignProblem problem, List<EvaluatedDesign> given, Consumer<String> warnings) {
    this.folder = folder;
    this.problem = problem;
    this.given = given;
    this.warnings = warnings;
  }

  @Override
  @SuppressWarnings("unchecked") // The builder is that of this problem.
  public void attach(OptimizerBuilder<?, ?, ?> any) {
    var builder = (OptimizerBuilder<DoubleSolution, ?, ?>) any;
    builder.setEvaluationListener(this::see);
    builder.setKnownEvaluations(given.stream().map(it -> problem.solution(it.values())).toList());
  }

  @Override
  public List<String> names() {
    return DesignFiles.names();
  }

  @Override
  public boolean write(String algorithm, RunResult result, PrintWriter out) throws IOException {
    DesignTable table = table();
    if (table.front().isEmpty()) {
      return false;
    }
    String wrote = write(algorithm, table, true);
    out.println(
        String.format(
            Locale.ROOT,
            "%s: %s on the front after %s in %.1f s",
            algorithm,
            Names.count(table.front().size(), "design"),
            Names.count(result.evaluations(), "evaluation"),
            result.seconds()));
    DesignTable.Row chosen = table.compromise();
    out.println(
        (chosen.violation() > 0
                ? "No design keeps the constraints; the nearest: "
                : "A compromise: ")
            + chosen.design().values().entrySet().stream()
                .map(value -> value.getKey() + " " + shown(value.getValue()))
                .collect(Collectors.joining(", ")));
    out.println(wrote);
    return true;
  }

  /**
   * A command's record has all that earlier commands did too, so it can take their files' place.
   */
  @Override
  public String writePartial(String algorithm, List<StoredPopulation> soFar) throws IOException {
    DesignTable table = table();
    return table.rows().isEmpty() ? "" : write(algorithm, table, problem instanceof CommandProblem);
  }

  private String write(String algorithm, DesignTable table, boolean whole) throws IOException {
    table.warnings().forEach(warnings);
    return "Wrote "
        + String.join(", ", DesignFiles.write(folder, algorithm, table, whole))
        + " in "
        + folder;
  }

  private synchronized void see(DoubleSolution solution) {
    seen.add(solution);
  }

  /** A command's own record is the fuller one, and the run's solutions only fill its gaps. */
  private synchronized DesignTable table() {
    List<EvaluatedDesign> all = new ArrayList<>(given);
    if (problem instanceof CommandProblem outside) {
      all.addAll(outside.calls().evaluations());
    }
    Set<Map<String, Object>> listed =
        all.stream().map(EvaluatedDesign::variables).collect(Collectors.toCollection(HashSet::new));
    for (DoubleSolution solution : seen) {
      EvaluatedDesign evaluation = EvaluatedDesign.of(problem, solution);
      if (listed.add(evaluation.variables())) {
        all.add(evaluation);
      }
    }
    return new DesignTable(problem, all);
  }

  private static Object shown(Object value) {
    return value instanceof Double real ? new BigDecimal(real, DIGITS_SHOWN).doubleValue() : value;
  }
}
