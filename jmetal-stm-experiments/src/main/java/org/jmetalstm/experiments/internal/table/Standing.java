package org.jmetalstm.experiments.internal.table;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.TableSpec;

/**
 * How some algorithms compare by one indicator, over all the tables that show just them.
 *
 * @param tables the ids of those tables
 * @param answer sentences that say which is best, and how sure that is
 * @param contenders the leader, and those that it is not significantly ahead of; empty if the
 *     algorithms are not ranked
 * @param test names the test of two algorithms on one problem
 * @param ranking empty with fewer than two algorithms on two instances
 * @param competitors the best mean rank first
 */
public record Standing(
    Indicator indicator,
    TableSpec.Average average,
    List<String> tables,
    List<String> answer,
    List<Competitor> contenders,
    String test,
    Optional<Ranking> ranking,
    List<Competitor> competitors,
    List<Line> lines) {

  /** Such as "IGD in Tables II, IV". */
  public String name() {
    boolean namesake = tables.equals(List.of(indicator.id()));
    return indicator + (namesake ? "" : " in " + Ranking.nameTables(String.join(", ", tables)));
  }

  /** Those that share the best mean rank. */
  List<Competitor> leaders() {
    return contenders.stream()
        .filter(other -> other.meanRank() == contenders.get(0).meanRank())
        .toList();
  }

  /** Such as "A, B and C". */
  static String names(List<Competitor> competitors) {
    return Words.list(competitors.stream().map(competitor -> competitor.column().label()).toList());
  }

  /**
   * One algorithm.
   *
   * @param meanRank NaN if no instance has a result of every algorithm
   * @param against its tests against each competitor, in their order; empty against itself
   */
  public record Competitor(Column column, double meanRank, List<Tally> against) {
    public Tally total() {
      return against.stream().reduce(Tally.NONE, Tally::plus);
    }
  }

  /** The numbers of tests that came out significantly better, neither, and significantly worse. */
  public record Tally(int wins, int ties, int losses) {
    static final Tally NONE = new Tally(0, 0, 0);

    static Tally of(Significance outcome) {
      return switch (outcome) {
        case BETTER -> new Tally(1, 0, 0);
        case SIMILAR -> new Tally(0, 1, 0);
        case WORSE -> new Tally(0, 0, 1);
      };
    }

    Tally plus(Tally other) {
      return new Tally(wins + other.wins, ties + other.ties, losses + other.losses);
    }
  }

  /** The results on one instance, by the name of their column. */
  public record Line(Instance instance, Map<String, Result> results) {}

  /**
   * One cell.
   *
   * @param text its average, as the table prints it
   * @param unbeaten whether it is feasible and no other is significantly better
   */
  public record Result(String text, int rank, boolean feasible, boolean unbeaten) {}
}
