package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.logging.Filter;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.SurvivalRule;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.operator.crossover.impl.BLXAlphaCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.util.JMetalLogger;

/** What a built algorithm says of its settings. */
class ReportedSettingsTest {
  private static final ZDT1 PROBLEM = new ZDT1(10);
  private static final SurvivalRule PARENTS =
      (candidates, random) -> IntStream.range(0, candidates.subproblemCount()).toArray();

  @Test
  void defaultsFollowTheProblem() {
    assertThat(MoeadStm.builder(PROBLEM).build().settings())
        .containsAllEntriesOf(
            Map.of(
                "crossover", "de",
                "de-f", "0.5",
                "mutation-probability", "0.1",
                "neighborhood-size", "20",
                "allocation", "dra"))
        .doesNotContainKeys("crossover-index", "penalty", "beta");
    assertThat(MoeadStm.builder(new DTLZ2(14, 5)).build().settings())
        .containsEntry("crossover", "sbx")
        .containsEntry("crossover-index", "30")
        .doesNotContainKey("de-f");
  }

  @Test
  void operatorsOfTheUsersAreReadOrNamed() {
    var builder = MoeadDe.builder(PROBLEM).setCrossover(new SBXCrossover(0.9, 15));
    MoeadDe<?> first = builder.build();

    assertThat(builder.setCrossover(new BLXAlphaCrossover(1)).build().settings())
        .containsEntry("crossover", BLXAlphaCrossover.class.getName())
        .doesNotContainKey("crossover-index");
    assertThat(first.settings())
        .containsEntry("crossover-probability", "0.9")
        .containsEntry("crossover-index", "15");
  }

  @Test
  void settingOfReplacedSelectionIsNamedAndLogged() {
    MoeadDe<?> algorithm =
        MoeadDe.builder(PROBLEM)
            .setSurvivalRule(PARENTS)
            .setMaxReplacements(1)
            .setMaxEvaluations(200)
            .build();
    List<String> logged = new ArrayList<>();
    Filter earlier = JMetalLogger.logger.getFilter();
    JMetalLogger.logger.setFilter(record -> !logged.add(record.getMessage()));
    try {
      algorithm.run();
    } finally {
      JMetalLogger.logger.setFilter(earlier);
    }

    assertThat(algorithm.settings()).doesNotContainKey("max-replacements");
    assertThat(algorithm.ignoredSettings())
        .singleElement()
        .asString()
        .startsWith("max-replacements has no effect, since a selection of your own");
    assertThat(logged).containsAll(algorithm.ignoredSettings());
  }

  @Test
  void everySelectionNamesItsSettingsOnceReplaced() {
    List<MoeadBuilder<?, ?, ?>> builders =
        List.of(
            MoeadDra.builder(PROBLEM).setMaxReplacements(1),
            MoeadIra.builder(PROBLEM).setReplacementRange(2),
            MoeadStm2l.builder(PROBLEM).setListLength(2),
            MoeadAmostm.builder(PROBLEM).setListLength(2),
            MoeadIr.builder(PROBLEM).setRelatedSolutions(2),
            MoeadIr.builder(PROBLEM).setRelatedSubproblems(1),
            MoeadIr.builder(PROBLEM).setVariant(MoeadIr.Variant.GREEDY));
    for (MoeadBuilder<?, ?, ?> builder : builders) {
      assertThat(builder.build().ignoredSettings()).isEmpty();
      assertThat(builder.setSurvivalRule(PARENTS).build().ignoredSettings()).hasSize(1);
    }
    assertThat(MoeadDe.builder(PROBLEM).setSurvivalRule(PARENTS).build().ignoredSettings())
        .isEmpty();
  }
}
