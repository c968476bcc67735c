package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;

/** The tables that set measured results beside published ones. */
public record PaperTables(Summary summary) {
  private static final String RANKS_NOTE =
      "Both ranks cover the problems on which every algorithm has a measured and a printed mean."
          + " Means that print alike are tied.";

  public Table verdicts() {
    List<Row> rows = new ArrayList<>();
    Map<String, String> labels = new HashMap<>();
    summary.cells().forEach(cell -> labels.put(cell.column().name(), cell.column().label()));
    Verdicts.by(cell -> cell.column().name(), summary.cells())
        .forEach(
            (name, count) ->
                rows.add(
                    Row.of(
                        Stream.of(
                                labels.getOrDefault(name, name),
                                count.agrees(),
                                count.better(),
                                count.worse(),
                                count.notComparable(),
                                count.comparable() == 0
                                    ? ResultEntries.NO_RESULT
                                    : count.share(count.agrees()))
                            .map(value -> Entry.of(value.toString())))));
    return Table.plain(
        "Cells with each verdict",
        List.of(
            Verdict.rule(
                summary.cells().stream()
                    .map(cell -> cell.sample().indicator())
                    .distinct()
                    .toList())),
        1,
        Stream.of("Algorithm", "Agrees", "Better", "Worse", "Not comparable", "Share"),
        List.of(rows));
  }

  public Table winners() {
    return Table.plain(
        "The best mean rank in each table",
        List.of(RANKS_NOTE),
        2,
        Stream.of("Table", "Indicator", "Problems", "Published", "Measured"),
        List.of(summary.contests().stream().map(PaperTables::winnerRow).toList()));
  }

  private static Row winnerRow(Contest contest) {
    Function<ToDoubleFunction<Contest.Place>, String> winners =
        rank ->
            Words.list(
                contest.leaders(rank).stream()
                    .map(place -> contest.table().label(place.column()))
                    .toList());
    return Row.of(
        List.of(tableLink(contest.table().id())),
        Stream.of(
                contest.indicator().label(),
                "" + contest.instances(),
                winners.apply(Contest.Place::published),
                winners.apply(Contest.Place::measured))
            .map(Entry::of));
  }

  /** Every cell with a verdict: the worse ones first, then the better, each by their difference. */
  public Table cells() {
    List<Verdict> order =
        List.of(Verdict.WORSE, Verdict.BETTER, Verdict.AGREES, Verdict.NOT_COMPARABLE);
    return Table.plain(
        "Every cell",
        List.of(),
        4,
        Stream.of(
            "Problem",
            "Algorithm",
            "Table",
            "Indicator",
            "Runs",
            "Measured",
            "Published",
            "Difference",
            "Verdict"),
        List.of(
            summary.cells().stream()
                .filter(cell -> cell.verdict() != null)
                .sorted(
                    Comparator.<ComparedCell>comparingInt(cell -> order.indexOf(cell.verdict()))
                        .thenComparingDouble(cell -> -Math.abs(change(cell))))
                .map(PaperTables::cellRow)
                .toList()));
  }

  private static Row cellRow(ComparedCell cell) {
    double change = change(cell);
    return Row.of(
        Stream.of(
            Entry.of(cell.sample().cell().instance().title()).leadingTo(Addresses.cell(cell)),
            Entry.of(cell.column().label()),
            Entry.of(cell.table()),
            Entry.of(cell.sample().indicator().label()),
            Entry.of("" + cell.sample().runs()),
            Entry.of(cell.measuredText()),
            Entry.of(published(cell)),
            Entry.of(
                Double.isFinite(change)
                    ? String.format(Locale.ROOT, "%+.1f%%", 100 * change)
                    : ResultEntries.NO_RESULT),
            verdict(cell, "")));
  }

  /** The mean ranks in one table, and its cells in their own rows and columns. */
  public List<Table> beside(TableSpec spec) {
    Summary part = summary.part(spec.id());
    return part.hasFigures()
        ? Stream.concat(
                part.contests().stream().map(PaperTables::ranks),
                Stream.of(grid(spec, part.cells())))
            .toList()
        : List.of();
  }

