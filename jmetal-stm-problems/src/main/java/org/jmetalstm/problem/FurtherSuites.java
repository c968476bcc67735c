package org.jmetalstm.problem;

import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.maf.MaF01;
import org.uma.jmetal.problem.multiobjective.maf.MaF02;
import org.uma.jmetal.problem.multiobjective.maf.MaF03;
import org.uma.jmetal.problem.multiobjective.maf.MaF04;
import org.uma.jmetal.problem.multiobjective.maf.MaF05;
import org.uma.jmetal.problem.multiobjective.maf.MaF06;
import org.uma.jmetal.problem.multiobjective.maf.MaF07;
import org.uma.jmetal.problem.multiobjective.maf.MaF08;
import org.uma.jmetal.problem.multiobjective.maf.MaF09;
import org.uma.jmetal.problem.multiobjective.maf.MaF10;
import org.uma.jmetal.problem.multiobjective.maf.MaF11;
import org.uma.jmetal.problem.multiobjective.maf.MaF12;
import org.uma.jmetal.problem.multiobjective.maf.MaF13;

/** The table of the built-in problems from constrained DTLZ, MaF and LIR-CMOP. */
final class FurtherSuites {

  private static final double POLYGON_BOUND = 10_000;

  private FurtherSuites() {}

  static List<Benchmark> all() {
    return Stream.of(constrainedDtlz(), maf(), lirCmop()).flatMap(List::stream).toList();
  }

  private static List<Benchmark> constrainedDtlz() {
    return List.of(
        likeDtlz("C1_DTLZ1", 5, ConstrainedDtlz::c1Dtlz1, m -> DtlzFronts.plane(m, 0.5)),
        likeDtlz("C1_DTLZ3", 10, ConstrainedDtlz::c1Dtlz3, m -> DtlzFronts.sphere(m, 1)),
        likeDtlz("C2_DTLZ2", 10, ConstrainedDtlz::c2Dtlz2, ConstrainedDtlz::c2Dtlz2Front),
        likeDtlz(
            "ConvexC2_DTLZ2",
            10,
            ConstrainedDtlz::convexC2Dtlz2,
            ConstrainedDtlz::convexC2Dtlz2Front),
        likeDtlz("C3_DTLZ1", 5, ConstrainedDtlz::c3Dtlz1, ConstrainedDtlz::c3Dtlz1Front),
        Benchmarks.dtlzEntry(
            "C3_DTLZ4", 5, ConstrainedDtlz::c3Dtlz4, ConstrainedDtlz::c3Dtlz4Front));
  }

  private static List<Benchmark> maf() {
    return List.of(
        likeDtlz("MaF01", 10, MaF01::new, MafFronts::invertedPlane),
        likeDtlz("MaF02", 10, MaF02::new, MafFronts::patch),
        likeDtlz("MaF03", 10, MaF03::new, MafFronts::convex),
        likeDtlz("MaF04", 10, MaF04::new, MafFronts::invertedScaledSphere),
        likeDtlz("MaF05", 10, MaF05::new, MafFronts::scaledSphere),
        likeDtlz("MaF06", 10, MaF06::new, DtlzFronts::curve),
        Benchmarks.dtlzEntry("MaF07", 20, MaF07::new, DtlzFronts::dtlz7),
        fewVariables("MaF08", 2, 10, FurtherSuites::maf08, MafFronts::distancesToCorners),
        fewVariables("MaF09", 2, 10, MaF09::new, MafFronts::distancesToEdges),
        likeDtlz("MaF10", 10, MaF10::new, m -> WfgFronts.plain(1, m)),
        likeDtlz("MaF11", 10, FurtherSuites::maf11, m -> WfgFronts.plain(2, m)),
        likeDtlz("MaF12", 10, MaF12::new, m -> WfgFronts.plain(9, m)),
        fewVariables("MaF13", 5, 3, MaF13::new, MafFronts::degenerateSphere));
  }

  /** jMetal's bounds are [0, 1], which hold a quarter of the Pareto set. */
  private static DoubleProblem maf08(int variables, int objectives) {
    return Amended.of(new MaF08(variables, objectives), solution -> {})
        .withBounds(
            Collections.nCopies(variables, -POLYGON_BOUND),
            Collections.nCopies(variables, POLYGON_BOUND));
  }

  /** jMetal would add a variable. */
  private static DoubleProblem maf11(int variables, int objectives) {
    Dimensions.requirePairs("MaF11", variables, objectives - 1);
    return new MaF11(variables, objectives);
  }

  private static List<Benchmark> lirCmop() {
    return IntStream.rangeClosed(5, 14)
        .mapToObj(
            number ->
                new Benchmark(
                    "LIRCMOP" + number,
                    false,
                    (name, size) ->
                        Dimensions.fixedObjectives(name, size, LirCmop.objectives(number), 30, 3),
                    size -> new LirCmop(number, size.variables()),
                    size -> Front.unknown(Front.NOT_GENERATED)))
        .toList();
  }

  private static Benchmark likeDtlz(
      String name,
      int distanceVariables,
      BiFunction<Integer, Integer, DoubleProblem> constructor,
      IntFunction<Front> front) {
    return Benchmarks.dtlzEntry(
        name, distanceVariables, constructor, size -> front.apply(size.objectives()));
  }

  private static Benchmark fewVariables(
      String name,
      int variables,
      int defaultObjectives,
      BiFunction<Integer, Integer, DoubleProblem> constructor,
      IntFunction<Front> front) {
    return new Benchmark(
        name,
        true,
        (label, size) -> Dimensions.fixedVariables(label, size, variables, defaultObjectives),
        size -> constructor.apply(size.variables(), size.objectives()),
        size -> front.apply(size.objectives()));
  }
}
