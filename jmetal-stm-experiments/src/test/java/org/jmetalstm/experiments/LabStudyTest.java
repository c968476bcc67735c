package org.jmetalstm.experiments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jmetalstm.algorithm.MoeadAoostm;
import org.jmetalstm.algorithm.MoeadIr;
import org.jmetalstm.experiments.internal.cli.Main;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.TrueFronts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.problem.multiobjective.wfg.WFG4;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.qualityindicator.impl.Epsilon;
import org.uma.jmetal.qualityindicator.impl.NormalizedHypervolume;
import org.uma.jmetal.qualityindicator.impl.Spread;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** {@code Study.of} beside jmetal-lab itself. */
class LabStudyTest {
  private static final String SUMMARY = "QualityIndicatorSummary.csv";

  @TempDir Path base;

  private static List<QualityIndicator> jmetalsIndicators() throws ReflectiveOperationException {
    List<QualityIndicator> indicators = new ArrayList<>();
    for (JavaClass type : new ClassFileImporter().importPackagesOf(QualityIndicator.class)) {
      if (type.isAssignableTo(QualityIndicator.class)
          && !type.getModifiers().contains(JavaModifier.ABSTRACT)) {
        Object front = new double[][] {{0, 1}, {0.5, 0.5}, {1, 0}};
        indicators.add(
            (QualityIndicator) type.reflect().getConstructor(double[][].class).newInstance(front));
      }
    }
    assertThat(indicators).hasSizeGreaterThanOrEqualTo(11);
    return indicators;
  }

