package org.jmetalstm.experiments.internal.store;

/** The population and the evaluations of a run. Either is 0 if it is not known. */
public record Effort(int population, long evaluations) {
  public static final Effort UNKNOWN = new Effort(0, 0);

  public Effort max(Effort other) {
    return new Effort(
        Math.max(population, other.population), Math.max(evaluations, other.evaluations));
  }
}
