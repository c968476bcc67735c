package org.jmetalstm.experiments.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A result file of MOEA Framework. Comments give the problem's size, a row holds variables,
 * objectives and constraints in that order, and a line of {@code #} alone ends each set.
 *
 * @param ends the numbers of those lines
 */
record MoeaFrameworkFile(Sheet sheet, int objectives, List<Integer> ends) {
  /**
   * Recognises such a file, and takes from the sheet a last set that was not written to its end.
   */
  static Optional<MoeaFrameworkFile> of(Sheet sheet) {
    int objectives = declared(sheet, "Objectives");
    List<Integer> ends =
        sheet.comments.stream()
            .filter(row -> row.text().strip().equals("#"))
            .map(Row::line)
            .toList();
    if (objectives < 2
        || ends.isEmpty()
        || sheet.rows.isEmpty()
        || !sheet.separator.mark.isBlank()
        || sheet.rows.get(0).values() < objectives) {
      return Optional.empty();
    }
    int end = ends.get(ends.size() - 1);
    if (sheet.rows.get(0).line() < end) {
      sheet.warn(
          sheet.rows.stream().filter(row -> row.line() > end).toList(),
          "left out, since no line of # closes the last set; add one if that set is whole");
      sheet.rows.removeIf(row -> row.line() > end);
    }
    return Optional.of(new MoeaFrameworkFile(sheet, objectives, ends));
  }

  /** Its columns are the objectives. Empty if the first row is not as the comments declare it. */
  Optional<Layout> layout(PointFormat format) {
    Row first = sheet.rows.get(0);
    int constraints = declared(sheet, "Constraints");
    int variables = first.width() - objectives - constraints;
    // The variables may have been left out.
    if ((variables != 0 && variables != declared(sheet, "Variables"))
        || !first.cells().stream()
            .limit(first.width())
            .skip(variables)
            .allMatch(Numerals::isValue)) {
      return Optional.empty();
    }
    if (constraints > 0) {
      sheet.warn("the constraints are not read, so " + Objectives.ALL_FEASIBLE);
    }
    for (int number = 1; number <= objectives; number++) {
      String declaration = "# Objective." + number + ".Definition=Maximize";
      if (!format.maximised().contains(number)
          && sheet.comments.stream().anyMatch(row -> row.text().startsWith(declaration))) {
        sheet.warn(
            "objective "
                + number
                + " is declared as maximised, but is scored as minimised; "
                + format.advice(
                    "--maximise or --maximise-only", "'maximise'", "say that it is maximised"));
      }
    }
    List<Integer> columns = Layout.range(variables, variables + objectives);
    return Optional.of(new Layout(Header.NONE, sheet.rows, first.width(), columns));
  }

  /** A set is empty if its run found no feasible solution. */
  List<List<Row>> sets(List<Row> rows) {
    List<List<Row>> sets = new ArrayList<>();
    int next = 0;
    for (int end : ends) {
      int start = next;
      while (next < rows.size() && rows.get(next).line() < end) {
        next++;
      }
      sets.add(rows.subList(start, next));
    }
    // If no row precedes them, the lines of # merely frame the comments.
    return next == 0 ? List.of(rows) : sets;
  }

  /** 0 if nothing is declared. */
  private static int declared(Sheet sheet, String what) {
    Pattern declaration = Pattern.compile("# (?:NumberOf)?" + what + " ?= ?(\\d{1,4})\\s*+");
    return sheet.comments.stream()
        .map(row -> declaration.matcher(row.text()))
        .filter(Matcher::matches)
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .findFirst()
        .orElse(0);
  }
}
