package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jmetalstm.algorithm.GenerationalEa;
import org.jmetalstm.algorithm.MoeaAd;
import org.jmetalstm.algorithm.MoeadAmostm;
import org.jmetalstm.algorithm.MoeadAoostm;
import org.jmetalstm.algorithm.MoeadIr;
import org.jmetalstm.algorithm.MoeadIra;
import org.jmetalstm.algorithm.MoeadStm;
import org.jmetalstm.algorithm.Operators;
import org.jmetalstm.experiments.AlgorithmFactory;
import org.jmetalstm.experiments.internal.execution.Runner;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.Selection;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A column that is added to a paper's study gets what its rivals get, or is said not to. */
class SameConditionsTest {
  private static final String CLASS = SameConditionsTest.class.getName() + "$";
  private static final String TRIAL = "--runs 1 --max-evaluations 300";

  private Workspace user;

  /** One of the papers' algorithms, set up by the study. */
  public static final class Copy implements AlgorithmFactory<DoubleSolution> {
    @Override
    public Algorithm<List<DoubleSolution>> create(
        Problem<DoubleSolution> problem, Settings settings) {
      return switch (settings.parameter("of", "moead-stm")) {
        case "moead-stm" -> settings.configure(MoeadStm.builder(problem)).build();
        case "moead-aoostm" -> settings.configure(MoeadAoostm.builder(problem)).build();
        case "moead-amostm" -> settings.configure(MoeadAmostm.builder(problem)).build();
        case "moead-ir" -> settings.configure(MoeadIr.builder(problem)).build();
        case "moead-ira" -> settings.configure(MoeadIra.builder(problem)).build();
        case "moea-ad" -> settings.configure(MoeaAd.builder(problem)).build();
        default ->
            settings
                .configure(
                    GenerationalEa.builder("first", problem, () -> (all, random) -> new int[] {0}))
                .build();
      };
    }
  }

  /** MOEA/D-STM with the study's size, budget and seed alone. */
  public static final class Bare implements AlgorithmFactory<DoubleSolution> {
    @Override
    public Algorithm<List<DoubleSolution>> create(
        Problem<DoubleSolution> problem, Settings settings) {
      return MoeadStm.builder(problem)
          .setWeights(settings.weights())
          .setMaxEvaluations(settings.maxEvaluations())
          .setSeed(settings.seed())
          .build();
    }
  }

  /** jMetal's NSGA-II, which reads the study's operators if it is told to. */
  public static final class Foreign implements AlgorithmFactory<DoubleSolution> {
    @Override
    public Algorithm<List<DoubleSolution>> create(
        Problem<DoubleSolution> problem, Settings settings) {
      boolean reads = settings.parameter("reads", "false").equals("true");
      return new NSGAIIBuilder<>(
              problem,
              reads ? settings.crossover().orElseThrow() : Operators.sbx(1, 30),
              reads
                  ? settings.mutation().orElse(Operators.polynomialMutation(0.1, 20))
                  : Operators.polynomialMutation(0.1, 20),
              settings.populationSize())
          .setMaxEvaluations(settings.maxEvaluations())
          .build();
    }
  }

