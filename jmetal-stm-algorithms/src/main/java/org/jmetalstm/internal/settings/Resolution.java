package org.jmetalstm.internal.settings;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jmetalstm.algorithm.Quirk;
import org.jmetalstm.internal.ResolvedSettings;
import org.jmetalstm.internal.variation.OperatorParameters;
import org.jmetalstm.internal.variation.Variation;
import org.jspecify.annotations.Nullable;

/** Puts into words what a builder's settings come to, as a study file would spell them. */
public final class Resolution {
  /** Stands for a part of an algorithm's own, which no parameter chooses. */
  public static final String OWN = "own";

  private final Map<String, String> values = new LinkedHashMap<>();
  private final List<String> ignored = new ArrayList<>();

  private Resolution() {}

  /**
   * Reads settings that have passed their checks.
   *
   * @param variation null if the algorithm breeds with an operator of its own
   * @param published the paper's normalisation, or {@link #OWN}
   */
  public static ResolvedSettings of(
      Settings<?> settings, @Nullable Variation<?> variation, Object published) {
    Resolution resolution = new Resolution();
    if (variation == null) {
      resolution.put("crossover", OWN);
    } else if (!settings.adaptiveOperators) {
      OperatorParameters.of(variation).forEach(resolution::put);
    }
    resolution.put("normalization", Objects.requireNonNullElse(settings.normalization, published));
    settings.reported.forEach((name, value) -> resolution.put(name, value.get()));
    settings.declared.forEach(resolution::add);
    for (Quirk quirk : settings.possibleQuirks) {
      boolean on = settings.quirks.contains(quirk);
      if (on && Quirks.lacksItsPart(quirk, variation)) {
        resolution.ignore(word(quirk), "the algorithm has an operator of its own");
        on = false;
      }
      resolution.put(word(quirk), on);
    }
    return new ResolvedSettings(
        Collections.unmodifiableMap(resolution.values), List.copyOf(resolution.ignored));
  }

  /** A value as a study file spells it. */
  public static String word(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    String text = value.toString();
    return value instanceof Double && text.endsWith(".0")
        ? text.substring(0, text.length() - 2)
        : text;
  }

  private void add(Setting<?> setting) {
    Optional<String> obstacle = setting.obstacle();
    if (obstacle.isEmpty()) {
      put(setting.name(), setting.shown());
    } else if (setting.given() != null) {
      ignore(setting.name(), obstacle.get());
    }
  }

  private void put(String name, @Nullable Object value) {
    values.compute(name, (key, earlier) -> value == null ? null : word(value));
  }

  private void ignore(String name, String reason) {
    ignored.add(name + " has no effect, since " + reason + "; leave it out");
  }
}
