package org.jmetalstm.design;

import java.util.Collections;
import java.util.Map;

/** The values of one solution of a {@link DesignProblem}, by name and with their own signs. */
public final class Design {
  private final Map<String, Object> values;

  Design(Map<String, Object> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /** A real or integer variable, an objective or a constrained value. */
  public double number(String name) {
    return get(name, Number.class, "a number").doubleValue();
  }

  /** An integer variable. */
  public int integer(String name) {
    return get(name, Integer.class, "an integer variable");
  }

  /** A categorical variable. */
  public String category(String name) {
    return get(name, String.class, "a categorical variable");
  }

  /**
   * Each value as a {@code Double}, {@code Integer} or {@code String}: the variables, and after an
   * evaluation that has not failed, the objectives and the constrained values.
   */
  public Map<String, Object> values() {
    return values;
  }

  @Override
  public String toString() {
    return values.toString();
  }

  private <T> T get(String name, Class<T> type, String kind) {
    Object value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException("the design has no " + name + ", only " + values.keySet());
    }
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException(name + " is " + value + ", and not " + kind);
    }
    return type.cast(value);
  }
}
