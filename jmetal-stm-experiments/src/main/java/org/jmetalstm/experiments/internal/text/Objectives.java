package org.jmetalstm.experiments.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Chooses the columns of a point file that hold the objectives.
 *
 * @param expected their number, or 0 if it is unknown
 */
record Objectives(Sheet sheet, Layout layout, PointFormat format, int expected) {
  static final String ALL_FEASIBLE =
      "every point counts as feasible; remove the others from the file";

  List<Integer> choose() {
    Header header = layout.header();
    List<Integer> chosen = format.columns().isEmpty() ? header.inOrder(found()) : asked();
    Optional<String> mixture = mixture(chosen);
    if (mixture.isPresent()) {
      throw sheet.fault(mixture.get() + "; give each a file of its own");
    }
    without(header.places(Header.CONSTRAINT), chosen).stream()
        .findFirst()
        .ifPresent(
            i -> sheet.warn("the column " + header.quote(i) + " is not read, so " + ALL_FEASIBLE));
    return chosen;
  }

  /** Those that the header names, unless the others are numbers that may be objectives too. */
  private List<Integer> found() {
    Header header = layout.header();
    List<Integer> all = layout.columns();
    List<Integer> named =
        header.objectives().stream()
            .filter(i -> header.namesObjectives() || !holds(i, String::isEmpty))
            .toList();
    List<Integer> others = without(without(all, named), header.places(Header.ROW_NUMBER));
    List<Integer> known = header.knownOthers();
    boolean certain =
        known.equals(others) && !header.places(Header.OBJECTIVE, Header.VARIABLE).isEmpty();
    boolean labelled = others.stream().anyMatch(i -> holds(i, cell -> !Numerals.isValue(cell)));
    Optional<String> mixture = mixture(List.of());
    boolean settled = mixture.isEmpty() && (expected == 0 ? certain : expected == named.size());
    if (named.size() >= 2 && !others.isEmpty() && (labelled || settled)) {
      return named;
    } else if (all.size() < 2) {
      Row first = layout.rows().get(0);
      String cause =
          first.isPoint()
              ? "the first column is skipped as row numbers; remove the header if it is an"
                  + " objective"
              : "if the line is a title, start it with #";
      if (expected >= 2 || !first.isPoint()) {
        throw sheet.fault(first, "a point needs at least two values; " + cause);
      }
      sheet.warn(cause);
    } else if (mixture.isPresent()) {
      sheet.warn(
          mixture.get()
              + ", but is scored as an objective; give each a file of its own without that column,"
              + " or rename the column if it is one");
    } else if (named.size() >= 2 ? !known.isEmpty() : !header.places(Header.RUN).isEmpty()) {
      List<String> names = known.stream().limit(3).map(header::quote).toList();
      sheet.warn(
          "the header has "
              + String.join(", ", names)
              + ", but "
              + format.allAreScored(all.size()));
    }
    return all;
  }

  private List<Integer> asked() {
    List<String> asked = format.columns();
    List<Integer> all = layout.columns();
    List<Integer> places;
    if (!format.names().isEmpty()) {
      places = layout.header().places(asked);
    } else if (asked.stream().allMatch(Numerals::isCount)) {
      List<Integer> numbers = asked.stream().map(Integer::valueOf).toList();
      if (!Layout.range(1, all.size() + 1).containsAll(numbers)) {
        throw sheet.fault("the columns are numbered from 1 to " + all.size() + ", not " + numbers);
      }
      places = numbers.stream().map(number -> all.get(number - 1)).toList();
    } else if (asked.size() > 1 || expected == 0 || expected > all.size()) {
      throw sheet.fault(
          "'first' or 'last' must stand alone, and needs a known number of objectives, at most "
              + all.size());
    } else {
      int start = asked.get(0).equalsIgnoreCase("first") ? 0 : all.size() - expected;
      places = all.subList(start, start + expected);
    }
    if (places.size() < 2 || Set.copyOf(places).size() < places.size()) {
      throw sheet.fault("the objectives must be two or more different columns, not " + asked);
    }
    return places;
  }

  /** Says so if a column beside these tells several algorithms or problems apart. */
  private Optional<String> mixture(List<Integer> chosen) {
    return without(layout.header().places(Header.CELL_OF_A_TABLE), chosen).stream()
        .filter(i -> !holds(i, layout.rows().get(0).cell(i)::equals))
        .findFirst()
        .map(i -> "the column " + layout.header().quote(i) + " has several values");
  }

  private boolean holds(int place, Predicate<String> everyCell) {
    return Layout.all(layout.rows(), place, everyCell);
  }

  static List<Integer> without(List<Integer> places, List<Integer> excluded) {
    return places.stream().filter(place -> !excluded.contains(place)).toList();
  }
}
