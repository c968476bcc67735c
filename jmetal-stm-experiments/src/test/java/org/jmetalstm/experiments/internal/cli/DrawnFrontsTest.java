package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DrawnFrontsTest {
  @ParameterizedTest
  @CsvSource({"2, xmin", "3, zmin", "10, Objective"})
  void singleRunDrawsEachOfItsPoints(int objectives, String axis, @TempDir Path out)
      throws IOException {
    String command = "run --algorithm nsga-ii --problem DTLZ2 --population 12 --evaluations 600";
    Stm.run(command + " --objectives " + objectives, "--out", out).succeeded();
    assertThat(out.resolve("front.html")).content().contains("id=\"data/run\"", "the true front");
    String picture = Files.readString(out.resolve("front.tex"));
    assertThat(picture).contains(axis, "title={NSGA-II");
    long drawn =
        picture
            .substring(picture.lastIndexOf("\\addplot"))
            .lines()
            .filter(l -> l.startsWith("("))
            .count();
    Matcher clipped = Pattern.compile("(\\d+) of 12 outside").matcher(picture);
    assertThat(drawn + (clipped.find() ? Integer.parseInt(clipped.group(1)) : 0)).isEqualTo(12);
  }

  @Test
  void panelsShareTheirAxesAndTheCaptionHasTheRuns(@TempDir Path temp) throws IOException {
    Workspace user = Workspace.in(temp);
    for (int run = 0; run < 3; run++) {
      user.write("near/ZDT1/FUN" + run + ".csv", "0,1\n1,0." + run + "\n");
      user.write("wild/ZDT1/FUN" + run + ".csv", "0,5000\n0.5,1." + run + "\n");
    }
    user.study(
            """
            name: shared
            algorithms: [{name: near, fronts: near}, {name: wild, fronts: wild}]
            problems: ZDT1
            indicators: igd
            """,
            "")
        .succeeded();
    for (String kind : List.of("front", "attainment")) {
      assertThat(axes(user.read("figures/ZDT1/" + kind + "-wild.tex")))
          .hasSize(2)
          .isEqualTo(axes(user.read("figures/ZDT1/" + kind + "-near.tex")))
          .noneMatch(line -> line.contains("10^"));
    }
    assertThat(user.read("figures/ZDT1/fronts.tex"))
        .containsPattern("wild: run 1, IGD = \\S+, 1 of 2 points outside the axes");
  }

  @Test
  void labelThatPdfLatexLacksIsWarnedOfOnceAndInTheReport(@TempDir Path temp) throws IOException {
    Workspace user = Workspace.in(temp);
    user.write("tool/ZDT1/FUN0.csv", "0,1\n1,0\n");
    String study =
        "{name: s, runs: 1, problems: ZDT1, algorithms: {name: a, fronts: tool, label: %s}}";
    assertThat(user.study(study.formatted("Łódź"), "").succeeded().err()).doesNotContain("LaTeX");
    assertThat(user.study(study.formatted("北京"), "").succeeded().err())
        .containsOnlyOnce("LuaLaTeX");
    assertThat(user.read("report.html")).containsPattern("class=\"warning\">.*LuaLaTeX");
  }

  private static List<String> axes(String picture) {
    return picture.lines().filter(line -> line.matches(" *[xy]min=.*")).toList();
  }
}
