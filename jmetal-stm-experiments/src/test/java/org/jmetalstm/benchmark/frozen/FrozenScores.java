package org.jmetalstm.benchmark.frozen;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.benchmark.frozen.Task.Kind;

/** The recorded hypervolumes on the frozen set, and their summary, which names no problem. */
public final class FrozenScores {
  /** Over {@link #summary}'s cells. */
  public static final String HEADING =
      "Variables | Rows | Best | Below 90% | Mean share | Ahead of TPE";

  private static final String HEADER = "algorithm,problem,evaluations,hypervolume of seeds from 1";
  private static final String RELEASED = "moead-auto-8c24095";
  private static final String TPE = "optuna-tpe";
  private static final List<String> RIVALS =
      List.of(
          Entrant.NSGAII.id(), Entrant.MOEA_AD.id(), Entrant.CLIMBER.id(), "moeaframework-moead");

  private record Row(Task<?> task, int budget) {
    boolean hasTpe() {
      return task.kind() == Kind.MIXED;
    }

    String group() {
      return task.kind().label + (hasTpe() ? ", " + budget + " evaluations" : "");
    }
  }

  private final Path file;
  private final Map<String, String> scores = new TreeMap<>();

  /** Reads {@code frozen.csv} in this folder. */
  public FrozenScores(Path folder) {
    file = folder.resolve("frozen.csv");
    try {
      for (String line : Files.readAllLines(file).stream().skip(1).toList()) {
        int last = line.lastIndexOf(',');
        scores.put(line.substring(0, last), line.substring(last + 1));
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Replaces an algorithm's scores in one row, in the file too. */
  void record(String algorithm, Task<?> task, int budget, double[] bySeed) throws IOException {
    scores.put(
        key(algorithm, new Row(task, budget)),
        Arrays.stream(bySeed)
            .mapToObj(score -> String.format(Locale.ROOT, "%.5f", score))
            .collect(Collectors.joining(" ")));
    StringBuilder text = new StringBuilder(HEADER + "\n");
    scores.forEach((key, values) -> text.append(key).append(',').append(values).append('\n'));
    Files.writeString(file, text);
  }

  /** MOEA/D-Auto against each row's best rival: by kind, in all, and without two parts. */
  public List<List<String>> summary() {
    List<Row> rows =
        FrozenSet.TASKS.stream()
            .flatMap(task -> task.budgets().stream().map(budget -> new Row(task, budget)))
            .toList();
    String auto = Entrant.MOEAD_AUTO.id();
    List<List<String>> lines = new ArrayList<>();
    for (String group : rows.stream().map(Row::group).distinct().toList()) {
      lines.add(line(group, auto, rows.stream().filter(row -> row.group().equals(group)).toList()));
    }
    lines.add(line("All", auto, rows));
    lines.add(line("All, without the model and local search", RELEASED, rows));
    return lines;
  }

  private List<String> line(String name, String algorithm, List<Row> rows) {
    List<Row> small = rows.stream().filter(Row::hasTpe).toList();
    double share = rows.stream().mapToDouble(row -> share(algorithm, row)).average().orElseThrow();
    return List.of(
        name,
        "" + rows.size(),
        count(rows, row -> share(algorithm, row) >= 1),
        count(rows, row -> share(algorithm, row) < 0.9),
        Math.round(100 * share) + "%",
        small.isEmpty()
            ? ""
            : count(small, row -> mean(algorithm, row) > mean(TPE, row)) + " of " + small.size());
  }

  private double share(String algorithm, Row row) {
    return mean(algorithm, row)
        / Stream.concat(RIVALS.stream(), row.hasTpe() ? Stream.of(TPE) : Stream.empty())
            .mapToDouble(rival -> mean(rival, row))
            .max()
            .orElseThrow();
  }

  private double mean(String algorithm, Row row) {
    String values = scores.get(key(algorithm, row));
    if (values == null) {
      throw new IllegalArgumentException(file + " has no scores of " + key(algorithm, row));
    }
    return Arrays.stream(values.split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .average()
        .orElseThrow();
  }

  private static String count(List<Row> rows, Predicate<Row> counts) {
    return "" + rows.stream().filter(counts).count();
  }

  private static String key(String algorithm, Row row) {
    return algorithm + "," + row.task().id() + "," + row.budget();
  }
}
