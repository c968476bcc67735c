package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jmetalstm.experiments.Study;
import org.jmetalstm.experiments.internal.support.Checksums;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder keeps to the text of the bundled study that it was begun with, and only to that. */
class EarlierTextTest {
  private static final String ONE_CELL = "--algorithms moead-stm --problems MOP3";
  private static final String TRIAL = ONE_CELL + " --max-evaluations 300";

  private Workspace work;

  /** The first release's, which runs the standard MOP3 where later ones run MOP3Li. */
  private String firstText;

  @BeforeEach
  void setUp(@TempDir Path temp) throws IOException {
    work = Workspace.in(temp);
    firstText = Files.readString(Path.of("src/test/resources/earlier/ir.yaml"));
  }

  private Stm reproduce(int runs) {
    return Stm.run("reproduce ir " + TRIAL + " --runs " + runs + " --out", work.out());
  }

  @Test
  void aFolderOfTheFirstReleaseGoesOn() throws IOException {
    work.study(firstText, TRIAL + " --runs 1").succeeded();
    assertThat(reproduce(2).succeeded().err()).contains("1 stored, 1 to do", "another text");
    assertThat(reproduce(3).succeeded().err()).contains("2 stored, 1 to do");
  }

  @Test
  void aFolderNotesItsBundledTextForLaterReleases() throws IOException {
    reproduce(1).succeeded();
    String text = work.read("inputs/study-copy.yaml");
    assertThat(work.read("inputs/bundled.txt")).isEqualTo("ir " + Checksums.of(text) + "\n");

    String other = text + "# As another release has it.\n";
    work.write("my results/inputs/study-copy.yaml", other);
    work.write("my results/inputs/bundled.txt", "ir " + Checksums.of(other) + "\n");
    assertThat(reproduce(1).succeeded().err()).contains("another text");
  }

  @Test
  void aUsersStudyWithAPapersNameDoesNotPassForThePapers() throws IOException {
    work.study(
            "name: ir\nalgorithms: moead-stm\nproblems: {name: MOP3, population: 20}\n",
            TRIAL + " --runs 1")
        .succeeded();
    reproduce(1).refused("RUN0.json was made with");
  }

  @Test
  void aStudyThatHasBeenReadNeedsNeitherItsClassLoaderNorItsFiles() throws IOException {
    work.write("my results/inputs/base-copy.yaml", firstText);
    Path front = work.write("front.csv", "0,1\n1,0\n");
    String own =
        "package com.example; public class Own extends"
            + " org.uma.jmetal.problem.multiobjective.zdt.ZDT1 {}";
    URL[] jar = {work.jar("own", Map.of("Own", own)).toUri().toURL()};
    Path file =
        work.write(
            "study.yaml",
            """
            extends: ir
            problems:
              - {name: com.example.Own, population: 20, evaluations: 100}
              - {name: MOP1, variant: small, population: 20, evaluations: 100, reference-front: front.csv}
            """);
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    Study study;
    try (URLClassLoader loader = new URLClassLoader(jar, outer)) {
      thread.setContextClassLoader(loader);
      study = Study.read(file).withAlgorithms("moead-ir").withProblems("MOP1-small").withRuns(1);
    } finally {
      thread.setContextClassLoader(outer);
    }
    Files.delete(front);
    Files.delete(work.root().resolve("own.jar"));

    study.executeAlgorithms(work.out()).run();
    study.computeIndicators(work.out()).run();

    assertThat(work.read("data/moead-ir/MOP1-small/IGD")).hasLineCount(1);
    assertThat(work.read("inputs/base-copy.yaml")).isEqualTo(firstText);
  }
}
