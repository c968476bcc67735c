package org.jmetalstm.experiments.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Studies that extend a bundled one, grids, and the bundled studies that use them. */
class ExtensionTest {
  private static StudySpec read(String text) {
    return StudyReader.read(new StudySource("s.yaml", text, Path::of));
  }

  private static Map<String, Map<String, String>> runs(StudySpec study) {
    return Plan.toReport(study, study.seed(), null).cells().stream()
        .collect(Collectors.toMap(Cell::key, cell -> cell.run(0, study.seed()).describe()));
  }

  private static Map<String, Map<String, String>> bundled(String name) {
    return runs(StudyReader.read(StudySource.bundled(name)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"astm", "ir", "ira", "ad"})
  void addedColumnJoinsEveryTableAndLeavesThePapersRunsAlone(String name) {
    StudySpec study =
        read(
            "{extends: "
                + name
                + ", algorithms: {id: moead-de, name: mine}, parameters: {set: {de-f: 0.7}}}");
    assertThat(study.name()).isEqualTo(name);
    assertThat(runs(study)).containsAllEntriesOf(bundled(name));
    assertThat(study.tables())
        .allMatch(table -> table.columns().get(table.columns().size() - 1).name().equals("mine"));
    assertThat(
            study.parameters(
                study.columns().get(study.columns().size() - 1), study.instances().get(0)))
        .isEqualTo(Map.of("de-f", "0.7"));
  }

  @Test
  void tablesCanBeChosenChangedAndAdded() {
    StudySpec study =
        read(
            """
            extends: astm
            algorithms: {id: moead-stm2l, like: moead-stm, parameters: {de-f: 0.7}}
            problems: {name: MOP1, variant: small, group: MOP, population: 10}
            tables: [s-i, {id: II, control: moead-stm2l}, {id: new, algorithms: moead-stm2l, control: none}]
            """);
    assertThat(study.tables()).extracting(TableSpec::id).containsExactly("S-I", "II", "new");
    assertThat(study.tables())
        .extracting(table -> table.columns().size())
        .containsExactly(10, 10, 1);
    assertThat(study.tables().get(1).controls().get(0).tested()).hasSize(9);
    assertThat(runs(study).get("moead-stm2l/WFG1-m2"))
        .containsEntry("parameter.de-cr", "0.5")
        .containsEntry("parameter.de-f", "0.7");
    assertThat(study.publication().addedInstances()).containsExactly("MOP1-small");
  }

  @Test
  void gridGivesEveryCombinationAndOutranksRules() {
    StudySpec study =
        read(
            """
            name: s
            algorithms: [moead-stm, {id: moead-de, label: "F={de-f}", grid: {de-f: [0.3, 0.5], de-cr: [0.1, 1]}}]
            problems: UF1
            parameters: {algorithms: moead-de, set: {de-f: 0.9, crossover: de}}
            tables: {id: t, algorithms: moead-de}
            """);
    assertThat(study.tables().get(0).columns())
        .extracting(Column::name)
        .containsExactly(
            "moead-de_0.3_0.1", "moead-de_0.3_1", "moead-de_0.5_0.1", "moead-de_0.5_1");
    Column second = study.columns().get(2);
    assertThat(second.label()).isEqualTo("F=0.3 (de-cr 1)");
    assertThat(study.parameters(second, study.instances().get(0)))
        .isEqualTo(Map.of("de-f", "0.3", "de-cr", "1", "crossover", "de"));
  }

  @ParameterizedTest
  @CsvSource({
    "ir-grid, 624, moead-ir_2_8, ir, moead-ir",
    "ira-beta, 114, moead-ira_0.98, ira, moead-ira",
    "ira-convergence, 50, moead-dra, ira, moead-dra",
    "astm-lists, 1, moead-aoostm, astm, moead-aoostm"
  })
  void furtherExperimentsHaveTheSettingsOfTheirPapers(
      String name, int cells, String column, String paper, String original) {
    var papers = bundled(paper);
    var own = bundled(name);
    assertThat(own).hasSize(cells);
    own.keySet().removeIf(key -> !key.startsWith(column + "/"));
    assertThat(own)
        .isNotEmpty()
        .allSatisfy(
            (key, settings) -> {
              var expected = new TreeMap<>(papers.get(key.replace(column, original)));
              if (!column.equals(original)) {
                // A point of a grid has its own seeds, and its own values of what is varied.
                expected.keySet().removeIf(setting -> setting.matches("seed|parameter.related-.*"));
              }
              assertThat(settings).containsAllEntriesOf(expected);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          tables: IIII                                                   | unknown table 'IIII'
          algorithms: moead-stm                                          | two algorithms are named
          parameters: {set: {de-f: 1}}                                   | only for the algorithms that this file adds
          published: {figures: ir}                                       | comes from the study that is extended
          algorithms: {id: x, like: moead-smt}                           | did you mean 'moead-stm'
          algorithms: {id: x, fronts: y}                                 | exactly one of
          algorithms: {name: x, fronts: y, parameters: {a: 1}}           | has no effect
          algorithms: {id: x, grid: {a: 1}, parameters: {a: 1}}          | under both
          algorithms: {id: x, grid: {a: ../..}}                          | folder name
          algorithms: {id: x, grid: {a: &t [0,1,2,3,4,5], b: *t, c: *t, d: *t}} | at most 1000 algorithms
          problems: {name: .., external: true, objectives: 2}            | names a folder
          problems: {name: P, external: true}                            | needs 'objectives'
          snapshots: 1001                                                | from 0 to 1000
          """)
  void complaintGivesLineAndCause(String line, String message) {
    assertThatThrownBy(() -> read("extends: astm\n" + line))
        .hasMessageStartingWith("s.yaml, line 2: ")
        .hasMessageContaining(message);
  }
}