  @BeforeEach
  void start(@TempDir Path temp) {
    user = Workspace.in(temp);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          astm | moead-stm    | MOP1, UF8, WFG4-m2, WFG4-m5 | like: moead-stm
          astm | moead-stm    | MOP1, WFG4-m2, WFG4-m3      | label: without like
          astm | moead-aoostm | MOP6, WFG4-m2, WFG9-m5      | like: moead-aoostm
          astm | moead-amostm | MOP1, WFG1-m2, WFG9-m3      | like: moead-amostm
          ir   | moead-ir     | MOP1, UF8, WFG4             | like: moead-ir
          ira  | moead-ira    | UF1, UF8                    | label: without like
          ad   | moea-ad      | DTLZ2-m3, WFG4Minus-m8      | like: moea-ad
          """)
  void copyGivesTheVeryFrontsOfTheBuiltInColumn(
      String study, String id, String problems, String key) throws IOException {
    Plan plan =
        plan(
            """
            extends: %s
            sound: true
            algorithms: {class: "%sCopy", parameters: {of: %s}, %s}
            tables: {id: own, algorithms: [%s, Copy], problems: [%s], control: none}
            """
                .formatted(study, CLASS, id, key, id, problems));

    assertThat(plan.warnings()).isEmpty();
    Map<String, List<Cell>> rows =
        plan.cells().stream().collect(Collectors.groupingBy(cell -> cell.instance().tag()));
    assertThat(rows).hasSizeGreaterThanOrEqualTo(problems.split(",").length);
    rows.forEach(
        (row, cells) -> {
          long seed = cells.get(0).run(0, plan.seed()).seed();
          assertThat(fronts(cells.get(1), seed)).as(row).isEqualTo(fronts(cells.get(0), seed));
        });
  }

  @Test
  void columnWithoutTheOperatorsDiffersAndIsNamedBeforeAnyRunAndInTheTable() throws IOException {
    String study = astm("{class: '" + CLASS + "Bare'}", "moead-stm, Bare", "WFG4-m2, WFG4-m5");
    String warning = "Bare does not take the study's de-cr 0.5, de-repair redraw, which its rivals";
    List<Cell> cells = plan(study).cells();

    assertThat(fronts(cells.get(1), 1)).isNotEqualTo(fronts(cells.get(0), 1));
    assertThat(user.study(study, "--dry-run").succeeded().err()).contains(warning);
    assertThat(user.study(study, TRIAL).succeeded().err()).containsOnlyOnce("does not take");
    String table = user.read("tables/own.md");
    assertThat(table)
        .containsPattern(
            "Bare has its own settings in place of the study's de-cr 0.5, de-repair redraw on"
                + " WFG4");
    Stm.run("report", user.out()).succeeded();
    assertThat(user.read("tables/own.md")).isEqualTo(table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {id: nsga-ii, name: own}                                                 | crossover de
          {id: ibea, name: own}                                                    | crossover de
          {id: smpso, name: own}                                                   |
          {id: moead-de, name: own}                                                | de-repair redraw
          {id: moead-de, name: own, like: moead-stm}                               |
          {id: nsga-ii, name: own, parameters: {crossover: sbx}}                   |
          {class: '@Bare', name: own, like: moead-agr}                             | de-repair redraw, neighborhood-probability 0.8, neighborhood-size 10
          {class: '@Foreign', name: own}                                           | crossover de
          {class: '@Foreign', name: own, like: nsga-iii}                           | crossover sbx
          {class: '@Foreign', name: own, like: nsga-iii, parameters: {reads: true}} |
          {class: '@Copy', name: own, parameters: {of: own-selection}}             |
          {class: '@Foreign', name: own, parameters: {reads: true, crossover-index: 5}} | crossover de
          {class: '@Copy', name: own, parameters: {crossover-index: 5}}            | crossover de
          """)
  void whateverColumnLacksIsNamed(String column, String lack) throws IOException {
    Stm stm = user.study(astm(column.replace("@", CLASS), "own", "MOP1"), TRIAL).succeeded();

    if (lack == null) {
      assertThat(stm.err() + user.read("tables/own.md"))
          .doesNotContain("does not take", "its own settings");
    } else {
      assertThat(stm.err()).contains("does not take the study's " + lack + ", which");
      assertThat(user.read("tables/own.md")).contains("in place of the study's " + lack + ".");
    }
  }

  @Test
  void parameterOfTheColumnsOwnMustStillBeAskedFor() throws IOException {
    String column = "{class: '" + CLASS + "Bare', like: moead-stm, parameters: {de-f: 0.7}}";

    user.study(astm(column, "Bare", "MOP1"), "--dry-run").refused("has no parameter de-f");
  }

  @Test
  void whatIsPrescribedBelongsToTheSettingsOfClassesOnly() throws IOException {
    String columns = "[moead-de, {class: '" + CLASS + "Copy'}]";
    List<Cell> cells = plan(astm(columns, "moead-de, Copy", "MOP1")).cells();

    assertThat(cells.get(0).settings().describe().toString()).doesNotContain("de-repair");
    assertThat(cells.get(1).settings().describe()).containsEntry("prescribed.de-repair", "redraw");
  }

  private static String astm(String added, String columns, String problems) {
    return "{extends: astm, algorithms: %s, tables: {id: own, algorithms: [%s], problems: [%s], indicators: igd, control: none}}"
        .formatted(added, columns, problems);
  }

  private Plan plan(String study) throws IOException {
    var spec = StudyReader.read(StudySource.file(user.write("study.yaml", study)));
    return Plan.toRun(spec, Selection.ALL, 1, 1, 2500);
  }

  private static List<StoredPopulation> fronts(Cell cell, long seed) {
    return Runner.run(cell.settings().build(seed), null).populations();
  }
}
