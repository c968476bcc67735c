package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Csv;

/**
 * How a study's results stand to its paper's. The terminal, the report and the docs all read this.
 *
 * @param cells every measured cell of the selected tables, in their order, also without a paper
 */
public record Summary(List<ComparedCell> cells, List<Contest> contests) {
  private static final String HEADER =
      "table,indicator,algorithm,agrees,better,worse,not_comparable,ranked_instances,mean_rank,published_mean_rank\n";

  public static Summary of(Results results) {
    Publication paper = results.plan().study().publication();
    PublishedFigures figures = paper == null ? null : new PublishedFigures(paper);
    List<ComparedCell> cells = new ArrayList<>();
    List<Contest> contests = new ArrayList<>();
    for (TableSpec table : results.plan().tables()) {
      if (!table.layout().isSummary()) {
        TableView view = new TableView(table, results);
        List<ComparedCell> own = ComparedCell.of(view, figures);
        cells.addAll(own);
        if (paper != null) {
          table
              .indicators()
              .forEach(by -> Contest.of(view, by, own, paper).ifPresent(contests::add));
        }
      }
    }
    return new Summary(cells, contests);
  }

  public boolean hasFigures() {
    return cells.stream().anyMatch(cell -> !cell.publishedMean().isEmpty());
  }

  /** The part about one table. */
  public Summary part(String table) {
    return new Summary(
        cells.stream().filter(cell -> cell.table().equals(table)).toList(),
        contests.stream().filter(contest -> contest.table().id().equals(table)).toList());
  }

  /** The contests that the paper's own algorithm wins in print. */
  public List<Contest> claims() {
    return contests.stream()
        .filter(contest -> contest.controlLeads(Contest.Place::published))
        .toList();
  }

  /** A line for each column of each table and indicator . */
  public String csv() {
    StringBuilder text = new StringBuilder(HEADER);
    Map<List<String>, List<String>> ranks = new HashMap<>();
    for (Contest contest : contests) {
      for (Contest.Place place : contest.places()) {
        ranks.put(
            List.of(contest.table().id(), contest.indicator().label(), place.column().name()),
            List.of(
                "" + contest.instances(),
                Csv.number(place.measured()),
                Csv.number(place.published())));
      }
    }
    cells.stream()
        .collect(
            Collectors.groupingBy(
                cell ->
                    List.of(cell.table(), cell.sample().indicator().label(), cell.column().name()),
                LinkedHashMap::new,
                Collectors.toList()))
        .forEach(
            (key, own) -> {
              Verdicts count = Verdicts.of(own);
              List<String> fields = new ArrayList<>(key);
              Stream.of(count.agrees(), count.better(), count.worse(), count.notComparable())
                  .forEach(number -> fields.add(number.toString()));
              fields.addAll(ranks.getOrDefault(key, List.of("", "", "")));
              text.append(Csv.line(fields));
            });
    return text.toString();
  }
}
