package org.jmetalstm.internal.variation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.internal.Require;

/** The parents of one crossover, as indices: the principal parent and then its mates. */
public final class Parents {
  private Parents() {}

  /** Fills the array from a position on with draws that differ from all earlier entries. */
  public static void drawDistinct(int[] parents, int from, IntSupplier draw) {
    int count = from;
    while (count < parents.length) {
      parents[count] = draw.getAsInt();
      if (ArrayUtils.indexOf(parents, parents[count]) == count) {
        count++;
      }
    }
  }

  /** The solutions of all parents but the first. */
  public static <S> List<S> mates(int[] parents, IntFunction<S> solutions) {
    List<S> mates = new ArrayList<>(parents.length - 1);
    for (int i = 1; i < parents.length; i++) {
      mates.add(solutions.apply(parents[i]));
    }
    return mates;
  }

  /** The most parents that any of the operators needs. */
  public static int mostOf(List<? extends Operator<?>> operators) {
    return 1 + operators.stream().mapToInt(Operator::mateCount).max().orElseThrow();
  }

  /** Refuses a population that cannot supply so many different parents. */
  public static void requireEnough(String parameter, int size, int parents) {
    Require.that(
        size >= parents, parameter, size, "the crossover needs " + parents + " different parents");
  }
}
