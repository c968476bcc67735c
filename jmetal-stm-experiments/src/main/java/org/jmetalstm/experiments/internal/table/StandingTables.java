package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.table.Standing.Competitor;
import org.jmetalstm.experiments.internal.table.Standing.Tally;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;

/** The tables that show who leads, and on which problems. */
public final class StandingTables {
  /** Beyond this, the tests of each pair would not fit the page. */
  private static final int MOST_PAIRED = 12;

  private static final String UNBEATEN = "●";

  private StandingTables() {}

  /** A line for each standing in which algorithms are ranked. */
  public static Table leaders(List<Standing> standings) {
    List<List<Row>> body =
        standings.stream()
            .filter(standing -> !standing.contenders().isEmpty())
            .map(standing -> List.of(leaderRow(standing)))
            .toList();
    Row header =
        Row.of(Stream.of("Measure", "Best mean rank", "Not significantly behind").map(Entry::of));
    return new Table(
        "",
        "Which is best?",
        List.of(),
        List.of(),
        Table.Form.PROSE,
        1,
        List.of(header),
        body,
        List.of(),
        List.of());
  }

  private static Row leaderRow(Standing standing) {
    List<Competitor> close =
        standing.contenders().subList(standing.leaders().size(), standing.contenders().size());
    return Row.of(
        Stream.of(
            Entry.of(standing.name()).leadingTo(Addresses.standing(standing)),
            Entry.of(Standing.names(standing.leaders())),
            Entry.of(close.isEmpty() ? "None" : Standing.names(close))));
  }

  public static Table tallies(Standing standing) {
    List<Competitor> all = standing.competitors();
    List<Competitor> rivals = all.size() > MOST_PAIRED ? all.subList(0, 1) : all;
    return Table.plain(
        "Wins, ties and losses",
        List.of(
            "On how many problems the algorithm of the row is significantly better than, similar to"
                + " and significantly worse than that of the column, by "
                + standing.test()
                + ".",
            "The first count adds up all the rivals."),
        1,
        Stream.concat(Stream.of("Algorithm", "Mean rank", "All others"), labels(rivals)),
        List.of(all.stream().map(own -> tallyRow(own, rivals.size())).toList()));
  }

  private static Row tallyRow(Competitor own, int rivals) {
    return Row.of(
        List.of(
            Entry.of(own.column().label()),
            Entry.of(Words.meanRank(own.meanRank())),
            entry(own.total())),
        own.against().stream().limit(rivals).map(StandingTables::entry));
  }

  private static Entry entry(Tally tally) {
    int lead = tally.wins() - tally.losses();
    return tally.equals(Tally.NONE)
        ? Entry.of("")
        : Entry.shaded(
            tally.wins() + " / " + tally.ties() + " / " + tally.losses(),
            "",
            lead > 0 ? Shade.AHEAD : lead < 0 ? Shade.BEHIND : Shade.NONE);
  }

  public static Table heatMap(Standing standing) {
    List<Row> rows =
        standing.lines().stream()
            .map(
                line ->
                    Row.of(
                        List.of(Entry.of(line.instance())),
                        standing.competitors().stream().map(own -> entry(line, own.column()))))
            .toList();
    String texts =
        rows.stream()
            .flatMap(row -> row.entries().stream().skip(1))
            .map(Entry::text)
            .collect(Collectors.joining());
    List<String> notes =
        new ArrayList<>(
            List.of(UNBEATEN + " marks each result that no other beats significantly."));
    if (texts.contains(ResultEntries.ESTIMATE)) {
      notes.add("Values after " + ResultEntries.ESTIMATE + " are estimates.");
    }
    if (texts.contains(ResultEntries.PARTLY_FEASIBLE)) {
      notes.add(
          "Those with "
              + ResultEntries.PARTLY_FEASIBLE
              + " leave out runs without a feasible point.");
    }
    if (texts.contains(ResultEntries.NO_RESULT)) {
      notes.add("A dash means no runs.");
    }
    Row header =
        Row.of(Stream.concat(Stream.of("Problem"), labels(standing.competitors())).map(Entry::of));
    String title = standing.average().heading() + " " + standing.indicator() + " on each problem";
    return new Table(
        "",
        title,
        List.of(),
        notes,
        Table.Form.RESULTS,
        1,
        List.of(header),
        List.of(rows),
        List.of(),
        List.of());
  }

  private static Entry entry(Standing.Line line, Column column) {
    Standing.Result result = line.results().get(column.name());
    if (result == null) {
      return Entry.of(ResultEntries.NO_RESULT);
    }
    int count = line.results().size();
    return count == 1
        ? Entry.of(result.text())
        : Entry.shaded(result.text(), result.unbeaten() ? UNBEATEN : "", shade(result, count));
  }

  private static Shade shade(Standing.Result result, int count) {
    if (!result.feasible() || result.rank() == count) {
      return Shade.LAST;
    }
    return result.rank() == 1
        ? Shade.FIRST
        : 2 * result.rank() <= count ? Shade.UPPER : Shade.LOWER;
  }

  private static Stream<String> labels(List<Competitor> competitors) {
    return competitors.stream().map(competitor -> competitor.column().label());
  }
}
