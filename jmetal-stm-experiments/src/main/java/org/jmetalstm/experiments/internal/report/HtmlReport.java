package org.jmetalstm.experiments.internal.report;

import static org.jmetalstm.experiments.internal.report.HtmlTables.titled;
import static org.jmetalstm.experiments.internal.report.HtmlText.element;
import static org.jmetalstm.experiments.internal.report.HtmlText.escape;
import static org.jmetalstm.experiments.internal.report.HtmlText.link;
import static org.jmetalstm.experiments.internal.report.HtmlText.wrap;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.figure.ProblemFigures;
import org.jmetalstm.experiments.internal.figure.RankDiagram;
import org.jmetalstm.experiments.internal.figure.ScorePlots;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Csv;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.Addresses;
import org.jmetalstm.experiments.internal.table.Conclusion;
import org.jmetalstm.experiments.internal.table.PaperTables;
import org.jmetalstm.experiments.internal.table.Standing;
import org.jmetalstm.experiments.internal.table.StandingTables;
import org.jmetalstm.experiments.internal.table.Table;
import org.jmetalstm.experiments.internal.table.Tables;
import org.jmetalstm.experiments.internal.table.Verdict;

/** Writes report.html from top to bottom, so that no more than one problem's data is in memory. */
final class HtmlReport {
  private static final String COMPARISON = "Beside the paper";

  private final Report report;
  private final Tables model;
  private final StudySpec study;
  private final PaperTables paper;
  private final Writer out;

  HtmlReport(Report report, Writer out) {
    this.report = report;
    this.model = report.model();
    this.study = report.results().plan().study();
    this.paper = new PaperTables(model.summary());
    this.out = out;
  }

  /** All but the data of the problems' figures. */
  void begin(List<Instance> instances, List<RankDiagram> diagrams, List<ScorePlots> scores)
      throws IOException {
    HtmlPage.begin(out, study.title());
    out.write(navigation(instances) + "<main>\n");
    view(Addresses.OVERVIEW, study.title(), overview());
    view(Addresses.RANKS, "Ranks", join(model.standings().stream().map(HtmlReport::standing)));
    if (model.summary().hasFigures()) {
      view(Addresses.COMPARISON, COMPARISON, comparison());
    }
    for (Table table : model.all()) {
      view(
          Addresses.table(table.id()),
          table.heading(),
          table(table) + around(table, instances, diagrams, scores));
    }
    for (Table table : model.settings().stream().toList()) {
      Publication source = study.publication();
      view(
          Addresses.table(table.id()),
          table.heading(),
          (source == null
                  ? ""
                  : element("p", "The settings and layout follow " + source.citation()))
              + table(table));
    }
  }

  void add(ProblemFigures figures) throws IOException {
    out.write(HtmlFigures.data(figures));
  }

  void end() throws IOException {
    HtmlPage.end(out);
  }

  private void view(String address, String heading, String content) throws IOException {
    out.write(
        "<section"
            + HtmlText.address(address)
            + ">"
            + element("h1", heading)
            + content
            + "</section>\n");
  }

  private String navigation(List<Instance> instances) {
    return "<nav><div class=\"views\">"
        + link(Addresses.OVERVIEW, "Overview")
        + link(Addresses.RANKS, "Ranks")
        + (model.summary().hasFigures() ? link(Addresses.COMPARISON, COMPARISON) : "")
        + "<button aria-expanded=\"false\">Contents</button></div><div"
        + " class=\"contents\"><h2>Tables</h2>"
        + wrap(
            "div",
            "chips",
            join(
                report.tables().stream()
                    .map(table -> link(Addresses.table(table.id()), table.id()))))
        + "<h2>Figures</h2><input type=\"search\" placeholder=\"Filter: wfg m=5\""
        + " aria-label=\"Filter problems\"><div id=\"problems\">\n"
        + join(instances.stream().map(HtmlReport::filtered))
        + "<p class=\"quiet\" hidden>No problem fits.</p></div></div></nav>\n";
  }

  /** The filter also sees the number of objectives, which only some titles give. */
  private static String filtered(Instance instance) {
    return "<div data-words=\""
        + escape(instance.tag())
        + " m="
        + instance.objectives()
        + "\">"
        + link(instance)
        + "</div>\n";
  }

