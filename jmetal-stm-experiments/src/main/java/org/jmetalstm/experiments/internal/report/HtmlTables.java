package org.jmetalstm.experiments.internal.report;

import static org.jmetalstm.experiments.internal.report.HtmlText.element;
import static org.jmetalstm.experiments.internal.report.HtmlText.escape;
import static org.jmetalstm.experiments.internal.report.HtmlText.link;
import static org.jmetalstm.experiments.internal.report.HtmlText.wrap;

import java.util.List;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.Shade;
import org.jmetalstm.experiments.internal.table.Table;

/** A table as HTML, with a key to its shades and with its notes. */
final class HtmlTables {
  private HtmlTables() {}

  /** With its title as a heading of this tag; nothing if it has no rows. */
  static String titled(String tag, Table table) {
    return table.body().stream().allMatch(List::isEmpty)
        ? ""
        : element(tag, table.title()) + table(table);
  }

  static String table(Table table) {
    List<NumberColumn> columns = NumberColumn.of(table);
    StringBuilder html = new StringBuilder("<thead>");
    table.header().forEach(row -> html.append(row(row, table.width(), List.of())));
    html.append("</thead>");
    for (List<Table.Row> block : table.body()) {
      html.append("<tbody>");
      block.forEach(row -> html.append(row(row, table.labelColumns(), columns)));
      html.append("</tbody>");
    }
    html.append("<tfoot>");
    table.footer().forEach(row -> html.append(row(row, table.labelColumns(), List.of())));
    html.append("</tfoot>");
    return key(table)
        + wrap("div", "scroll", wrap("table", Names.of(table.form()), html))
        + (table.notes().isEmpty()
            ? ""
            : wrap("p", "quiet", escape(String.join(" ", table.notes()))))
        + "\n";
  }

  private static String key(Table table) {
    String swatches =
        table
            .entries()
            .map(Table.Entry::shade)
            .filter(shade -> shade != Shade.NONE)
            .distinct()
            .sorted()
            .map(shade -> wrap("span", Names.of(shade), shade.meaning()))
            .collect(Collectors.joining());
    return swatches.isEmpty() ? "" : wrap("p", "key", swatches);
  }

  private static String row(Table.Row row, int headings, List<NumberColumn> columns) {
    StringBuilder html = new StringBuilder("<tr>");
    int column = 0;
    for (Table.Entry entry : row.entries()) {
      String tag = column < headings ? "th" : "td";
      html.append("<" + tag)
          .append(entry.span() > 1 ? " colspan=\"" + entry.span() + "\"" : "")
          .append(entry.shade() == Shade.NONE ? "" : " class=\"" + Names.of(entry.shade()) + "\"")
          .append(entry.address().isEmpty() ? ">" : HtmlText.address(entry.address()) + ">")
          .append(
              !columns.isEmpty() && columns.get(column).holds(entry)
                  ? number(entry, columns.get(column))
                  : text(entry))
          .append("</" + tag + ">");
      column += entry.span();
    }
    return html + "</tr>\n";
  }

  private static String text(Table.Entry entry) {
    String text = (entry.text() + " " + entry.mark()).strip();
    return entry.link().isEmpty() ? escape(text) : link(entry.link(), text);
  }

  /** The style sheet makes room for the two attributes, and shows neither. */
  private static String number(Table.Entry entry, NumberColumn column) {
    Table.Entry widest = column.widest().orElseThrow();
    return "<span class=\"number\" data-padding=\""
        + signed(column.padding(entry))
        + "\" data-widest=\""
        + escape(signed(column.padding(widest) + widest.text()) + " " + widest.mark())
        + "\">"
        + (entry.best() ? element("b", signed(entry.text())) : escape(signed(entry.text())))
        + escape(" " + entry.mark())
        + "</span>";
  }

  /** A true minus sign is as wide as a plus. */
  private static String signed(String number) {
    return number.replace('-', '−');
  }
}
