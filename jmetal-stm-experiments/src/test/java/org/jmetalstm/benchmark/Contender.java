package org.jmetalstm.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.catalog.AlgorithmSettings;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.Problems;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.moead.MOEADBuilder;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** Times one algorithm on one case, and prints the {@link Timing} of its median run. */
public final class Contender {
  private static final String JMETAL_MOEAD = "jmetal-moead";
  private static final String JMETAL_NSGAII = "jmetal-nsgaii";

  /**
   * It takes minutes, so it is timed on a part of the budget. Its generations all cost the same.
   */
  static final String JMETAL_STM = "jmetal-moeadstm";

  private static final int JMETAL_STM_PART = 50;

  private static final int WARM_UP = 150_000;

  private final String id;
  private final Problem<DoubleSolution> problem;
  private final int population;
  private final int evaluations;
  private final String crossover;
  private final Floor floor;

  private Contender(String id, String[] setting) {
    this.id = id;
    ProblemSize size =
        Problems.isScalable(setting[0])
            ? ProblemSize.DEFAULT.withObjectives(Integer.parseInt(setting[1]))
            : ProblemSize.DEFAULT;
    problem = Problems.createDouble(setting[0], size);
    population = Integer.parseInt(setting[2]);
    evaluations = Integer.parseInt(setting[3]);
    crossover = setting[4];
    floor = new Floor(problem, population, crossover);
  }

  public static void main(String[] arguments) {
    Contender contender = new Contender(arguments[0], arguments[1].split(":"));
    System.out.println(contender.measure(Integer.parseInt(arguments[2])).line());
  }

  private Timing measure(int repeats) {
    if (id.equals(JMETAL_STM)) {
      return project();
    }
    // A study's runs share a JVM, so all but its first find the code compiled.
    int warmUp = Math.min(evaluations, WARM_UP);
    for (int done = 0; done < WARM_UP; done += warmUp) {
      time(warmUp, 0);
    }
    return IntStream.rangeClosed(1, repeats)
        .mapToObj(seed -> time(evaluations, seed))
        .sorted(Comparator.comparingDouble(Timing::floors))
        .toList()
        .get(repeats / 2);
  }

  private Timing time(int budget, long seed) {
    PacedProblem paced = new PacedProblem(problem, floor, budget);
    Runnable run = create(paced, budget, seed);
    paced.time(run);
    System.gc();
    double megabytes = ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1e6;
    Reference.reachabilityFence(run);
    int all = PacedProblem.SLICES;
    return new Timing(
        paced.seconds(),
        paced.floors(0, all),
        paced.floors(0, all / 10),
        paced.floors(all - all / 10, all),
        megabytes);
  }

  private Timing project() {
    int children = population * Math.max(2, evaluations / JMETAL_STM_PART / population);
    create(problem, 2 * population, 0).run();
    floor.seconds(evaluations / 10);
    double seconds =
        BenchmarkCommand.seconds(create(problem, population + children, 1))
            * (evaluations - population)
            / children;
    return new Timing(
        seconds, seconds / floor.seconds(evaluations), Double.NaN, Double.NaN, Double.NaN);
  }

  /** The result is asked for, since an archive picks it only then. */
  private Runnable create(Problem<DoubleSolution> timed, int budget, long seed) {
    JMetalRandom.getInstance().setSeed(seed);
    Algorithm<?> algorithm = algorithm(timed, budget, seed);
    return () -> {
      algorithm.run();
      algorithm.result();
    };
  }

  private Algorithm<?> algorithm(Problem<DoubleSolution> timed, int budget, long seed) {
    // A crossover would take the place of MOEA/D-Auto's own operators.
    Map<String, String> parameters =
        id.equals("moead-auto") ? Map.of() : Map.of("crossover", crossover);
    return switch (id) {
      case JMETAL_NSGAII ->
          new NSGAIIBuilder<>(
                  timed,
                  new SBXCrossover(0.9, 20),
                  new PolynomialMutation(1.0 / timed.numberOfVariables(), 20),
                  population)
              .setMaxEvaluations(budget)
              .build();
      case JMETAL_MOEAD -> jmetal(timed, MOEADBuilder.Variant.MOEAD, budget);
      case JMETAL_STM -> jmetal(timed, MOEADBuilder.Variant.MOEADSTM, budget);
      default ->
          AlgorithmCatalog.find(id)
              .orElseThrow(() -> new IllegalArgumentException("no algorithm " + id))
              .build(timed, new AlgorithmSettings(population, budget, seed, null, parameters));
    };
  }

  private Algorithm<?> jmetal(
      Problem<DoubleSolution> timed, MOEADBuilder.Variant variant, int budget) {
    return new MOEADBuilder(timed, variant)
        .setPopulationSize(population)
        .setResultPopulationSize(population)
        .setMaxEvaluations(budget)
        .setNeighborhoodSelectionProbability(0.9)
        .setCrossover(new DifferentialEvolutionCrossover(1, 0.5, DE_VARIANT.RAND_1_BIN))
        .setDataDirectory(weightsFolder())
        .build();
  }

  /** jMetal reads its weights from a file, and gets the same ones as this project's algorithms. */
  private String weightsFolder() {
    int objectives = problem.numberOfObjectives();
    List<String> rows =
        Arrays.stream(Weights.generate(objectives, population))
            .map(
                weight ->
                    Arrays.stream(weight)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(" ")))
            .toList();
    try {
      Path folder = Files.createTempDirectory("weights");
      folder.toFile().deleteOnExit();
      Files.write(folder.resolve("W" + objectives + "D_" + population + ".dat"), rows)
          .toFile()
          .deleteOnExit();
      return folder.toString();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