  /** The conclusion, what casts doubt on it, and then the ways to what it rests on. */
  private String overview() {
    boolean trial = report.results().samples().stream().anyMatch(sample -> sample.cell().cut());
    String warnings = join(report.warnings().stream().map(line -> element("p", line + ".")));
    return (trial
            ? wrap(
                "p",
                "warning",
                "Trial on a cut budget: these are not the study's results, and are not compared"
                    + " with published ones.")
            : "")
        + wrap("p", "conclusion", escape(Conclusion.of(model)))
        + (model.summary().hasFigures()
            ? wrap(
                "p", "", link(Addresses.COMPARISON, "See where the results part from the paper's"))
            : "")
        + (warnings.isEmpty() ? "" : wrap("div", "warning", warnings))
        + titled("h2", StandingTables.leaders(model.standings()))
        + "<h2>Tables</h2>"
        + wrap(
            "ul",
            "",
            join(
                report.tables().stream()
                    .map(
                        table ->
                            wrap("li", "", link(Addresses.table(table.id()), table.heading())))))
        + (model.notes().isEmpty()
            ? ""
            : "<h2>Notes</h2>" + join(model.notes().stream().map(note -> element("p", note))));
  }

  private static String standing(Standing standing) {
    return "<h2"
        + HtmlText.address(Addresses.standing(standing))
        + ">"
        + escape(standing.name())
        + "</h2>"
        + element("p", String.join(" ", standing.answer()))
        + standing.ranking().map(RankDiagram::of).map(HtmlFigures::ranks).orElse("")
        + (standing.competitors().size() > 1 ? titled("h3", StandingTables.tallies(standing)) : "")
        + titled("h3", StandingTables.heatMap(standing));
  }

  private String comparison() {
    Table cells = paper.cells();
    return wrap("p", "conclusion", escape(Conclusion.besideThePaper(model.summary())))
        + wrap(
            "div",
            "sides",
            wrap("div", "", titled("h2", paper.winners()))
                + wrap("div", "sortable", titled("h2", paper.verdicts())))
        + element("h2", cells.title())
        + "<p>Click a heading to sort, and a problem to see the cell in its table.</p><div"
        + " id=\"cells\" class=\"sortable\"><p class=\"tools\"><input type=\"search\""
        + " aria-label=\"Filter cells\" placeholder=\"Filter: hype m=5\"><select"
        + " aria-label=\"Verdict\"><option value=\"\">Any verdict</option>"
        + join(Stream.of(Verdict.values()).map(verdict -> element("option", Names.of(verdict))))
        + "</select><output></output></p>"
        + HtmlTables.table(cells)
        + "</div>"
        + HtmlFigures.data("objectives", objectives());
  }

  /** By the title of each problem, for the filter. */
  private Map<String, Integer> objectives() {
    return study.instances().stream()
        .collect(
            Collectors.toMap(
                Instance::title, Instance::objectives, (first, other) -> first, TreeMap::new));
  }

  private String table(Table table) {
    String settings =
        model
            .settings()
            .filter(other -> !other.id().equals(table.id()))
            .map(other -> " " + link(Addresses.table(other.id()), other.title()))
            .orElse("");
    return wrap("p", "", escape(String.join(" ", table.caption())) + settings)
        + wrap(
            "p",
            "tools files",
            HtmlFigures.data(
                "files/" + table.id(),
                List.of(
                    new HtmlFigures.Download(
                        "LaTeX", table.id() + ".tex", LatexWriter.table(study, table)),
                    new HtmlFigures.Download("CSV", table.id() + ".csv", Csv.of(table.data())))))
        + HtmlTables.table(table);
  }

  /** What else is known of the results in one table. */
  private String around(
      Table table, List<Instance> instances, List<RankDiagram> diagrams, List<ScorePlots> scores) {
    TableSpec spec =
        study.tables().stream()
            .filter(found -> found.id().equals(table.id()))
            .findFirst()
            .orElseThrow();
    Set<String> tags = spec.instances().stream().map(Instance::tag).collect(Collectors.toSet());
    Stream<String> charts =
        scores.stream()
            .filter(plots -> plots.table().equals(table.id()))
            .map(
                plots ->
                    wrap("div", "plots", HtmlFigures.data("scores/" + plots.bars().id(), plots)));
    return part("As a figure", charts)
        + part(
            "Ranks over the problems",
            diagrams.stream()
                .filter(diagram -> diagram.table().equals(table.id()))
                .map(HtmlFigures::ranks))
        + part(COMPARISON, paper.beside(spec).stream().map(beside -> titled("h3", beside)))
        + "<h2>Figures</h2>"
        + wrap(
            "div",
            "chips",
            join(
                instances.stream()
                    .filter(instance -> tags.contains(instance.tag()))
                    .map(HtmlText::link)));
  }

  private static String part(String heading, Stream<String> pieces) {
    String content = join(pieces);
    return content.isEmpty() ? "" : element("h2", heading) + content;
  }

  private static String join(Stream<String> pieces) {
    return pieces.collect(Collectors.joining());
  }
}
