package org.jmetalstm.experiments.internal.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jmetalstm.experiments.internal.table.Ranking;

/**
 * A critical-difference diagram, laid out as strokes and words. The rank axis runs from x = 0 to x
 * = 1, and y counts lines of text downwards from it.
 */
public record RankDiagram(
    String id, String table, String caption, List<Stroke> strokes, List<Word> words) {
  private static final int MOST_TICKS = 15;
  private static final double OVERHANG = 0.04;
  private static final double BAR_SPACING = 0.45;
  private static final double TICK = 0.3;
  private static final double RULER = -2;

  /** A straight line. A bold one joins algorithms that do not differ. */
  public record Stroke(double fromX, double fromY, double toX, double toY, boolean bold) {}

  /** Which part of a text stands at its point. */
  public enum Anchor {
    START,
    MIDDLE,
    END
  }

  /** A text, centred vertically on its point. */
  public record Word(double x, double y, Anchor anchor, String text) {}

  public static RankDiagram of(Ranking ranking) {
    String caption =
        String.format(
            Locale.ROOT,
            "Mean ranks by %s over %d instances of %s; 1 is best. Friedman's test gives p ="
                + " %s. A bar joins algorithms whose ranks differ by less than Nemenyi's critical"
                + " difference, CD = %.2f at the %s.",
            ranking.indicator(),
            ranking.problems(),
            Ranking.nameTables(ranking.table()),
            Ranking.format(ranking.pValue()),
            ranking.criticalDifference(),
            Ranking.level(ranking.alpha()));
    RankDiagram diagram =
        new RankDiagram(
            "ranks-" + ranking.table() + "-" + ranking.indicator().id(),
            ranking.table(),
            caption,
            new ArrayList<>(),
            new ArrayList<>());
    List<Ranking.Place> places =
        ranking.places().stream()
            .sorted(Comparator.comparingDouble(Ranking.Place::meanRank))
            .toList();
    diagram.addAxis(places.size(), ranking.criticalDifference());
    diagram.addNames(places, diagram.addBars(places, ranking.criticalDifference()) + 0.5);
    return diagram;
  }

  public double top() {
    return words.stream().mapToDouble(Word::y).min().orElse(0);
  }

  public double bottom() {
    return words.stream().mapToDouble(Word::y).max().orElse(0);
  }

  private void addAxis(int count, double difference) {
    strokes.add(new Stroke(0, 0, 1, 0, false));
    for (int rank = 1; rank <= count; rank += 1 + (count - 1) / MOST_TICKS) {
      double x = position(rank, count);
      strokes.add(new Stroke(x, 0, x, -TICK, false));
      words.add(new Word(x, -1, Anchor.MIDDLE, Integer.toString(rank)));
    }
    // With few problems the difference can exceed the whole axis; the caption still gives it.
    double end = position(1 + difference, count);
    if (end <= 1) {
      strokes.add(new Stroke(0, RULER, end, RULER, false));
      DoubleStream.of(0, end)
          .forEach(x -> strokes.add(new Stroke(x, RULER - TICK / 2, x, RULER + TICK / 2, false)));
      words.add(new Word(end / 2, RULER - 0.6, Anchor.MIDDLE, "CD"));
    }
  }

  /** One bar for each longest stretch within the difference. Returns the y below the last bar. */
  private double addBars(List<Ranking.Place> places, double difference) {
    double y = BAR_SPACING;
    int reached = 0;
    for (int first = 0; first < places.size(); first++) {
      double from = places.get(first).meanRank();
      int last =
          (int) places.stream().filter(place -> place.meanRank() - from < difference).count() - 1;
      if (last > first && last > reached) {
        strokes.add(
            new Stroke(
                position(from, places.size()) - OVERHANG / 4,
                y,
                position(places.get(last).meanRank(), places.size()) + OVERHANG / 4,
                y,
                true));
        y += BAR_SPACING;
        reached = last;
      }
    }
    return y;
  }

  /** The better half goes left and the rest right, outermost first, so that no lines cross. */
  private void addNames(List<Ranking.Place> places, double firstLine) {
    for (int i = 0; i < places.size(); i++) {
      Ranking.Place place = places.get(i);
      boolean left = 2 * i < places.size();
      double x = position(place.meanRank(), places.size());
      double y = firstLine + (left ? i : places.size() - 1 - i);
      double edge = left ? -OVERHANG : 1 + OVERHANG;
      strokes.add(new Stroke(x, 0, x, y, false));
      strokes.add(new Stroke(x, y, edge, y, false));
      words.add(
          new Word(
              edge + (left ? -OVERHANG : OVERHANG) / 4,
              y,
              left ? Anchor.END : Anchor.START,
              String.format(Locale.ROOT, "%s (%.2f)", place.label(), place.meanRank())));
    }
  }

  private static double position(double rank, int count) {
    return (rank - 1) / (count - 1);
  }
}
