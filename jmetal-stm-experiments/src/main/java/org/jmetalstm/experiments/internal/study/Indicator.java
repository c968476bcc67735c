package org.jmetalstm.experiments.internal.study;

import java.util.Arrays;
import org.jmetalstm.experiments.internal.support.Names;

/** The quality indicators that a study can ask for. */
public enum Indicator {
  IGD("IGD", "igd"),
  HV("HV", "hv"),
  IGD_PLUS("IGD+", "igd+"),
  EPSILON("EP", "epsilon");

  private final String label;
  private final String keyword;

  Indicator(String label, String keyword) {
    this.label = label;
    this.keyword = keyword;
  }

  /** Takes the keyword or the label, with case ignored. */
  public static Indicator parse(String name) {
    return Arrays.stream(values())
        .filter(known -> known.keyword.equalsIgnoreCase(name) || known.label.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Names.unknown(
                        "indicator",
                        name,
                        Arrays.stream(values()).map(Indicator::keyword).toList())));
  }

  /** Its name in tables and files, which is also jMetal's. */
  public String label() {
    return label;
  }

  /** Its name in a study file. */
  String keyword() {
    return keyword;
  }

  /** The label in a form that {@link Names#isSafe} accepts. */
  public String id() {
    return label.replace("+", "-plus");
  }

  /** Whether it is measured against a reference front rather than a reference point. */
  public boolean needsFront() {
    return this != HV;
  }

  /** The value with the sign that makes smaller better. */
  public double loss(double value) {
    return this == HV ? 0 - value : value;
  }

  /** The share of a published value within which a measured one always agrees with it. */
  public double agreement() {
    return this == HV ? 0.005 : 0.10;
  }

  @Override
  public String toString() {
    return label;
  }
}
