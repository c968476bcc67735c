package org.jmetalstm.internal.baseline.selection;

import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.generational.SubpopulationReproduction;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.selection.Pool;
import org.jmetalstm.internal.selection.PoolSelection;

/**
 * MOEA/D-M2M: each subregion keeps an equal share, chosen as in NSGA-II. One that holds too few is
 * filled up with random candidates. The survivors stand subregion by subregion.
 */
public final class SubregionSelection implements PoolSelection {
  private final ReferenceLines lines;
  private final PoolSelection within = new CrowdingSelection();

  /** A subregion holds the points that make the smallest angle with its direction. */
  public SubregionSelection(double[][] directions) {
    lines = new ReferenceLines(directions);
  }

  @Override
  public int[] select(Pool pool, int count, RunRandom random) {
    int[][] groups = lines.group(lines.place(pool.normalized()), Order.identity(pool.size()));
    int[] survivors = new int[count];
    for (int region = 0; region < groups.length; region++) {
      int from = SubpopulationReproduction.start(region, groups.length, count);
      int share = SubpopulationReproduction.start(region + 1, groups.length, count) - from;
      int[] group = groups[region];
      if (group.length > share) {
        group = Order.pick(group, within.select(pool.subset(group), share, random), share);
      }
      for (int i = 0; i < share; i++) {
        survivors[from + i] = i < group.length ? group[i] : random.nextInt(pool.size());
      }
    }
    return survivors;
  }
}
