package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Studies that run as they are written, with a warning that they may not be meant so. */
class DoubtfulStudiesTest {
  private static final String STUDY =
      """
      name: s
      runs: 1
      algorithms: moead-de
      problems: {population: 20, evaluations: 60, %s}
      """;

  private Workspace work;

  @BeforeEach
  void setUp(@TempDir Path temp) {
    work = Workspace.in(temp);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          name: WFG4, scaling: true-front, reference-point: [3, 5]          | true
          name: WFG4, scaling: union, reference-point: [3, 5]               | true
          name: DTLZ1, scaling: true-front, reference-point: 0.6            | true
          name: WFG4, scaling: true-front, reference-point: 2               | false
          name: WFG4, reference-point: [3, 5]                               | false
          name: ZDT1, scaling: {ideal: 0, nadir: 1}, reference-point: [3, 5] | false
          """)
  void aReferencePointInTheProblemsUnitsBesideScaling(String keys, boolean warned)
      throws IOException {
    String log = work.study(STUDY.formatted(keys), "--dry-run").succeeded().err();
    assertThat(log.contains("is taken after 'scaling'")).as(log).isEqualTo(warned);
  }

  @Test
  void aDataFileThatChangesUnderAProblem() throws IOException {
    Path constant = work.write("loads.csv", "1");
    Path argument = work.write("prices.csv", "1");
    String source =
        """
        package com.example;
        public class Own extends org.uma.jmetal.problem.multiobjective.zdt.ZDT1 {
          final double scale = 1e300;
          final Runnable lambda = () -> {};
          final String[] files = {"wing.csv", "%s", "", "no\\0file", "%%zz:"};
          public Own(String prices) {}
        }
        """
            .formatted(constant.toString().replace('\\', '/'));
    work.jar("own", Map.of("Own", source));
    Path classes = work.root().resolve("own classes");
    Path resource = Files.writeString(classes.resolve("com/example/wing.csv"), "1");
    String study = STUDY.formatted("name: com.example.Own, arguments: '" + argument + "'");
    work.study(study, "", "--classpath", classes).succeeded();
    assertThat(again(study, classes)).doesNotContain("has changed");

    for (Path file : new Path[] {constant, argument, resource}) {
      String warning = file.getFileName() + ", which com.example.Own names, has changed";
      Files.writeString(file, "2");
      assertThat(again(study, classes)).contains(warning);
      assertThat(again(study, classes)).contains(warning);
      assertThat(Stm.run("report", work.out()).succeeded().err()).contains(warning);
    }
    Files.delete(work.out().resolve("inputs/classes.json"));
    assertThat(again(study, classes)).doesNotContain("has changed");
  }

  private String again(String study, Path classes) throws IOException {
    return work.study(study, "", "--classpath", classes).succeeded().err();
  }

  @Test
  void aTableThatTheStudyHasDropped() throws IOException {
    String study = STUDY.formatted("name: ZDT1");
    work.study(study, "").succeeded();
    work.write("my results/tables/mine.tex", "");
    assertThat(work.study(study, "--table IGD").succeeded().err()).doesNotContain("still has");
    assertThat(work.study(study + "indicators: igd", "").succeeded().err())
        .contains("still has the tables HV, which");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          title: T                                                            | true
          sound: true                                                         | false
          sound: false                                                        | false
          tables: {id: t, algorithms: mine, problems: WFG4, control: none}    | false
          """)
  void aPapersRivalsWithQuirksBesideAColumnOfOnesOwn(String key, boolean warned) {
    String text = "extends: astm\nalgorithms: {id: moead-de, name: mine}\n" + key;
    assertThat(StudyReader.read(new StudySource("s.yaml", text, Path::of)).warnings())
        .filteredOn(warning -> warning.contains("DRA") && warning.contains("'sound: true'"))
        .hasSize(warned ? 1 : 0);
  }

  @Test
  void anUnknownKeyIsAnsweredWithTheKeys() throws IOException {
    work.study(STUDY.formatted("name: ZDT1") + "significance: 0.01", "")
        .refused("unknown key 'significance'", "alpha", "tables");
  }
}
