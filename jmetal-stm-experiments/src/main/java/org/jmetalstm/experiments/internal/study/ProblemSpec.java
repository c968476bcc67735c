package org.jmetalstm.experiments.internal.study;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jmetalstm.algorithm.SeededRandom;
import org.jmetalstm.experiments.internal.user.UserClasses;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.Problems;
import org.jmetalstm.problem.TrueFronts;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;

/**
 * All that is needed to create a problem. A size that is null is left to the problem.
 *
 * @param version of the code, if the problem is a user's class
 * @param external whether only other tools can evaluate it, so that its name is no more than that
 * @param file describes it, unless it is a class
 */
public record ProblemSpec(
    String name,
    @Nullable Integer objectives,
    @Nullable Integer variables,
    @Nullable Integer positionVariables,
    List<Argument> arguments,
    @Nullable String version,
    boolean external,
    @Nullable ProblemFile file)
    implements Serializable {
  /** A user's problem may be dear to create, and every stored run asks. */
  private static final Map<ProblemSpec, Boolean> INTEGER = new ConcurrentHashMap<>();

  public ProblemSpec(
      String name,
      @Nullable Integer objectives,
      @Nullable Integer variables,
      @Nullable Integer positionVariables) {
    this(name, objectives, variables, positionVariables, List.of(), null, false);
  }

  /** For a problem that is not a file. */
  public ProblemSpec(
      String name,
      @Nullable Integer objectives,
      @Nullable Integer variables,
      @Nullable Integer positionVariables,
      List<Argument> arguments,
      @Nullable String version,
      boolean external) {
    this(name, objectives, variables, positionVariables, arguments, version, external, null);
  }

  public static ProblemSpec of(ProblemFile file) {
    return new ProblemSpec(file.name(), null, null, null, List.of(), null, false, file);
  }

  public ProblemSpec withVersion(@Nullable String code) {
    return new ProblemSpec(
        name, objectives, variables, positionVariables, arguments, code, external, file);
  }

  /** Another problem of the same size. */
  ProblemSpec named(String other) {
    return new ProblemSpec(
        other, objectives, variables, positionVariables, arguments, version, external);
  }

  /** What tells it from other problems of its name and size, as records store it. */
  public SortedMap<String, String> distinctions() {
    SortedMap<String, String> values = new TreeMap<>();
    if (positionVariables != null) {
      values.put("position-variables", positionVariables.toString());
    }
    if (version != null) {
      values.put("problem-version", version);
    }
    if (file != null) {
      values.put("problem-file", file.identity());
    }
    for (int i = 0; i < arguments.size(); i++) {
      values.put("argument." + (i + 1), arguments.get(i).identity());
    }
    return values;
  }

  public Problem<? extends Solution<?>> create() {
    if (external) {
      throw new IllegalArgumentException(
          name + " is external, so only a column with 'fronts' can show it");
    }
    if (file != null) {
      return file.create();
    }
    return Problems.create(
        name, size(), UserClasses.loader(), arguments.stream().map(Argument::value).toList());
  }

  /** The faster equivalent if there is one, and otherwise the problem itself. */
  public Problem<? extends Solution<?>> createFast() {
    Optional<DoubleProblem> fast =
        isOnlyAName() || !arguments.isEmpty()
            ? Optional.empty()
            : Problems.createFast(name, size());
    return fast.isPresent() ? fast.get() : create();
  }

  /** Whether its variables are integers; empty if its class is not at hand, as in a report. */
  public Optional<Boolean> hasIntegers() {
    try {
      return Optional.of(
          INTEGER.computeIfAbsent(
              this,
              spec ->
                  new SeededRandom(0).call(() -> spec.create().createSolution())
                      instanceof IntegerSolution));
    } catch (IllegalArgumentException unavailable) {
      return Optional.empty();
    }
  }

  public Optional<double[][]> trueFront() {
    return isOnlyAName() ? Optional.empty() : TrueFronts.of(name, size());
  }

  Optional<TrueFronts.Range> trueRange() {
    return isOnlyAName() ? Optional.empty() : TrueFronts.range(name, size());
  }

  /** Whether a benchmark of the same name has nothing to do with it. */
  boolean isOnlyAName() {
    return external || file != null;
  }

  public ProblemSize size() {
    ProblemSize size = ProblemSize.DEFAULT;
    if (objectives != null) {
      size = size.withObjectives(objectives);
    }
    if (variables != null) {
      size = size.withVariables(variables);
    }
    if (positionVariables != null) {
      size = size.withPositionVariables(positionVariables);
    }
    return size;
  }
}
