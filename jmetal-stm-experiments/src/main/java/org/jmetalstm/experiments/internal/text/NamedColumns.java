package org.jmetalstm.experiments.internal.text;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the objectives by the names in a header, which may also name variables and much else. */
final class NamedColumns {
  private static final int MOST_TITLE_LINES = 100;
  private static final String NUMBER = "[ _.\\[(-]?(\\d{1,4})[\\])]?";
  private static final Pattern OBJECTIVE =
      Pattern.compile("(?i)(?:f|y|obj|objective|values)" + NUMBER);
  private static final Pattern VARIABLE =
      Pattern.compile("(?i)(?:x|var|variable|dec)" + NUMBER + "|params_.*");
  private static final Pattern CONSTRAINT =
      Pattern.compile("(?i)(?:g|con|constr|constraint)" + NUMBER + "|cv|violation|feasible");
  private static final Pattern MARKDOWN_RULE = Pattern.compile("[-|: ]++");
  private static final Pattern RUN = Pattern.compile("(?i)run|set|seed|ExecutionId");
  private static final Pattern CELL_OF_A_TABLE = Pattern.compile("(?i)algorithm|problem|instance");

  private final Layout layout;
  private final List<String> names;

  private NamedColumns(Separator separator, Line header, List<Line> below) {
    this.layout =
        new Layout(
            separator,
            Optional.of(header),
            below.stream()
                .dropWhile(line -> areUnits(separator.split(line.text())))
                .filter(
                    line ->
                        !line.text().equals(header.text())
                            && !MARKDOWN_RULE.matcher(line.text()).matches())
                .toList(),
            0);
    List<String> all = separator.split(header.text());
    // Splitting drops the empty cells that end a row, so their columns' names must go too.
    this.names =
        layout.rows().stream()
            .findFirst()
            .filter(row -> separator.split(row.text() + "0").size() == all.size())
            .map(row -> all.subList(0, layout.cells(row).size()))
            .orElse(all);
  }

  private static boolean areUnits(List<String> cells) {
    return !Layout.resemblesPoint(Layout.filled(cells))
        && cells.stream()
            .noneMatch(
                cell ->
                    Numerals.isNumber(cell)
                        || OBJECTIVE.matcher(cell).matches()
                        || VARIABLE.matcher(cell).matches());
  }

  /** The first line that has all these names. */
  static NamedColumns having(Path file, List<Line> lines, List<String> wanted) {
    return candidates(lines)
        .filter(header -> wanted.stream().allMatch(name -> header.place(name) >= 0))
        .findFirst()
        .orElseThrow(
            () ->
                new BadFileException(
                    file,
                    "no header above the points names the columns " + String.join(", ", wanted)));
  }

  /** The first header that names two objectives or more, and other columns too. */
  static Optional<NamedColumns> find(List<Line> lines) {
    return candidates(lines)
        .filter(header -> header.objectives().size() >= 2 && !header.others().isEmpty())
        .filter(NamedColumns::fitsItsRows)
        .findFirst();
  }

  private static Stream<NamedColumns> candidates(List<Line> lines) {
    return IntStream.range(0, Math.min(MOST_TITLE_LINES, lines.size() - 1))
        .takeWhile(i -> !Layout.isPoint(lines.get(i)))
        .boxed()
        .flatMap(
            i ->
                Stream.of(Separator.SEMICOLON, Separator.BAR, Separator.COMMA, Separator.TAB)
                    .filter(separator -> separator.split(lines.get(i).text()).size() >= 2)
                    .limit(1)
                    .map(
                        separator ->
                            new NamedColumns(
                                separator, lines.get(i), lines.subList(i + 1, lines.size()))))
        .filter(header -> !header.layout.rows().isEmpty());
  }

  /** A title such as "Run 3 of 5" does not. */
  private boolean fitsItsRows() {
    List<String> cells = layout.cells(layout.rows().get(0));
    return cells.size() == names.size()
        && names.stream().noneMatch(Numerals::isNumber)
        && objectives().stream().map(cells::get).allMatch(Layout::isValue);
  }

  int place(String name) {
    return IntStream.range(0, names.size())
        .filter(i -> names.get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  /** The columns numbered as objectives, in that order; or else all that are not something else. */
  List<Integer> objectives() {
    List<Integer> numbered = places(OBJECTIVE);
    if (numbered.size() >= 2) {
      return numbered.stream()
          .sorted(
              Comparator.comparingInt(i -> Integer.parseInt(names.get(i).replaceAll("\\D", ""))))
          .toList();
    }
    return withoutRowNumbers().stream().filter(place -> !isKnownOther(place)).toList();
  }

  List<Integer> withoutRowNumbers() {
    return IntStream.range(0, names.size())
        .filter(i -> !Layout.ROW_NUMBER_HEADER.matcher(names.get(i)).matches())
        .boxed()
        .toList();
  }

  /** Whether the names alone settle the objectives, without knowing how many there are. */
  boolean isCertain() {
    return others().stream().allMatch(this::isKnownOther)
        && !(places(OBJECTIVE).isEmpty() && places(VARIABLE).isEmpty());
  }

  /** Whether some column has a name that says that it is no objective. */
  boolean namesAnOther() {
    return others().stream().anyMatch(this::isKnownOther);
  }

  String describeOthers() {
    return others().stream()
            .limit(3)
            .map(names::get)
            .map(BadFileException::quote)
            .collect(Collectors.joining(", "))
        + (others().size() > 3 ? " and more" : "");
  }

  boolean startsWithPoint() {
    return Layout.isPoint(layout.rows().get(0));
  }

  /** Says so if a column beside the objectives tells several algorithms or problems apart. */
  Optional<String> mixture(List<Integer> objectives) {
    return places(CELL_OF_A_TABLE).stream()
        .filter(place -> !objectives.contains(place) && varies(place))
        .findFirst()
        .map(
            place ->
                "the column " + BadFileException.quote(names.get(place)) + " has several values");
  }

  private boolean varies(int place) {
    return layout.rows().stream()
            .map(layout::cells)
            .filter(cells -> place < cells.size())
            .map(cells -> cells.get(place))
            .distinct()
            .count()
        > 1;
  }

  Columns select(Path file, List<Integer> objectives, Consumer<String> warn) {
    Optional<String> mixture = mixture(objectives);
    if (mixture.isPresent()) {
      throw new BadFileException(file, mixture.get() + "; give each a file of its own");
    }
    places(CONSTRAINT).stream()
        .filter(place -> !objectives.contains(place))
        .findFirst()
        .ifPresent(
            place ->
                warn.accept(
                    "the column "
                        + BadFileException.quote(names.get(place))
                        + " is not read, so "
                        + PointFile.ALL_FEASIBLE));
    int run =
        places(RUN).stream().filter(place -> !objectives.contains(place)).findFirst().orElse(-1);
    return new Columns(layout, objectives, run, names.size());
  }

  private List<Integer> others() {
    List<Integer> objectives = objectives();
    return withoutRowNumbers().stream().filter(place -> !objectives.contains(place)).toList();
  }

  private boolean isKnownOther(int place) {
    return Stream.of(VARIABLE, CONSTRAINT, RUN, CELL_OF_A_TABLE)
        .anyMatch(kind -> kind.matcher(names.get(place)).matches());
  }

  private List<Integer> places(Pattern kind) {
    return IntStream.range(0, names.size())
        .filter(i -> kind.matcher(names.get(i)).matches())
        .boxed()
        .toList();
  }
}
