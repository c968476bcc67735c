package org.jmetalstm.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jmetalstm.algorithm.MoeadAoostm;
import org.jmetalstm.algorithm.MoeadIr;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.indicator.Igd;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.TrueFronts;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.multiobjective.wfg.WFG6;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class StudyTest {
  @Test
  void aStudyNeedsItsFilesOnlyWhileItIsRead(@TempDir Path base) throws IOException {
    Path front = Files.writeString(base.resolve("front.csv"), "0,1\n1,0\n");
    Path file =
        Files.writeString(
            base.resolve("study.yaml"),
            """
            name: s
            runs: 1
            algorithms: moead-de
            problems:
              - {name: UF1, population: 20, evaluations: 100, reference-front: front.csv}
            """);
    Study study = Study.read(file);
    Files.delete(front);

    study.executeAlgorithms(base.resolve("out")).run();
    study.computeIndicators(base.resolve("out")).run();

    assertThat(Files.readAllLines(base.resolve("out/data/moead-de/UF1/IGD"))).hasSize(1);
  }

  @Test
  void jmetalLabReadsWhatTheStagesWrite(@TempDir Path base) throws IOException {
    Path folder = base.resolve("astm");
    Study study = Study.bundled("astm").withTables("S-I").withAlgorithms("moead-aoostm");
    study = study.withProblems("WFG6").withRuns(3);
    study.executeAlgorithms(folder).run();
    study.computeIndicators(folder).run();
    study.generateTables(folder).run();

    var problem = new ExperimentProblem<DoubleSolution>(new WFG6(2, 4, 2), "WFG6-m2");
    var column =
        new ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>(
            null, "moead-aoostm", problem, 0);
    new GenerateLatexTablesWithStatistics(
            new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("astm")
                .setExperimentBaseDirectory(base.toString())
                .setProblemList(List.of(problem))
                .setAlgorithmList(List.of(column))
                .setIndicatorList(List.of(new Igd(new double[][] {{0, 0}})))
                .setIndependentRuns(3)
                .build())
        .run();

    String[] row = Files.readAllLines(folder.resolve("comparison.csv")).get(1).split(",");
    assertThat(row).startsWith("S-I", "WFG6", "2", "moead-aoostm", "IGD", "3");
    assertThat(Files.readString(folder.resolve("latex/astm.tex")).replace(',', '.'))
        .contains(String.format(Locale.ROOT, "%.2e", Double.parseDouble(row[6])));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void ownExperimentIsScoredAndTabulated(boolean hasFronts, @TempDir Path base) throws IOException {
    var problem = new ExperimentProblem<>(new ZDT1(5), "My ZDT1").setReferenceFront("zdt.csv");
    double[][] referenceFront = TrueFronts.require("ZDT1", ProblemSize.DEFAULT);
    Files.writeString(base.resolve("zdt.csv"), Points.toCsv(referenceFront));
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
    for (int run = 0; run < 2; run++) {
      var first = MoeadAoostm.builder(problem.getProblem()).setPopulationSize(10).setSeed(run);
      var second = MoeadIr.builder(problem.getProblem()).setPopulationSize(10).setSeed(run);
      runs.add(
          new ExperimentAlgorithm<>(first.setMaxEvaluations(50).build(), "Mine", problem, run));
      runs.add(
          new ExperimentAlgorithm<>(second.setMaxEvaluations(50).build(), "IR & co", problem, run));
    }
    var experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("My study")
            .setExperimentBaseDirectory(base.toString())
            .setProblemList(List.of(problem))
            .setAlgorithmList(runs)
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setReferenceFrontDirectory(hasFronts ? base.toString() : null)
            .setIndependentRuns(2)
            .build();
    Path folder = base.resolve("tables");

    new ExecuteAlgorithms<>(experiment).run();
    Study.of(experiment, "control: Mine\nindicators: [igd, hv]").generateTables(folder).run();

    assertThat(Files.readString(folder.resolve("tables/IGD.tex")))
        .contains("IR \\& co", "My ZDT1", "similar to Mine");
    assertThat(Files.readString(folder.resolve("tables/settings.tex")))
        .contains(hasFronts ? "a supplied reference front" : "non-dominated union");
    if (!hasFronts) {
      referenceFront =
          Points.fromCsv(Files.readString(folder.resolve("reference-fronts/My_ZDT1.csv")));
    }
    double[][] front =
        runs.get(0).getAlgorithm().result().stream()
            .map(Solution::objectives)
            .toArray(double[][]::new);
    double igd = new Igd(referenceFront).compute(front);
    assertThat(Files.readAllLines(folder.resolve("data/Mine/My_ZDT1/IGD")))
        .hasSize(2)
        .startsWith(Double.toString(igd));
  }
}
