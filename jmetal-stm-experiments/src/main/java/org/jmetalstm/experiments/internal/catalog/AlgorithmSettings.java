package org.jmetalstm.experiments.internal.catalog;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a run chooses about its algorithm. Whatever is null or absent has the algorithm's default.
 */
@SuppressWarnings("ArrayRecordComponent")
public record AlgorithmSettings(
    @Nullable Integer population,
    @Nullable Integer evaluations,
    long seed,
    double @Nullable [][] weights,
    Map<String, String> parameters) {
  public AlgorithmSettings withParameters(Map<String, String> others) {
    return new AlgorithmSettings(population, evaluations, seed, weights, others);
  }
}
