package org.jmetalstm.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ1;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ3;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ4;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ5;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ6;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ7;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F2;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F3;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F4;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F5;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F6;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F7;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F8;
import org.uma.jmetal.problem.multiobjective.lz09.LZ09F9;
import org.uma.jmetal.problem.multiobjective.mop.MOP1;
import org.uma.jmetal.problem.multiobjective.mop.MOP2;
import org.uma.jmetal.problem.multiobjective.mop.MOP3;
import org.uma.jmetal.problem.multiobjective.mop.MOP5;
import org.uma.jmetal.problem.multiobjective.mop.MOP6;
import org.uma.jmetal.problem.multiobjective.mop.MOP7;
import org.uma.jmetal.problem.multiobjective.uf.UF1;
import org.uma.jmetal.problem.multiobjective.uf.UF10;
import org.uma.jmetal.problem.multiobjective.uf.UF2;
import org.uma.jmetal.problem.multiobjective.uf.UF3;
import org.uma.jmetal.problem.multiobjective.uf.UF4;
import org.uma.jmetal.problem.multiobjective.uf.UF5;
import org.uma.jmetal.problem.multiobjective.uf.UF6;
import org.uma.jmetal.problem.multiobjective.uf.UF7;
import org.uma.jmetal.problem.multiobjective.uf.UF8;
import org.uma.jmetal.problem.multiobjective.uf.UF9;
import org.uma.jmetal.problem.multiobjective.wfg.WFG1;
import org.uma.jmetal.problem.multiobjective.wfg.WFG2;
import org.uma.jmetal.problem.multiobjective.wfg.WFG3;
import org.uma.jmetal.problem.multiobjective.wfg.WFG4;
import org.uma.jmetal.problem.multiobjective.wfg.WFG5;
import org.uma.jmetal.problem.multiobjective.wfg.WFG6;
import org.uma.jmetal.problem.multiobjective.wfg.WFG7;
import org.uma.jmetal.problem.multiobjective.wfg.WFG8;
import org.uma.jmetal.problem.multiobjective.wfg.WFG9;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT3;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT4;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT6;

/** The table of built-in problems: class, sizes and front. */
final class Benchmarks {
  private static final List<Benchmark> OF_THE_PAPERS =
      Stream.of(uf(), mop(), lz09(), dtlz(), wfg()).flatMap(List::stream).toList();
  private static final List<Benchmark> ALL =
      Stream.of(OF_THE_PAPERS, alteredForms(), laterDtlz(), zdt(), FurtherSuites.all())
          .flatMap(List::stream)
          .toList();

  private Benchmarks() {}

  static List<Benchmark> ofThePapers() {
    return OF_THE_PAPERS;
  }

  static List<Benchmark> all() {
    return ALL;
  }

  static Optional<Benchmark> find(String name) {
    return ALL.stream().filter(entry -> entry.name().equalsIgnoreCase(name.strip())).findFirst();
  }

  private static List<Benchmark> uf() {
    return List.of(
        anyVariables("UF1", 2, 30, UF1::new, FixedFronts::convex),
        anyVariables("UF2", 2, 30, UF2::new, FixedFronts::convex),
        anyVariables("UF3", 2, 30, UF3::new, FixedFronts::convex),
        anyVariables("UF4", 2, 30, UF4::new, FixedFronts::concave),
        anyVariables("UF5", 2, 30, n -> new UF5(n, 10, 0.1), FixedFronts::uf5),
        anyVariables("UF6", 2, 30, n -> new UF6(n, 2, 0.1), FixedFronts::uf6),
        anyVariables("UF7", 2, 30, UF7::new, FixedFronts::line),
        anyVariables("UF8", 3, 30, UF8::new, FixedFronts::sphereGrid),
        anyVariables("UF9", 3, 30, n -> new UF9(n, 0.1), FixedFronts::uf9),
        anyVariables("UF10", 3, 30, UF10::new, FixedFronts::sphereGrid));
  }

