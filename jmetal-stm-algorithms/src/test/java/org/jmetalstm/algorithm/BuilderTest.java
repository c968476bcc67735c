package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.OneZeroMax;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ1;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ1Minus;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class BuilderTest {
  private static final ZDT1 PROBLEM = new ZDT1();

  static Stream<Arguments> changes() {
    return Stream.of(
        change("seed", b -> b.setSeed(2)),
        change("population size", b -> b.setPopulationSize(31)),
        change("budget", b -> b.setMaxEvaluations(700)),
        change("crossover", b -> b.setCrossover(new SBXCrossover(1, 20))),
        change("mutation", b -> b.setMutation(new PolynomialMutation(0.5, 20))),
        change("normalisation", b -> b.setNormalization(Normalization.NONE)),
        change("neighbourhood size", b -> b.setNeighborhoodSize(5)),
        change("neighbourhood probability", b -> b.setNeighborhoodSelectionProbability(0.5)),
        change("scalarizing function", b -> b.setScalarizingFunction(ScalarizingFunction.pbi(5))),
        change("own function", b -> b.setScalarizingFunction((f, w) -> f[0] * w[0] + f[1] * w[1])),
        change("allocation", b -> b.setResourceAllocation(ResourceAllocation.gra())),
        change("weight design", b -> b.setWeightDesign(Weights.Design.FARTHEST_POINTS)),
        change("mating", b -> b.setMateSelection(MateSelection.RANKED)),
        change(
            "survival",
            b -> b.setSurvivalRule((candidates, random) -> IntStream.range(0, 30).toArray())),
        change(
            "initial population",
            b -> b.setInitialPopulation(List.of(InitialSolutions.sample(PROBLEM)))),
        change(
            "weights",
            b ->
                b.setWeights(
                    IntStream.range(0, 30)
                        .mapToObj(i -> new double[] {i, 5})
                        .toArray(double[][]::new))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void changes(String name, UnaryOperator<MoeadAoostm.Builder<DoubleSolution>> change) {
    assertThat(result(change.apply(aoostm()))).isNotEqualTo(result(aoostm()));
  }

  static Stream<Arguments> refusals() {
    return Stream.of(
        change("populationSize is 1, but must be between", b -> b.setPopulationSize(1)),
        change("populationSize is 2, but the crossover needs 3", b -> b.setPopulationSize(2)),
        change(
            "populationSize is 50001, but must be between the number of objectives, 2, and 50000",
            b -> b.setPopulationSize(50_001)),
        change(
            "maxEvaluations is 29, but the initial population alone needs 30",
            b -> b.setMaxEvaluations(29)),
        change("neighborhoodSize is 1, but the crossover needs 3", b -> b.setNeighborhoodSize(1)),
        change("neighborhoodSize is 31, but must not exceed", b -> b.setNeighborhoodSize(31)),
        change(
            "neighborhoodSelectionProbability is NaN",
            b -> b.setNeighborhoodSelectionProbability(Double.NaN)),
        change(
            "given as well",
            b -> b.setWeights(Weights.generate(2, 30)).setWeightDesign(Weights.Design.LATTICE)),
        change("timeLimit is PT0S", b -> b.setTimeLimit(Duration.ZERO)),
        change("there are 10 weight vectors", b -> b.setWeights(Weights.generate(2, 10))),
        change("must have 2 finite components", b -> b.setWeights(Weights.generate(3, 30))),
        change("weight vector 1 is [0.0, 0.0]", b -> b.setWeights(new double[30][2])),
        change(
            "of 5 variables", b -> b.setInitialPopulation(List.of(new ZDT1(5).createSolution()))),
        change(
            "maxEvaluations is 600, but the initial population alone needs 601",
            b -> b.setInitialPopulation(Collections.nCopies(601, PROBLEM.createSolution()))),
        change(
            "use RAND_1_BIN",
            b ->
                b.setCrossover(
                    new DifferentialEvolutionCrossover(1, 0.5, DE_VARIANT.CURRENT_TO_RAND_1_BIN))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void refusals(String message, UnaryOperator<MoeadAoostm.Builder<DoubleSolution>> change) {
    MoeadAoostm.Builder<DoubleSolution> builder = change.apply(aoostm());
    assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining(message);
  }

  @Test
  @SuppressWarnings({"unchecked", "rawtypes"})
  void anOperatorForAnotherEncodingIsRefused() {
    var builder =
        MoeadStm.builder(new OneZeroMax(20))
            .setCrossover((CrossoverOperator) new SBXCrossover(1, 20));

    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContainingAll("SBXCrossover", "DefaultBinarySolution");
  }

  @Test
  void aBuiltAlgorithmIsNotAffectedByItsBuilder() {
    MoeadAmostm.Builder<DoubleSolution> builder = small(MoeadAmostm.builder(PROBLEM));
    MoeadAmostm<DoubleSolution> algorithm = builder.build();
    List<DoubleSolution> expected = result(builder);
    builder
        .setListLength(1)
        .setNeighborhoodSize(4)
        .setScalarizingFunction(ScalarizingFunction.pbi(1));
    algorithm.run();

    assertThat(algorithm.result()).isEqualTo(expected).isNotEqualTo(result(builder));
  }

  @Test
  void theGeneratedWeightsGiveTheSameRunWhenPassedIn() {
    assertThat(result(aoostm().setWeights(Weights.generate(2, 30)))).isEqualTo(result(aoostm()));
  }

  @Test
  void aSurvivalRuleThatAnswersWronglyIsToldSo() {
    assertThatThrownBy(() -> result(aoostm().setSurvivalRule((candidates, random) -> new int[3])))
        .hasMessageContaining("must return 30 indices");
  }

  @Test
  void moeaAdReturnsThePopulationWithTheLargerHypervolume() {
    MoeaAd<DoubleSolution> triangular =
        MoeaAd.builder(new DTLZ1()).setSeed(1).setMaxEvaluations(25_000).build();
    MoeaAd<DoubleSolution> inverted =
        MoeaAd.builder(new DTLZ1Minus()).setSeed(1).setMaxEvaluations(9000).build();
    triangular.run();
    inverted.run();

    // Weights from the ideal point fit a triangle, and from the nadir point an inverted one.
    assertThat(triangular.result())
        .isEqualTo(triangular.diversityPopulation())
        .isNotEqualTo(triangular.convergencePopulation());
    assertThat(inverted.result())
        .isEqualTo(inverted.convergencePopulation())
        .isNotEqualTo(inverted.diversityPopulation());
    assertThat(MoeaAd.builder(new DTLZ2(19, 10)).build().populationSize()).isEqualTo(276);
  }

  private static Arguments change(
      String name, UnaryOperator<MoeadAoostm.Builder<DoubleSolution>> change) {
    return Arguments.of(name, change);
  }

  private static MoeadAoostm.Builder<DoubleSolution> aoostm() {
    return small(MoeadAoostm.builder(PROBLEM));
  }

  private static <B extends OptimizerBuilder<DoubleSolution, ?, B>> B small(B builder) {
    return builder.setPopulationSize(30).setMaxEvaluations(600).setSeed(1);
  }

  private static List<DoubleSolution> result(OptimizerBuilder<DoubleSolution, ?, ?> builder) {
    Optimizer<DoubleSolution> algorithm = builder.build();
    algorithm.run();
    return algorithm.result();
  }
}
