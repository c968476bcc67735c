package org.jmetalstm.experiments.internal.report;

import static org.jmetalstm.experiments.internal.report.HtmlText.element;
import static org.jmetalstm.experiments.internal.report.HtmlText.escape;
import static org.jmetalstm.experiments.internal.report.HtmlText.link;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.NumberStyle;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.Table;

/** The tables of the web page. */
final class HtmlTables {
  private static final NumberStyle MEAN = NumberStyle.parse("0.0000E0");
  private static final NumberStyle DEVIATION = NumberStyle.parse("0.0E0");

  private HtmlTables() {}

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
    return scrolling(html + "</tfoot>");
  }

  private static String row(Table.Row row, int headings, List<NumberColumn> columns) {
    StringBuilder html = new StringBuilder("<tr>");
    int column = 0;
    for (Table.Entry entry : row.entries()) {
      String tag = column < headings ? "th" : "td";
      html.append(
          "<"
              + tag
              + (entry.span() > 1 ? " colspan=\"" + entry.span() + "\"" : "")
              + (entry.best() ? " class=\"best\">" : ">")
              + (!columns.isEmpty() && columns.get(column).holds(entry)
                  ? number(entry, columns.get(column))
                  : escape((entry.text() + " " + entry.mark()).strip()))
              + "</"
              + tag
              + ">");
      column += entry.span();
    }
    return html + "</tr>\n";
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

  /** The cells of one table, each with the published figure and the verdict under the measured. */
  static String comparison(TableSpec spec, List<ComparedCell> cells) {
    Set<String> names = cells.stream().map(HtmlTables::name).collect(Collectors.toSet());
    List<Column> columns =
        spec.columns().stream().filter(column -> names.contains(column.name())).toList();
    Map<String, List<ComparedCell>> rows =
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.sample().indicator() + "/" + cell.sample().cell().instance().tag(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> notes =
        cells.stream().map(ComparedCell::note).filter(note -> !note.isEmpty()).distinct().toList();

    StringBuilder html = new StringBuilder("<thead><tr><th>Problem</th><th></th>");
    columns.forEach(column -> html.append(element("th", spec.label(column))));
    html.append("</tr></thead>");
    for (List<ComparedCell> row : rows.values()) {
      Sample first = row.get(0).sample();
      Instance instance = first.cell().instance();
      html.append(
          "<tbody><tr><th>"
              + link(instance)
              + "<br>"
              + first.indicator()
              + "</th><th class=\"quiet\">measured<br>published<br>verdict</th>");
      for (Column column : columns) {
        html.append(
            row.stream()
                .filter(cell -> name(cell).equals(column.name()))
                .findFirst()
                .map(cell -> compared(cell, notes))
                .orElse("<td>–</td>"));
      }
      html.append("</tr></tbody>\n");
    }
    return scrolling(html.toString())
        + notes.stream()
            .map(note -> element("li", note))
            .collect(Collectors.joining("", "<ol class=\"quiet\">", "</ol>"));
  }

  private static String compared(ComparedCell cell, List<String> notes) {
    Sample sample = cell.sample();
    String verdict = cell.verdict() == null ? "" : Names.of(cell.verdict());
    String deviations =
        "Standard deviation: measured "
            + (Double.isNaN(sample.deviation()) ? "–" : DEVIATION.format(sample.deviation()))
            + ", published "
            + orDash(cell.publishedDeviation());
    return "<td class=\""
        + verdict
        + "\" title=\""
        + escape(deviations)
        + "\">"
        + measured(sample)
        + "<br>"
        + element("i", orDash(cell.publishedMean()))
        + "<br>"
        + verdict
        + (cell.note().isEmpty()
            ? "&nbsp;"
            : element("sup", Integer.toString(1 + notes.indexOf(cell.note()))))
        + "</td>";
  }

  private static String orDash(String digits) {
    return digits.isEmpty() ? "–" : digits;
  }

  static String measured(Sample sample) {
    return sample.feasibleRuns() == 0 ? "infeasible" : MEAN.format(sample.mean());
  }

  private static String name(ComparedCell cell) {
    return cell.sample().cell().column().name();
  }

  private static String scrolling(String content) {
    return "<div class=\"scroll\"><table>" + content + "</table></div>\n";
  }
}
