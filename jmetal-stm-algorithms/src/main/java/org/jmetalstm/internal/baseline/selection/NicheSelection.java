package org.jmetalstm.internal.baseline.selection;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.ranking.Fronts;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/** NSGA-III: whole fronts, and then those of the next that lie by the emptiest reference lines. */
public final class NicheSelection implements PoolSelection {
  private final ReferenceLines lines;
  private final Extremes extremes;

  public NicheSelection(double[][] weights, Function<Pool, double[][]> scale) {
    extremes = new Extremes(scale);
    lines = new ReferenceLines(weights);
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    Fronts fronts = new Fronts(pool.objectives());
    int last = fronts.lastNeeded(count);
    int[] considered = fronts.before(last + 1);
    int size = considered.length - fronts.front(last).length;
    Pool contenders = pool.subset(considered);
    ReferenceLines.Place[] places = lines.place(extremes.normalize(contenders, contenders));
    int[] nicheCounts = new int[lines.count()];
    for (int i = 0; i < size; i++) {
      nicheCounts[places[i].line()]++;
    }
    int[][] waiting = lines.group(places, IntStream.range(size, considered.length).toArray());
    int[] left = Arrays.stream(waiting).mapToInt(group -> group.length).toArray();
    int[] open = Order.identity(lines.count());
    int[] survivors = Arrays.copyOf(considered, count);
    for (int level = 0; size < count; level++) {
      open = Arrays.stream(open).filter(line -> left[line] > 0).toArray();
      random.sample(open, open.length, open.length);
      for (int line : open) {
        if (nicheCounts[line] == level && size < count) {
          int[] group = waiting[line];
          int position = level == 0 ? nearest(group, places) : random.nextInt(left[line]);
          survivors[size++] = considered[group[position]];
          group[position] = group[--left[line]];
          nicheCounts[line]++;
        }
      }
    }
    return survivors;
  }

  private static int nearest(int[] group, ReferenceLines.Place[] places) {
    int nearest = 0;
    for (int i = 1; i < group.length; i++) {
      if (places[group[i]].across() < places[group[nearest]].across()) {
        nearest = i;
      }
    }
    return nearest;
  }
}
