package org.jmetalstm.internal.variation;

/** The usual crossovers for real variables. */
public enum RealCrossover {
  DE,
  SBX
}
