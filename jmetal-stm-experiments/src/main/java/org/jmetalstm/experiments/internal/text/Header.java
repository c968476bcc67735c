package org.jmetalstm.experiments.internal.text;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Names;

/** The names of a point file's columns, and what they say that the columns hold. */
record Header(List<String> names) {
  static final Header NONE = new Header(List.of());

  private static final String NUMBER = "[ _.\\[(-]?\\d{1,4}[\\])]?";
  static final Pattern ROW_NUMBER = kind("|#|id|index|no\\.?|row|Unnamed: 0");
  static final Pattern RUN = kind("run|set|seed|ExecutionId");
  static final Pattern CELL_OF_A_TABLE = kind("algorithm|problem|instance");
  // The names with an underscore are Optuna's.
  static final Pattern OBJECTIVE = kind("(f|y|obj|objective|values)" + NUMBER + "|values_.+");
  static final Pattern VARIABLE = kind("(x|var|variable|dec)" + NUMBER + "|params_.*");
  static final Pattern CONSTRAINT =
      kind("(g|con|constr|constraint)" + NUMBER + "|cv|violation|feasible|.*_attrs_constraint.*");

  private static Pattern kind(String names) {
    return Pattern.compile(names, Pattern.CASE_INSENSITIVE);
  }

  static Header of(Row row) {
    return new Header(row.cells().subList(0, row.width()));
  }

  List<Integer> places(Pattern... kinds) {
    return IntStream.range(0, names.size())
        .filter(i -> Stream.of(kinds).anyMatch(kind -> kind.matcher(names.get(i)).matches()))
        .boxed()
        .toList();
  }

  /** The first column of each name that there is. */
  List<Integer> places(List<String> wanted) {
    return wanted.stream()
        .flatMap(name -> places(kind(Pattern.quote(name))).stream().limit(1))
        .toList();
  }

  /** The columns whose names say that they are no objectives. */
  List<Integer> knownOthers() {
    return places(VARIABLE, CONSTRAINT, RUN, CELL_OF_A_TABLE);
  }

  boolean namesObjectives() {
    return places(OBJECTIVE).size() >= 2;
  }

  /** The columns named as objectives, or else all that are not something else. */
  List<Integer> objectives() {
    List<Integer> others = places(ROW_NUMBER, VARIABLE, CONSTRAINT, RUN, CELL_OF_A_TABLE);
    return namesObjectives()
        ? places(OBJECTIVE)
        : IntStream.range(0, names.size()).filter(i -> !others.contains(i)).boxed().toList();
  }

  /** Whether some column is neither an objective nor a row's number. */
  boolean namesOthers() {
    return objectives().size() + places(ROW_NUMBER).size() < names.size();
  }

  /** Whether the names of these columns differ only in a number, as f2 and f1 do. */
  boolean isSeries(List<Integer> places) {
    return places.size() >= 2
        && places.stream().allMatch(i -> i < names.size() && names.get(i).matches("\\D++" + NUMBER))
        && places.stream()
                .map(i -> Names.lowerCase(names.get(i)).replaceAll("\\d", ""))
                .distinct()
                .count()
            == 1;
  }

  List<Integer> inOrder(List<Integer> places) {
    Comparator<Integer> byNumber =
        Comparator.comparingInt(i -> Integer.parseInt(names.get(i).replaceAll("\\D", "")));
    return isSeries(places) ? places.stream().sorted(byNumber).toList() : places;
  }

  String quote(int place) {
    return BadFileException.quote(names.get(place));
  }
}
