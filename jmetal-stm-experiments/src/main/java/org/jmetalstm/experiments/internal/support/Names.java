package org.jmetalstm.experiments.internal.support;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Rules and messages for the names that users type. */
public final class Names {
  /** Says in words what {@link #isSafe} accepts. */
  public static final String SAFE_RULE =
      "up to 100 letters, digits, '.', '_' and '-', with a letter or digit at each end";

  private static final Pattern SAFE =
      Pattern.compile("[A-Za-z0-9]([A-Za-z0-9._-]{0,98}[A-Za-z0-9])?");
  private static final int MOST_CHOICES_LISTED = 60;
  private static final int LONGEST_DERIVED_NAME = 100;

  private Names() {}

  /** Whether the name can be one part of a path, a LaTeX label and a CSV field as it is. */
  public static boolean isSafe(String name) {
    return SAFE.matcher(name).matches();
  }

  /** The text with '_' for each character that a path cannot safely hold. */
  public static String sanitize(String text) {
    return text.replaceAll("[^A-Za-z0-9._-]", "_");
  }

  /** A name of the kind that {@link #isSafe} accepts, as like the text as may be. */
  public static String safeName(String text) {
    String name = sanitize(text.replace("+", "-plus"));
    name =
        name.substring(0, Math.min(name.length(), LONGEST_DERIVED_NAME))
            .replaceAll("^[._-]+|[._-]+$", "");
    return name.isEmpty() ? "unnamed" : name;
  }

  public static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  /** A message that offers the nearest known name or, failing that, the choices. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String message = "unknown " + kind + " '" + name + "'";
    List<String> choices = known.stream().distinct().toList();
    Optional<String> nearest =
        choices.stream()
            .filter(choice -> Math.abs(choice.length() - name.length()) <= 3)
            .filter(choice -> distance(name, choice) <= Math.min(3, (name.length() + 1) / 3))
            .min(Comparator.comparingInt(choice -> distance(name, choice)));
    if (nearest.isPresent()) {
      return message + "; did you mean '" + nearest.get() + "'?";
    }
    int listed = Math.min(choices.size(), MOST_CHOICES_LISTED);
    return message
        + "; the choices are "
        + String.join(", ", choices.subList(0, listed))
        + (listed < choices.size() ? " and " + (choices.size() - listed) + " more" : "");
  }

  /** The constant as files and flags spell it: {@code RANK_SUM} is {@code rank-sum}. */
  public static String of(Enum<?> constant) {
    return lowerCase(constant.name()).replace('_', '-');
  }

  /** The inverse of {@link #of}, with case ignored. */
  public static <E extends Enum<E>> E constant(Class<E> type, String kind, String name) {
    List<E> constants = List.of(type.getEnumConstants());
    return constants.stream()
        .filter(constant -> of(constant).equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    unknown(kind, name, constants.stream().map(Names::of).toList())));
  }

  /** "1 run", "2 runs". */
  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** Levenshtein's distance with case ignored. */
  private static int distance(String first, String second) {
    String from = lowerCase(first);
    String to = lowerCase(second);
    int[] costs = IntStream.rangeClosed(0, to.length()).toArray();
    for (int i = 1; i <= from.length(); i++) {
      int diagonal = costs[0];
      costs[0] = i;
      for (int j = 1; j <= to.length(); j++) {
        int substitution = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        diagonal = costs[j];
        costs[j] = Math.min(substitution, Math.min(costs[j], costs[j - 1]) + 1);
      }
    }
    return costs[to.length()];
  }
}
