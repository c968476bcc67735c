package org.jmetalstm.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.solution.Solution;

/**
 * Problems by name.
 *
 * <pre>{@code
 * DoubleProblem problem = Problems.createDouble("WFG4Minus", ProblemSize.DEFAULT.withObjectives(5));
 * }</pre>
 *
 * <p>A name is one of {@link #names()} or the simple name of another of jMetal's multi-objective
 * problems, both in any case, or else a full class name. A simple name gives a corrected problem
 * where jMetal has a fault that can be mended; a full one gives the class as it is. An unknown name
 * or an invalid size is refused with an {@link IllegalArgumentException}. All methods are
 * thread-safe.
 */
public final class Problems {
  private static final int MAX_SUGGESTION_EDITS = 2;

  private Problems() {}

  /** Returns the names of the papers' problems. */
  public static List<String> names() {
    return Benchmarks.ofThePapers().stream().map(Benchmark::name).toList();
  }

  /** Creates a problem of any encoding. */
  public static Problem<? extends Solution<?>> create(String name, ProblemSize size) {
    return create(name, size, Problems.class.getClassLoader());
  }

  /**
   * Creates a problem, looking up class names with the given loader. A class needs a public
   * constructor without arguments, and {@code size} must agree with what that builds.
   */
  public static Problem<? extends Solution<?>> create(
      String name, ProblemSize size, ClassLoader loader) {
    return create(name, size, loader, List.of());
  }

  /**
   * Creates a problem with the public constructor that fits the arguments. Each is read as the
   * first of int, long, double, boolean, {@code Path}, {@code File} and {@code String} that a
   * constructor takes.
   */
  public static Problem<? extends Solution<?>> create(
      String name, ProblemSize size, ClassLoader loader, List<String> arguments) {
    Optional<Benchmark> benchmark = Benchmarks.find(name);
    if (benchmark.isPresent()) {
      if (!arguments.isEmpty()) {
        throw new IllegalArgumentException(
            name + " takes no arguments; give its objectives and variables, or a full class name");
      }
      return benchmark.get().create(size);
    }
    Class<?> type = ProblemClasses.ofJmetal().get(name.strip());
    Problem<? extends Solution<?>> problem =
        type != null
            ? Corrections.apply(ProblemClasses.instantiate(type, arguments))
            : ProblemClasses.instantiate(
                ProblemClasses.load(name.strip(), loader).orElseThrow(() -> unknown(name)),
                arguments);
    Dimensions.fixed(
        canonicalName(name), size, problem.numberOfObjectives(), problem.numberOfVariables());
    return problem;
  }

  /** Creates a problem with real variables, as all of {@link #names()} are. */
  public static DoubleProblem createDouble(String name, ProblemSize size) {
    if (create(name, size) instanceof DoubleProblem problem) {
      return problem;
    }
    throw new IllegalArgumentException(name + " is not a DoubleProblem; use Problems.create");
  }

  /**
   * Creates one of {@link #names()}, or another benchmark such as ZDT1 or MaF01, in a form that
   * gives the same values to the last bit in less time. Its solutions are not of jMetal's class.
   * The result is empty for a problem that has no such form.
   */
  public static Optional<DoubleProblem> createFast(String name, ProblemSize size) {
    return Benchmarks.find(name).map(benchmark -> benchmark.createFast(size));
  }

  /** Returns the usual spelling of a known name, and any other name without surrounding spaces. */
  public static String canonicalName(String name) {
    return Benchmarks.find(name)
        .map(Benchmark::name)
        .or(
            () ->
                Optional.ofNullable(ProblemClasses.ofJmetal().get(name.strip()))
                    .map(Class::getSimpleName))
        .orElse(name.strip());
  }

  /**
   * Says how a problem departs from its definition, if it is or extends a faulty class of jMetal's.
   */
  public static Optional<String> knownFault(Problem<?> problem) {
    return KnownFaults.of(problem);
  }

  /** Tells whether the number of objectives can be chosen, as for DTLZ, WFG and most of MaF. */
  public static boolean isScalable(String name) {
    return Benchmarks.find(name).map(Benchmark::scalable).orElse(false);
  }

  private static IllegalArgumentException unknown(String name) {
    String advice =
        Stream.concat(
                Benchmarks.all().stream().map(Benchmark::name),
                ProblemClasses.ofJmetal().keySet().stream())
            .min(Comparator.comparingInt(known -> edits(name, known)))
            .filter(known -> edits(name, known) <= MAX_SUGGESTION_EDITS)
            .map(known -> "did you mean " + known + "?")
            .orElse(
                "give a name such as UF1, WFG4 or DTLZ2Minus, or the full name of a class on the"
                    + " class path");
    return new IllegalArgumentException("unknown problem '" + name + "'; " + advice);
  }

  /** Insertions, deletions, changes and swaps between two names, ignoring case and punctuation. */
  private static int edits(String typed, String known) {
    String from = lettersAndDigits(typed);
    String to = lettersAndDigits(known);
    if (Math.abs(from.length() - to.length()) > MAX_SUGGESTION_EDITS) {
      return Integer.MAX_VALUE;
    }
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
        cost[i][j] =
            Math.min(cost[i - 1][j - 1] + change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }

  private static String lettersAndDigits(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
