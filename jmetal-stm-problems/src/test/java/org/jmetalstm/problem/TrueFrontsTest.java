package org.jmetalstm.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.jmetalstm.problem.ProblemSize.DEFAULT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.problem.TrueFronts.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;
import org.uma.jmetal.problem.multiobjective.wfg.Shapes;

class TrueFrontsTest {
  static Stream<Arguments> knownFronts() {
    List<Arguments> cases = new ArrayList<>();
    for (Benchmark benchmark : Benchmarks.all()) {

      // In double precision, rounding keeps some of WFG1's variables from their optimum.
      if (benchmark.name().matches("WFG1Double.*|MaF10")) {
        continue;
      }
      int usual = benchmark.create(DEFAULT).numberOfObjectives();
      int[] sizes = benchmark.scalable() ? new int[] {2, 3} : new int[] {usual};
      // These have two position variables, whatever the number of objectives.
      for (int objectives : ParetoSets.isPlanar(benchmark.name()) ? new int[] {3, 6, 10} : sizes) {
        if (benchmark.frontAt(DEFAULT.withObjectives(objectives)).sampler().isPresent()) {
          cases.add(Arguments.of(benchmark.name(), objectives));
        }
      }
    }
    return cases.stream();
  }

  @ParameterizedTest(name = "{0}, m = {1}")
  @MethodSource("knownFronts")
  void agreesWithWhatTheProblemReaches(String name, int objectives) {
    Range range = TrueFronts.range(name, objectives).orElseThrow();
    double[][] front = scaled(TrueFronts.of(name, objectives).orElseThrow(), range);
    double[][] reached = scaled(reached(name, objectives), range);
    double rounding = name.matches("WFG.*|MaF1[12]") ? 1e-4 : 1e-7;
    double spacing = objectives == 2 ? 0.005 : 0.03;

    int rows = name.equals("UF5") ? 21 : objectives == 2 ? 1_000 : 10_000;
    assertThat(front.length).isBetween(name.contains("C2_") ? rows / 3 : rows, rows);
    double[] shortfalls =
        someOf(front).mapToDouble(point -> shortfall(reached, point)).sorted().toArray();
    assertThat(shortfalls[0]).as("nothing beats the front").isGreaterThan(-rounding);
    assertThat(shortfalls[shortfalls.length - 1])
        .as("all of it is reached")
        .isLessThan(4 * spacing);
    double[] misses =
        someOf(reached).mapToDouble(point -> shortfall(front, point)).sorted().toArray();
    assertThat(misses[misses.length - 1]).as("no part is missing").isLessThan(spacing);
    assertThat(
            someOf(front)
                .filter(point -> Stream.of(front).anyMatch(other -> dominates(other, point))))
        .as("no point is dominated")
        .isEmpty();
    assertSpans(front);
  }

