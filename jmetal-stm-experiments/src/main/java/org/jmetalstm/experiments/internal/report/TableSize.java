package org.jmetalstm.experiments.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.table.Table;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;

/**
 * Estimates the room that a table takes on an IEEE page, in characters and lines at footnote size.
 */
final class TableSize {
  /** A page holds about 140 characters, so this shrinks to about 75% at worst. */
  static final int WIDEST_ON_PAGE = 190;

  /** A column holds about 68, so this shrinks to 80% at worst. */
  private static final int WIDEST_IN_COLUMN = 84;

  private static final int GAP = 2;
  private static final double CHARACTER_POINTS = 3.7;

  /** Lines of table and caption that safely fit a page; a rule counts as a part of one. */
  private static final double LINES_ON_PAGE = 62;

  private static final double RULE_HEIGHT = 0.55;

  /** The characters on a line of prose, if the table is short enough for a column and if not. */
  private static final int NARROW_PROSE = 36;

  private static final int WIDE_PROSE = 62;
  private static final int MOST_ROWS_OF_NARROW_PROSE = 20;

  /** A word cannot be broken, and may be all capitals. */
  private static final double WORD_ALLOWANCE = 1.6;

  private final Table table;
  private final int[] widths;

  TableSize(Table table) {
    this.table = table;
    widths = new int[table.width()];
    List<Row> rows = new ArrayList<>(table.header());
    table.body().forEach(rows::addAll);
    rows.addAll(table.footer());
    int longestLine = rows.size() > MOST_ROWS_OF_NARROW_PROSE ? WIDE_PROSE : NARROW_PROSE;
    for (Row row : rows) {
      int column = 0;
      for (Entry entry : row.entries()) {
        int length = length(entry.text() + entry.mark()) / entry.span();
        if (table.form() == Table.Form.PROSE) {
          int word =
              Stream.of(entry.text().split(" ", -1))
                  .mapToInt(LatexText::printedLength)
                  .max()
                  .orElse(0);

          length = Math.max((int) Math.ceil(WORD_ALLOWANCE * word), Math.min(length, longestLine));
        }
        for (int end = column + entry.span(); column < end; column++) {
          widths[column] = Math.max(widths[column], length + GAP);
        }
      }
    }
  }

  /** A capital is about half as wide again as a digit. */
  private static int length(String text) {
    return text.length() + (int) text.chars().filter(Character::isUpperCase).count() / 2;
  }

  /** The characters of each column, with the gap after it. */
  int[] widths() {
    return widths.clone();
  }

  int points(int column) {
    return (int) Math.ceil(CHARACTER_POINTS * (widths[column] - GAP));
  }

  boolean fitsColumn() {
    return Arrays.stream(widths).sum() <= WIDEST_IN_COLUMN;
  }

  boolean isRuled() {
    return table.body().stream().anyMatch(block -> block.size() > 1);
  }

  /** The blocks of each page. */
  List<List<List<Row>>> pages() {
    double line = fitsColumn() ? 65 : 90;
    double caption = (table.title() + String.join(" ", table.caption())).length() / line;
    double notes = String.join(" ", table.notes()).length() / line;
    List<List<List<Row>>> pages = new ArrayList<>();
    double room = 0;
    for (List<Row> block : table.body()) {
      double height = block.stream().mapToInt(this::lines).sum() + (isRuled() ? RULE_HEIGHT : 0);
      if (height > room) {
        pages.add(new ArrayList<>());
        room = LINES_ON_PAGE - table.header().size() - table.footer().size() - notes - caption;
      }
      pages.get(pages.size() - 1).add(block);
      room -= height;
    }
    return pages;
  }

  private int lines(Row row) {
    return table.form() != Table.Form.PROSE
        ? 1
        : 1
            + IntStream.range(0, widths.length)
                .map(i -> length(row.entries().get(i).text()) / (widths[i] - 1))
                .max()
                .orElse(0);
  }
}
