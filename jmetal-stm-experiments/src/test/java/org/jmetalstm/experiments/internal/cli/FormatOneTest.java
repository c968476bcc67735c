package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.MoeadDe;
import org.jmetalstm.experiments.AlgorithmFactory;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.Srinivas;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Every release must open whole what the earlier ones wrote. If this fails, mend the code. */
class FormatOneTest {
  private static final Path KEPT = Path.of("src/test/resources/format-1");
  private static final Path SECOND = KEPT.resolve("second-release");
  private static final String SUMMARY = "QualityIndicatorSummary.csv";

  @TempDir Path folder;

  /** The study's own column. */
  public static final class Own implements AlgorithmFactory<DoubleSolution> {
    @Override
    public Algorithm<List<DoubleSolution>> create(
        Problem<DoubleSolution> problem, Settings settings) {
      return MoeadDe.builder(problem)
          .setPopulationSize(settings.populationSize())
          .setNeighborhoodSize(4)
          .setMaxEvaluations(settings.maxEvaluations())
          .setSeed(settings.seed())
          .build();
    }
  }

  /** The study's own problem, whose front is not known. */
  @SuppressWarnings("serial")
  public static final class Constrained extends Srinivas {}

  private void copy(Path release, Predicate<Path> wanted) throws IOException {
    Path kept = release.resolve("folder");
    try (Stream<Path> files = Files.walk(kept)) {
      for (Path file : files.filter(Files::isRegularFile).filter(wanted).toList()) {
        if (!file.endsWith(SUMMARY)) {
          AtomicFiles.write(folder.resolve(kept.relativize(file)), Files.readString(file));
        }
      }
    }
  }

  private static Map<String, Double> scores(Path folder) throws IOException {
    return Files.readString(folder.resolve(SUMMARY))
        .lines()
        .skip(1)
        .collect(
            Collectors.toMap(
                line -> line.substring(0, line.lastIndexOf(',')),
                line -> Double.valueOf(line.substring(line.lastIndexOf(',') + 1))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void reportCountsEveryRunWithItsScores(boolean withStoredScores) throws IOException {
    copy(KEPT, file -> withStoredScores || !file.getFileName().toString().startsWith("SCORES"));
    assertReportHasTheScoresOf(KEPT, 20);
    assertThat(folder.resolve("figures/UF1/lists-moead-aoostm-1.tex")).exists();
  }

  @Test
  void folderOfTheSecondReleaseIsScoredAgainAndGoesOn() throws IOException {
    copy(SECOND, file -> !file.getFileName().toString().startsWith("SCORES"));
    assertReportHasTheScoresOf(SECOND, 8);
    Stm more = Stm.run("study --runs 2", SECOND.resolve("study.yaml"), "--out", folder);
    assertThat(more.succeeded().err()).contains("4 stored, 4 to do");
  }

  private void assertReportHasTheScoresOf(Path release, int count) throws IOException {
    assertThat(Stm.run("report", folder).succeeded().err()).doesNotContain("not counted");
    Map<String, Double> expected = scores(release.resolve("folder"));
    Map<String, Double> actual = scores(folder);
    assertThat(actual).hasSize(count).containsOnlyKeys(expected.keySet());
    expected.forEach(
        (run, value) ->
            assertThat(actual.get(run)).as(run).isCloseTo(value, withinPercentage(1e-9)));
  }

  @Test
  void studyGoesOnFromTheStoredRuns() throws IOException {
    copy(KEPT, file -> true);
    Stm more = Stm.run("study --runs 3", KEPT.resolve("study.yaml"), "--out", folder);
    assertThat(more.succeeded().err()).contains("8 stored, 4 to do");
  }

  @Test
  void newerFormatIsRefusedAndLeftAlone() throws IOException {
    copy(KEPT, file -> true);
    Path manifest = folder.resolve("manifest.json");
    String newer = Files.readString(manifest).replace("\"format\": 1", "\"format\": 999");
    Files.writeString(manifest, newer);
    Stm.run("report", folder).refused("format 999", "newer jmetal-stm");
    Stm.run("study", KEPT.resolve("study.yaml"), "--out", folder).refused("format 999");
    assertThat(manifest).hasContent(newer);
  }
}
