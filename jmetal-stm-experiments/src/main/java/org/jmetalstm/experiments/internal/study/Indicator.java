package org.jmetalstm.experiments.internal.study;

import java.io.Serializable;
import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jmetalstm.experiments.internal.support.Names;

/**
 * A quality indicator: one of those that a study can compute, or one whose values it is given.
 *
 * @param id its name in paths
 * @param label its name in tables and files
 * @param keyword its name in a study file
 * @param percent the share of the budget at which it is taken
 */
public record Indicator(
    String id, String label, String keyword, boolean maximised, Formula formula, int percent)
    implements Comparable<Indicator>, Serializable {
  private static final int WHOLE = 100;

  public static final Indicator IGD = of("IGD", "igd", false, Formula.IGD);
  public static final Indicator HV = of("HV", "hv", true, Formula.HV);
  static final Indicator SPREAD = of("Spread", "spread", false, Formula.SPREAD);

  static final List<Indicator> COMPUTED =
      List.of(
          IGD,
          HV,
          of("IGD+", "igd+", false, Formula.IGD_PLUS),
          of("EP", "epsilon", false, Formula.EPSILON),
          of("GD", "gd", false, Formula.GD),
          SPREAD,
          of("Time", "time", false, Formula.TIME));

  /** Those of a table that names none. */
  static final List<Indicator> USUAL = List.of(IGD, HV);

  /** Whether more is better, for those of jMetal's indicators that have no formula here. */
  private static final Map<String, Boolean> JMETALS_OTHERS =
      Map.of("nhv", false, "er", false, "sc", true);

  private static final Pattern AT_SHARE = Pattern.compile("(.*?) *@ *(.*)");

  static Indicator of(String label, String keyword, boolean maximised, Formula formula) {
    return new Indicator(Names.safeName(label), label, keyword, maximised, formula, WHOLE);
  }

  static Indicator given(String id, String label, boolean maximised) {
    return new Indicator(id, label, Names.lowerCase(label), maximised, Formula.GIVEN, WHOLE);
  }

  /** Takes the keyword or the label of one that can be computed, with case ignored. */
  public static Indicator parse(String name) {
    return parse(name, COMPUTED);
  }

  /** Also takes a share of the budget, as in {@code igd@50%}. */
  static Indicator parse(String name, List<Indicator> choices) {
    Optional<Indicator> whole = choices.stream().filter(known -> known.isNamed(name)).findFirst();
    Matcher parts = AT_SHARE.matcher(name);
    if (whole.isEmpty() && parts.matches()) {
      return parse(parts.group(1), choices).at(parts.group(2));
    }
    return whole.orElseThrow(
        () ->
            new IllegalArgumentException(
                Names.unknown(
                    "indicator", name, choices.stream().map(Indicator::keyword).toList())));
  }

  /** The one that stands for an indicator of this name, here or in jMetal. */
  static Optional<Indicator> counterpart(String name) {
    return name.matches("(?i)SP|GSPREAD")
        ? Optional.of(SPREAD)
        : COMPUTED.stream().filter(known -> known.isNamed(name)).findFirst();
  }

  /** Whether more is better of an indicator with this name, if that is known. */
  static Optional<Boolean> isMaximised(String label) {
    String name = label.replaceFirst("@[0-9]+%$", "");
    return counterpart(name)
        .map(Indicator::maximised)
        .or(() -> Optional.ofNullable(JMETALS_OTHERS.get(Names.lowerCase(name))));
  }

  private boolean isNamed(String name) {
    return keyword.equalsIgnoreCase(name) || label.equalsIgnoreCase(name);
  }

  private Indicator at(String share) {
    if (!share.matches("([1-9][0-9]?|100) *%")) {
      throw new IllegalArgumentException(
          "a share of the budget is from 1% to 100%, as in "
              + keyword
              + "@50%, not '"
              + share
              + "'");
    }
    if (!measuresFronts()) {
      throw new IllegalArgumentException(label + " is known only for the whole budget");
    }
    int part = Integer.parseInt(share.replaceAll("[ %]", ""));
    return part == WHOLE
        ? this
        : new Indicator(
            id + "-at-" + part, label + "@" + part + "%", keyword, maximised, formula, part);
  }

  /** Whether a run's points and a reference give its value. */
  public boolean measuresFronts() {
    return formula.needs() != Formula.Needs.NOTHING;
  }

  public boolean needsFront() {
    return formula.needs() == Formula.Needs.FRONT;
  }

  public boolean needsPoint() {
    return formula.needs() == Formula.Needs.POINT;
  }

  /** Whether it is taken at the end of a run. */
  public boolean isFinal() {
    return percent == WHOLE;
  }

  /** The snapshot that it is taken from, of so many. */
  public int snapshot(int snapshots) {
    if (snapshots == 0 || snapshots * percent % WHOLE != 0) {
      int fewest = WHOLE / BigInteger.valueOf(WHOLE).gcd(BigInteger.valueOf(percent)).intValue();
      throw new IllegalArgumentException(
          label + " needs 'snapshots: " + fewest + "', or a multiple of that");
    }
    return snapshots * percent / WHOLE;
  }

  /** The value with the sign that makes smaller better. */
  public double loss(double value) {
    return maximised ? 0 - value : value;
  }

  /** The share of a published value within which a measured one always agrees with it. */
  public double agreement() {
    return formula == Formula.HV ? 0.005 : 0.10;
  }

  /** In the order of the computed ones, whoever computes them. */
  @Override
  public int compareTo(Indicator other) {
    return Comparator.comparingInt((Indicator indicator) -> -indicator.percent)
        .thenComparingInt(Indicator::place)
        .thenComparing(Indicator::id)
        .compare(this, other);
  }

  private int place() {
    int place = 0;
    while (place < COMPUTED.size() && !COMPUTED.get(place).isNamed(keyword)) {
      place++;
    }
    return place;
  }

  @Override
  public String toString() {
    return label;
  }
}
