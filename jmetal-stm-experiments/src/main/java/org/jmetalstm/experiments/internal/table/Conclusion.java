package org.jmetalstm.experiments.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.support.Names;

/** The sentence or two with which a report opens. */
public final class Conclusion {
  private Conclusion() {}

  /** A paper's own study asks whether it reproduces, and any other which algorithm is best. */
  public static String of(Tables tables) {
    Summary summary = tables.summary();
    Publication paper = tables.results().plan().study().publication();
    boolean own =
        paper != null
            && summary.cells().stream().allMatch(cell -> paper.columns().contains(cell.column()));
    return own && Verdicts.of(summary.cells()).comparable() > 0
        ? besideThePaper(summary)
        : ofRanks(tables.standings());
  }

  public static String besideThePaper(Summary summary) {
    Verdicts count = Verdicts.of(summary.cells());
    if (count.comparable() == 0) {
      return "No cell can be compared with the paper.";
    }
    String cells =
        "Measured and published means agree in "
            + Words.number(count.agrees())
            + " of "
            + Words.number(count.comparable())
            + " cells ("
            + count.share(count.agrees())
            + ").";
    List<Contest> claims = summary.claims();
    if (claims.isEmpty()) {
      return cells;
    }
    List<String> winners =
        claims.stream()
            .map(
                claim ->
                    claim.leaders(Contest.Place::published).stream()
                        .filter(claim::isControl)
                        .findFirst()
                        .orElseThrow()
                        .column()
                        .label())
            .distinct()
            .toList();
    return cells
        + " "
        + Words.list(winners)
        + (winners.size() == 1 ? " keeps " : " keep ")
        + claims.stream().filter(claim -> claim.controlLeads(Contest.Place::measured)).count()
        + (winners.size() == 1 ? " of its " : " of their ")
        + Names.count(claims.size(), "first place")
        + " in the paper's tables.";
  }

  private static String ofRanks(List<Standing> standings) {
    List<Standing> ranked =
        standings.stream().filter(standing -> !standing.contenders().isEmpty()).toList();
    if (ranked.isEmpty()) {
      return standings.isEmpty() ? "There are no results." : standings.get(0).answer().get(0);
    }
    Map<String, List<Standing>> byLeader =
        ranked.stream()
            .collect(
                Collectors.groupingBy(
                    standing -> Standing.names(standing.leaders()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    if (byLeader.size() > 1) {
      return byLeader.entrySet().stream()
          .map(
              won ->
                  won.getKey()
                      + (won.getValue().get(0).leaders().size() == 1 ? " leads by " : " lead by ")
                      + Words.list(won.getValue().stream().map(Standing::name).toList()))
          .collect(Collectors.joining("; ", "No algorithm is best throughout: ", "."));
    }
    String indicators =
        Words.list(
            ranked.stream().map(standing -> standing.indicator().label()).distinct().toList());
    String leaders = Standing.names(ranked.get(0).leaders());
    if (ranked.get(0).leaders().size() > 1) {
      return leaders + " share the first place by " + indicators + ".";
    }
    List<String> close =
        ranked.stream()
            .flatMap(standing -> standing.contenders().stream().skip(1))
            .map(other -> other.column().label())
            .distinct()
            .toList();
    return leaders
        + " is best by "
        + indicators
        + (close.isEmpty()
            ? ", and its lead is significant."
            : ", but its lead over " + Words.list(close) + " may be chance.");
  }
}
