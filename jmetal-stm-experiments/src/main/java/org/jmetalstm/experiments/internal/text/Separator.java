package org.jmetalstm.experiments.internal.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.util.List;
import java.util.regex.Pattern;

/** What stands between the cells of a row. Of two that suit a file equally, the first is taken. */
enum Separator {
  SEMICOLON(";"),
  BAR("|"),
  /** In a line without a tab, spaces stand in. */
  TAB("\t"),
  SPACES(" "),
  /** Last, since its commas may be decimal commas between another separator. */
  COMMA(",");

  private static final int MOST_LINES_OF_A_ROW = 1_000;
  private static final Pattern BLANKS = Pattern.compile("[\\s&&[^\\n]]++");

  /** Single quotes, or the one with which a text is kept from being a spreadsheet's formula. */
  private static final Pattern WRAPPED = Pattern.compile("(?s)^'(?:(.*)'|([-=+@].*))$");

  final String mark;
  private final Pattern pattern;

  Separator(String mark) {
    this.mark = mark;
    this.pattern = Pattern.compile(mark, Pattern.LITERAL);
  }

  /**
   * The row that starts with the first of these lines. Quotes that break the rules of CSV, as a
   * title's may, are ordinary characters and join no lines.
   */
  Row row(int number, List<String> lines) {
    String first = lines.get(0);
    try {
      int most = first.contains("\"") ? Math.min(lines.size(), MOST_LINES_OF_A_ROW) : 0;
      for (int count = 1; count <= most; count++) {
        if (lines.get(count - 1).contains("\"")) {
          String text = String.join("\n", lines.subList(0, count));
          List<String> cells = within(text).quoted(text);
          // The separator that was added gives an empty cell, unless a quote is still open.
          if (cells.get(cells.size() - 1).isEmpty()) {
            return new Row(number, text, bare(cells.subList(0, cells.size() - 1)));
          }
        }
      }
    } catch (CsvParseException e) {
      // Read as if it had no quotes, below.
    }
    return new Row(number, first, bare(within(first).unquoted(first)));
  }

  private Separator within(String text) {
    return this == TAB && !text.strip().contains(mark) ? SPACES : this;
  }

  private List<String> quoted(String text) {
    return CsvReader.builder()
        .fieldSeparator(mark)
        .trimWhitespacesAroundQuotes(true)
        .ofSingleCsvRecord(squeezed(text) + mark)
        .getFields();
  }

  private List<String> unquoted(String text) {
    List<String> cells = List.of(pattern.split(squeezed(text), -1));
    return text.contains("\"")
        ? cells.stream().map(cell -> cell.replaceAll("^\\s*+\"(.*)\"\\s*+$", "$1")).toList()
        : cells;
  }

  private String squeezed(String text) {
    return this == SPACES ? BLANKS.matcher(text.strip()).replaceAll(mark) : text;
  }

  private static List<String> bare(List<String> cells) {
    return cells.stream()
        .map(String::strip)
        .map(
            cell ->
                cell.startsWith("'") ? WRAPPED.matcher(cell).replaceFirst("$1$2").strip() : cell)
        .toList();
  }
}
