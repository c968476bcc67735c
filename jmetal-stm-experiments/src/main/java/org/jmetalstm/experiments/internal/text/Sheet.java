package org.jmetalstm.experiments.internal.text;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A text file, split into rows of cells and comments. Which columns matter is decided later. */
final class Sheet {
  private static final int MAX_LINES = 1_000_000;
  private static final int MAX_LENGTH = 100_000;
  private static final int ROWS_TO_INSPECT = 300;
  private static final Pattern BLANK_OR_RULE = Pattern.compile("[\\s,;|\"]*+|[|: ]*+--[-|: ]*+");

  /** Not a spreadsheet's error, such as #N/A or ####, nor the # that heads a column. */
  private static final Pattern MARK =
      Pattern.compile(
          "\\s*+\"?(?:%|//|```|#(?!N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\\?|##++ ++[-\\d]"
              + "|#*+\"?[,;\\t][^ ]|\"? ?\\|(?!(?:.*\\|)?\\W*+\\d)))");

  private final Path file;
  final Separator separator;
  final List<Row> rows = new ArrayList<>();
  final List<Row> comments = new ArrayList<>();
  private final Consumer<String> warnings;

  private Sheet(Path file, Separator separator, Consumer<String> warnings) {
    this.file = file;
    this.separator = separator;
    this.warnings = warnings;
  }

  /**
   * Splits the file with the separator that suits its first rows best.
   *
   * @param isHeader knows a header that the file must have, which settles the separator
   * @param label how a first cell starts that is a label, although it has the mark of a comment
   */
  static Sheet read(Path file, Predicate<Row> isHeader, Pattern label, Consumer<String> warnings) {
    List<String> lines = lines(file);
    Separator best = Separator.COMMA;
    long most = 0;
    for (Separator separator : Separator.values()) {
      Sheet trial = new Sheet(file, separator, warning -> {}).fill(lines, ROWS_TO_INSPECT, label);
      long merit = trial.merit(isHeader);
      if (merit > most) {
        most = merit;
        best = separator;
      }
    }
    return new Sheet(file, best, warnings).fill(lines, MAX_LINES, label);
  }

  /** Rows of numbers speak for a separator, the more if they have nothing else and line up. */
  private long merit(Predicate<Row> isHeader) {
    if (separator == Separator.TAB
        && rows.stream().noneMatch(row -> row.text().strip().contains("\t"))) {
      return 0;
    }
    long merit = rows.stream().anyMatch(isHeader) ? Integer.MAX_VALUE : 0;
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      boolean linesUp = i > 0 && row.values() >= 2 && row.fits(rows.get(i - 1).width());
      merit += (row.isPoint() ? 2 : 0) + (linesUp ? 1 : 0);
    }
    return merit;
  }

  private Sheet fill(List<String> lines, int mostRows, Pattern label) {
    int next = 0;
    while (next < lines.size() && rows.size() < mostRows) {
      boolean marked = MARK.matcher(lines.get(next)).lookingAt();
      boolean alone = marked && !lines.get(next).strip().startsWith("\"");
      Row row = separator.row(next + 1, lines.subList(next, alone ? next + 1 : lines.size()));
      next = Math.max(next + 1, row.nextLine() - 1);
      if (marked && (alone || row.values() == 0)) {
        comments.add(row);
      } else if (!BLANK_OR_RULE.matcher(row.text()).matches()) {
        rows.add(row);
      }
    }
    // Two stray quotes, such as ditto marks, swallow the rows between them.
    warn(
        rows.stream().filter(this::hidesARow).toList(),
        "a quote joins the line with the next into one row; double it if it is a character");
    if (!rows.isEmpty() && !comments.isEmpty()) {
      reclaimRows(label);
    }
    return this;
  }

  private boolean hidesARow(Row row) {
    int end = row.text().indexOf('\n');
    return end >= 0 && separator.row(0, List.of(row.text().substring(0, end))).fits(row.width());
  }

  /** What looks like a comment may have a label such as #1, or be a row that was put aside. */
  private void reclaimRows(Pattern label) {
    Row model = rows.get(rows.size() - 1);
    Set<String> labels = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    Predicate<Row> fits = row -> row.fits(model.width()) || model.fits(row.width());
    Predicate<Row> labelled =
        fits.and(
            row ->
                row.values() > 0
                    && label.matcher(row.cell(0)).lookingAt()
                    && !Numerals.isNumber(model.cell(0))
                    && !labels.contains(MARK.matcher(row.cell(0)).replaceFirst("")));
    List<Row> reclaimed = comments.stream().filter(labelled).toList();
    comments.removeIf(labelled);
    rows.addAll(reclaimed);
    rows.sort(Comparator.comparingInt(Row::line));
    warn(
        reclaimed,
        "read as a row, not as a comment; quote its first cell, or delete it if it is none");
    warn(
        comments.stream().filter(fits).filter(row -> row.values() >= 2).toList(),
        "skipped as a comment, but could be a row; delete it, or quote its first cell if it is"
            + " one");
  }

  /**
   * The rows from this one on, without repeats of the header. Others that could be data are named.
   */
  List<Row> from(int first, Row header) {
    int width = first < rows.size() ? rows.get(first).width() : 0;
    warn(
        rows.subList(0, first).stream()
            .filter(row -> row.line() != header.line())
            .filter(row -> row.resemblesPoint() || (row.fits(width) && row.values() >= 2))
            .toList(),
        "skipped as a title, but could be a row; start it with # if it is a title");
    return rows.stream().skip(first).filter(row -> !row.text().equals(header.text())).toList();
  }

  /** The first such row from this index on, or else the number of rows. */
  int indexOf(int from, Predicate<Row> test) {
    return from + (int) rows.subList(from, rows.size()).stream().takeWhile(test.negate()).count();
  }

  BadFileException fault(String cause) {
    return new BadFileException(file, cause);
  }

  BadFileException fault(Row row, String cause) {
    return new BadFileException(file, row.line(), cause);
  }

  void warn(String doubt) {
    warnings.accept(file.toAbsolutePath() + ": " + doubt);
  }

  /** One warning for all these rows, if there are any. */
  void warn(List<Row> doubted, String doubt) {
    if (!doubted.isEmpty()) {
      String more = doubted.size() > 1 ? " and " + (doubted.size() - 1) + " more" : "";
      warn("line " + doubted.get(0).line() + more + ": " + doubt);
    }
  }

  private static List<String> lines(Path file) {
    List<String> lines =
        TextFile.readIgnoringCodePage(file).lines().limit(MAX_LINES + 1).map(Sheet::plain).toList();
    for (int i = 0; i < lines.size(); i++) {
      if (i == MAX_LINES || lines.get(i).length() > MAX_LENGTH) {
        throw new BadFileException(
            file,
            i + 1,
            "the limits are %s lines, and %s characters in each".formatted(MAX_LINES, MAX_LENGTH));
      }
    }
    return lines;
  }

  /** Undoes what word processors and web pages do to signs, quotes, spaces and accents. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (Character.getType(character) != Character.FORMAT) {
        plain.append(
            switch (character) {
              case '\u2212', '\u2013' -> '-';
              case '\u201c', '\u201d' -> '"';
              case '\u2018', '\u2019' -> '\'';
              default -> Character.isSpaceChar(character) ? ' ' : character;
            });
      }
    }
    return Normalizer.normalize(plain, Normalizer.Form.NFC);
  }
}
