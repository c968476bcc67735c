package org.jmetalstm.experiments.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.jmetalstm.experiments.internal.support.Csv;

/** Any sets in any accepted form read back exactly or are refused; damage never does worse. */
@StatisticsReport(onFailureOnly = true)
@PropertyDefaults(shrinking = ShrinkingMode.OFF) // Each step of shrinking would wait for a hang.
class PointFilePropertiesTest {
  /** A read takes milliseconds, so even a busy machine stays far below this. */
  private static final Duration HANG = Duration.ofSeconds(30);

  private Path file;

  /** Sets of points, their text, and what a user would say of it. */
  private record Written(List<double[][]> sets, byte[] bytes, PointFormat format, int objectives) {
    @Override
    public String toString() {
      return new String(bytes, StandardCharsets.UTF_8).replace("\0", "") + "\n" + format;
    }
  }

  @BeforeProperty
  void createFile() throws IOException {
    file = Files.createTempFile("points", ".txt");
  }

  @AfterProperty
  void deleteFile() throws IOException {
    Files.delete(file);
  }

  @Property(tries = 1_000, seed = "15")
  void setsReadBackExactlyOrAreRefusedWithCause(@ForAll Random random) throws IOException {
    Written written = write(random);
    List<String> warnings = new ArrayList<>();

    Optional<List<double[][]>> sets = attempt(written.bytes(), written, warnings);

    Statistics.coverage(outcomes -> outcomes.check("read").percentage(share -> share > 90));
    sets.ifPresentOrElse(
        found ->
            assertThat(found.toArray(double[][][]::new))
                .as("%s", written)
                .isDeepEqualTo(written.sets().toArray(double[][][]::new)),
        () -> assertThat(warnings).last().asString().as("%s", written).contains("is ambiguous"));
  }

  @Property(tries = 500, seed = "15")
  void writtenRowsReadBackWhateverTheirLabels(@ForAll Random random) throws IOException {
    List<List<String>> rows =
        Stream.generate(
                () -> List.of(label(random).strip(), numeral(random, 0), label(random).strip()))
            .limit(1 + random.nextInt(4))
            .toList();
    List<String> header = List.of("name", "value", "note");
    Files.writeString(file, Csv.line(header) + Csv.of(rows));

    NamedTable table = new NamedTable(file, header, warning -> {});

    assertThat(table.rows()).extracting(Row::cells).containsExactlyElementsOf(rows);
    assertThat(table.numbers(1))
        .containsExactly(
            rows.stream().mapToDouble(row -> Double.parseDouble(row.get(1))).toArray());
  }

  @Property(tries = 1_500, seed = "15")
  void damagedTextGivesPointsOrOneLine(@ForAll Random random) throws IOException {
    Written written = write(random);
    byte[] bytes = written.bytes();
    for (int faults = 1 + random.nextInt(3); faults > 0 && bytes.length > 0; faults--) {
      int place = random.nextInt(bytes.length);
      switch (random.nextInt(4)) {
        case 0 -> bytes = Arrays.copyOf(bytes, place);
        case 1 -> bytes[place] = (byte) random.nextInt(256);
        case 2 ->
            bytes[place] =
                (byte)
                    pick(random, ",", ";", "\n", " ", "\t", "\"", "#", "|", "e", "-", ".", "f")
                        .charAt(0);
        default -> bytes = Arrays.copyOfRange(bytes, place, bytes.length);
      }
    }

    Statistics.coverage(
        outcomes ->
            Stream.of("read", "refused")
                .forEach(outcome -> outcomes.check(outcome).percentage(share -> share > 10)));
    attempt(bytes, written, new ArrayList<>())
        .ifPresent(
            sets -> {
              List<double[]> points = sets.stream().flatMap(Arrays::stream).toList();
              assertThat(points)
                  .isNotEmpty()
                  .allMatch(
                      point ->
                          point.length >= 2
                              && point.length == points.get(0).length
                              && Arrays.stream(point).allMatch(Double::isFinite));
            });
  }

