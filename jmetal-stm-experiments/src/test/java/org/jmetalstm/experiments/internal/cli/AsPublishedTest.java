package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.Selection;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.multiobjective.mop.MOP3;

class AsPublishedTest {
  private static final String KNEA =
      " --algorithms knea --problems DTLZ2-m3 --table 2 --runs 1 --max-evaluations 300 --out";
  private static final String MOP3 =
      " --algorithms moead-dra --problems MOP3 --table 3 --max-evaluations 300 --out";

  @TempDir Path folder;

  @Test
  void aPapersColumnHasItsQuirksAndItsCaptionSaysSo() throws IOException {
    Stm.run("reproduce ad" + KNEA, folder).succeeded();

    assertThat(read("data/knea/DTLZ2-m3/RUN0.json")).contains("parameter.raw-knee-plane");
    assertThat(read("tables/2.md")).contains("KnEA has quirks");
    assertThat(read("tables/settings.md"))
        .containsPattern("Quirks \\| All \\| clipped-sbx, .*raw-knee-plane");
    Stm.run("reproduce ad --sound" + KNEA, folder).refused("made without --sound");
  }

  @Test
  void theOptionAndTheKeyGiveTheSoundVersionAndAReportKeepsToIt() throws IOException {
    Path file = Files.writeString(folder.resolve("fair.yaml"), "extends: ad\nsound: true\n");
    Stm.run("reproduce ad --sound" + KNEA, folder).succeeded();
    Stm.run("report", folder).succeeded();

    assertThat(read("data/knea/DTLZ2-m3/RUN0.json")).doesNotContain("knee-plane", "clipped");
    assertThat(read("tables/2.md"))
        .contains("the sound versions are run")
        .doesNotContain("has quirks");
    assertThat(Stm.run("study " + file + KNEA, folder).succeeded().err())
        .contains("1 stored, 0 to do");
  }

  @Test
  void aColumnThatIsLikeThePapersGetsNoQuirk() {
    StudySpec study = parse("extends: ad\nalgorithms: [{id: nsga-ii, like: knea}]");

    assertThat(
            Plan.toRun(
                    study,
                    new Selection(List.of(), List.of("nsga-ii"), List.of("DTLZ2-m3"), List.of()),
                    1,
                    1,
                    null)
                .cells())
        .singleElement()
        .satisfies(
            cell ->
                assertThat(cell.settings().parameters().keySet())
                    .containsExactly("crossover", "crossover-index", "crossover-probability"));
  }

  @Test
  void anAlteredFormHoldsForAnAddedColumnToo() throws IOException {
    Path file =
        Files.writeString(folder.resolve("more.yaml"), "extends: ir\nalgorithms: moead-de\n");
    Stm.run("study " + file + " --runs 1" + MOP3.replace("moead-dra", "moead-de"), folder)
        .succeeded();

    assertThat(read("data/moead-de/MOP3/RUN0.json")).contains("MOP3Li");
    assertThat(read("tables/3.md")).contains("MOP3 has quirks");
    assertThat(read("tables/settings.md")).contains("MOP3Li for MOP3");
  }

  @Test
  void aFormForSomeColumnsLeavesTheOthersAlone() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("s.yaml"),
            """
            name: s
            algorithms: [nsga-ii, knea]
            problems: {name: MOP1, population: 10, evaluations: 30}
            indicators: igd
            tables: {id: 1}
            as-published: {algorithms: knea, problems: MOP1, form: MOP1Liu, evidence: none}
            """);
    Stm.run("study " + file + " --runs 1 --out", folder).succeeded();

    assertThat(read("data/knea/MOP1/RUN0.json")).contains("MOP1Liu");
    assertThat(read("data/nsga-ii/MOP1/RUN0.json")).doesNotContain("MOP1Liu");
    assertThat(read("tables/settings.md")).contains("| KnEA | MOP1Liu for MOP1 |");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aFolderKeepsToTheTextThatItWasBegunWith(boolean extended) throws IOException {
    String earlier = StudySource.bundled("ir").text().replaceAll("(?s)as-published:.*?\n\n", "");
    Path old = Files.writeString(folder.resolve("old.yaml"), earlier);
    Path extension =
        Files.writeString(folder.resolve("more.yaml"), "extends: ir\nalgorithms: moead-de\n");
    Stm.run("study " + old + " --runs 1" + MOP3, folder).succeeded();

    for (int runs = 2; runs <= 3; runs++) {
      String command = extended ? "study " + extension : "reproduce ir";
      assertThat(Stm.run(command + " --runs " + runs + MOP3, folder).succeeded().err())
          .contains("keeps to it", (runs - 1) + " stored, 1 to do");
    }
    assertThat(read("data/moead-dra/MOP3/RUN2.json")).doesNotContain("MOP3Li");
  }

  @Test
  void aReadingNeedsEvidenceAndAFormTheSameFront() {
    String study = "name: s\nalgorithms: knea\nproblems: MOP3\nas-published:\n  - ";

    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse(study + "{set: {clipped-sbx: true}}"))
        .withMessageContaining("'evidence' is missing");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> parse(study + "{problems: MOP3, form: MOP1, evidence: none}"))
        .withMessageContaining("not known to have the front of MOP3");
    assertThat(parse("name: s\nalgorithms: knea\nproblems: MOP3\nsound: true").warnings())
        .anyMatch(warning -> warning.contains("'sound' has no effect"));
  }

  private static StudySpec parse(String text) {
    return StudyReader.read(new StudySource("s.yaml", text, Path::of));
  }

  private String read(String file) throws IOException {
    return Files.readString(folder.resolve(file));
  }
}
