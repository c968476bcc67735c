package org.jmetalstm.experiments.internal.support;

/**
 * Whether runs take every faster way to the same bits. It is a system property and not a setting of
 * a run, because the fronts are the same and stored runs stay valid.
 */
public final class FastMode {
  public static final String PROPERTY = "stm.fastOperators";

  private FastMode() {}

  public static boolean isOn() {
    return Boolean.getBoolean(PROPERTY);
  }
}
