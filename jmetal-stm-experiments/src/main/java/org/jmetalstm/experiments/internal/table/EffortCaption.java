package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.Effort;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.support.Names;

/** The sentences of a caption that give the size of the problems, the population and the budget. */
public final class EffortCaption {
  private static final int MOST_EXCEPTIONS = 2;

  private final TableView view;

  EffortCaption(TableView view) {
    this.view = view;
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    if (!view.showsObjectives()) {
      sentences.add(
          "Each problem has "
              + Names.count(view.instances().get(0).objectives(), "objective")
              + ".");
    } else {
      sentences.add("The number of objectives is m.");
    }
    describe(Effort::population).ifPresent(text -> sentences.add("Population: " + text + "."));
    describe(Effort::evaluations)
        .ifPresent(text -> sentences.add("Evaluations per run: " + text + "."));
    return sentences;
  }

  /**
   * The values by row; or by problem, with a value for each size; or, failing that, their range.
   */
  private Optional<String> describe(ToLongFunction<Effort> quantity) {
    Map<String, Map<String, Long>> known = new HashMap<>();
    for (Sample sample : view.samples()) {
      long value = quantity.applyAsLong(view.results().effort(sample.cell()));
      if (value > 0) {
        known
            .computeIfAbsent(sample.cell().instance().tag(), tag -> new LinkedHashMap<>())
            .put(view.spec().label(sample.cell().column()), value);
      }
    }
    List<Instance> rows =
        view.instances().stream().filter(i -> known.containsKey(i.tag())).toList();
    if (rows.isEmpty()) {
      return Optional.empty();
    }
    Function<Instance, String> byRow = row -> ofRow(Objects.requireNonNull(known.get(row.tag())));
    Function<Instance, String> byProblem =
        row -> sizesOf(row, rows).map(byRow).collect(Collectors.joining(" / "));
    if (new RowPhrases(rows).areFew(byRow)) {
      return Optional.of(new RowPhrases(rows).join(byRow));
    }
    List<String> sizes =
        rows.stream()
            .map(row -> sizesOf(row, rows).map(i -> "" + i.objectives()))
            .map(values -> values.collect(Collectors.joining(" / ")))
            .distinct()
            .toList();
    if (sizes.size() == 1 && new RowPhrases(rows).areFew(byProblem)) {
      return Optional.of("(at m = " + sizes.get(0) + ") " + new RowPhrases(rows).join(byProblem));
    }
    return Optional.of(
        range(known.values().stream().flatMap(row -> row.values().stream()))
            + ", depending on the problem");
  }

  private static Stream<Instance> sizesOf(Instance problem, List<Instance> rows) {
    return rows.stream().filter(row -> row.name().equals(problem.name()));
  }

  /** The usual value of one row, and the labels of the columns that have another. */
  public static String ofRow(Map<String, Long> byColumn) {
    long usual =
        Collections.max(
            byColumn.values(),
            Comparator.comparingInt(value -> Collections.frequency(byColumn.values(), value)));
    List<String> exceptions =
        byColumn.entrySet().stream()
            .filter(column -> column.getValue() != usual)
            .map(column -> column.getKey() + ": " + digits(column.getValue()))
            .toList();
    if (exceptions.size() > MOST_EXCEPTIONS) {
      return range(byColumn.values().stream());
    }
    return digits(usual) + (exceptions.isEmpty() ? "" : " (" + String.join(", ", exceptions) + ")");
  }

  private static String range(Stream<Long> values) {
    LongSummaryStatistics range = values.mapToLong(Long::longValue).summaryStatistics();
    return digits(range.getMin()) + " to " + digits(range.getMax());
  }

  private static String digits(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
