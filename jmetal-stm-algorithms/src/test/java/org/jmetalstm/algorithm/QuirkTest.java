package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.algorithm.baseline.NsgaII;
import org.jmetalstm.algorithm.baseline.NsgaIII;
import org.jmetalstm.algorithm.baseline.PiceaG;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.settings.Settings;
import org.jmetalstm.internal.settings.Validation;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.operator.mutation.impl.NullMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.SolutionListUtils;

class QuirkTest {
  private static final DTLZ2 PROBLEM = new DTLZ2(7, 3);

  @Test
  void paddedWeightsStartAtTheFirstAxisAndHaveNoZero() {
    Settings<DoubleSolution> settings = new Settings<>(PROBLEM);
    settings.quirks.add(Quirk.PADDED_WEIGHTS);

    double[][] weights = Validation.weights(settings, 6).get();

    assertThat(weights[0]).containsExactly(1, 1e-5, 1e-5);
    assertThat(weights[1]).containsExactly(0.5, 0.5, 1e-5);
    assertThat(weights[5]).containsExactly(1e-5, 1e-5, 1);
  }

  @Test
  void breedingTheFirstWeightsDiffersOnlyIfThoseAreNotTheAxes() {
    double[][] lattice = Weights.generate(3, 10);
    double[][] axesFirst = Weights.generate(3, 10, Weights.Design.FARTHEST_POINTS);
    ArrayUtils.reverse(axesFirst, 0, 3);

    assertThat(front(lattice, true)).isNotEqualTo(front(lattice, false));
    assertThat(front(axesFirst, true)).isEqualTo(front(axesFirst, false));
  }

  @Test
  void onlyTheClippedSbxPutsChildrenOnABound() {
    assertThat(childrenOnABound(true)).isPositive();
    assertThat(childrenOnABound(false)).isZero();
  }

  @Test
  void wangsPiceaGivesAnArchiveAndNeverMutatesOntoABound() {
    List<DoubleSolution> children = new ArrayList<>();
    var algorithm =
        PiceaG.builder(PROBLEM)
            .addQuirk(Quirk.RAW_GOAL_BOUNDS)
            .setPopulationSize(21)
            .setMutation(new PolynomialMutation(1, 0))
            .setMaxEvaluations(21)
            .setEvaluationListener(children::add)
            .setSeed(1);
    var start = algorithm.build();
    start.run();

    assertThat(start.result())
        .hasSizeLessThan(21)
        .containsExactlyInAnyOrderElementsOf(SolutionListUtils.getNonDominatedSolutions(children));
    algorithm.setMaxEvaluations(420).build().run();
    assertThat(children)
        .hasSize(441)
        .flatMap(DoubleSolution::variables)
        .allMatch(value -> value > 0 && value < 1);
  }

  @Test
  void aQuirkThatWouldHaveNoEffectIsRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> NsgaII.builder(PROBLEM).addQuirk(Quirk.PADDED_WEIGHTS))
        .withMessageContaining("PADDED_WEIGHTS");
    assertThatIllegalArgumentException()
        .isThrownBy(MoeadAmostm.builder(PROBLEM).addQuirk(Quirk.FIRST_WEIGHTS_BREED)::build)
        .withMessageContaining("must be dra");
    assertThatIllegalArgumentException()
        .isThrownBy(MoeadDe.builder(PROBLEM).addQuirk(Quirk.CLIPPED_SBX)::build)
        .withMessageContaining("SBX");
    assertThatIllegalArgumentException()
        .isThrownBy(
            MoeadDe.builder(PROBLEM)
                    .setWeights(Weights.generate(3, 21))
                    .addQuirk(Quirk.PADDED_WEIGHTS)
                ::build)
        .withMessageContaining("weight vectors are given");
    assertThatIllegalArgumentException()
        .isThrownBy(
            NsgaIII.builder(PROBLEM)
                    .setNormalization(Normalization.NONE)
                    .addQuirk(Quirk.NADIR_FROM_ZERO)
                ::build)
        .withMessageContaining("intercepts");
  }

  private static List<DoubleSolution> front(double[][] weights, boolean quirk) {
    var builder = MoeadDra.builder(PROBLEM).setWeights(weights).setMaxEvaluations(200).setSeed(1);
    var algorithm = (quirk ? builder.addQuirk(Quirk.FIRST_WEIGHTS_BREED) : builder).build();
    algorithm.run();
    return algorithm.result();
  }

  private static long childrenOnABound(boolean quirk) {
    List<DoubleSolution> children = new ArrayList<>();
    var builder =
        NsgaII.builder(PROBLEM)
            .setCrossover(Operators.sbx(1, 2))
            .setMutation(new NullMutation<>())
            .setMaxEvaluations(300)
            .setEvaluationListener(children::add)
            .setSeed(1);
    (quirk ? builder.addQuirk(Quirk.CLIPPED_SBX) : builder).build().run();
    return children.stream().filter(child -> child.variables().contains(0.0)).count();
  }
}
