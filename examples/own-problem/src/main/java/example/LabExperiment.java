package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.algorithm.MoeadAoostm;
import org.jmetalstm.algorithm.MoeadIra;
import org.jmetalstm.experiments.Study;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.indicator.Igd;
import org.jmetalstm.problem.TrueFronts;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.ExperimentBuilder;
import org.uma.jmetal.lab.experiment.component.impl.ComputeQualityIndicators;
import org.uma.jmetal.lab.experiment.component.impl.ExecuteAlgorithms;
import org.uma.jmetal.lab.experiment.component.impl.GenerateLatexTablesWithStatistics;
import org.uma.jmetal.lab.experiment.util.ExperimentAlgorithm;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** An ordinary jmetal-lab experiment with two of these algorithms beside jMetal's NSGA-II. */
public final class LabExperiment {
  private static final int RUNS = 3;

  private LabExperiment() {}

  /**
   * Writes the folder {@code lab}, with jmetal-lab's tables, and {@code out} with this library's.
   */
  public static void main(String[] arguments) throws IOException {
    ZDT1 zdt1 = new ZDT1(10);
    var problem = new ExperimentProblem<>(zdt1);
    List<ExperimentAlgorithm<DoubleSolution, List<DoubleSolution>>> runs = new ArrayList<>();
    for (int run = 0; run < RUNS; run++) {
      var nsgaII =
          new NSGAIIBuilder<>(zdt1, new SBXCrossover(1, 20), new PolynomialMutation(0.1, 20), 100);
      runs.add(new ExperimentAlgorithm<>(nsgaII.build(), "NSGAII", problem, run));
      runs.add(
          new ExperimentAlgorithm<>(
              MoeadAoostm.builder(zdt1).setSeed(run).build(), "AOOSTM", problem, run));
      runs.add(
          new ExperimentAlgorithm<>(
              MoeadIra.builder(zdt1).setSeed(run).build(), "IRA", problem, run));
    }

    // jmetal-lab reads the true front from a file.
    double[][] front = TrueFronts.of("ZDT1", 2).orElseThrow();
    Files.write(
        Path.of("ZDT1.csv"), Arrays.stream(front).map(point -> point[0] + "," + point[1]).toList());

    Experiment<DoubleSolution, List<DoubleSolution>> experiment =
        new ExperimentBuilder<DoubleSolution, List<DoubleSolution>>("lab")
            .setAlgorithmList(runs)
            .setProblemList(List.of(problem))
            .setExperimentBaseDirectory(".")
            .setReferenceFrontDirectory(".")
            .setOutputParetoFrontFileName("FUN")
            .setOutputParetoSetFileName("VAR")
            .setIndicatorList(List.of(new Igd(front), new Hypervolume(new double[] {1.1, 1.1})))
            .setIndependentRuns(RUNS)
            .setNumberOfCores(2)
            .build();
    new ExecuteAlgorithms<>(experiment).run();
    new ComputeQualityIndicators<>(experiment).run();
    new GenerateLatexTablesWithStatistics(experiment).run();
    Study.of(experiment, "control: NSGAII").generateTables(Path.of("out")).run();
  }
}