  private static List<Benchmark> mop() {
    return List.of(
        anyVariables("MOP1", 2, 10, MOP1::new, FixedFronts::convex),
        anyVariables("MOP2", 2, 10, MOP2::new, FixedFronts::concave),
        anyVariables("MOP3", 2, 10, MOP3::new, FixedFronts::arc),
        anyVariables("MOP4", 2, 10, Mop4::new, FixedFronts::mop4),
        anyVariables("MOP5", 2, 10, MOP5::new, FixedFronts::convex),
        anyVariables("MOP6", 3, 10, MOP6::new, () -> DtlzFronts.plane(3, 1)),
        anyVariables("MOP7", 3, 10, MOP7::new, () -> DtlzFronts.sphere(3, 1)));
  }

  /** Problems as the code behind some published columns has them. Each keeps its front. */
  private static List<Benchmark> alteredForms() {
    Benchmark wfg1 =
        new Benchmark(
            "WFG1Double",
            true,
            (name, size) -> Dimensions.wfg(name, size, false),
            Wfg1Double::new,
            size -> WfgFronts.plain(1, size.objectives()));
    return List.of(
        mop1Liu(), mop3Li(), wfg1, wfg1.minus(size -> WfgFronts.minus(1, size.objectives())));
  }

  /** MOP1 as in Liu's code, where the distance g counts half. */
  private static Benchmark mop1Liu() {
    Amended.Amendment nearer =
        solution -> {
          double[] point = solution.objectives();
          double position = solution.variables().get(0);
          point[0] = (point[0] + position) / 2;
          point[1] = (point[1] + 1 - Math.sqrt(position)) / 2;
        };
    return anyVariables(
        "MOP1Liu",
        2,
        10,
        n -> new Amended("MOP1Liu", new MOP1(n), 2, 0, nearer),
        FixedFronts::convex);
  }

  /** MOP3 as in Li's code, where the distance g counts a fifth. */
  private static Benchmark mop3Li() {
    Amended.Amendment nearer =
        solution -> {
          double[] point = solution.objectives();
          double radius = Math.sqrt(point[0] * point[0] + point[1] * point[1]);
          Arrays.setAll(point, k -> point[k] / radius * (1 + (radius - 1) / 5));
        };
    return anyVariables(
        "MOP3Li", 2, 10, n -> new Amended("MOP3Li", new MOP3(n), 2, 0, nearer), FixedFronts::arc);
  }

  private static List<Benchmark> lz09() {
    return List.of(
        anyVariables("LZ09F1", 2, 30, Lz09F1::new, FixedFronts::convex),
        fixed("LZ09F2", 2, 30, LZ09F2::new, FixedFronts::convex),
        fixed("LZ09F3", 2, 30, LZ09F3::new, FixedFronts::convex),
        fixed("LZ09F4", 2, 30, LZ09F4::new, FixedFronts::convex),
        fixed("LZ09F5", 2, 30, LZ09F5::new, FixedFronts::convex),
        fixed("LZ09F6", 3, 10, LZ09F6::new, () -> DtlzFronts.sphere(3, 1)),
        fixed("LZ09F7", 2, 10, LZ09F7::new, FixedFronts::convex),
        fixed("LZ09F8", 2, 10, LZ09F8::new, FixedFronts::convex),
        fixed("LZ09F9", 2, 30, LZ09F9::new, FixedFronts::concave));
  }

  private static List<Benchmark> dtlz() {
    Function<Dimensions, Front> sphere = size -> DtlzFronts.sphere(size.objectives(), 1);
    Benchmark dtlz1 =
        dtlzEntry("DTLZ1", 5, DTLZ1::new, size -> DtlzFronts.plane(size.objectives(), 0.5));
    Benchmark dtlz2 = dtlzEntry("DTLZ2", 10, DTLZ2::new, sphere);
    Benchmark dtlz3 = dtlzEntry("DTLZ3", 10, DTLZ3::new, sphere);
    Benchmark dtlz4 = dtlzEntry("DTLZ4", 10, DTLZ4::new, sphere);
    return List.of(
        dtlz1,
        dtlz2,
        dtlz3,
        dtlz4,
        dtlz1.minus(DtlzFronts::dtlz1Minus),
        dtlz2.minus(DtlzFronts::dtlz2Minus),
        dtlz3.minus(DtlzFronts::dtlz3Minus),
        dtlz4.minus(DtlzFronts::dtlz2Minus));
  }

