package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.decomposition.Normalization;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class AwkwardObjectivesTest {
  @ParameterizedTest
  @MethodSource("org.jmetalstm.algorithm.Contenders#own")
  void offsetSignAndCommonScaleDoNotMatter(Contenders contender) {
    for (double[] change : new double[][] {{1, 0}, {1, -1e6}, {1e-60, 0}, {1e60, -3e60}}) {
      Altered moved =
          new Altered(
              (solution, call) ->
                  Arrays.setAll(
                      solution.objectives(),
                      k -> solution.objectives()[k] * change[0] + change[1]));

      assertThat(Altered.igd(Contenders.run(contender.builder(moved, 4000)).result()))
          .as(Arrays.toString(change))
          .isLessThan(0.03);
    }
  }

  @ParameterizedTest
  @MethodSource("org.jmetalstm.algorithm.Contenders#own")
  void normalizationRestoresTheSpreadOfUnequalObjectives(Contenders contender) {
    var builder =
        contender.builder(new Altered((solution, call) -> solution.objectives()[1] *= 100), 4000);
    if (builder instanceof MoeadAuto.Builder<?> auto) {
      // Weights that aim at the archive make up for the scale by themselves.
      auto.setAdaptiveWeights(false);
    }
    double raw =
        Altered.igd(
            Contenders.run(
                    builder.setResult(ResultKind.POPULATION).setNormalization(Normalization.NONE))
                .result());

    assertThat(
            Altered.igd(
                Contenders.run(builder.setNormalization(Normalization.INTERCEPTS)).result()))
        .isLessThan(0.03)
        .isLessThan(raw);
  }

  @ParameterizedTest
  @EnumSource
  void constantAndExtremeObjectivesNeitherHangNorGiveNaN(Contenders contender) {
    List<Altered> problems =
        List.of(
            new Altered((solution, call) -> solution.objectives()[0] = 7),
            new Altered((solution, call) -> Arrays.fill(solution.objectives(), 0)),
            new Altered(
                (solution, call) ->
                    solution.objectives()[call % 2] =
                        call % 5 == 0 ? Double.MAX_VALUE : solution.objectives()[call % 2]),
            new Altered(
                (solution, call) ->
                    solution.objectives()[0] =
                        call % 7 == 0 ? -Double.MAX_VALUE : Double.MAX_VALUE));
    for (Altered problem : problems) {
      Optimizer<DoubleSolution> algorithm = Contenders.run(contender.builder(problem, 500));

      assertThat(problem.calls).hasValue(500);
      assertThat(algorithm.result())
          .isNotEmpty()
          .allMatch(solution -> solution.variables().stream().allMatch(x -> x >= 0 && x <= 1));
    }
  }

  @ParameterizedTest
  @EnumSource
  void nanStopsTheRunAndNamesTheObjectiveAndVariables(Contenders contender) {
    List<Double> variables = new ArrayList<>();
    Altered problem =
        new Altered(
            (solution, call) -> {
              if (call == 50) {
                solution.objectives()[1] = Double.NaN;
                variables.addAll(solution.variables());
              }
            });
    Optimizer<DoubleSolution> algorithm = contender.builder(problem, 500).build();

    assertThatThrownBy(algorithm::run)
        .isInstanceOf(EvaluationException.class)
        .hasMessageContainingAll("Evaluation 50", "objectives()[1] = NaN", variables.toString());
    assertThat(algorithm.result())
        .isNotEmpty()
        .allMatch(solution -> Double.isFinite(solution.objectives()[1]));
  }

  @ParameterizedTest
  @EnumSource
  void failedEvaluationsCanCountAsWorstWhateverTheyGave(Contenders contender) {
    List<List<DoubleSolution>> results = new ArrayList<>();
    for (double value : new double[] {Double.NaN, Double.NEGATIVE_INFINITY}) {
      Altered problem =
          new Altered(
              (solution, call) ->
                  solution.objectives()[0] = call % 50 == 1 ? value : solution.objectives()[0] + 5);
      results.add(
          Contenders.run(
                  contender
                      .builder(problem, 1500)
                      .setInvalidObjectives(InvalidObjectives.TREAT_AS_WORST))
              .result());
    }

    assertThat(results.get(0))
        .isNotEmpty()
        .isEqualTo(results.get(1))
        .allMatch(solution -> solution.objectives()[0] >= 5);
  }

  @ParameterizedTest
  @EnumSource
  void plusInfinityIsTheWorstByDefaultWithOneWarning(Contenders contender) {
    Altered problem =
        new Altered(
            (solution, call) ->
                solution.objectives()[1] /= solution.variables().get(1) > 0.5 ? 0 : 1);
    var builder = contender.builder(problem, 400);
    Optimizer<DoubleSolution> algorithm = builder.build();

    assertThat(Logged.during(algorithm::run))
        .singleElement()
        .asString()
        .contains("+Infinity", "setInvalidObjectives");
    assertThat(algorithm.result())
        .isNotEmpty()
        .allMatch(solution -> solution.variables().get(1) <= 0.5);
    assertThat(
            Logged.during(
                builder.setInvalidObjectives(InvalidObjectives.TREAT_AS_WORST).build()::run))
        .isEmpty();
    assertThatThrownBy(builder.setInvalidObjectives(InvalidObjectives.STOP).build()::run)
        .hasMessageContaining("= Infinity");
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.NEGATIVE_INFINITY})
  void plusInfinityDoesNotHideAValueThatStops(double value) {
    Altered problem =
        new Altered(
            (solution, call) -> {
              solution.objectives()[0] = Double.POSITIVE_INFINITY;
              solution.objectives()[1] = value;
            });

    assertThatThrownBy(Contenders.STM.builder(problem, 100).build()::run)
        .hasMessageContaining("objectives()[1] = " + value);
  }

  @ParameterizedTest
  @CsvSource({
    "STM, 1",
    "IR, 1",
    "IRA, 1",
    "DD, 1",
    "TWO_ARCH2, 1",
    "AOOSTM, 0",
    "AD, 0",
    "NSGA_II, 0"
  })
  void rawObjectivesOfUnequalRangeAreWarnedOf(Contenders contender, int warnings) {
    var unequal =
        contender.builder(new Altered((solution, call) -> solution.objectives()[1] *= 1000), 1000);

    assertThat(Logged.during(unequal.build()::run))
        .hasSize(warnings)
        .allMatch(line -> line.contains("setNormalization"));
    assertThat(Logged.during(contender.builder(Altered.plain(), 1000).build()::run)).isEmpty();
    if (warnings > 0) {
      assertThat(Logged.during(unequal.setNormalization(Normalization.NONE).build()::run))
          .isEmpty();
    }
  }

  @ParameterizedTest
  @EnumSource
  void ifEveryEvaluationFailsTheResultIsEmpty(Contenders contender) {
    Altered problem = new Altered((solution, call) -> solution.objectives()[0] = Double.NaN);
    Optimizer<DoubleSolution> algorithm =
        Contenders.run(
            contender.builder(problem, 200).setInvalidObjectives(InvalidObjectives.TREAT_AS_WORST));

    assertThat(algorithm.result()).isEmpty();
    assertThat(algorithm.smallestViolation()).isInfinite();
  }
}
