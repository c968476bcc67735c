package org.jmetalstm.experiments.internal.text;

import java.util.List;
import java.util.regex.Pattern;

/**
 * A line of a file, or the several lines that a quoted cell spans.
 *
 * @param line where it starts, counted from 1
 * @param cells without their padding and quotes
 */
public record Row(int line, String text, List<String> cells) {
  private static final Pattern LIKE_A_FRACTION = Pattern.compile("[+-]?\\d*+[.,]\\d");
  private static final Pattern WORD = Pattern.compile("\\p{L}{3}");

  /** Empty beyond the row's end. */
  public String cell(int place) {
    return place < cells.size() ? cells.get(place) : "";
  }

  /** The number of cells, without empty ones at the end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  /** The number of empty cells at the start. */
  int margin() {
    return (int) cells.stream().takeWhile(String::isEmpty).count();
  }

  boolean fits(int columns) {
    return width() <= columns && columns <= cells.size();
  }

  int nextLine() {
    return line + (int) text.lines().count();
  }

  long values() {
    return cells.stream().filter(Numerals::isValue).count();
  }

  boolean isPoint() {
    return values() >= 2 && values() == filled().size();
  }

  /** Also true of a mistyped point, which must not be skipped as a title. */
  boolean resemblesPoint() {
    List<String> filled = filled();
    List<String> values =
        filled.stream()
            .filter(cell -> Numerals.isValue(cell) || LIKE_A_FRACTION.matcher(cell).lookingAt())
            .toList();
    // A title such as "Run 3" or "3 objectives" has a word, and whole numbers only.
    boolean counts =
        values.stream().allMatch(Numerals::isCount)
            && 2 * values.size() <= filled.size()
            && filled.stream().anyMatch(cell -> WORD.matcher(cell).lookingAt());
    return !values.isEmpty()
        && !counts
        && (2 * values.size() >= filled.size() || values.get(0).equals(filled.get(0)));
  }

  private List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }
}