  private static List<Benchmark> laterDtlz() {
    List<Benchmark> plain =
        List.of(
            dtlzEntry("DTLZ5", 10, DTLZ5::new, DtlzFronts::dtlz5),
            dtlzEntry("DTLZ6", 10, DTLZ6::new, DtlzFronts::dtlz5),
            dtlzEntry("DTLZ7", 20, DTLZ7::new, DtlzFronts::dtlz7));
    Front unknown =
        Front.unknown("of the Minus problems, DTLZ1-4 and WFG1-9 have generated fronts");
    return Stream.concat(plain.stream(), plain.stream().map(entry -> entry.minus(size -> unknown)))
        .toList();
  }

  private static List<Benchmark> wfg() {
    List<WfgConstructor> constructors =
        List.of(
            WFG1::new, WFG2::new, WFG3::new, WFG4::new, WFG5::new, WFG6::new, WFG7::new, WFG8::new,
            WFG9::new);
    List<Benchmark> plain = new ArrayList<>();
    List<Benchmark> inverted = new ArrayList<>();
    for (WfgConstructor constructor : constructors) {
      int number = plain.size() + 1;
      Benchmark entry =
          new Benchmark(
              "WFG" + number,
              true,
              (name, size) -> Dimensions.wfg(name, size, number == 2 || number == 3),
              size ->
                  constructor.create(
                      size.positionVariables(), size.distanceVariables(), size.objectives()),
              size -> WfgFronts.plain(number, size.objectives()));
      plain.add(entry);
      inverted.add(entry.minus(size -> WfgFronts.minus(number, size.objectives())));
    }
    return Stream.concat(plain.stream(), inverted.stream()).toList();
  }

  private static List<Benchmark> zdt() {
    return List.of(
        anyVariables("ZDT1", 2, 30, ZDT1::new, FixedFronts::convex),
        anyVariables("ZDT2", 2, 30, ZDT2::new, FixedFronts::concave),
        anyVariables("ZDT3", 2, 30, ZDT3::new, FixedFronts::zdt3),
        anyVariables("ZDT4", 2, 10, ZDT4::new, FixedFronts::convex),
        anyVariables("ZDT6", 2, 10, ZDT6::new, FixedFronts::zdt6));
  }

  private static Benchmark anyVariables(
      String name,
      int objectives,
      int variables,
      IntFunction<DoubleProblem> constructor,
      Supplier<Front> front) {
    // UF and LZ09 average over one group of distance variables per objective: none may be empty.
    boolean grouped = name.startsWith("UF") || name.startsWith("LZ09");
    int least = grouped ? 2 * objectives - 1 : objectives;
    return new Benchmark(
        name,
        false,
        (label, size) -> Dimensions.fixedObjectives(label, size, objectives, variables, least),
        size -> constructor.apply(size.variables()),
        size -> front.get());
  }

  private static Benchmark fixed(
      String name,
      int objectives,
      int variables,
      Supplier<DoubleProblem> constructor,
      Supplier<Front> front) {
    return new Benchmark(
        name,
        false,
        (label, size) -> Dimensions.fixed(label, size, objectives, variables),
        size -> constructor.get(),
        size -> front.get());
  }

  static Benchmark dtlzEntry(
      String name,
      int distanceVariables,
      BiFunction<Integer, Integer, DoubleProblem> constructor,
      Function<Dimensions, Front> front) {
    return new Benchmark(
        name,
        true,
        (label, size) -> Dimensions.dtlz(label, size, distanceVariables),
        size -> constructor.apply(size.variables(), size.objectives()),
        front);
  }

  private interface WfgConstructor {
    DoubleProblem create(int positionVariables, int distanceVariables, int objectives);
  }
}
