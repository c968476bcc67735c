package org.jmetalstm.benchmark;

import java.io.IOException;
import java.net.URLClassLoader;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jmetalstm.indicator.Hypervolume;

/** The hypervolume beside the release's. */
final class ReleasedHypervolumeBenchmark {
  private record Size(int objectives, int points) {}

  private static final List<Size> SIZES =
      List.of(
          new Size(2, 300),
          new Size(3, 300),
          new Size(3, 100_000),
          new Size(4, 100),
          new Size(4, 300),
          new Size(4, 10_000),
          new Size(5, 100),
          new Size(5, 300),
          new Size(5, 2_000),
          new Size(6, 300),
          new Size(8, 150),
          new Size(10, 275));

  /** Small fronts take turns, or the processor would learn the branches of one by heart. */
  private static final int POINTS_PER_ROUND = 3_000;

  private static final int FEWEST_ROUNDS = 3;
  private static final double SECONDS_PER_CASE = 0.5;

  private ReleasedHypervolumeBenchmark() {}

  static void print() {
    try (URLClassLoader release = ReleasedJar.open()) {
      Class<?> released = release.loadClass(Hypervolume.class.getName());
      // Warms up both.
      compare(released, FrontShape.SPHERE, SIZES.get(0));
      System.out.println("Milliseconds of the release / of this version = ratio\n");
      System.out.print("| Objectives | Points |");
      for (FrontShape shape : FrontShape.values()) {
        System.out.print(" " + shape.name().toLowerCase(Locale.ROOT) + " |");
      }
      System.out.println("\n|" + "--:|".repeat(2 + FrontShape.values().length));
      for (Size size : SIZES) {
        System.out.print("| " + size.objectives() + " | " + size.points() + " |");
        for (FrontShape shape : FrontShape.values()) {
          System.out.print(compare(released, shape, size));
        }
        System.out.println();
      }
      System.out.println();
    } catch (IOException | ReflectiveOperationException failure) {
      throw new IllegalStateException("cannot load the release", failure);
    }
  }

  private static String compare(Class<?> released, FrontShape shape, Size size)
      throws ReflectiveOperationException {
    Random random = new Random(1);
    double[][][] fronts =
        Stream.generate(() -> shape.sample(size.objectives(), size.points(), random))
            .limit(size.objectives() > 6 ? 1 : Math.max(1, POINTS_PER_ROUND / size.points()))
            .toArray(double[][][]::new);
    double[] reference = HypervolumeBenchmark.constant(size.objectives(), 1.1);
    ToDoubleFunction<double[][]> theirs = hypervolume(released, reference);
    ToDoubleFunction<double[][]> ours = hypervolume(Hypervolume.class, reference);
    for (double[][] front : fronts) {
      if (!(Math.abs(ours.applyAsDouble(front) / theirs.applyAsDouble(front) - 1) <= 1e-12)) {
        throw new IllegalStateException("the two hypervolumes differ on " + shape + ", " + size);
      }
    }
    DoubleStream.Builder before = DoubleStream.builder();
    DoubleStream.Builder after = DoubleStream.builder();
    long end = System.nanoTime() + (long) (1e9 * SECONDS_PER_CASE);
    for (int round = 0; round < FEWEST_ROUNDS || System.nanoTime() < end; round++) {
      before.add(milliseconds(theirs, fronts));
      after.add(milliseconds(ours, fronts));
    }
    double old = BenchmarkCommand.median(before.build().toArray());
    double now = BenchmarkCommand.median(after.build().toArray());
    return String.format(Locale.ROOT, " %.3g / %.3g = %.2f |", old, now, old / now);
  }

  private static double milliseconds(ToDoubleFunction<double[][]> measure, double[][][] fronts) {
    return 1000
        * BenchmarkCommand.seconds(() -> Arrays.stream(fronts).forEach(measure::applyAsDouble))
        / fronts.length;
  }

  private static ToDoubleFunction<double[][]> hypervolume(Class<?> type, double[] reference)
      throws ReflectiveOperationException {
    Object indicator = type.getConstructor(double[].class).newInstance(reference);
    var compute = type.getMethod("compute", double[][].class);
    return front -> {
      try {
        return (double) compute.invoke(indicator, (Object) front);
      } catch (ReflectiveOperationException failure) {
        throw new IllegalStateException(failure);
      }
    };
  }
}
