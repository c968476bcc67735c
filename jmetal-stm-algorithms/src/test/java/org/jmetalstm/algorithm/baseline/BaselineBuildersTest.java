package org.jmetalstm.algorithm.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.Operators;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.baseline.Cases;
import org.jmetalstm.internal.engine.RunRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.NMMin;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.wfg.WFG4;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class BaselineBuildersTest {
  private static final Problem<DoubleSolution> PROBLEM = new WFG4(4, 4, 3);

  /** A builder, and settings that must each change its result. */
  private record Settings<B extends OptimizerBuilder<DoubleSolution, ?, B>>(
      Function<Problem<DoubleSolution>, B> start, List<Consumer<B>> changes) {
    List<List<Double>> result(Consumer<B> change) {
      B builder = start.apply(PROBLEM).setPopulationSize(28).setMaxEvaluations(450).setSeed(1);
      change.accept(builder);
      Optimizer<DoubleSolution> algorithm = builder.build();
      algorithm.run();
      return algorithm.result().stream().map(DoubleSolution::variables).toList();
    }

    @Override
    public String toString() {
      return start.apply(PROBLEM).build().name();
    }
  }

  static Stream<Settings<?>> settings() {
    double[][] weights = Cases.cloud(28, 3, new RunRandom(1));
    Normalization raw = Normalization.NONE;
    Normalization scaled = Normalization.POPULATION;
    ScalarizingFunction pbi = ScalarizingFunction.pbi(1);
    var de = Operators.differentialEvolution(0.5, 0.7);
    var mutation = new PolynomialMutation(0.5, 5);
    return Stream.of(
        new Settings<NsgaII.Builder<DoubleSolution>>(
            NsgaII::builder, List.of(b -> b.setCrossover(de))),
        new Settings<NsgaIII.Builder<DoubleSolution>>(
            NsgaIII::builder, List.of(b -> b.setWeights(weights), b -> b.setNormalization(raw))),
        new Settings<ThetaDea.Builder<DoubleSolution>>(
            ThetaDea::builder,
            List.of(
                b -> b.setWeights(weights), b -> b.setNormalization(raw), b -> b.setPenalty(0))),
        new Settings<GwasfGa.Builder<DoubleSolution>>(
            GwasfGa::builder, List.of(b -> b.setWeights(weights), b -> b.setNormalization(raw))),
        new Settings<Hype.Builder<DoubleSolution>>(
            Hype::builder, List.of(b -> b.setSamples(100), b -> b.setReferencePoint(2))),
        new Settings<PiceaG.Builder<DoubleSolution>>(PiceaG::builder, List.of(b -> b.setGoals(20))),
        new Settings<Vaea.Builder<DoubleSolution>>(
            Vaea::builder, List.of(b -> b.setNormalization(raw))),
        new Settings<Knea.Builder<DoubleSolution>>(
            Knea::builder, List.of(b -> b.setKneeShare(0.2), b -> b.setNormalization(scaled))),
        new Settings<TwoArch2.Builder<DoubleSolution>>(
            TwoArch2::builder,
            List.of(
                b -> b.setConvergenceArchiveSize(10),
                b -> b.setNormalization(scaled),
                b -> b.setCrossover(de),
                b -> b.setMutation(mutation))),
        new Settings<MoeadM2m.Builder<DoubleSolution>>(
            MoeadM2m::builder,
            List.of(
                b -> b.setSubpopulations(3),
                b -> b.setNeighborhoodSelectionProbability(1),
                b -> b.setNormalization(scaled),
                b -> b.setCrossover(de),
                b -> b.setMutation(mutation))),
        new Settings<MoeadPbi.Builder<DoubleSolution>>(
            MoeadPbi::builder,
            List.of(b -> b.setScalarizingFunction(pbi), b -> b.setNormalization(scaled))),
        new Settings<MoeadIpbi.Builder<DoubleSolution>>(
            MoeadIpbi::builder,
            List.of(b -> b.setScalarizingFunction(pbi), b -> b.setNormalization(scaled))),
        new Settings<MoeadAgr.Builder<DoubleSolution>>(
            MoeadAgr::builder,
            List.of(
                b -> b.setReplacementShare(0.1),
                b -> b.setScalarizingFunction(pbi),
                b -> b.setNormalization(scaled))),
        new Settings<MoeadFrrmab.Builder<DoubleSolution>>(
            MoeadFrrmab::builder,
            List.of(
                b -> b.setWindowSize(50),
                b -> b.setExploration(0),
                b -> b.setDecay(0),
                b -> b.setMaxReplacements(1),
                b -> b.setCrossover(de),
                b -> b.setMutation(mutation),
                b -> b.setNeighborhoodSize(3),
                b -> b.setNeighborhoodSelectionProbability(0),
                b -> b.setScalarizingFunction(pbi),
                b -> b.setNormalization(scaled))),
        new Settings<MoeaDd.Builder<DoubleSolution>>(
            MoeaDd::builder,
            List.of(
                b -> b.setNeighborhoodSize(3),
                b -> b.setNeighborhoodSelectionProbability(0),
                b -> b.setScalarizingFunction(pbi),
                b -> b.setCrossover(de),
                b -> b.setNormalization(scaled))));
  }

  @ParameterizedTest
  @MethodSource("settings")
  <B extends OptimizerBuilder<DoubleSolution, ?, B>> void everySetterChangesTheResult(
      Settings<B> settings) {
    List<List<Double>> usual = settings.result(builder -> {});

    assertThat(settings.changes()).noneMatch(change -> settings.result(change).equals(usual));
  }

  static Stream<Arguments> refusals() {
    ZDT1 two = new ZDT1();
    DTLZ2 three = new DTLZ2();
    String scaleFree = "does not depend on the objectives' scales";
    return Stream.of(
        Arguments.of(scaleFree, NsgaII.builder(two).setNormalization(Normalization.POPULATION)),
        Arguments.of(scaleFree, Hype.builder(two).setNormalization(Normalization.POPULATION)),
        Arguments.of(scaleFree, PiceaG.builder(two).setNormalization(Normalization.POPULATION)),
        Arguments.of(
            "needs 3 different parents",
            NsgaII.builder(two)
                .setPopulationSize(2)
                .setCrossover(Operators.differentialEvolution(1, 0.5))),
        Arguments.of(
            "de-repair is redraw",
            MoeadFrrmab.builder(two)
                .setCrossover(Operators.redrawingDifferentialEvolution(1, 0.5))),
        Arguments.of("the fitness is exact", Hype.builder(two).setSamples(10)),
        Arguments.of("samples is 0", Hype.builder(three).setSamples(0)),
        Arguments.of("referencePoint is 1.0", Hype.builder(two).setReferencePoint(1)),
        Arguments.of("goals is 0", PiceaG.builder(two).setGoals(0)),
        Arguments.of("kneeShare is NaN", Knea.builder(two).setKneeShare(Double.NaN)),
        Arguments.of("penalty is -1.0", ThetaDea.builder(two).setPenalty(-1)),
        Arguments.of(
            "convergenceArchiveSize is 0", TwoArch2.builder(two).setConvergenceArchiveSize(0)),
        Arguments.of("subpopulations is 2", MoeadM2m.builder(three).setSubpopulations(2)),
        Arguments.of("subpopulations is 101", MoeadM2m.builder(two).setSubpopulations(101)),
        Arguments.of("replacementShare is 0.0", MoeadAgr.builder(two).setReplacementShare(0)),
        Arguments.of(
            "not PBI",
            MoeadIpbi.builder(two).setScalarizingFunction(ScalarizingFunction.tchebycheff())),
        Arguments.of("need real variables", MoeadFrrmab.builder(new NMMin())),
        Arguments.of(
            "has its own operators", MoeadFrrmab.builder(two).setCrossover(Operators.sbx(1, 20))),
        Arguments.of("needs 5 different parents", MoeadFrrmab.builder(two).setPopulationSize(4)),
        Arguments.of("windowSize is 3", MoeadFrrmab.builder(two).setWindowSize(3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("refusals")
  void buildRefusesWhatItCannotHonor(String message, OptimizerBuilder<?, ?, ?> builder) {
    assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining(message);
  }
}
