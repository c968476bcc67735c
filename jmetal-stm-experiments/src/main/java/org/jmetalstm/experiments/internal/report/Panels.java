package org.jmetalstm.experiments.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jmetalstm.experiments.internal.table.Table;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;

/** Divides a table that is too wide to read on a page into panels, each with the row labels. */
final class Panels {
  /** A heading this narrow covers one algorithm's figures, which stay together. */
  private static final int WIDEST_UNBROKEN_SPAN = 3;

  private Panels() {}

  static List<Table> of(Table table) {
    if (table.form() == Table.Form.PROSE) {
      return List.of(table);
    }
    int[] widths = new TableSize(table).widths();
    boolean[] joinedToPrevious = new boolean[table.width()];
    List<Row> rows = new ArrayList<>(table.header());
    table.body().forEach(rows::addAll);
    for (Row row : rows) {
      int column = 0;
      for (Entry entry : row.entries()) {
        for (int i = 0; i < entry.span(); i++, column++) {
          joinedToPrevious[column] |= i > 0 && entry.span() <= WIDEST_UNBROKEN_SPAN;
        }
      }
    }
    int labels = table.labelColumns();
    int room =
        Math.max(
            TableSize.WIDEST_ON_PAGE / 2,
            TableSize.WIDEST_ON_PAGE - Arrays.stream(widths, 0, labels).sum());
    int total = Arrays.stream(widths, labels, widths.length).sum();
    double evenShare = total / Math.ceil((double) total / room);
    List<Table> panels = new ArrayList<>();
    int start = labels;
    int used = 0;
    for (int column = labels; column < widths.length; column++) {
      boolean full = used + widths[column] / 2.0 > evenShare * (panels.size() + 1);
      if (full && column > start && !joinedToPrevious[column]) {
        panels.add(panel(table, start, column));
        start = column;
      }
      used += widths[column];
    }
    panels.add(panel(table, start, widths.length));
    return panels;
  }

  private static Table panel(Table table, int from, int to) {
    UnaryOperator<List<Row>> slice =
        rows -> rows.stream().map(row -> slice(row, table.labelColumns(), from, to)).toList();
    return new Table(
        table.id(),
        table.title(),
        table.caption(),
        table.notes(),
        table.form(),
        table.labelColumns(),
        slice.apply(table.header()),
        table.body().stream().map(slice).toList(),
        slice.apply(table.footer()),
        table.data());
  }

  private static Row slice(Row row, int labels, int from, int to) {
    List<Entry> entries = new ArrayList<>();
    int column = 0;
    for (Entry entry : row.entries()) {
      int span =
          column < labels
              ? entry.span()
              : Math.min(to, column + entry.span()) - Math.max(from, column);
      if (span > 0) {
        entries.add(entry.covering(span));
      }
      column += entry.span();
    }
    return new Row(entries);
  }
}
