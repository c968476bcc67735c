package org.jmetalstm.design;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.variation.MixedSolution;
import org.jmetalstm.internal.variation.MixedSolution.Domain;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * A problem with named variables, objectives and limits. Any algorithm for real variables runs it.
 *
 * <pre>{@code
 * var problem =
 *     DesignProblem.builder("pipe")
 *         .logarithmic("diameter", 0.008, 0.05)
 *         .category("material", "steel", "copper")
 *         .minimize("mass")
 *         .maximize("heat")
 *         .atMost("stress", 120)
 *         .build(design -> simulate(design.number("diameter"), design.category("material")));
 * }</pre>
 *
 * <p>A solution holds logarithms, positions in lists and negated objectives, so read it through
 * {@link #design}. This library's algorithms treat categories as unordered. To jMetal's own, they
 * are integers.
 *
 * <p>A study and the command line name a problem by its class. For them, extend this one with a
 * constructor alone.
 */
@SuppressWarnings("serial")
public class DesignProblem implements DoubleProblem {
  private final String name;
  private final List<Variable> variables;
  private final List<Domain> domains;
  private final List<String> objectives;
  private final Set<String> maximized;
  private final List<Limit> limits;
  private final List<String> outputs;
  private final Model model;

  /** Evaluates designs, from several threads at once if the run has several workers. */
  @FunctionalInterface
  public interface Model extends Serializable {
    /**
     * Every objective and constrained value by its name; other entries are not read. If one is NaN
     * or infinite, the evaluation has failed, and the design loses to all others.
     *
     * @throws Exception to end the run
     */
    Map<String, ? extends Number> evaluate(Design design) throws Exception;
  }

  /** For a subclass, in place of {@link Builder#build}. */
  protected DesignProblem(Builder description, Model model) {
    name = description.name;
    variables = List.copyOf(description.variables);
    domains = variables.stream().map(Variable::domain).toList();
    objectives = List.copyOf(description.objectives);
    maximized = Set.copyOf(description.maximized);
    limits = List.copyOf(description.limits);
    outputs = description.outputs().distinct().toList();
    this.model = Objects.requireNonNull(model, "model");
    Require.atLeast("the number of variables", variables.size(), 1);
    Require.atLeast("the number of objectives", objectives.size(), 2);
  }

  /** Starts the description of a problem of this name. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** The names of the variables, in their order. */
  public final List<String> variableNames() {
    return variables.stream().map(Variable::name).toList();
  }

  /** The names of the objectives, in their order. */
  public final List<String> objectiveNames() {
    return objectives;
  }

  /** The names that a {@link Model} returns: the objectives, then the other constrained values. */
  public final List<String> resultNames() {
    return outputs;
  }

  /** Whether an objective of this name is wanted large. */
  public final boolean isMaximized(String objective) {
    return maximized.contains(objective);
  }

  /**
   * What an evaluated solution stands for. A constrained value is worked back from its distance to
   * the limit, and so is exact to 14 digits of the larger of the two.
   */
  public final Design design(DoubleSolution solution) {
    Map<String, Object> values = inputs(solution);
    if (Arrays.stream(solution.objectives()).allMatch(Double::isFinite)) {
      for (int k = 0; k < objectives.size(); k++) {
        values.put(objectives.get(k), signed(k, solution.objectives()[k]));
      }
      for (int k = 0; k < limits.size(); k++) {
        values.putIfAbsent(limits.get(k).name(), limits.get(k).value(solution.constraints()[k]));
      }
    }
    return new Design(values);
  }

  /**
   * The solution with these variables, for a run to start from. If any objective is given too, it
   * is an evaluated one, and needs all that a {@link Model} returns.
   *
   * @throws IllegalArgumentException if a value is missing or outside its variable's range
   */
  public final DoubleSolution solution(Map<String, ?> values) {
    DoubleSolution solution = blank();
    for (int i = 0; i < variables.size(); i++) {
      Variable variable = variables.get(i);
      solution.variables().set(i, variable.stored(required(values, variable.name())));
    }
    return objectives.stream().anyMatch(values::containsKey) ? fill(solution, values) : solution;
  }

  @Override
  public final DoubleSolution createSolution() {
    DoubleSolution solution = blank();
    for (int i = 0; i < variables.size(); i++) {
      Bounds<Double> bounds = solution.getBounds(i);
      solution
          .variables()
          .set(
              i,
              JMetalRandom.getInstance()
                  .nextDouble(bounds.getLowerBound(), bounds.getUpperBound()));
    }
    return solution;
  }

  @Override
  public final DoubleSolution evaluate(DoubleSolution solution) {
    try {
      return fill(solution, model.evaluate(new Design(inputs(solution))));
    } catch (RuntimeException unchecked) {
      throw unchecked;
    } catch (Exception checked) {
      if (checked instanceof InterruptedException) {
        Thread.currentThread().interrupt();
      }
      throw new IllegalStateException(checked);
    }
  }

  @Override
  public final List<Bounds<Double>> variableBounds() {
    return domains.stream().map(Domain::bounds).toList();
  }

  @Override
  public final int numberOfVariables() {
    return variables.size();
  }

  @Override
  public final int numberOfObjectives() {
    return objectives.size();
  }

  /** An equality counts as two, one on each side. */
  @Override
  public final int numberOfConstraints() {
    return limits.size();
  }

  @Override
  public final String name() {
    return name;
  }

  private DoubleSolution blank() {
    return new MixedSolution(domains, objectives.size(), limits.size());
  }

  private Map<String, Object> inputs(DoubleSolution solution) {
    Map<String, Object> values = new LinkedHashMap<>();
    for (int i = 0; i < variables.size(); i++) {
      values.put(variables.get(i).name(), variables.get(i).value(solution.variables().get(i)));
    }
    return values;
  }

  private DoubleSolution fill(DoubleSolution solution, Map<String, ?> values) {
    boolean failed = false;
    for (String output : outputs) {
      failed |= !Double.isFinite(number(values, output));
    }
    for (int k = 0; k < objectives.size(); k++) {
      solution.objectives()[k] =
          failed ? Double.POSITIVE_INFINITY : signed(k, number(values, objectives.get(k)));
    }
    for (int k = 0; k < limits.size(); k++) {
      Limit limit = limits.get(k);
      solution.constraints()[k] =
          failed ? Double.NEGATIVE_INFINITY : limit.room(number(values, limit.name()));
    }
    return solution;
  }

  private double signed(int objective, double value) {
    return isMaximized(objectives.get(objective)) ? 0 - value : value;
  }

  private static double number(Map<String, ?> values, String name) {
    Object value = required(values, name);
    Require.that(value instanceof Number, name, value, "must be a number");
    return ((Number) value).doubleValue();
  }

  private static Object required(Map<String, ?> values, String name) {
    Object value = values.get(name);
    if (value == null) {
      throw new IllegalArgumentException(name + " is missing from " + values);
    }
    return value;
  }

  /**
   * Describes a {@link DesignProblem}. A range includes both its ends. Each method throws an {@link
   * IllegalArgumentException} for a name or a range that cannot be.
   */
  public static final class Builder {
    private final String name;
    private final List<Variable> variables = new ArrayList<>();
    private final List<String> objectives = new ArrayList<>();
    private final List<String> maximized = new ArrayList<>();
    private final List<Limit> limits = new ArrayList<>();

    private Builder(String name) {
      this.name = Objects.requireNonNull(name, "name");
    }

    /** Adds a real variable. */
    public Builder real(String name, double from, double to) {
      return add(new Variable.Real(name, from, to));
    }

    /** Adds a positive variable whose every power of ten is searched alike. It has 12 digits. */
    public Builder logarithmic(String name, double from, double to) {
      return add(new Variable.Logarithmic(new Variable.Real(name, from, to)));
    }

    /** Adds a variable that takes whole numbers. */
    public Builder integer(String name, int from, int to) {
      return add(new Variable.Whole(name, from, to));
    }

    /** Adds a variable that is one of these choices, whose order means nothing. */
    public Builder category(String name, String... choices) {
      return add(new Variable.Category(name, List.of(choices)));
    }

    /** Adds an objective that is wanted small. */
    public Builder minimize(String name) {
      requireUnused(name, Stream.concat(variableNames(), objectives.stream()));
      objectives.add(name);
      return this;
    }

    /** Adds an objective that is wanted large. */
    public Builder maximize(String name) {
      minimize(name);
      maximized.add(name);
      return this;
    }

    /**
     * Limits a value that the model returns. A limit on an objective says which part of the front
     * is wanted. A violation counts relative to the limit, or as it is if that is 0.
     */
    public Builder atMost(String name, double limit) {
      return add(new Limit(name, limit, -unit(limit)));
    }

    /** As {@link #atMost}, from below. */
    public Builder atLeast(String name, double limit) {
      return add(new Limit(name, limit, unit(limit)));
    }

    /** Keeps a value within the tolerance of the target, on either side. */
    public Builder equal(String name, double target, double tolerance) {
      Require.notNegative("the tolerance of " + name, tolerance);
      add(new Limit(name, target - tolerance, unit(target)));
      return add(new Limit(name, target + tolerance, -unit(target)));
    }

    /** The problem, which later calls of this builder do not change. */
    public DesignProblem build(Model model) {
      return new DesignProblem(this, model);
    }

    private Builder add(Variable variable) {
      requireUnused(variable.name(), Stream.concat(variableNames(), outputs()));
      variables.add(variable);
      return this;
    }

    private Builder add(Limit limit) {
      String what = "the limit of " + limit.name();
      requireUnused(limit.name(), variableNames());
      Require.that(Double.isFinite(limit.bound()), what, limit.bound(), "must be finite");
      for (Limit other : limits) {
        Require.that(
            !other.name().equals(limit.name())
                || other.room(limit.bound()) >= 0
                || limit.room(other.bound()) >= 0,
            what,
            limit.bound(),
            "no value can also keep its limit of " + other.bound());
      }
      limits.add(limit);
      return this;
    }

    private Stream<String> variableNames() {
      return variables.stream().map(Variable::name);
    }

    private Stream<String> outputs() {
      return Stream.concat(objectives.stream(), limits.stream().map(Limit::name));
    }

    private static void requireUnused(String name, Stream<String> taken) {
      Require.that(
          !name.isBlank() && taken.noneMatch(name::equals),
          "the name",
          "'" + name + "'",
          "each variable and each result needs one of its own");
    }

    private static double unit(double limit) {
      return limit == 0 ? 1 : Math.abs(limit);
    }
  }
}
