package org.jmetalstm.internal.indicator;

/** An axis-parallel part of the unit cube. Its corners are never changed, so regions share them. */
final class Region {
  final double[] lower;
  final double[] upper;
  final double volume;

  Region(double[] lower, double[] upper) {
    this.lower = lower;
    this.upper = upper;
    double product = 1;
    for (int i = 0; i < lower.length; i++) {
      product *= upper[i] - lower[i];
    }
    volume = product;
  }
}
