package org.jmetalstm.experiments.internal.report;

import static org.jmetalstm.experiments.internal.report.HtmlText.element;
import static org.jmetalstm.experiments.internal.report.HtmlText.escape;
import static org.jmetalstm.experiments.internal.report.HtmlText.link;
import static org.jmetalstm.experiments.internal.report.HtmlText.table;
import static org.jmetalstm.experiments.internal.report.HtmlText.wrap;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.figure.RankDiagram;
import org.jmetalstm.experiments.internal.table.Ranking;
import org.jmetalstm.experiments.internal.table.Standing;

/** A standing on the first page: ranks, wins, ties and losses, and the heat map. */
final class HtmlStandings {
  /** Beyond this, the tests of each pair would not fit the page. */
  private static final int MOST_PAIRED = 12;

  private HtmlStandings() {}

  static String name(Standing standing) {
    boolean namesake = standing.tables().equals(List.of(standing.indicator().id()));
    return standing.indicator()
        + (namesake ? "" : " in " + Ranking.nameTables(String.join(", ", standing.tables())));
  }

  static String of(Standing standing) {
    return element("h2", name(standing))
        + standing.ranking().map(RankDiagram::of).map(HtmlFigures::ranks).orElse("")
        + (standing.competitors().size() > 1 ? tallies(standing) : "")
        + heatMap(standing);
  }

  private static String tallies(Standing standing) {
    List<Standing.Competitor> all = standing.competitors();
    List<Standing.Competitor> rivals = all.size() > MOST_PAIRED ? all.subList(0, 1) : all;
    return "<h3>Wins, ties and losses</h3>"
        + element(
            "p",
            "On how many problems the algorithm of the row is significantly better than, similar to"
                + " and significantly worse than that of the column, by "
                + standing.test()
                + ". The first count adds up all the rivals.")
        + table(
            "",
            Stream.concat(Stream.of("Algorithm", "Mean rank", "All others"), labels(rivals)),
            all.stream().map(own -> tallyRow(own, rivals.size())));
  }

  private static String tallyRow(Standing.Competitor own, int rivals) {
    return element("th", own.column().label())
        + element(
            "td",
            Double.isNaN(own.meanRank()) ? "–" : String.format(Locale.ROOT, "%.2f", own.meanRank()))
        + Stream.concat(Stream.of(own.total()), own.against().stream().limit(rivals))
            .map(HtmlStandings::tally)
            .collect(Collectors.joining());
  }

  private static String tally(Standing.Tally tally) {
    int lead = tally.wins() - tally.losses();
    return tally.wins() + tally.ties() + tally.losses() == 0
        ? "<td></td>"
        : wrap(
            "td",
            lead > 0 ? "better" : lead < 0 ? "worse" : "",
            tally.wins() + " / " + tally.ties() + " / " + tally.losses());
  }

  private static String heatMap(Standing standing) {
    String texts =
        standing.lines().stream()
            .flatMap(line -> line.results().values().stream())
            .map(Standing.Result::text)
            .collect(Collectors.joining());
    return "<h3>Problem by algorithm</h3>"
        + element(
            "p",
            standing.average().heading()
                + " "
                + standing.indicator()
                + ". The darker a cell, the better its rank in the row. A dot marks each result"
                + " that no other beats significantly."
                + (texts.contains("~") ? " Values after ~ are estimates." : "")
                + (texts.contains("*")
                    ? " Those with * leave out runs without a feasible point."
                    : ""))
        + table(
            "heat",
            Stream.concat(Stream.of("Problem"), labels(standing.competitors())),
            standing.lines().stream().map(line -> heatRow(line, standing.competitors())));
  }

  private static String heatRow(Standing.Line line, List<Standing.Competitor> competitors) {
    StringBuilder html = new StringBuilder(wrap("th", "", link(line.instance())));
    int count = line.results().size();
    for (Standing.Competitor competitor : competitors) {
      Standing.Result result = line.results().get(competitor.column().name());
      if (result == null) {
        html.append("<td>–</td>");
        continue;
      }
      double heat = !result.feasible() ? 0 : (count - result.rank()) / Math.max(1.0, count - 1);
      html.append(
          String.format(
              Locale.ROOT,
              "<td style=\"--heat:%.2f\" title=\"Rank %d of %d\"%s>%s</td>",
              heat,
              result.rank(),
              count,
              result.unbeaten() && count > 1 ? " class=\"unbeaten\"" : "",
              escape(result.text().replace('-', '−'))));
    }
    return html.toString();
  }

  private static Stream<String> labels(List<Standing.Competitor> competitors) {
    return competitors.stream().map(competitor -> competitor.column().label());
  }
}
