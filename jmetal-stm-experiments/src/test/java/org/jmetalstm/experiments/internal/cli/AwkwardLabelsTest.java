package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.support.Points;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whole reports with awkward labels and values. {@code .ci/tables} compiles and opens them. */
class AwkwardLabelsTest {
  private static final String LABEL = "A_b&50% </script><img src=x> \\\\x{$#^~}, [θ]";

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 12})
  void labelsStayTextInEveryFile(int columns, @TempDir Path temp) throws IOException {
    Workspace user = Workspace.in(temp);
    Random random = new Random(1);
    for (int column = 0; column < columns; column++) {
      for (int run = 0; run < 5; run++) {
        // Ordinary values, values that differ only in the ninth digit, and a single huge point.
        String file = "c" + column + "/%s/FUN" + run + ".csv";
        user.write(file.formatted("plain"), points(random, 6, 2, 0, Math.pow(10, column % 3)));
        user.write(file.formatted("close"), points(random, 6, 3, -4_000, 1e-5));
        user.write(file.formatted("huge"), points(random, 1, 5, 1e30, 0));
      }
    }
    String algorithms =
        IntStream.range(0, columns)
            .mapToObj(
                i ->
                    "{name: c_%d, fronts: c%1$d, label: \"%s\"}"
                        .formatted(i, i == 0 ? LABEL : "=B" + i))
            .collect(Collectors.joining(", "));
    Path study =
        user.write(
            "study.yaml",
            """
            name: labels
            title: "%s"
            algorithms: [%s]
            problems:
              - {name: plain, label: "%1$s", external: true, objectives: 2}
              - {name: close, external: true, objectives: 3}
              - {name: huge, external: true, objectives: 5}
            control: c_0
            indicators: [igd+, hv]
            effect-size: true
            footer: [counts, friedman]
            """
                .formatted(LABEL, algorithms));
    Path out = temp.resolve("out");
    Stm.run("study", study, "--out", out).succeeded();

    String html = Files.readString(out.resolve("report.html"));
    assertThat(html)
        .contains(
            "A_b&amp;50% &lt;/script&gt;&lt;img src=x&gt;", "\\u003c/script", "Apache License")
        .doesNotContain("<img src=x");
    assertThat(StringUtils.countMatches(html, "</script>"))
        .isEqualTo(StringUtils.countMatches(html, "<script"));
    assertThat(Files.readString(out.resolve("figures/plain/box-HV.tex")))
        .contains("A\\_b\\&50\\%")
        .matches("\\p{ASCII}*");
    assertThat(Files.readString(out.resolve("figures/close/front-c_0.tex")))
        .contains("($f_1$${}+4000$) / $10^{-");
    keep(out, Path.of("target", "test-tables", "whole-" + columns));
  }

  private static String points(
      Random random, int count, int objectives, double offset, double width) {
    double[][] points = new double[count][];
    Arrays.setAll(
        points, i -> random.doubles(objectives).map(value -> offset + width * value).toArray());
    return Points.toCsv(points);
  }

  private static void keep(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.filter(path -> path.toString().matches(".*\\.(tex|html)")).toList()) {
        AtomicFiles.write(to.resolve(from.relativize(file)), Files.readString(file));
      }
    }
  }
}
