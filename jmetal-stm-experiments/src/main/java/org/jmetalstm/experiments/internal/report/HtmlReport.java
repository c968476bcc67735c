package org.jmetalstm.experiments.internal.report;

import static org.jmetalstm.experiments.internal.report.HtmlText.element;
import static org.jmetalstm.experiments.internal.report.HtmlText.escape;
import static org.jmetalstm.experiments.internal.report.HtmlText.link;
import static org.jmetalstm.experiments.internal.report.HtmlText.wrap;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.figure.ProblemFigures;
import org.jmetalstm.experiments.internal.figure.RankDiagram;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.table.Standing;
import org.jmetalstm.experiments.internal.table.Standings;
import org.jmetalstm.experiments.internal.table.Table;

/** Writes report.html from top to bottom, so that no more than one problem's data is in memory. */
final class HtmlReport {
  private final Report report;
  private final StudySpec study;
  private final Writer out;

  HtmlReport(Report report, Writer out) {
    this.report = report;
    this.study = report.results().plan().study();
    this.out = out;
  }

  /** All but the data of the problems' figures. */
  void begin(List<Instance> instances, List<RankDiagram> diagrams) throws IOException {
    HtmlPage.begin(out, study.title());
    out.write(navigation(instances) + "<main>\n" + overview(instances));
    for (Table table : report.tables()) {
      out.write(tableView(table, instances, diagrams));
    }
  }

  void add(ProblemFigures figures) throws IOException {
    out.write(HtmlFigures.data(figures));
  }

  void end() throws IOException {
    HtmlPage.end(out);
  }

  private String navigation(List<Instance> instances) {
    return "<nav>"
        + link("overview", "Overview")
        + "<h2>Tables</h2><div class=\"chips\">"
        + report.tables().stream()
            .map(table -> link("table/" + table.id(), table.id()))
            .collect(Collectors.joining())
        + "</div><h2>Figures</h2><input type=\"search\" placeholder=\"Filter problems\""
        + " aria-label=\"Filter problems\"><div id=\"problems\">\n"
        + problemLinks(instances.stream())
        + "</div></nav>\n";
  }

  private static String problemLinks(Stream<Instance> instances) {
    return instances.map(instance -> link(instance) + "\n").collect(Collectors.joining());
  }

  /** The warnings and the answers first, and then what they rest on. */
  private String overview(List<Instance> instances) {
    List<Standing> standings = Standings.of(report.results());
    HtmlPublished published = new HtmlPublished(report.comparisons());
    boolean hasPublished = HtmlPublished.hasFigures(report.comparisons());
    StringBuilder html =
        new StringBuilder("<section id=\"view/overview\">" + element("h1", study.title()));
    if (report.results().samples().stream().anyMatch(sample -> sample.cell().cut())) {
      html.append(
          "<p class=\"warning\">Trial on a cut budget: these are not the study's results, and are"
              + " not compared with published ones.</p>");
    }
    String warnings =
        report.warnings().stream()
            .map(line -> element("p", line + "."))
            .collect(Collectors.joining());
    html.append(warnings.isEmpty() ? "" : wrap("div", "warning", warnings));
    html.append("<h2>Which is best?</h2><dl>");
    for (Standing standing : standings) {
      html.append(element("dt", HtmlStandings.name(standing)));
      html.append(element("dd", String.join(" ", standing.answer())));
    }
    if (hasPublished) {
      html.append("<dt>Beside the paper</dt>" + element("dd", published.summary()));
    }
    html.append("</dl>");
    standings.forEach(standing -> html.append(HtmlStandings.of(standing)));
    html.append(hasPublished ? published.details(standings) : "");
    html.append(new HtmlSettings(report.results(), instances).html() + "<h2>Tables</h2><ul>");
    for (Table table : report.tables()) {
      html.append(wrap("li", "", link("table/" + table.id(), heading(table))));
    }
    return html + "</ul></section>\n";
  }

  private String tableView(Table table, List<Instance> instances, List<RankDiagram> diagrams) {
    TableSpec spec =
        study.tables().stream()
            .filter(found -> found.id().equals(table.id()))
            .findFirst()
            .orElseThrow();
    Set<String> tags = spec.instances().stream().map(Instance::tag).collect(Collectors.toSet());
    StringBuilder html =
        new StringBuilder("<section id=\"view/table/" + escape(table.id()) + "\">");
    html.append(
        element("h1", heading(table))
            + element("p", String.join(" ", table.caption()))
            + HtmlTables.table(table)
            + element("p", String.join(" ", table.notes())));
    List<RankDiagram> own =
        diagrams.stream().filter(diagram -> diagram.table().equals(table.id())).toList();
    html.append(own.isEmpty() ? "" : "<h2>Ranks over the problems</h2>");
    own.forEach(diagram -> html.append(HtmlFigures.ranks(diagram)));
    List<ComparedCell> cells =
        report.comparisons().stream().filter(cell -> cell.table().equals(table.id())).toList();
    if (HtmlPublished.hasFigures(cells)) {
      html.append(
          "<h2>Measured beside published</h2><p>Means. Point at a cell for its standard"
              + " deviations.</p>"
              + HtmlTables.comparison(spec, cells));
    }
    return html
        + "<h2>Figures</h2><div class=\"chips\">"
        + problemLinks(instances.stream().filter(i -> tags.contains(i.tag())))
        + "</div></section>\n";
  }

  private static String heading(Table table) {
    return "Table " + table.id() + ": " + table.title();
  }
}
