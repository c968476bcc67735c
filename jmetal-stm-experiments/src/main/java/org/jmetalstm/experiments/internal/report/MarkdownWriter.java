package org.jmetalstm.experiments.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.table.Table;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;

/** A table as GitHub-flavoured Markdown. */
final class MarkdownWriter {
  private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]<>|~&$#]");
  private static final Pattern BREAK = Pattern.compile("\\R|\\p{Cntrl}");

  private MarkdownWriter() {}

  static String table(Table table) {
    StringBuilder text = new StringBuilder();
    text.append("### " + escape(table.heading()) + "\n\n");
    if (!table.caption().isEmpty()) {
      text.append(escape(String.join(" ", table.caption()))).append("\n\n");
    }
    text.append(line(headings(table)));
    int labels = table.form() == Table.Form.PROSE ? table.width() : table.labelColumns();
    text.append("|" + ":--|".repeat(labels) + ":-:|".repeat(table.width() - labels) + "\n");
    Stream.concat(table.body().stream().flatMap(List::stream), table.footer().stream())
        .forEach(row -> text.append(line(cells(row))));
    if (!table.notes().isEmpty()) {
      text.append("\n" + escape(String.join(" ", table.notes())) + "\n");
    }
    return text.toString();
  }

  /** Markdown has one header line and no spans, so each column gets all the headings above it. */
  private static List<String> headings(Table table) {
    String[] headings = new String[table.width()];
    Arrays.fill(headings, "");
    for (Row row : table.header()) {
      int column = 0;
      for (Entry entry : row.entries()) {
        for (int end = column + entry.span(); column < end; column++) {
          headings[column] = (headings[column] + " " + escape(entry.text())).strip();
        }
      }
    }
    return List.of(headings);
  }

  private static List<String> cells(Row row) {
    List<String> cells = new ArrayList<>();
    for (Entry entry : row.entries()) {
      String text = entry.best() ? "**" + escape(entry.text()) + "**" : escape(entry.text());
      cells.add((text + " " + escape(entry.mark())).strip());
      cells.addAll(Collections.nCopies(entry.span() - 1, ""));
    }
    return cells;
  }

  private static String line(List<String> cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  private static String escape(String text) {
    return SPECIAL.matcher(BREAK.matcher(text).replaceAll(" ")).replaceAll("\\\\$0");
  }
}
