package org.jmetalstm.experiments.internal.store;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.indicator.Pareto;
import org.uma.jmetal.solution.Solution;

/**
 * A final population as plain data.
 *
 * @param variables one line of comma-separated values for each solution
 * @param violations each solution's total constraint violation, 0 if it is feasible; empty if the
 *     problem has no constraints and stores no violation
 */
public record StoredPopulation(Points objectives, List<String> variables, List<Double> violations)
    implements Serializable {

  public static StoredPopulation of(List<? extends Solution<?>> solutions) {
    boolean constrained =
        solutions.stream().anyMatch(s -> s.constraints().length > 0 || Pareto.violation(s) > 0);
    return new StoredPopulation(
        new Points(solutions.stream().map(Solution::objectives).toArray(double[][]::new)),
        solutions.stream().map(StoredPopulation::variables).toList(),
        constrained ? solutions.stream().map(Pareto::violation).toList() : List.of());
  }

  /** The points that an indicator may score. */
  public double[][] feasiblePoints() {
    double[][] points = objectives.toArray();
    return IntStream.range(0, points.length)
        .filter(i -> violations.isEmpty() || violations.get(i) == 0)
        .filter(i -> Arrays.stream(points[i]).allMatch(Double::isFinite))
        .mapToObj(i -> points[i])
        .toArray(double[][]::new);
  }

  public double smallestViolation() {
    return violations.stream().min(Comparator.naturalOrder()).orElse(0.0);
  }

  /** The text of each file, by its name: FUN, VAR and, with constraints, CON, then the suffix. */
  public Map<String, String> files(String suffix) {
    Map<String, String> files = new LinkedHashMap<>();
    files.put("FUN" + suffix, Points.toCsv(objectives.toArray()));
    files.put("VAR" + suffix, lines(variables));
    if (!violations.isEmpty()) {
      files.put("CON" + suffix, lines(violations));
    }
    return files;
  }

  private static String lines(List<?> values) {
    return values.stream().map(value -> value + "\n").collect(Collectors.joining());
  }

  /** A composite solution's variables are solutions themselves. */
  private static String variables(Solution<?> solution) {
    return solution.variables().stream()
        .map(v -> v instanceof Solution<?> part ? variables(part) : String.valueOf(v))
        .map(text -> text.replace('\n', ' ').replace('\r', ' '))
        .collect(Collectors.joining(","));
  }
}
