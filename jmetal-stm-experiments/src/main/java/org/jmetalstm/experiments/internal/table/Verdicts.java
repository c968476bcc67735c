package org.jmetalstm.experiments.internal.table;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How many cells got each verdict. */
public record Verdicts(int agrees, int better, int worse, int notComparable) {
  public static Verdicts of(List<ComparedCell> cells) {
    List<Verdict> all = cells.stream().flatMap(cell -> Stream.ofNullable(cell.verdict())).toList();
    return new Verdicts(
        Collections.frequency(all, Verdict.AGREES),
        Collections.frequency(all, Verdict.BETTER),
        Collections.frequency(all, Verdict.WORSE),
        Collections.frequency(all, Verdict.NOT_COMPARABLE));
  }

  /** The counts for each kind of cell that has a verdict, in the order in which the kinds occur. */
  public static <K> Map<K, Verdicts> by(Function<ComparedCell, K> kind, List<ComparedCell> cells) {
    return cells.stream()
        .filter(cell -> cell.verdict() != null)
        .collect(
            Collectors.groupingBy(
                kind,
                LinkedHashMap::new,
                Collectors.collectingAndThen(Collectors.toList(), Verdicts::of)));
  }

  public int comparable() {
    return agrees + better + worse;
  }

  /** A count as a percentage of the comparable cells, of which there must be some. */
  public String share(int count) {
    return String.format(Locale.ROOT, "%.1f%%", 100.0 * count / comparable());
  }
}
