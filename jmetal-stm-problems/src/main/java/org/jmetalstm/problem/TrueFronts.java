package org.jmetalstm.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The true Pareto fronts of the built-in problems, generated from their equations.
 *
 * <p>A front has 1,000 points for two objectives and 10,000 for more; those of UF5 and of the two
 * C2 problems have fewer. Every call returns fresh arrays with the same values. A size that the
 * problem does not allow is refused with an {@link IllegalArgumentException}.
 *
 * <p>IGD weighs each region by its number of points, so the spread is part of the measure:
 *
 * <ul>
 *   <li>Two-objective UF, MOP, LZ09 and ZDT are even in the first objective, over the non-dominated
 *       pieces. MOP3 is even in angle.
 *   <li>UF5 has its 21 points. UF6 has a third of the rows each for its isolated point, which
 *       repeats, and its two segments.
 *   <li>UF8 to UF10 are a 100 by 100 grid of the position variables.
 *   <li>Two-objective WFG is even in the shape's position parameter, over the non-dominated pieces.
 *   <li>MaF06, and DTLZ5 and DTLZ6 with three objectives, are even in angle along the curve. From
 *       seven objectives on, MaF06 also has non-dominated points far from it, which are left out.
 *   <li>DTLZ7 and MaF07 are quasi-random over their pieces, and MaF02, MaF08 and MaF09 by equal
 *       areas of the sphere or polygon.
 *   <li>All others are the largest simplex lattice that fits, filled up with quasi-random points
 *       and mapped onto the front. The two C2 problems keep the feasible ones.
 * </ul>
 */
public final class TrueFronts {
  private TrueFronts() {}

  /** Returns the names of the problems whose front is known at their default size. */
  public static List<String> names() {
    return Benchmarks.all().stream()
        .filter(benchmark -> benchmark.frontAt(ProblemSize.DEFAULT).sampler().isPresent())
        .map(Benchmark::name)
        .toList();
  }

  /** Returns the front at the default number of variables, or nothing if it is unknown. */
  public static Optional<double[][]> of(String name, int objectives) {
    return of(name, ProblemSize.DEFAULT.withObjectives(objectives));
  }

  /**
   * Returns the front, or nothing if it is unknown. The number of variables matters to the Minus
   * forms of DTLZ, whose fronts move outwards with it.
   */
  public static Optional<double[][]> of(String name, ProblemSize size) {
    return find(name, size).sampler().map(Supplier::get);
  }

  /**
   * Returns the front.
   *
   * @throws IllegalArgumentException with the reason, if it is unknown
   */
  public static double[][] require(String name, ProblemSize size) {
    Front front = find(name, size);
    if (front.sampler().isEmpty()) {
      String objectives =
          size.objectives().isPresent()
              ? " with " + size.objectives().getAsInt() + " objectives"
              : "";
      throw new IllegalArgumentException(
          "no true front is known for "
              + name
              + objectives
              + ": "
              + front.whyUnknown()
              + "; supply a reference front or use the hypervolume");
    }
    return front.sampler().get().get();
  }

  /** Returns the front's range at the default number of variables, or nothing if it is unknown. */
  public static Optional<Range> range(String name, int objectives) {
    return range(name, ProblemSize.DEFAULT.withObjectives(objectives));
  }

  /**
   * Returns the front's range, or nothing if it is unknown. WFG3 has the suite's nominal range [0,
   * 2i] also beyond two objectives, where its front is unknown.
   */
  public static Optional<Range> range(String name, ProblemSize size) {
    return find(name, size).range();
  }

  private static Front find(String name, ProblemSize size) {
    return Benchmarks.find(name)
        .map(benchmark -> benchmark.frontAt(size))
        .orElseGet(() -> Front.unknown(Front.NOT_GENERATED));
  }

  /** The best and the worst value of each objective on a front. Immutable. */
  public static final class Range {
    private final double[] ideal;
    private final double[] nadir;

    Range(double[] ideal, double[] nadir) {
      this.ideal = ideal;
      this.nadir = nadir;
    }

    /** Returns each objective's lowest value. */
    public double[] ideal() {
      return ideal.clone();
    }

    /** Returns each objective's highest value. */
    public double[] nadir() {
      return nadir.clone();
    }

    @Override
    public String toString() {
      return Arrays.toString(ideal) + " to " + Arrays.toString(nadir);
    }
  }
}