  @ParameterizedTest
  @CsvSource({
    "DTLZ1,8,1",
    "DTLZ1Minus,15,1",
    "WFG3Minus,5,1",
    "MOP6,3,1",
    "UF9,3,1",
    "UF8,3,2",
    "MOP3,2,2",
    "DTLZ2,50,2",
    "C2_DTLZ2,10,2",
    "MaF12,5,2",
    "DTLZ3Minus,10,2",
    "WFG4,6,2",
    "WFG4,2,2",
    "WFG9Minus,15,2"
  })
  void planesAndSpheresKeepTheirEquation(String name, int objectives, int power) {
    double[][] front =
        scaled(
            TrueFronts.of(name, objectives).orElseThrow(),
            TrueFronts.range(name, objectives).orElseThrow());
    boolean inverted = name.endsWith("Minus");
    assertSpans(front);
    assertThat(
            Stream.of(front)
                .mapToDouble(
                    point ->
                        Arrays.stream(point).map(f -> Math.pow(inverted ? 1 - f : f, power)).sum())
                .filter(sum -> Math.abs(sum - 1) > 1e-12))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"WFG1,2", "WFG1,5", "WFG2,2", "WFG2,8", "MaF10,5", "MaF11,5"})
  void convexFrontsLieOnJmetalsShapes(String name, int objectives) {
    Shapes shapes = new Shapes();
    double[][] front =
        scaled(
            TrueFronts.of(name, objectives).orElseThrow(),
            TrueFronts.range(name, objectives).orElseThrow());
    for (double[] point : someOf(front).toList()) {
      float[] position = new float[objectives];
      double radius = point[0];
      for (int i = 1; i < objectives - 1; i++) {
        double next = radius + point[i] + Math.sqrt(2 * radius * point[i]);
        position[objectives - 1 - i] =
            next == 0 ? 0 : (float) (Math.acos(1 - radius / next) * 2 / Math.PI);
        radius = next;
      }
      position[0] = (float) (Math.acos(1 - radius) * 2 / Math.PI);
      double[] expected = new double[objectives];
      Arrays.setAll(expected, i -> shapes.convex(position, i + 1));
      expected[objectives - 1] =
          name.matches("WFG1|MaF10")
              ? shapes.mixed(position, 5, 1)
              : shapes.disc(position, 5, 1, 1);
      assertThat(point).containsExactly(expected, within(1e-5));
    }
  }

  /** Each is 1 on the front. */
  static Stream<Arguments> equations() {
    return Stream.of(
        equation("MaF01", f -> sum(f, i -> 1 - f[i])),
        equation("MaF02", f -> sum(f, i -> f[i] * f[i])),
        equation("MaF03", f -> sum(f, i -> i < f.length - 1 ? Math.sqrt(f[i]) : f[i])),
        equation("MaF04", f -> sum(f, i -> Math.pow(1 - f[i] / Math.pow(2, i + 1), 2))),
        equation("MaF05", f -> sum(f, i -> Math.pow(f[i] / Math.pow(2, f.length - i), 2))),
        equation(
            "MaF06",
            f -> f[0] * f[1] * Math.pow(2, f.length - 2) + f[f.length - 1] * f[f.length - 1]),
        equation("C1_DTLZ1", f -> sum(f, i -> 2 * f[i])),
        equation("C1_DTLZ3", f -> sum(f, i -> f[i] * f[i])),
        equation("C3_DTLZ1", f -> sum(f, i -> f[i]) + Arrays.stream(f).min().orElseThrow()),
        equation(
            "C3_DTLZ4",
            f ->
                sum(f, i -> f[i] * f[i])
                    - 0.75 * Math.pow(Arrays.stream(f).max().orElseThrow(), 2)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("equations")
  void frontAndProblemKeepOneEquationInManyObjectives(
      String name, ToDoubleFunction<double[]> form) {
    Range range = TrueFronts.range(name, 8).orElseThrow();
    double[][] front = TrueFronts.of(name, 8).orElseThrow();
    double[][] reached = reached(name, 8);

    assertThat(reached.length).isGreaterThan(3_000);
    assertThat(
            Stream.concat(Stream.of(front), Stream.of(reached))
                .filter(f -> !(Math.abs(form.applyAsDouble(f) - 1) < 1e-7)))
        .isEmpty();
    assertSpans(scaled(front, range));
    assertThat(
            Stream.of(scaled(reached, range))
                .flatMapToDouble(Arrays::stream)
                .filter(f -> Math.abs(f - 0.5) > 0.5 + 1e-7))
        .isEmpty();
  }

  /** On a sphere, equal areas are equal shares of the height. */
  @Test
  void maf02IsSpreadByArea() {
    double middle = (Math.sin(Math.PI / 8) + Math.sin(3 * Math.PI / 8)) / 2;
    assertThat(
            Stream.of(TrueFronts.of("MaF02", 3).orElseThrow()).filter(f -> f[2] < middle).count())
        .isBetween(4_990L, 5_010L);
  }

  @Test
  void maf06HasFarPointsBeyondItsCurveFromSevenObjectivesOn() {
    for (int objectives : new int[] {6, 7}) {
      double[] far = new double[objectives + 9];
      Arrays.fill(far, 1, far.length, 1);
      double[] point =
          ParetoSets.evaluate(
              Problems.createDouble("MaF06", DEFAULT.withObjectives(objectives)), far);
      assertThat(shortfall(TrueFronts.of("MaF06", objectives).orElseThrow(), point) > 0)
          .isEqualTo(objectives == 7);
    }
  }

  private static Arguments equation(String name, ToDoubleFunction<double[]> form) {
    return Arguments.of(name, form);
  }

  private static double sum(double[] point, IntToDoubleFunction term) {
    return IntStream.range(0, point.length).mapToDouble(term).sum();
  }

  @Test
  void rangesAreExact() {
    assertThat(TrueFronts.range("WFG3", 4).orElseThrow().nadir()).containsExactly(2, 4, 6, 8);
    assertThat(TrueFronts.range("WFG2Minus", 3).orElseThrow().ideal()).containsExactly(-3, -5, -7);
    assertThat(TrueFronts.range("WFG2Minus", 3).orElseThrow().nadir()).containsOnly(-1);
    assertThat(TrueFronts.range("DTLZ2Minus", 5).orElseThrow().ideal()).containsOnly(-3.5);
    assertThat(TrueFronts.range("DTLZ2Minus", DEFAULT.withVariables(22)).orElseThrow().ideal())
        .containsOnly(-6);
  }

  @Test
  void uf6RepeatsItsIsolatedPointLikeTheCompetitionsSet() {
    assertThat(Stream.of(TrueFronts.of("uf6", 2).orElseThrow()).map(Arrays::toString).distinct())
        .hasSize(668);
  }

  @ParameterizedTest
  @CsvSource({
    "WFG3,3,the intended line",
    "DTLZ5,4,the intended curve",
    "DTLZ7Minus,3,Minus problems",
    "Tanaka,2,problems only"
  })
  void saysWhyNoFrontIsKnown(String name, int objectives, String reason) {
    assertThat(TrueFronts.of(name, objectives)).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> TrueFronts.require(name, DEFAULT.withObjectives(objectives)))
        .withMessageContainingAll(name, objectives + " objectives", reason);
  }

  @Test
  void callersCannotChangeTheFront() {
    TrueFronts.of("UF1", 2).orElseThrow()[0][0] = 7;
    assertThat(TrueFronts.of("UF1", 2).orElseThrow()[0]).containsExactly(0, 1);
  }

  private static double[][] reached(String name, int objectives) {
    ProblemSize size = DEFAULT.withObjectives(objectives);
    if (name.startsWith("WFG")) {
      size = size.withPositionVariables(objectives - 1).withVariables(objectives + 1);
    } else if (name.matches("MaF1[12]")) {
      size = size.withVariables(objectives + 1);
    }
    DoubleProblem problem = Problems.createDouble(name, size);
    Random random = new Random(1);
    return IntStream.rangeClosed(0, 4_000)
        .mapToObj(
            i -> {
              double[] position =
                  random.doubles(ParetoSets.isPlanar(name) ? 2 : objectives - 1).toArray();
              position[0] = i / 4_000.0;
              return Arrays.stream(position).map(x -> unbiased(name, x)).toArray();
            })
        .flatMap(position -> ParetoSets.objectives(problem, position).stream())
        .toArray(double[][]::new);
  }

  /** Undoes the biases that would leave most of a front without a sample. */
  private static double unbiased(String name, double x) {
    return switch (name.replace("Minus", "")) {
      case "UF7" -> Math.pow(x, 5);
      case "DTLZ4", "C3_DTLZ4", "MaF05" -> Math.pow(x, 0.01);
      case "WFG1" -> Math.pow(x, 50);
      case "WFG5", "WFG9", "MaF12" -> 0.35 + 0.001 * x;
      default -> x;
    };
  }

  /** How far the set must move to dominate the point; negative if it has room to spare. */
  private static double shortfall(double[][] set, double[] point) {
    double least = Double.POSITIVE_INFINITY;
    for (double[] member : set) {
      double gap = member[0] - point[0];
      for (int i = 1; i < point.length && gap < least; i++) {
        gap = Math.max(gap, member[i] - point[i]);
      }
      least = gap < least ? gap : least;
    }
    return least;
  }

  private static boolean dominates(double[] first, double[] second) {
    boolean better = false;
    for (int i = 0; i < first.length; i++) {
      if (first[i] > second[i]) {
        return false;
      }
      better |= first[i] < second[i] - 1e-9;
    }
    return better;
  }

  private static void assertSpans(double[][] scaledFront) {
    for (int objective = 0; objective < scaledFront[0].length; objective++) {
      int i = objective;
      var values = Stream.of(scaledFront).mapToDouble(point -> point[i]).summaryStatistics();
      assertThat(values.getMin()).isCloseTo(0, within(1e-12));
      assertThat(values.getMax()).isCloseTo(1, within(1e-12));
    }
  }

  private static Stream<double[]> someOf(double[][] points) {
    return new Random(2).ints(100, 0, points.length).mapToObj(i -> points[i]);
  }

  private static double[][] scaled(double[][] points, Range range) {
    double[] ideal = range.ideal();
    double[] nadir = range.nadir();
    for (double[] point : points) {
      Arrays.setAll(point, i -> (point[i] - ideal[i]) / (nadir[i] - ideal[i]));
    }
    return points;
  }
}