  private Experiment<DoubleSolution, List<DoubleSolution>> experiment(
      Problem<DoubleSolution> problem, double[][] front, List<QualityIndicator> indicators)
      throws IOException {
    Files.writeString(base.resolve("front.csv"), Points.toCsv(front));
    var row = new ExperimentProblem<>(problem, "P").setReferenceFront("front.csv");
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      var first = MoeadAoostm.builder(problem).setPopulationSize(10).setMaxEvaluations(200);
      var second = MoeadIr.builder(problem).setPopulationSize(10).setMaxEvaluations(200);
      runs.add(new ExperimentAlgorithm<>(first.setSeed(run).build(), "A", row, run));
      runs.add(new ExperimentAlgorithm<>(second.setSeed(run).build(), "B", row, run));
    }
    return new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("lab")
        .setExperimentBaseDirectory(base.toString())
        .setProblemList(List.of(row))
        .setAlgorithmList(runs)
        .setIndicatorList(indicators)
        .setOutputParetoFrontFileName("FUN")
        .setOutputParetoSetFileName("VAR")
        .setReferenceFrontDirectory(base.toString())
        .setIndependentRuns(2)
        .build();
  }

  private Experiment<DoubleSolution, List<DoubleSolution>> executed(
      List<QualityIndicator> indicators) throws IOException {
    double[][] front = TrueFronts.require("WFG4", ProblemSize.DEFAULT);
    var experiment = experiment(new WFG4(2, 4, 2), front, indicators);
    new ExecuteAlgorithms<>(experiment).run();
    return experiment;
  }

  private static int stm(String... arguments) {
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    return Main.execute(nowhere, nowhere, arguments);
  }

  private String read(String file) throws IOException {
    return Files.readString(base.resolve(file));
  }

  @Test
  void scaledByTheReferenceFrontEveryValueIsJmetalLabsOwn() throws Exception {
    List<QualityIndicator> indicators = jmetalsIndicators();
    // Both hypervolumes have one name.
    indicators.removeIf(it -> it.getClass().getSimpleName().equals("WFGHypervolume"));
    var experiment = executed(indicators);
    Study.of(experiment, "scaling: reference-front").generateTables(base.resolve("out")).run();
    new ComputeQualityIndicators<>(experiment).run();

    List<String> expected = read("lab/" + SUMMARY).lines().toList();
    assertThat(expected).hasSize(1 + 4 * indicators.size());
    assertThat(read("out/" + SUMMARY).lines()).containsExactlyInAnyOrderElementsOf(expected);
    assertThat(read("out/tables/SC.md")).contains("larger is better");
    assertThat(read("out/tables/settings.md")).contains("experiment's own");

    Files.delete(base.resolve("out/" + SUMMARY));
    assertThat(stm("report", base.resolve("out").toString())).isZero();
    assertThat(read("out/" + SUMMARY).lines()).containsExactlyInAnyOrderElementsOf(expected);
  }

  @Test
  void otherwiseTheExperimentsIndicatorsJoinIgdAndHvAndAWarningSaysWhoseTheValuesAre()
      throws IOException {
    var experiment = executed(List.of(new Epsilon(), new Spread(), new NormalizedHypervolume()));
    Study.of(experiment, "").generateTables(base.resolve("out")).run();

    assertThat(base.resolve("out/tables").toFile().list())
        .contains("IGD.tex", "HV.tex", "EP.tex", "Spread.tex");
    assertThat(read("out/report.html")).contains("which are scaled", "and for NHV");
  }

  @Test
  void theKeysForScalingHoldForEveryProblem() throws IOException {
    String settings = "scaling: {ideal: 0, nadir: [2, 4]}\nreference-point: 1.5\nindicators: hv";
    Study.of(executed(List.of()), settings).computeIndicators(base.resolve("out")).run();

    double[][] front = Points.fromCsv(read("lab/data/A/P/FUN0.csv"));
    for (double[] point : front) {
      point[0] /= 2;
      point[1] /= 4;
    }
    double volume = new Hypervolume(new double[] {1.5, 1.5}).compute(front);
    assertThat(read("out/data/A/P/HV")).startsWith(volume + "\n");
  }

  @Test
  void aRunWithoutAFeasiblePointDoesNotWin() throws IOException {
    AtomicInteger calls = new AtomicInteger();
    @SuppressWarnings("serial")
    Tanaka tanaka =
        new Tanaka() {
          @Override
          public DoubleSolution evaluate(DoubleSolution solution) {
            calls.incrementAndGet();
            return super.evaluate(solution);
          }
        };
    var experiment = experiment(tanaka, new double[][] {{0.05, 1.05}, {1.05, 0.05}}, List.of());
    // Tanaka's objectives are its variables, and only (0.9, 0.9) is feasible.
    for (String file : List.of("FUN0.csv", "VAR0.csv", "FUN1.csv", "VAR1.csv")) {
      Path data = base.resolve("lab/data");
      Files.writeString(Files.createDirectories(data.resolve("A/P")).resolve(file), "0.1,0.1\n");
      Files.writeString(
          Files.createDirectories(data.resolve("B/P")).resolve(file), "0.2,0.2\n0.9,0.9\n");
    }
    Study study = Study.of(experiment, "indicators: hv\nreference-point: 1.9");
    study.computeIndicators(base.resolve("out")).run();
    study.generateTables(base.resolve("out")).run();

    assertThat(read("out/tables/HV.md")).contains("infeasible");
    assertThat(read("out/data/A/P/HV")).isEqualTo("NaN\nNaN\n");
    assertThat(Double.parseDouble(read("out/data/B/P/HV").split("\n", 2)[0]))
        .isCloseTo(1, within(1e-12));
    assertThat(calls).hasValue(3);

    Files.delete(base.resolve("lab/data/A/P/VAR0.csv"));
    study.generateTables(base.resolve("out")).run();
    assertThat(read("out/report.html")).contains("every point counts as feasible");
  }

  @Test
  void aSummaryFileMayHaveAnyIndicatorOfJmetals() throws Exception {
    for (QualityIndicator indicator : jmetalsIndicators()) {
      Path file =
          Files.writeString(
              base.resolve(SUMMARY),
              "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue\nA,P,%1$s,0,1\nB,P,%1$s,0,2\n"
                  .formatted(indicator.name()));
      Path out = base.resolve(indicator.getClass().getSimpleName());
      assertThat(stm("tables", file.toString(), "--out", out.toString())).isZero();
      List<String> rows =
          Files.readAllLines(out.resolve("tables/" + Names.safeName(indicator.name()) + ".csv"));
      int rank = List.of(rows.get(0).split(",")).indexOf("rank");
      assertThat(rows.get(1).split(",", -1)[rank])
          .isEqualTo(indicator.isTheLowerTheIndicatorValueTheBetter() ? "1" : "2");
    }
  }
}