  private static Table ranks(Contest contest) {
    BiFunction<String, ToDoubleFunction<Contest.Place>, Row> row =
        (name, rank) ->
            Row.of(
                List.of(Entry.of(name)),
                contest.places().stream()
                    .map(
                        place ->
                            Entry.result(
                                Words.meanRank(rank.applyAsDouble(place)),
                                "",
                                contest.leaders(rank).contains(place))));
    List<String> notes = new ArrayList<>(List.of(RANKS_NOTE));
    if (contest.places().stream().anyMatch(Contest.Place::added)) {
      notes.add(
          "An algorithm that the paper lacks stands among the published with its measured means.");
    }
    return Table.plain(
        "Mean ranks by "
            + contest.indicator()
            + " on "
            + Names.count(contest.instances(), "problem"),
        notes,
        1,
        Stream.concat(
            Stream.of(""),
            contest.places().stream().map(place -> contest.table().label(place.column()))),
        List.of(
            List.of(
                row.apply("Measured", Contest.Place::measured),
                row.apply("Published", Contest.Place::published))));
  }

  private static Table grid(TableSpec spec, List<ComparedCell> cells) {
    Set<String> shown =
        cells.stream().map(cell -> cell.column().name()).collect(Collectors.toSet());
    List<Column> columns =
        spec.columns().stream().filter(column -> shown.contains(column.name())).toList();
    List<String> notes =
        cells.stream().map(ComparedCell::note).filter(note -> !note.isEmpty()).distinct().toList();
    UnaryOperator<String> mark =
        note -> note.isEmpty() ? "" : "[" + (1 + notes.indexOf(note)) + "]";
    return Table.plain(
        "Mean (standard deviation) of each cell",
        notes.stream().map(note -> mark.apply(note) + " " + note + ".").toList(),
        2,
        Stream.concat(Stream.of("Problem", ""), columns.stream().map(spec::label)),
        cells.stream()
            .collect(
                Collectors.groupingBy(
                    cell -> cell.sample().indicator() + "/" + cell.sample().cell().instance().tag(),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .values()
            .stream()
            .map(row -> block(row, columns, mark))
            .toList());
  }

  private static List<Row> block(
      List<ComparedCell> row, List<Column> columns, UnaryOperator<String> mark) {
    Function<Function<ComparedCell, Entry>, Stream<Entry>> line =
        entry ->
            columns.stream()
                .map(
                    column ->
                        row.stream()
                            .filter(cell -> cell.column().equals(column))
                            .findFirst()
                            .map(entry)
                            .orElse(Entry.of(ResultEntries.NO_RESULT)));
    Sample first = row.get(0).sample();
    return List.of(
        Row.of(
            List.of(Entry.of(first.cell().instance()), Entry.of("measured")),
            line.apply(cell -> Entry.shaded(cell.measuredText(), "", Shade.of(cell.verdict())))),
        Row.of(
            List.of(Entry.of(first.indicator().label()), Entry.of("published")),
            line.apply(cell -> Entry.shaded(published(cell), "", Shade.of(cell.verdict())))),
        Row.of(
            List.of(Entry.of(""), Entry.of("verdict")),
            line.apply(cell -> verdict(cell, mark.apply(cell.note())).at(Addresses.cell(cell)))));
  }

  private static Entry verdict(ComparedCell cell, String mark) {
    return Entry.shaded(
        cell.verdict() == null ? "" : Names.of(cell.verdict()), mark, Shade.of(cell.verdict()));
  }

  private static String published(ComparedCell cell) {
    return cell.publishedMean().isEmpty() ? ResultEntries.NO_RESULT : cell.publishedText();
  }

  private static double change(ComparedCell cell) {
    return cell.sample().mean() / cell.published() - 1;
  }

  private static Entry tableLink(String id) {
    return Entry.of(id).leadingTo(Addresses.table(id));
  }
}
