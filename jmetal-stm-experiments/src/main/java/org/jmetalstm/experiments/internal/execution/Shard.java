package org.jmetalstm.experiments.internal.execution;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jmetalstm.experiments.internal.plan.CostModel;
import org.jmetalstm.experiments.internal.plan.Plan;

/**
 * One of several shares of a plan that take about equally long. A share depends on the plan alone,
 * not on what is stored, so shards need not start together or see one another's runs.
 *
 * @param index counts from 1
 */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  private static final Pattern FORM = Pattern.compile("([0-9]{1,6})/([0-9]{1,6})");

  private record Load(int shard, double seconds) {}

  /** Reads {@code i/n}. */
  public static Shard parse(String text) {
    Matcher parts = FORM.matcher(text.strip());
    if (parts.matches()) {
      int index = Integer.parseInt(parts.group(1));
      int count = Integer.parseInt(parts.group(2));
      if (index >= 1 && index <= count) {
        return new Shard(index, count);
      }
    }
    throw new IllegalArgumentException(
        "--shard must be i/n with i from 1 to n, such as 1/16, not '" + text + "'");
  }

  /** The run numbers of this share, by cell key. Dearest first, each goes to the lightest shard. */
  Map<String, BitSet> share(Plan plan, Map<String, BitSet> toDo) {
    PriorityQueue<Load> loads =
        new PriorityQueue<>(
            Comparator.comparingDouble(Load::seconds).thenComparingInt(Load::shard));
    for (int shard = 1; shard <= count; shard++) {
      loads.add(new Load(shard, 0));
    }
    List<Map.Entry<String, Double>> costs =
        plan.cells().stream()
            .map(cell -> Map.entry(cell.key(), CostModel.seconds(cell)))
            .sorted(
                Map.Entry.<String, Double>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .toList();
    Map<String, BitSet> share = new HashMap<>();

    for (Map.Entry<String, Double> cell : costs) {
      BitSet runs = new BitSet();
      for (int run : Objects.requireNonNull(toDo.get(cell.getKey())).stream().toArray()) {
        Load lightest = loads.remove();
        runs.set(run, lightest.shard() == index);
        loads.add(new Load(lightest.shard(), lightest.seconds() + cell.getValue()));
      }
      share.put(cell.getKey(), runs);
    }
    return share;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
