package org.jmetalstm.docs;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.benchmark.frozen.FrozenScores;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.experiments.internal.table.ComparedCell;
import org.jmetalstm.experiments.internal.table.Contest;
import org.jmetalstm.experiments.internal.table.Ranking;
import org.jmetalstm.experiments.internal.table.Summary;
import org.jmetalstm.experiments.internal.table.Verdicts;

/**
 * What the docs quote of the record, in Markdown. Verdicts and ranks are those of {@link Summary}.
 */
final class RecordedFigures {
  private static final String OWN = "The papers' own algorithms";
  private static final String VARIANTS = "Their ablations and variants";
  private static final String RIVALS = "Their rivals";
  private static final Pattern VARIANT =
      Pattern.compile(".*-v[0-9]?|moead-ir-(random|greedy)|moead-ira-.*|moead-stm-ira");

  private record Paper(String study, List<String> proposed) {}

  private static final List<Paper> PAPERS =
      List.of(
          new Paper("astm", List.of("moead-aoostm", "moead-amostm", "moead-stm")),
          new Paper("ir", List.of("moead-ir")),
          new Paper("ira", List.of("moead-ira")),
          new Paper("ad", List.of("moea-ad")));

  /** What a paper concludes from some of its tables. */
  private record Conclusion(String study, String text, String tables) {}

  private static final List<Conclusion> CONCLUSIONS =
      List.of(
          new Conclusion("astm", "AOOSTM or AMOSTM is best on MOP", "II III"),
          new Conclusion("astm", "…on UF", "IV V"),
          new Conclusion("astm", "…on two-objective WFG", "S-I S-II"),
          new Conclusion("astm", "…on larger WFG", "S-III S-IV S-V S-VI"),
          new Conclusion("astm", "Adaptive lists beat fixed ones", "S-VII"),
          new Conclusion("ir", "IR is best on UF", "1 2"),
          new Conclusion("ir", "…on MOP", "3 4"),
          new Conclusion("ir", "…on WFG", "5 6"),
          new Conclusion("ir", "IR beats its variants", "7"),
          new Conclusion("ira", "IRA beats its rivals", "I II S-I S-II S-IV S-V"),
          new Conclusion("ira", "IRA beats its variants, and improves STM", "III IV S-III"),
          new Conclusion("ad", "AD is best on DTLZ and WFG", "2 3"),
          new Conclusion("ad", "…on their inversions", "4 5"),
          new Conclusion("ad", "AD beats its variants", "6"));

  private final RecordedStudies record = new RecordedStudies();
  private final Map<String, Summary> published = new LinkedHashMap<>();
  private final Map<String, Optional<Summary>> sound = new HashMap<>();
  private final Path auto;

  /** The folder holds the studies and results of MOEA/D-Auto as an extra column. */
  RecordedFigures(Path auto) {
    this.auto = auto;
    for (Paper paper : PAPERS) {
      String name = paper.study();
      published.put(
          name,
          record
              .whole(name, false)
              .orElseThrow(
                  () ->
                      new IllegalArgumentException(
                          "The record lacks cells of "
                              + name
                              + "; 'stm reproduce "
                              + name
                              + " --recorded' runs them")));
      sound.put(name, record.whole(name, true));
    }
  }

  /** Each study's comparison.csv. */
  Map<String, String> comparisons() {
    return published.entrySet().stream()
        .collect(
            Collectors.toMap(
                Map.Entry::getKey, study -> ComparedCell.csv(study.getValue().cells())));
  }

  String named(String name) {
    return switch (name) {
      case "headline" ->
          "For the papers' own algorithms, %2$s of %1$s comparable cells agree, while %3$s are better and %4$s worse."
                  .formatted(shares(ofRole(OWN)).toArray())
              + " For their rivals, %2$s of %1$s agree, while %3$s are better and %4$s worse."
                  .formatted(shares(ofRole(RIVALS)).toArray());
      case "verdicts" ->
          table(
              "Columns | Comparable cells | Agree | Better | Worse",
              Stream.of(OWN, VARIANTS, RIVALS).map(role -> line(role, shares(ofRole(role)))));
      case "conclusions" ->
          table(
              "Conclusion | Runs | As the paper ran it | With `--sound`",
              CONCLUSIONS.stream().map(this::conclusion));
      case "auto" ->
          table(
              "Tables | Place among measured means | Among published means",
              Stream.of("astm", "ad").map(this::placesOfAuto));
      case "auto headline" -> {
        AutoScores scores = new AutoScores(auto, "short", "long");
        yield scores.count(scores.control(), share -> share == 1) + " of " + scores.rows();
      }
      case "auto rivals" -> ratings("Algorithm", "short", "long");
      case "auto parts" -> ratings("Without", "parts");
      case "frozen" -> table(FrozenScores.HEADING, new FrozenScores(auto).summary().stream());
      case "far" ->
          table(
              "Column | Comparable cells | Agree | Better | Worse",
              published.keySet().stream().flatMap(this::farColumns));
      default -> throw new IllegalArgumentException("The record gives no figure '" + name + "'");
    };
  }

  private String ratings(String heading, String... tables) {
    AutoScores scores = new AutoScores(auto, tables);
    return table(
        heading + " (" + scores.rows() + " cases) | " + AutoScores.HEADING, scores.ratings());
  }

