package org.jmetalstm.internal.settings;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.lang3.ArrayUtils;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.allocation.UtilityTournament;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.geometry.Order;
import org.jmetalstm.internal.variation.ClippedSimulatedBinary;
import org.jmetalstm.internal.variation.SimulatedBinary;
import org.jmetalstm.internal.variation.Variation;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.solution.Solution;

/** The quirks that several algorithms can have. Each exchanges a sound part for another. */
public final class Quirks {
  private static final double PADDING = 1e-5;

  private Quirks() {}

  @SuppressWarnings("unchecked") // The sound crossover is for real variables too.
  static <S extends Solution<?>> Variation<S> variation(Settings<S> settings, Variation<S> sound) {
    if (!settings.quirks.contains(Quirk.CLIPPED_SBX)) {
      return sound;
    }
    if (sound.crossover() instanceof SimulatedBinary sbx && !settings.adaptiveOperators) {
      return sound.withCrossover((CrossoverOperator<S>) new ClippedSimulatedBinary(sbx));
    }
    throw refusal(
        Quirk.CLIPPED_SBX, "the crossover must be the default SBX, or that of Operators.sbx");
  }

  static Supplier<double[][]> weights(Settings<?> settings, Supplier<double[][]> sound) {
    if (!settings.quirks.contains(Quirk.PADDED_WEIGHTS)) {
      return sound;
    }
    if (settings.weights != null) {
      throw refusal(Quirk.PADDED_WEIGHTS, "weight vectors are given as well; leave one out");
    }
    return () -> {
      double[][] weights = sound.get();
      for (double[] weight : weights) {
        ArrayUtils.reverse(weight);
        Arrays.setAll(weight, k -> weight[k] == 0 ? PADDING : weight[k]);
      }
      return weights;
    };
  }

  public static Function<Decomposition<?>, Allocation> allocation(Settings<?> settings) {
    if (!settings.quirks.contains(Quirk.FIRST_WEIGHTS_BREED)) {
      return settings.allocation;
    }
    if (!settings.allocation.equals(UtilityTournament.WITH_AXES)) {
      throw refusal(Quirk.FIRST_WEIGHTS_BREED, "the resource allocation must be dra");
    }
    return state -> new UtilityTournament(state, Order.identity(state.subproblems().objectives()));
  }

  /** Whether that quirk is on, which only the normalisation by intercepts can have. */
  public static boolean nadirFromZero(Settings<?> settings) {
    boolean wanted = settings.quirks.contains(Quirk.NADIR_FROM_ZERO);
    if (wanted && settings.normalizationOr(Normalization.INTERCEPTS) != Normalization.INTERCEPTS) {
      throw refusal(Quirk.NADIR_FROM_ZERO, "the normalization must be by intercepts");
    }
    return wanted;
  }

  /** Whether the quirk is of a crossover, and the algorithm breeds without one. */
  static boolean lacksItsPart(Quirk quirk, @Nullable Variation<?> variation) {
    return quirk == Quirk.CLIPPED_SBX && variation == null;
  }

  private static IllegalArgumentException refusal(Quirk quirk, String rule) {
    return new IllegalArgumentException("quirk is " + quirk + ", but " + rule);
  }
}
