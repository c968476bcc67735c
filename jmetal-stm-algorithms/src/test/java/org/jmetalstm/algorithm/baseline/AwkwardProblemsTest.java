package org.jmetalstm.algorithm.baseline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.InvalidObjectives;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.algorithm.Quirk;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;

/** The selections on the degenerate populations that real problems produce. */
class AwkwardProblemsTest {
  private static final int EVALUATIONS = 333;

  private record Algorithm(
      String name,
      Function<Problem<DoubleSolution>, OptimizerBuilder<DoubleSolution, ?, ?>> start) {
    Optimizer<DoubleSolution> run(
        int objectives, int size, BiConsumer<double[], DoubleSolution> distortion) {
      Optimizer<DoubleSolution> algorithm = builder(objectives, size, distortion).build();
      algorithm.run();
      assertThat(algorithm.evaluations()).isEqualTo(EVALUATIONS);
      return algorithm;
    }

    OptimizerBuilder<DoubleSolution, ?, ?> builder(
        int objectives, int size, BiConsumer<double[], DoubleSolution> distortion) {
      OptimizerBuilder<DoubleSolution, ?, ?> builder =
          start.apply(new Distorted(objectives, distortion));
      if (builder instanceof Hype.Builder<?> hype && objectives > 2) {
        hype.setSamples(100);
      }
      return builder
          .setPopulationSize(size)
          .setMaxEvaluations(EVALUATIONS)
          .setSeed(1)
          .setInvalidObjectives(InvalidObjectives.TREAT_AS_WORST);
    }

    @Override
    public String toString() {
      return name;
    }
  }

  /** Each objective is the squared distance from one corner, before the distortion. */
  @SuppressWarnings("serial")
  private static final class Distorted extends AbstractDoubleProblem {
    private final BiConsumer<double[], DoubleSolution> distortion;

    Distorted(int objectives, BiConsumer<double[], DoubleSolution> distortion) {
      this.distortion = distortion;
      numberOfObjectives(objectives);
      numberOfConstraints(1);
      variableBounds(Collections.nCopies(objectives, 0.0), Collections.nCopies(objectives, 1.0));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      double squared = solution.variables().stream().mapToDouble(x -> x * x).sum();
      Arrays.setAll(solution.objectives(), k -> squared - 2 * solution.variables().get(k) + 1);
      distortion.accept(solution.objectives(), solution);
      return solution;
    }
  }

  static Stream<Algorithm> generational() {
    return Stream.of(
        new Algorithm("NSGA-II", NsgaII::builder),
        new Algorithm("NSGA-III", NsgaIII::builder),
        new Algorithm("theta-DEA", ThetaDea::builder),
        new Algorithm("GWASF-GA", GwasfGa::builder),
        new Algorithm("HypE", Hype::builder),
        new Algorithm("PICEA-g", PiceaG::builder),
        new Algorithm("VaEA", Vaea::builder),
        new Algorithm("KnEA", Knea::builder),
        new Algorithm("Two_Arch2", TwoArch2::builder),
        new Algorithm(
            "HypE, FIXED_SAMPLE_BOX",
            problem ->
                Hype.builder(problem).addQuirk(Quirk.FIXED_SAMPLE_BOX).setReferencePoint(30)),
        new Algorithm(
            "PICEA-g, RAW_GOAL_BOUNDS",
            problem -> PiceaG.builder(problem).addQuirk(Quirk.RAW_GOAL_BOUNDS)),
        new Algorithm(
            "GWASF-GA, PARENT_NADIR",
            problem -> GwasfGa.builder(problem).addQuirk(Quirk.PARENT_NADIR)),
        new Algorithm(
            "KnEA, RAW_KNEE_PLANE",
            problem -> Knea.builder(problem).addQuirk(Quirk.RAW_KNEE_PLANE)),
        new Algorithm("M2M", MoeadM2m::builder),
        new Algorithm("AGR", MoeadAgr::builder));
  }

  static Stream<Algorithm> all() {
    return Stream.concat(
        generational(),
        Stream.of(
            new Algorithm("PBI", MoeadPbi::builder),
            new Algorithm("IPBI", MoeadIpbi::builder),
            new Algorithm("FRRMAB", MoeadFrrmab::builder),
            new Algorithm("MOEA/DD", MoeaDd::builder)));
  }

  @ParameterizedTest
  @MethodSource("all")
  void copesWithTiesAndExtremeScales(Algorithm algorithm) {
    List<BiConsumer<double[], DoubleSolution>> distortions =
        List.of(
            (f, solution) -> Arrays.fill(f, 7),
            (f, solution) -> f[0] = -3,
            (f, solution) -> Arrays.fill(f, f[0]),
            (f, solution) -> Arrays.setAll(f, k -> Math.rint(2 * f[k])),
            (f, solution) -> Arrays.setAll(f, k -> f[k] * (k == 0 ? 1e-310 : -1e305)),
            (f, solution) -> f[1] = f[0] > 1 ? Double.MAX_VALUE : f[1],
            (f, solution) -> f[1] = solution.variables().get(0) > 0.5 ? Double.NaN : f[1]);
    for (BiConsumer<double[], DoubleSolution> distortion : distortions) {
      for (int[] shape : new int[][] {{2, 5}, {3, 13}, {5, 5}}) {
        assertThat(algorithm.run(shape[0], shape[1], distortion).result())
            .hasSizeBetween(1, shape[1])
            .allMatch(solution -> Arrays.stream(solution.objectives()).allMatch(Double::isFinite));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("all")
  void hasNoResultIfEveryEvaluationFails(Algorithm algorithm) {
    assertThat(algorithm.run(3, 10, (f, solution) -> f[0] = Double.NaN).result()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("all")
  void findsAndKeepsASmallFeasibleRegionFarFromTheFront(Algorithm algorithm) {
    Optimizer<DoubleSolution> run =
        algorithm.run(
            2,
            10,
            (f, solution) ->
                solution.constraints()[0] =
                    solution.variables().get(0) + solution.variables().get(1) - 1.8);

    assertThat(run.smallestViolation()).isZero();
    assertThat(run.result()).isNotEmpty().allMatch(solution -> solution.constraints()[0] >= 0);
  }

  @ParameterizedTest
  @MethodSource("generational")
  void givesTheSameResultWithAnEvaluator(Algorithm algorithm) {
    BiConsumer<double[], DoubleSolution> none = (f, solution) -> {};
    Optimizer<DoubleSolution> parallel =
        algorithm
            .builder(3, 13, none)
            .setSolutionListEvaluator(new MultiThreadedSolutionListEvaluator<>(2))
            .build();
    parallel.run();

    assertThat(parallel.result()).isEqualTo(algorithm.run(3, 13, none).result());
  }
}
