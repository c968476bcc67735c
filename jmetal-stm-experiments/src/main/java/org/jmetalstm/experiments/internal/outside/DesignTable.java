package org.jmetalstm.experiments.internal.outside;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jmetalstm.design.DesignProblem;
import org.jmetalstm.indicator.Pareto;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A run's evaluations as a table without a format, and the front of them all. */
public final class DesignTable {
  private static final String NUMBER = "evaluation";
  private static final String STATUS = "status";
  private static final String COMPROMISE = "compromise";
  static final List<String> LABELS = List.of(NUMBER, STATUS, COMPROMISE);

  /** Goes before a column's name if the problem has that name too. */
  private static final String APART = "stm-";

  /** A command that makes up new keys each time must not give a table without end. */
  private static final int MOST_EXTRAS = 200;

  /** What a column holds. */
  public enum Role {
    LABEL,
    VARIABLE,
    MINIMISED,
    MAXIMISED,
    CONSTRAINED,
    EXTRA,
    NOTE
  }

  /** A cell is a {@code Number} or a {@code String}, which is empty if there is no value. */
  public record Column(String name, Role role, Function<Row, Object> cell) {}

  /**
   * An evaluation.
   *
   * @param objectives all to be minimised
   * @param violation infinite if it failed
   */
  @SuppressWarnings("ArrayRecordComponent")
  public record Row(int number, EvaluatedDesign design, double[] objectives, double violation) {
    public String status() {
      if (design.failed()) {
        return "failed";
      }
      return violation == 0 ? "feasible" : "infeasible";
    }
  }

  private final DesignProblem problem;
  private final List<Row> rows = new ArrayList<>();
  private final List<Row> front;
  private final List<Column> columns = new ArrayList<>();
  private final Set<String> names = new HashSet<>();
  private final List<String> warnings = new ArrayList<>();

  public DesignTable(DesignProblem problem, List<EvaluatedDesign> evaluations) {
    this.problem = problem;
    for (EvaluatedDesign design : evaluations) {
      DoubleSolution solution = problem.solution(design.values());
      double violation = design.failed() ? Double.POSITIVE_INFINITY : Pareto.violation(solution);
      rows.add(new Row(rows.size() + 1, design, solution.objectives(), violation));
    }
    front = findFront();
    addColumns();
  }

  public String problemName() {
    return problem.name();
  }

  public List<Row> rows() {
    return rows;
  }

  /**
   * The feasible designs that no other dominates, from the best in the first objective. If none is
   * feasible, those of the least violation.
   */
  public List<Row> front() {
    return front;
  }

  public List<Column> columns() {
    return columns;
  }

  /** Without the notes, and with a column that marks the compromise. */
  public List<Column> frontColumns() {
    List<Column> kept =
        new ArrayList<>(columns.stream().filter(it -> it.role() != Role.NOTE).toList());
    int chosen = compromise().number();
    kept.add(
        2, new Column(apart(COMPROMISE), Role.LABEL, row -> row.number() == chosen ? "yes" : ""));
    return kept;
  }

  public List<String> warnings() {
    return warnings;
  }

  /**
   * With each objective scaled from 0, its best on the front, to 1, its worst: the design whose
   * largest value is smallest. Of equals, the first.
   */
  public Row compromise() {
    List<DoubleSummaryStatistics> ranges =
        IntStream.range(0, problem.numberOfObjectives())
            .mapToObj(
                k -> front.stream().mapToDouble(row -> row.objectives()[k]).summaryStatistics())
            .toList();
    return front.stream().min(Comparator.comparingDouble(row -> loss(row, ranges))).orElseThrow();
  }

  private static double loss(Row row, List<DoubleSummaryStatistics> ranges) {
    double largest = 0;
    for (int k = 0; k < ranges.size(); k++) {
      double width = ranges.get(k).getMax() - ranges.get(k).getMin();
      if (width > 0) {
        largest = Math.max(largest, (row.objectives()[k] - ranges.get(k).getMin()) / width);
      }
    }
    return largest;
  }

  private List<Row> findFront() {
    double least = rows.stream().mapToDouble(Row::violation).min().orElse(0);
    List<Row> best =
        rows.stream().filter(row -> !row.design().failed() && row.violation() == least).toList();
    if (best.isEmpty()) {
      return best;
    }
    return Arrays.stream(
            Pareto.nonDominated(best.stream().map(Row::objectives).toArray(double[][]::new)))
        .mapToObj(best::get)
        .sorted(Comparator.comparingDouble(row -> row.objectives()[0]))
        .toList();
  }

  private void addColumns() {
    problem
        .variableNames()
        .forEach(name -> add(name, Role.VARIABLE, name, EvaluatedDesign::variables));
    for (String name : problem.resultNames()) {
      Role role = problem.isMaximized(name) ? Role.MAXIMISED : Role.MINIMISED;
      boolean objective = problem.objectiveNames().contains(name);
      add(name, objective ? role : Role.CONSTRAINED, name, EvaluatedDesign::results);
    }
    columns.add(0, new Column(apart(NUMBER), Role.LABEL, Row::number));
    columns.add(1, new Column(apart(STATUS), Role.LABEL, Row::status));
    List<String> notes = EvaluatedDesign.NOTES.stream().map(this::apart).toList();
    LABELS.forEach(label -> names.add(apart(label)));
    names.addAll(notes);

    List<String> extras = keys(EvaluatedDesign::extras);
    if (extras.size() > MOST_EXTRAS) {
      warnings.add(
          "only the first %d of the %d further keys are columns"
              .formatted(MOST_EXTRAS, extras.size()));
    }
    for (String key : extras.subList(0, Math.min(MOST_EXTRAS, extras.size()))) {
      String name = key;
      while (names.contains(name)) {
        name += " (output)";
      }
      add(name, Role.EXTRA, key, EvaluatedDesign::extras);
    }
    List<String> noted = keys(EvaluatedDesign::notes);
    for (int i = 0; i < notes.size(); i++) {
      if (noted.contains(EvaluatedDesign.NOTES.get(i))) {
        add(notes.get(i), Role.NOTE, EvaluatedDesign.NOTES.get(i), EvaluatedDesign::notes);
      }
    }
  }

  private List<String> keys(Function<EvaluatedDesign, Map<String, String>> part) {
    return rows.stream()
        .flatMap(row -> part.apply(row.design()).keySet().stream())
        .distinct()
        .toList();
  }

  private void add(
      String name, Role role, String key, Function<EvaluatedDesign, Map<String, ?>> part) {
    names.add(name);
    columns.add(
        new Column(
            name,
            role,
            row -> Objects.<Object>requireNonNullElse(part.apply(row.design()).get(key), "")));
  }

  private String apart(String name) {
    return apart(name, problem);
  }

  /** The name of one of the table's own columns. */
  static String apart(String name, DesignProblem problem) {
    boolean taken = problem.variableNames().contains(name) || problem.resultNames().contains(name);
    return taken ? apart(APART + name, problem) : name;
  }
}
