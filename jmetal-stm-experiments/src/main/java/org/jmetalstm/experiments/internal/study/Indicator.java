package org.jmetalstm.experiments.internal.study;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.jmetalstm.experiments.internal.support.Names;

/**
 * A quality indicator: one of those that a study can compute, or one whose values it is given.
 *
 * @param name keys stored scores
 * @param label its name in tables and files, which is also jMetal's
 * @param keyword its name in a study file
 */
public record Indicator(String name, String label, String keyword, boolean maximised)
    implements Comparable<Indicator>, Serializable {
  public static final Indicator IGD = new Indicator("IGD", "IGD", "igd", false);
  public static final Indicator HV = new Indicator("HV", "HV", "hv", true);
  public static final Indicator IGD_PLUS = new Indicator("IGD_PLUS", "IGD+", "igd+", false);
  public static final Indicator EPSILON = new Indicator("EPSILON", "EP", "epsilon", false);

  static final List<Indicator> COMPUTED = List.of(IGD, HV, IGD_PLUS, EPSILON);

  /** Takes the keyword or the label of one that can be computed, with case ignored. */
  public static Indicator parse(String name) {
    return parse(name, COMPUTED);
  }

  static Indicator parse(String name, List<Indicator> choices) {
    return choices.stream()
        .filter(known -> known.keyword.equalsIgnoreCase(name) || known.label.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    Names.unknown(
                        "indicator", name, choices.stream().map(Indicator::keyword).toList())));
  }

  /** The label in a form that {@link Names#isSafe} accepts. */
  public String id() {
    return COMPUTED.contains(this) ? Names.safeName(label) : name;
  }

  /** Whether it is measured against a reference front rather than a reference point. */
  public boolean needsFront() {
    return !maximised;
  }

  /** The value with the sign that makes smaller better. */
  public double loss(double value) {
    return maximised ? 0 - value : value;
  }

  @Override
  public int compareTo(Indicator other) {
    return Comparator.<Indicator>comparingInt(COMPUTED::indexOf)
        .thenComparing(Indicator::name)
        .compare(this, other);
  }

  /** The share of a published value within which a measured one always agrees with it. */
  public double agreement() {
    return equals(HV) ? 0.005 : 0.10;
  }

  @Override
  public String toString() {
    return label;
  }
}
