package org.jmetalstm.experiments.internal.user;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.experiments.AlgorithmFactory;
import org.jmetalstm.experiments.internal.catalog.AlgorithmSettings;
import org.jmetalstm.experiments.internal.catalog.Configurator;
import org.jmetalstm.experiments.internal.catalog.Prescription;
import org.jmetalstm.experiments.internal.catalog.Values;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The settings as a user's factory sees them. It notes what the factory asks for. */
final class UserSettings implements AlgorithmFactory.Settings {
  private final AlgorithmSettings settings;
  private final int objectives;
  private final Prescription prescription;
  private final Configurator configurator;
  private final Set<String> asked = new TreeSet<>();
  private final Set<String> configured = new TreeSet<>();
  private boolean askedForWeights;

  UserSettings(
      AlgorithmSettings settings,
      Prescription prescription,
      Problem<? extends Solution<?>> problem) {
    this.settings = settings;
    objectives = problem.numberOfObjectives();
    this.prescription =
        prescription.equals(Prescription.NONE) || Configurator.hasRealVariables(problem)
            ? prescription
            : prescription.withoutOperators();
    configurator =
        new Configurator(
            problem,
            settings.withParameters(this.prescription.beneath(settings.parameters())),
            configured::add);
  }

  @Override
  public <B extends OptimizerBuilder<?, ?, B>> B configure(B builder) {
    askedForWeights = true;
    configurator.configure(builder);
    return builder;
  }

  @Override
  public Optional<CrossoverOperator<DoubleSolution>> crossover() {
    return configurator.crossover();
  }

  @Override
  public Optional<MutationOperator<DoubleSolution>> mutation() {
    return configurator.mutation();
  }

  @Override
  public int populationSize() {
    return required("population", settings.population());
  }

  @Override
  public int maxEvaluations() {
    return required("evaluations", settings.evaluations());
  }

  private static int required(String key, @Nullable Integer value) {
    if (value == null) {
      throw new IllegalArgumentException(
          "the algorithm asks for '" + key + "', but none is given for this problem");
    }
    return value;
  }

  @Override
  public long seed() {
    return settings.seed();
  }

  @Override
  public double[][] weights() {
    askedForWeights = true;
    double[][] given = settings.weights();
    return given == null ? Weights.generate(objectives, populationSize()) : given;
  }

  @Override
  public String parameter(String name, String otherwise) {
    asked.add(name);
    return settings.parameters().getOrDefault(name, otherwise);
  }

  @Override
  public int intParameter(String name, int otherwise) {
    return isGiven(name) ? new Values(settings.parameters()).integer(name) : otherwise;
  }

  @Override
  public double doubleParameter(String name, double otherwise) {
    return isGiven(name) ? new Values(settings.parameters()).number(name) : otherwise;
  }

  private boolean isGiven(String name) {
    asked.add(name);
    return settings.parameters().containsKey(name);
  }

  /** What the study sets for others too may go unused, with a warning. */
  void requireAllUsed(String factory) {
    Set<String> taken = taken();
    for (String name : settings.parameters().keySet()) {
      if (!taken.contains(name)
          && !(prescription.values().containsKey(name) && Configurator.isParameter(name))) {
        throw new IllegalArgumentException(
            factory
                + " has no parameter "
                + name
                + "; it asks for "
                + (taken.isEmpty() ? "none" : String.join(", ", taken)));
      }
    }
    if (settings.weights() != null && !askedForWeights) {
      throw new IllegalArgumentException("weights are given, but " + factory + " asks for none");
    }
  }

  /**
   * What the algorithm goes without, and what has no effect on it.
   *
   * @param reported its settings; empty if it cannot tell them
   */
  List<String> warnings(String name, Map<String, String> reported) {
    List<String> warnings = new ArrayList<>();
    prescription
        .warning(
            name,
            reported,
            taken(),
            settings.parameters().keySet(),
            "for the same conditions, let its factory call settings.configure(builder) or"
                + " settings.crossover(), and set no operators of its own")
        .ifPresent(warnings::add);
    if (!reported.isEmpty()) {
      Map<String, String> passedOn = new TreeMap<>(settings.parameters());
      passedOn
          .keySet()
          .removeIf(key -> asked.contains(key) || prescription.values().containsKey(key));
      warnings.addAll(Configurator.idle(name, passedOn, reported));
    }
    return warnings;
  }

  /** The factory sees a value that is only prescribed through the configurator alone. */
  private Set<String> taken() {
    Set<String> taken = new TreeSet<>(asked);
    taken.removeIf(
        name ->
            prescription.values().containsKey(name) && !settings.parameters().containsKey(name));
    taken.addAll(configured);
    // A parameter of the column's own may imply another part than the prescribed one.
    taken.removeIf(name -> prescription.isOverridden(name, configurator.settings().parameters()));
    return taken;
  }
}