  /** A hang or any other exception fails the property. A refusal joins the messages. */
  private Optional<List<double[][]>> attempt(byte[] bytes, Written written, List<String> messages)
      throws IOException {
    Files.write(file, bytes);
    try {
      List<double[][]> sets =
          assertTimeoutPreemptively(
              HANG,
              () -> PointFile.read(file, written.format(), written.objectives(), messages::add),
              () -> new String(bytes, StandardCharsets.UTF_8).replace("\0", ""));
      Statistics.collect("read");
      return Optional.of(sets);
    } catch (BadFileException e) {
      assertThat(e.getMessage()).startsWith(file.toString()).hasLineCount(1);
      messages.add(e.getMessage());
      Statistics.collect("refused");
      return Optional.empty();
    }
  }

  private static Written write(Random random) {
    int objectives = 2 + random.nextInt(3);
    int variables = random.nextBoolean() ? 0 : 1 + random.nextInt(3);
    String separator = pick(random, ",", ", ", ";", "\t", " ", "   ", " | ");
    boolean commas = !separator.contains(",") && random.nextInt(3) == 0;
    String quote = pick(random, "", "", "\"");
    String kind = pick(random, "none", "names", "numbers", "framework");
    int style = random.nextInt(4);
    boolean framework = kind.equals("framework");
    String between = framework ? " " : separator;

    boolean labelled = kind.equals("names") && random.nextBoolean();

    List<String> lines = new ArrayList<>();
    if (framework) {
      lines.addAll(List.of("# Variables = " + variables, "# Objectives = " + objectives));
    } else if (!kind.equals("none")) {
      lines.add(pick(random, "# 1 2", "", kind.equals("names") ? "Final fronts" : "% 0.5"));
      lines.add(
          IntStream.range(0, variables + objectives)
              .mapToObj(
                  i ->
                      kind.equals("numbers")
                          ? "" + i
                          : i < variables ? "x" + (i + 1) : "f" + (i - variables + 1))
              .map(name -> quote + name + quote)
              .collect(Collectors.joining(separator, labelled ? "design" + separator : "", "")));
    }
    List<double[][]> sets = new ArrayList<>();
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      double[][] set = new double[1 + random.nextInt(4)][];
      for (int i = 0; i < set.length; i++) {
        List<String> cells =
            Stream.generate(() -> numeral(random, style)).limit(variables + objectives).toList();
        set[i] = cells.stream().skip(variables).mapToDouble(Double::parseDouble).toArray();
        lines.add(
            cells.stream()
                .map(cell -> quote + (commas ? cell.replace('.', ',') : cell) + quote)
                .collect(
                    Collectors.joining(
                        between, labelled ? quoted(label(random)) + between : "", "")));
      }
      sets.add(set);
      lines.add(framework ? "#" : pick(random, "", " ", "# next run"));
    }
    String text = pick(random, "", "\uFEFF") + String.join(pick(random, "\n", "\r\n", "\r"), lines);
    Boolean header =
        kind.equals("numbers") ? Boolean.TRUE : kind.equals("none") ? Boolean.FALSE : null;
    List<String> columns = header != null && variables > 0 ? List.of("last") : List.of();
    return new Written(
        sets,
        text.getBytes(Charset.forName(pick(random, "UTF-8", "UTF-8", "UTF-16LE", "UTF-16BE"))),
        new PointFormat(
            header, PointFormat.Sets.RUNS, columns, Maximised.NONE, PointFormat.Spelling.OPTIONS),
        objectives);
  }

  /** With quotes, the marks of comments, separators, numbers and line breaks. */
  private static String label(Random random) {
    return Stream.generate(
            () ->
                pick(
                    random, "\"", "#", "%", "//", "\n", ",", ";", " ", "|", "\t", "1", "0.5", "-",
                    "pipe"))
        .limit(random.nextInt(6))
        .collect(Collectors.joining("", "", "x"));
  }

  private static String quoted(String label) {
    return '"' + label.replace("\"", "\"\"") + '"';
  }

  private static String numeral(Random random, int style) {
    return switch (style) {
      case 0 -> Double.toString(Math.scalb(random.nextDouble() - 0.5, random.nextInt(200) - 100));
      case 1 -> Integer.toString(random.nextInt(5) - 1);
      case 2 -> String.format(Locale.ROOT, "%.3f", random.nextDouble() * 20);
      default -> String.format(Locale.ROOT, "%.6e", random.nextGaussian());
    };
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
