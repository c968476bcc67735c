package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.statistics.Friedman;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.table.Standing.Competitor;
import org.jmetalstm.experiments.internal.table.Standing.Tally;

/** Pools the tables that compare the same algorithms, and works out who leads in each pool. */
final class Standings {
  private final TableView view;
  private final Indicator indicator;
  private final List<String> tables;

  private record Pool(Indicator indicator, TableSpec.Average average, Set<String> columns) {}

  private Standings(Indicator indicator, List<TableSpec> members, Results results) {
    this.indicator = indicator;
    tables = members.stream().map(TableSpec::id).toList();
    Map<String, Instance> instances = new LinkedHashMap<>();
    members.forEach(table -> table.instances().forEach(i -> instances.putIfAbsent(i.tag(), i)));
    TableSpec first = members.get(0);
    view =
        new TableView(
            new TableSpec(
                String.join(", ", tables),
                first.title(),
                "",
                first.layout(),
                List.of(indicator),
                new TableView(first, results).columns(),
                Map.of(),
                List.copyOf(instances.values()),
                List.of(),
                first.test(),
                first.correction(),
                first.alpha(),
                first.average(),
                false,
                Set.of(),
                first.by(),
                first.meanStyles(),
                first.deviationStyle()),
            results);
  }

  /** A pool whose results all stand in a larger one is left out. */
  static List<Standing> of(Results results) {
    Map<Pool, List<TableSpec>> pools = new LinkedHashMap<>();
    for (TableSpec table : results.plan().tables()) {
      Set<String> columns =
          new TableView(table, results)
              .columns().stream().map(Column::name).collect(Collectors.toSet());
      for (Indicator indicator : table.indicators()) {
        pools
            .computeIfAbsent(new Pool(indicator, table.average(), columns), p -> new ArrayList<>())
            .add(table);
      }
    }
    List<Standings> all = new ArrayList<>();
    pools.forEach((pool, tables) -> all.add(new Standings(pool.indicator(), tables, results)));
    return all.stream()
        .filter(pool -> !pool.cells().isEmpty() && all.stream().noneMatch(pool::isPartOf))
        .map(Standings::standing)
        .toList();
  }

  private Set<String> cells() {
    return view.samples().stream().map(sample -> sample.cell().key()).collect(Collectors.toSet());
  }

  private boolean isPartOf(Standings other) {
    return other.indicator.equals(indicator)
        && other.cells().size() > cells().size()
        && other.cells().containsAll(cells());
  }

  private Standing standing() {
    int count = view.columns().size();
    Tally[][] tallies = new Tally[count][count];
    Arrays.stream(tallies).forEach(own -> Arrays.fill(own, Tally.NONE));
    List<Standing.Line> lines = new ArrayList<>();
    for (Instance instance : view.instances()) {
      lines.add(line(instance, tallies));
    }
    double[][] ranks = view.completeRanks(indicator);
    double[] means =
        ranks.length == 0
            ? DoubleStream.generate(() -> Double.NaN).limit(count).toArray()
            : new Friedman(ranks).meanRanks();
    List<Integer> order =
        IntStream.range(0, count).boxed().sorted(Comparator.comparing(i -> means[i])).toList();
    List<Competitor> competitors =
        order.stream()
            .map(
                i ->
                    new Competitor(
                        view.columns().get(i),
                        means[i],
                        order.stream().map(j -> tallies[i][j]).toList()))
            .toList();
    Optional<Ranking> ranking = Ranking.of(view, indicator);
    List<Competitor> contenders =
        count < 2 || ranks.length == 0 ? List.of() : contenders(competitors, ranking);
    return new Standing(
        indicator,
        view.spec().average(),
        tables,
        answer(competitors, contenders, ranks.length, ranking),
        contenders,
        TestResult.describe(view.spec()),
        ranking,
        competitors,
        lines);
  }

  /** Adds the row's tests to the tallies. */
  private Standing.Line line(Instance instance, Tally[][] tallies) {
    List<Sample> row = view.row(instance, indicator);
    Significance[][] duels = view.duels(row);
    int[] places = row.stream().mapToInt(s -> view.columns().indexOf(s.cell().column())).toArray();
    Map<String, Standing.Result> results = new HashMap<>();
    for (int i = 0; i < row.size(); i++) {
      for (int j = 0; j < row.size(); j++) {
        if (i != j) {
          tallies[places[i]][places[j]] = tallies[places[i]][places[j]].plus(Tally.of(duels[i][j]));
        }
      }
      Sample sample = row.get(i);
      results.put(
          sample.cell().column().name(),
          new Standing.Result(
              new ResultEntries(view).mean(sample),
              view.rank(sample),
              sample.feasibleRuns() > 0,
              sample.feasibleRuns() > 0 && !Arrays.asList(duels[i]).contains(Significance.WORSE)));
    }
    return new Standing.Line(instance, results);
  }

  /** On a single problem the runs decide, and on several the ranks. */
  private static List<Competitor> contenders(List<Competitor> all, Optional<Ranking> ranking) {
    Competitor first = all.get(0);
    return all.stream()
        .filter(
            other ->
                ranking
                    .map(
                        test ->
                            test.pValue() >= test.alpha()
                                || other.meanRank() - first.meanRank() < test.criticalDifference())
                    .orElse(first.against().get(all.indexOf(other)).wins() == 0))
        .toList();
  }

  private List<String> answer(
      List<Competitor> competitors,
      List<Competitor> contenders,
      int rows,
      Optional<Ranking> ranking) {
    Competitor first = competitors.get(0);
    if (competitors.size() == 1) {
      return List.of(
          "Only " + Standing.names(competitors) + " has results, so nothing is compared.");
    }
    if (rows == 0) {
      return List.of("No problem has results of every algorithm, so they are not ranked.");
    }
    List<Competitor> leaders =
        competitors.stream().filter(other -> other.meanRank() == first.meanRank()).toList();
    List<String> answer = new ArrayList<>();
    answer.add(
        String.format(
            Locale.ROOT,
            "%s %s the best mean rank, %.2f, of %d algorithms on %s.",
            Standing.names(leaders),
            leaders.size() == 1 ? "has" : "share",
            first.meanRank(),
            competitors.size(),
            Names.count(rows, "problem instance")));
    answer.add(
        ranking
            .map(
                test ->
                    certainty(
                        test,
                        contenders.subList(leaders.size(), contenders.size()),
                        competitors.subList(contenders.size(), competitors.size())))
            .orElse("One instance says nothing about other problems."));
    Tally duel = first.against().get(1);
    answer.add(
        String.format(
            Locale.ROOT,
            "Tested problem by problem against %s, %s wins %d, ties %d and loses %d.",
            competitors.get(1).column().label(),
            first.column().label(),
            duel.wins(),
            duel.ties(),
            duel.losses()));
    view.powerlessness(/* ofAllPairs= */ true).ifPresent(answer::add);
    return answer;
  }

  private static String certainty(Ranking test, List<Competitor> close, List<Competitor> behind) {
    String p = "(p = " + Ranking.format(test.pValue()) + ")";
    if (test.pValue() >= test.alpha()) {
      return "That may be chance: Friedman's test finds no significant difference " + p + ".";
    }
    String reach;
    if (close.isEmpty() || behind.isEmpty()) {
      reach = close.isEmpty() ? "all the others" : "none of the others";
    } else {
      reach = Standing.names(behind) + ", but not over " + Standing.names(close);
    }
    return String.format(
        Locale.ROOT,
        "Friedman's test finds a difference %s. The lead exceeds the critical difference, %.2f,"
            + " over %s.",
        p,
        test.criticalDifference(),
        reach);
  }
}
