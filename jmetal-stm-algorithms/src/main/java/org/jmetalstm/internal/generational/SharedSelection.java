package org.jmetalstm.internal.generational;

import java.util.random.RandomGenerator;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Generation;
import org.jspecify.annotations.Nullable;

/** A user's selection, which serves all the searches of a run under push and pull. */
final class SharedSelection {
  private final EnvironmentalSelection selection;
  private @Nullable EnvironmentalSelection lastCaller;

  SharedSelection(EnvironmentalSelection selection) {
    this.selection = selection;
  }

  /** Its tournaments are a draw while the selection's last answer is about another population. */
  EnvironmentalSelection forOnePopulation() {
    return new EnvironmentalSelection() {
      @Override
      public int[] select(Generation generation, RandomGenerator random) {
        lastCaller = this;
        return selection.select(generation, random);
      }

      @Override
      public int compare(int first, int second) {
        return this.equals(lastCaller) ? selection.compare(first, second) : 0;
      }
    };
  }
}
