package org.jmetalstm.decomposition;

/**
 * What an {@link EnvironmentalSelection} sees. If it kept fewer than N and the budget then cuts a
 * generation short, there may be fewer than N candidates. Not meant to be implemented by users.
 */
public interface Generation extends Candidates {
  /** A candidate's objectives less the ideal point, divided as the {@link Normalization} says. */
  double[] normalized(int solution);

  /** The best value of each objective so far, z*. */
  double[] idealPoint();

  /** The share of the budget that is used, from 0 to 1. */
  double progress();
}
