package org.jmetalstm.experiments.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A result file of MOEA Framework. Comments give the problem's size, a row holds variables,
 * objectives and constraints in that order, and a line of {@code #} alone ends each set.
 */
record MoeaFrameworkFile(List<Line> comments, int objectives) {
  static Optional<MoeaFrameworkFile> of(List<Line> comments, List<Line> rows) {
    return declared(comments, "Objectives")
        .filter(count -> count >= 2 && comments.stream().anyMatch(MoeaFrameworkFile::endsSet))
        .filter(count -> rows.stream().limit(1).allMatch(row -> hasNumbers(row, count)))
        .map(count -> new MoeaFrameworkFile(comments, count));
  }

  private static boolean hasNumbers(Line row, int count) {
    return Separator.SPACES.split(row.text()).stream().filter(Layout::isValue).count() >= count;
  }

  /** Whether the first row is as the comments declare it. */
  boolean fits(List<Line> rows) {
    return rows.stream()
        .limit(1)
        .map(row -> Separator.SPACES.split(row.text()))
        .allMatch(
            cells ->
                cells.size() == variables(cells) + objectives + constraints()
                    && cells.stream().skip(variables(cells)).allMatch(Layout::isValue));
  }

  /** They may have been left out. */
  private int variables(List<String> cells) {
    return declared(comments, "Variables")
        .filter(count -> cells.size() >= count + objectives + constraints())
        .orElse(0);
  }

  private int constraints() {
    return declared(comments, "Constraints").orElse(0);
  }

  Columns columns(Path file, List<Line> rows, PointFormat format, Consumer<String> warn) {
    if (rows.isEmpty()) {
      throw new BadFileException(file, "the file holds no points");
    }
    int variables = variables(Separator.SPACES.split(rows.get(0).text()));
    if (constraints() > 0) {
      warn.accept("the constraints are not read, so " + PointFile.ALL_FEASIBLE);
    }
    for (int number = 1; number <= objectives; number++) {
      String declaration = "# Objective." + number + ".Definition=Maximize";
      if (!format.maximised().contains(number)
          && comments.stream().anyMatch(line -> line.text().startsWith(declaration))) {
        warn.accept(
            "objective "
                + number
                + " is declared as maximised, but is scored as minimised; "
                + format.advice(
                    "--maximise or --maximise-only", "'maximise'", "say that it is maximised"));
      }
    }
    return new Columns(
        new Layout(Separator.SPACES, Optional.empty(), rows, 0),
        IntStream.range(variables, variables + objectives).boxed().toList(),
        -1,
        variables + objectives + constraints());
  }

  /** A set is empty if its run found no feasible solution. */
  List<List<Line>> sets(List<Line> rows) {
    TreeMap<Integer, List<Line>> byEnd = new TreeMap<>();
    comments.stream()
        .filter(MoeaFrameworkFile::endsSet)
        .forEach(end -> byEnd.put(end.number(), new ArrayList<>()));
    for (Line row : rows) {
      int end = Objects.requireNonNullElse(byEnd.higherKey(row.number()), Integer.MAX_VALUE);
      byEnd.computeIfAbsent(end, unused -> new ArrayList<>()).add(row);
    }
    return List.copyOf(byEnd.values());
  }

  private static boolean endsSet(Line comment) {
    return comment.text().strip().equals("#");
  }

  private static Optional<Integer> declared(List<Line> comments, String what) {
    Pattern declaration = Pattern.compile("# (?:NumberOf)?" + what + " ?= ?(\\d{1,4})\\s*+");
    return comments.stream()
        .map(line -> declaration.matcher(line.text()))
        .filter(Matcher::matches)
        .map(match -> Integer.valueOf(match.group(1)))
        .findFirst();
  }
}
