package org.jmetalstm.experiments.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointFileTest {
  private static final double[][] POINTS = {{0, 1.125}, {-0.5, 1200.5}};

  @TempDir Path folder;

  @ParameterizedTest(name = "form {index}")
  @ValueSource(
      strings = {
        "0,1.125\n-0.5,1200.5",
        "0, 1.125,\r\n-.5 , +1.2005E3,\r\n",
        "0;1,125\r-0,5;1200,5\r",
        "0,0;1.125\n-0,5;1200.5\n",
        "0;1.125\n-0.5;1200.5\n",
        "0\t1,125\t\n-0,5\t1 200,5\t\n",
        "0\t1.125\n-0.5 1.2005D+03\n",
        "  0   1,125\n -0,5  1200,5\n",
        "\"0\",\"1,125\"\n\"-0,5\",\"1.200,5\"\n",
        "0,1.125\n\u22120.5,\"1,200.5\"\n",
        "0\u00a01.125\n\u200b-0.5\u00a01200.5\n",
        "sep=;\nFront of run 3;\n;\nKosten;Zeit\n0;1,125\n;\n\n-0,5;1200,5\n",
        "Run 3\n2 objectives\nf1 f2\n0 1.125\n-0.5 1200.5\n",
        "# 1,2\n0,1.125\n% note\n-0.5,1200.5\n#\n",
        "f1,f2\n0,1.125\nf1,f2\n-0.5,1200.5\n",
        "f2,f1\n1.125,0\n1200.5,-0.5\n",
        ",,\n,f1,f2\n,0,1.125\n,-0.5,1200.5\n",
        ",0,1\n0,0,1.125\n1,-0.5,1200.5\n",
        "\"\",\"V1\",\"V2\"\n\"1\",0,1.125\n\"2\",-0.5,1200.5\n",
        "#,f1,f2\n1,0,1.125\n2,-0.5,1200.5\n",
        "| f1 | f2 |\n|---|---|\n| 0 | 1.125 |\n| -0.5 | 1200.5 |\n",
        "| f2 | f1 |\n|---|---|\n| 1.125 | 0 |\n| 1200.5 | -0.5 |\n",
        "f2,f1\nkg,s\n1.125,0\n1200.5,-0.5\n",
        "id,cost,mass\n-,EUR,kg\n1,0,1.125\n2,-0.5,1200.5\n",
        "f1 vs f2\nindex cost mass\n1 0 1.125\n2 -0.5 1200.5\n",
        "f1, f2 and f3\nRun 3 of 5\n0 1.125\n-0.5 1200.5\n",
        "\"#\",\"a\",\"b\"\n1,0,1.125\n2,-0.5,1200.5\n",
        "\"Best\" front\n# a, \"b\n\"# c, d\",\n0,1.125\n-0.5,\"1200.5\"\n",
        "cost,mass,note\n0,1.125,\n-0.5,1200.5,\n",
        "```\n0,1.125\n-0.5,1200.5\n```\n"
      })
  void readsEveryFormAlike(String text) throws IOException {
    assertThat(PointFile.read(write(text), 0, warning -> {})).isDeepEqualTo(POINTS);
  }

  @Test
  void keepsEveryDigitAndTheFirstRow() throws IOException {
    Random random = new Random(1);
    double[][] points =
        Stream.generate(
                () ->
                    random
                        .doubles(3)
                        .map(x -> Math.scalb(x - 0.5, random.nextInt(80) - 40))
                        .toArray())
            .limit(200)
            .toArray(double[][]::new);
    String text =
        Stream.of(points)
            .map(point -> Arrays.toString(point).replaceAll("[\\[\\]]", ""))
            .collect(Collectors.joining("\n"));

    assertThat(PointFile.read(write(text), 0, warning -> {})).isDeepEqualTo(points);
    assertThat(PointFile.read(write("0,1\n0.5,0.5"), 0, warning -> {})[0]).containsExactly(0, 1);
    assertThat(PointFile.read(write("0,125 100,5"), 0, warning -> {})[0])
        .containsExactly(0.125, 100.5);
  }

  @Test
  void skipsHeadersInAnyCodePage() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("front.csv"), "Gr\u00f6\u00dfe;Zeit\n0;1,125\n-0,5;1200,5", ISO_8859_1);
    assertThat(PointFile.read(file, 0, warning -> {})).isDeepEqualTo(POINTS);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        Arguments.of("\n# nothing\n", "the file holds no points"),
        Arguments.of("f1,f2\n", "the file holds no points"),
        Arguments.of("0.5\n0.7\n", "line 1: a point needs at least two values"),
        Arguments.of("1,2\n\n1,2,3\n", "line 3: expected 2 values as in line 1, but found 3"),
        Arguments.of("1,2,3\n1,,3\n", "line 2: value 2 is empty"),
        Arguments.of("NaN,NaN\n1,2\n", "line 1: value 1 is 'NaN', which is not a finite number"),
        Arguments.of("1,2\n#DIV/0!,2\n", "line 2: value 1 is '#DIV/0!'"),
        Arguments.of("1 2\n#### 2\n", "line 2: value 1 is '####'"),
        Arguments.of("0.1,O.9\n1,2\n", "line 1: value 2 is 'O.9'"),
        Arguments.of("0.1s,0.9s\n1,2\n", "line 1: value 1 is '0.1s'"),
        Arguments.of("cost,mass,note\n0.1,0.9,good\n", "line 2: value 3 is 'good'"),
        Arguments.of("1,2\n1f,2\n", "line 2: value 1 is '1f'"),
        Arguments.of("1,2\n1,\u001b[2J\n", "line 2: value 2 is '?[2J'"),
        Arguments.of("1,2\n1,1e999\n", "line 2: '1e999' is too large"),
        Arguments.of("1,234;5\n", "line 1: '1,234' is ambiguous: it may mean 1.234 or 1234"),
        Arguments.of("0,5;1.234\n", "line 1: '1.234' is ambiguous"),
        Arguments.of("0.5 1\n0.5 1,2\n", "line 2: '1,2' is ambiguous"),
        Arguments.of("0,95,0,05\n", "line 1: '05' looks like the digits after a decimal comma"),
        Arguments.of("0,1,2\n0.1,0.2,0.7\n", "line 1: '0,1,2' is ambiguous"),
        Arguments.of("f1,f2,f3\n1,2,\n", "line 2: value 3 is empty"),
        Arguments.of("f1,f2,f3\n1,2\n", "line 1: the header names 3 columns"),
        Arguments.of("note,f1,f2\n\"#1\",1,\nb,2,2\n", "line 2: value 3 is empty"),
        Arguments.of("note,f1,f2\n\"a\nb\",1,2\nc,2\n", "line 4: expected 3 values as in line 2"),
        Arguments.of("x1,f1,f2\n0,,\n", "the objectives are empty in every row"),
        Arguments.of(
            "1,".repeat(50_001), "line 1: the limits are 1000000 lines, and 100000 characters"),
        Arguments.of("\n".repeat(1_000_001), "line 1000001: the limits are"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void namesFileLineAndCause(String text, String message) throws IOException {
    Path file = write(text);
    assertThatExceptionOfType(BadFileException.class)
        .isThrownBy(() -> PointFile.read(file, 0, warning -> {}))
        .withMessageStartingWith(file.toString())
        .withMessageContaining(message);
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("my front.csv"), text);
  }
}