  private Verdicts ofRole(String role) {
    return Verdicts.of(
        PAPERS.stream()
            .flatMap(
                paper ->
                    published.get(paper.study()).cells().stream()
                        .filter(cell -> role(paper, cell.column().name()).equals(role)))
            .toList());
  }

  private static String role(Paper paper, String column) {
    return VARIANT.matcher(column).matches()
        ? VARIANTS
        : paper.proposed().contains(column) ? OWN : RIVALS;
  }

  private static Stream<String> shares(Verdicts count) {
    return Stream.of(
        String.format(Locale.ROOT, "%,d", count.comparable()),
        count.share(count.agrees()),
        count.share(count.better()),
        count.share(count.worse()));
  }

  private Stream<List<String>> farColumns(String study) {
    return Verdicts.by(cell -> cell.column().name(), published.get(study).cells())
        .entrySet()
        .stream()
        .filter(column -> 2 * column.getValue().agrees() < column.getValue().comparable())
        .map(
            column ->
                line("`" + column.getKey() + "` in `" + study + "`", shares(column.getValue())));
  }

  private static String span(Stream<ComparedCell> cells) {
    IntSummaryStatistics runs = cells.mapToInt(cell -> cell.sample().runs()).summaryStatistics();
    return runs.getMin() + (runs.getMin() < runs.getMax() ? "–" + runs.getMax() : "");
  }

  private List<String> conclusion(Conclusion conclusion) {
    List<String> tables = List.of(conclusion.tables().split(" "));
    Function<Summary, String> runs =
        summary -> span(summary.cells().stream().filter(cell -> tables.contains(cell.table())));
    Summary asRun = published.get(conclusion.study());
    String wanted =
        ""
            + Objects.requireNonNull(
                    StudyReader.read(StudySource.bundled(conclusion.study())).publication())
                .runs();
    String had = runs.apply(asRun);
    return List.of(
        "`" + conclusion.study() + "`: " + conclusion.text(),
        had.equals(wanted) ? had : had + " of " + wanted,
        outcome(asRun, tables),
        sound
            .get(conclusion.study())
            .map(
                other ->
                    (outcome(other, tables).equals(outcome(asRun, tables))
                            ? "Likewise"
                            : outcome(other, tables))
                        + (runs.apply(other).equals(had)
                            ? ""
                            : " (" + runs.apply(other) + " runs)"))
            .orElse("Not recorded"));
  }

  private static String outcome(Summary summary, List<String> tables) {
    List<Contest> contests =
        summary.contests().stream()
            .filter(contest -> tables.contains(contest.table().id()))
            .toList();
    List<Contest> lost =
        contests.stream()
            .filter(contest -> !contest.controlLeads(Contest.Place::measured))
            .toList();
    Map<String, List<String>> byWinner = new LinkedHashMap<>();
    for (Contest contest : lost) {
      TableSpec table = contest.table();
      byWinner
          .computeIfAbsent(
              table.label(contest.leaders(Contest.Place::measured).get(0).column()),
              winner -> new ArrayList<>())
          .add(
              table.id()
                  + (table.indicators().size() > 1 ? " by " + contest.indicator() : "")
                  + (contest.controlLeads(Contest.Place::published) ? "" : "†"));
    }
    return lost.isEmpty()
        ? "Holds"
        : byWinner.entrySet().stream()
            .map(
                winner ->
                    winner.getKey()
                        + " wins "
                        + Ranking.nameTables(String.join(", ", winner.getValue())))
            .collect(
                Collectors.joining("; ", lost.size() == contests.size() ? "No: " : "Partly: ", ""));
  }

  private List<String> placesOfAuto(String study) {
    List<Contest> contests =
        record
            .extended(auto.resolve(study + ".yaml"), auto.resolve(study + ".csv"))
            .contests()
            .stream()
            .filter(contest -> contest.places().stream().anyMatch(Contest.Place::added))
            .toList();
    Function<Function<Contest, String>, String> each =
        text -> contests.stream().map(text).collect(Collectors.joining(", "));
    return List.of(
        "`" + study + "` " + each.apply(contest -> contest.table().id()),
        each.apply(contest -> placeOfAdded(contest, Contest.Place::measured)),
        each.apply(contest -> placeOfAdded(contest, Contest.Place::published)));
  }

  private static String placeOfAdded(Contest contest, ToDoubleFunction<Contest.Place> rank) {
    double own =
        contest.places().stream()
            .filter(Contest.Place::added)
            .mapToDouble(rank)
            .min()
            .orElseThrow();
    return ""
        + (1 + contest.places().stream().mapToDouble(rank).filter(other -> other < own).count());
  }

  private static List<String> line(String name, Stream<String> rest) {
    return Stream.concat(Stream.of(name), rest).toList();
  }

  private static String table(String heading, Stream<List<String>> lines) {
    List<List<String>> body = lines.toList();
    String rule =
        IntStream.range(0, heading.split("\\|", -1).length)
            .mapToObj(i -> !body.isEmpty() && body.get(0).get(i).matches("[0-9].*") ? "--:" : "---")
            .collect(Collectors.joining(" | "));
    return Stream.concat(
            Stream.of(heading, rule), body.stream().map(cells -> String.join(" | ", cells)))
        .map(row -> "| " + row + " |\n")
        .collect(Collectors.joining("", "\n\n", "\n"));
  }
}
