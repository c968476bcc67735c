package org.jmetalstm.experiments.internal.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StudyReaderTest {
  private static final String START = "name: s\nalgorithms: [moead-stm, moead-dra]\n";

  private static StudySpec read(String text) {
    return StudyReader.read(new StudySource("s.yaml", text, Path::of));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          problems: {name: UF1, populaton: 5}                   | did you mean 'population'
          problems: {name: UF1, name: UF2}                      | 'name' is given twice
          problems: [UF1, uf1]                                  | give one of them a 'variant'
          problems: []                                          | empty list
          problems: UF11                                        | UF11
          problems: {name: UF1, population: 1.5}                | whole number
          problems: {name: UF1, evaluations: 300.000}           | can be read in two ways
          problems: {name: UF1, population: }                   | has no value
          problems: {name: UF1, evaluations: 1e99}              | whole number
          problems: {name: UF1, generations: 10}                | needs 'population'
          problems: {name: UF8, population: {2: 100}}           | no value is given for 3 objectives
          problems: {name: UF1, reference-point: [1, 2, 3]}     | 3 values for 2 objectives
          problems: {name: UF1, reference-point: .nan}          | finite number
          problems: {name: UF1, scaling: {ideal: 1, nadir: 1}}  | must exceed
          problems: {name: UF1, variant: ../../x}               | names a file
          problems: {name: UF1, weights: absent.csv}            | absent.csv
          problems: !!java.io.File [x]                          | tag
          problems: !local UF1                                  | tags are not allowed
          problems: &loop [*loop]                               | single value
          problems: {name: UF1]                                 | expected
          format: 2                                             | newer
          """)
  void complaintGivesLineAndCause(String line, String message) {
    assertThatThrownBy(() -> read(START + line))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith("s.yaml, line 3: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          tables: {id: ../up}                                         | names a file
          tables: [{id: a}, {id: A}]                                  | two tables
          tables: {id: a, problems: WFG}                              | unknown problem or group
          tables: {id: a, algorithms: moead-stm, control: moead-dra}  | not in table a
          parameters: {objectives: 3, set: {de-f: 1}}                 | has 3 objectives
          formats: {hv: 3}                                            | a format looks like
          indicators: idd | did you mean 'igd'
          """)
  void referencesAreChecked(String line, String message) {
    assertThatThrownBy(() -> read(START + "problems: UF1\n" + line))
        .hasMessageStartingWith("s.yaml, line 4: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void fileMayBePastedAndSavedOnWindows(String encoding, @TempDir Path temp) throws IOException {
    String text =
        "\uFEFF```yaml\n"
            + START
            + "title:\u00A0Études\n"
            + "problems:\n"
            + "\u00A0 - UF1\n"
            + "effect-size: TRUE\n"
            + "control: None\n"
            + "```\n";
    Path file = Files.write(temp.resolve("s.yaml"), text.replace("\n", "\r\n").getBytes(encoding));
    StudySpec study = StudyReader.read(StudySource.file(file));
    assertThat(study.title()).isEqualTo("Études");
    assertThat(study.instances()).extracting(Instance::tag).containsExactly("UF1");
    assertThat(study.tables()).allMatch(table -> table.effectSize() && table.controls().isEmpty());
  }

  @Test
  void sizeIsLimited(@TempDir Path temp) throws IOException {
    Path file = Files.writeString(temp.resolve("s.yaml"), "#".repeat((1 << 20) + 1));
    assertThatThrownBy(() -> StudySource.file(file)).hasMessageContaining("1 MiB");
    String values = IntStream.range(0, 1_000).boxed().toList().toString();
    String tables = IntStream.range(0, 600).mapToObj(i -> "t" + i).toList().toString();
    assertThatThrownBy(
            () ->
                read(
                    "{name: s, algorithms: {id: x, grid: {a: "
                        + values
                        + "}}, problems: [UF1, UF2], tables: "
                        + tables
                        + "}"))
        .hasMessageContaining("at most 1000000 cells");
  }

  @Test
  void deepNestingIsRefused() {
    assertThatThrownBy(() -> read("name: " + "[".repeat(5000) + "]".repeat(5000)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("Depth");
  }

  @Test
  void particularParametersOverrideGeneralOnes() {
    StudySpec study =
        read(
            """
            name: s
            algorithms: [{id: moead-stm, parameters: {a: own, b: own}}, moead-dra]
            problems: [UF1, UF8]
            parameters:
              - {algorithms: moead-stm, objectives: 3, set: {a: named}}
              - set: {a: general, b: general, c: general}
              - {except: moead-stm, problems: UF1, set: {c: later}}
            """);
    assertThat(study.parameters(study.columns().get(0), study.instances().get(1)))
        .isEqualTo(Map.of("a", "named", "b", "own", "c", "general"));
    assertThat(study.parameters(study.columns().get(1), study.instances().get(0)))
        .isEqualTo(Map.of("a", "general", "b", "general", "c", "later"));
  }

  @Test
  void defaultReferencePointLiesBeyondTheFront() {
    StudySpec study = read(START + "problems: [WFG4, {name: WFG5, scaling: true-front}]");
    assertThat(
            study.instances().stream()
                .map(i -> ObjectiveVectors.describe(i.scoring().referencePoint())))
        .containsExactly("(2.4, 4.8)", "(1.2, …, 1.2)");
  }

  @ParameterizedTest
  @CsvSource({
    "0.000E0, 0.338, 3.380E-1",
    "0.000E0, 0, 0.000E+0",
    "0.00E00, 0.0099999, 1.00E-02",
    "0.000e0, 32764, 3.276e+4",
    "0.0000, 3.66137, 3.6614"
  })
  void numbersArePrintedAsThePapersDo(String pattern, double value, String text) {
    assertThat(NumberStyle.parse(pattern).format(value)).isEqualTo(text);
  }

  @Test
  void onlyAliasesOfListsAndMappingsAreLimited() {
    String study =
        "name: s\n"
            + "algorithms: nsga-ii\n"
            + "problems: {name: UF1, group: [&one a%s]}\n"
            + "indicators: &list [igd]\n"
            + "footer: [none%s]";

    assertThat(
            StudyReader.read(
                    new StudySource(
                        "s.yaml", study.formatted(", *one".repeat(1_002), ""), Path::of))
                .instances())
        .hasSize(1);
    assertThatIllegalArgumentException()
        .isThrownBy(
            () ->
                StudyReader.read(
                    new StudySource(
                        "s.yaml", study.formatted("", ", *list".repeat(1_001)), Path::of)))
        .withMessageContainingAll("aliases", "1000");
  }
}
