package org.jmetalstm.experiments.internal.imports;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jmetalstm.algorithm.SeededRandom;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;
import org.jmetalstm.experiments.internal.study.Formula;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.ObjectiveVectors;
import org.jmetalstm.experiments.internal.support.Checksums;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.TextFile;
import org.jmetalstm.indicator.Pareto;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.util.ExperimentProblem;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.qualityindicator.QualityIndicator;
import org.uma.jmetal.qualityindicator.impl.hypervolume.impl.WFGHypervolume;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.NormalizeUtils;
import org.uma.jmetal.util.binarySet.BinarySet;

/**
 * Adds what only a jmetal-lab experiment knows of its runs: which points are feasible, which
 * jmetal-lab does not write, and the values of its own indicators.
 */
public final class ExperimentRuns implements Imports.Completion {
  private static final double TOLERANCE = 1e-9;

  private final Map<String, Problem<? extends Solution<?>>> problems = new HashMap<>();
  private final Map<String, QualityIndicator> indicators = new HashMap<>();
  private final String frontPrefix;
  private final String variablesPrefix;

  /** By problem and checksum of the variables, so that all stages share one evaluation of each. */
  private final Map<String, StoredPopulation> evaluated = new HashMap<>();

  public ExperimentRuns(Experiment<?, ?> experiment) {
    for (ExperimentProblem<? extends Solution<?>> problem : experiment.getProblemList()) {
      problems.put(problem.getTag().strip(), problem.getProblem());
    }
    ExperimentStudy.indicators(experiment).forEach(it -> indicators.put(it.name().strip(), it));
    frontPrefix = String.valueOf(experiment.getOutputParetoFrontFileName());
    variablesPrefix = String.valueOf(experiment.getOutputParetoSetFileName());
  }

  @Override
  public synchronized RunResult run(Cell cell, Path file, Points points, List<String> doubts) {
    List<String> warnings = new ArrayList<>(doubts);
    var population =
        new StoredPopulation(points, List.of(), violations(cell, file, points, warnings::add));
    Map<String, Double> values = new TreeMap<>();
    for (Indicator indicator : cell.indicators()) {
      if (indicator.formula() == Formula.EXPERIMENT) {
        values.put(indicator.id(), value(indicator, cell, file, population, warnings::add));
      }
    }
    return RunResult.imported(population, values, warnings.stream().distinct().toList());
  }

  private List<Double> violations(Cell cell, Path front, Points points, Consumer<String> warnings) {
    String tag = cell.instance().name();
    Problem<? extends Solution<?>> problem = Objects.requireNonNull(problems.get(tag));
    if (problem.numberOfConstraints() == 0 || points.size() == 0) {
      return List.of();
    }
    Path file =
        front.resolveSibling(
            variablesPrefix + String.valueOf(front.getFileName()).substring(frontPrefix.length()));
    try {
      String text = TextFile.read(file);
      List<String> lines = text.lines().filter(line -> !line.isBlank()).toList();
      if (lines.size() != points.size()) {
        throw new IllegalArgumentException(
            "it has " + lines.size() + " lines for " + points.size() + " points");
      }
      StoredPopulation again =
          evaluated.computeIfAbsent(
              tag + " " + Checksums.of(text),
              // A generator of its own leaves the numbers that the program draws next as they were.
              key ->
                  new SeededRandom(0)
                      .call(
                          () ->
                              StoredPopulation.of(
                                  lines.stream().map(it -> evaluate(problem, it)).toList())));
      if (!agree(again.objectives().toArray(), points.toArray())) {
        warnings.accept(
            file
                + " gives other objectives than the run found, so its constraints may differ too;"
                + " repeat the run if the problem has changed");
      }
      return again.violations();
    } catch (RuntimeException e) {
      warnings.accept(
          tag
              + " has constraints, but every point counts as feasible, since "
              + file
              + " cannot be evaluated ("
              + e.getMessage()
              + "); remove the infeasible points from the fronts");
      return List.of();
    }
  }

  @SuppressWarnings("unchecked") // A variable is replaced by one of its own class.
  private static <S extends Solution<?>> S evaluate(Problem<S> problem, String line) {
    S solution = problem.createSolution();
    List<Object> variables = (List<Object>) solution.variables();
    String[] values = line.split(",", -1);
    if (values.length != variables.size()) {
      throw new IllegalArgumentException(
          "a line has " + values.length + " values for " + variables.size() + " variables");
    }
    for (int i = 0; i < values.length; i++) {
      variables.set(i, parse(values[i].strip(), variables.get(i)));
    }
    problem.evaluate(solution);
    return solution;
  }

  private static Object parse(String text, Object sameType) {
    if (sameType instanceof Double) {
      return Double.valueOf(text);
    }
    if (sameType instanceof Integer) {
      return Integer.valueOf(text);
    }
    if (!(sameType instanceof BinarySet) || !text.matches("[01]+")) {
      throw new IllegalArgumentException("only numbers and bit strings can be read back");
    }
    BinarySet bits = new BinarySet(text.length());
    for (int i = 0; i < text.length(); i++) {
      bits.set(i, text.charAt(i) == '1');
    }
    return bits;
  }

  private static boolean agree(double[][] found, double[][] written) {
    for (int p = 0; p < found.length; p++) {
      for (int i = 0; i < found[p].length; i++) {
        if (Math.abs(found[p][i] - written[p][i]) > TOLERANCE * Math.abs(written[p][i])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Takes the steps of jmetal-lab's ComputeQualityIndicators, on the feasible points. */
  private double value(
      Indicator indicator,
      Cell cell,
      Path file,
      StoredPopulation population,
      Consumer<String> warnings) {
    double[][] points = population.feasiblePoints();
    if (points.length == 0) {
      return Double.NaN;
    }
    double[][] front = Objects.requireNonNull(cell.instance().scoring().referenceFront()).toArray();
    if (ObjectiveVectors.ranges(front).stream().anyMatch(range -> range.getMax() < 0)) {
      warnings.accept(
          cell.instance().name()
              + ": jmetal-lab scales a negative objective up to 0, not to the end of the reference"
              + " front; give 'scaling: {ideal: ..., nadir: ...}' for values without that fault");
    }
    QualityIndicator own = Objects.requireNonNull(indicators.get(indicator.label()));
    if (own instanceof WFGHypervolume
        && front[0].length == 2
        && Pareto.nonDominated(points).length < points.length) {
      warnings.accept(
          "jMetal's WFGHypervolume is wrong for fronts of two objectives with dominated points, as"
              + " these have; give the experiment PISAHypervolume instead");
    }
    own.referenceFront(NormalizeUtils.normalize(front));
    double value =
        own.compute(
            NormalizeUtils.normalize(
                points,
                NormalizeUtils.getMinValuesOfTheColumnsOfAMatrix(front),
                NormalizeUtils.getMaxValuesOfTheColumnsOfAMatrix(front)));
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException(
          "the experiment's " + indicator + " is " + value + " for " + file);
    }
    return value;
  }
}
