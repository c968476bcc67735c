package org.jmetalstm.benchmark.frozen;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.SeededRandom;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.solution.Solution;

class FrozenSetTest {
  @Test
  void problemsBudgetsAndScalesAreThoseOfTheRecordedScores() {
    assertThat(FrozenSet.TASKS.stream().map(FrozenSetTest::pin).collect(Collectors.joining()))
        .isEqualTo(
            """
            mixed-1 [200, 500] 361.313 26.6536 21.4201
            mixed-2 [200, 500] 320.466 -83.5621 12.7806
            mixed-3 [200, 500] 92.4093 -21.6142 4.33231
            mixed-4 [200, 500] 366.635 -0.965134 21.7589
            mixed-5 [200, 500] 105.776 -13.9646 4.02156
            mixed-6 [200, 500] -137.537 6.50070 1.02863
            bits-1 [5000] 454.886 0.00000 27.9025
            bits-2 [20000] 339.125 -0.693147 20.7609
            bits-3 [15000] 422.442 -0.586798 23.0298
            bits-4 [20000] 531.528 -79.7239 24.5076
            bits-5 [10000] 445.548 0.00000 27.6040
            permutations-1 [15000] 516.911 0.00000 32.8198
            permutations-2 [20000] 554.921 0.00000 29.8377
            permutations-3 [10000] 510.195 0.00000 31.1568
            permutations-4 [25000] 512.288 -2.07944 30.5765
            integers-1 [10000] 393.886 -9.47694 23.4804
            integers-2 [15000] 565.568 70.2768 34.4899
            integers-3 [5000] 71.4891 0.00000 0.597891
            integers-4 [15000] 791.366 -174.916 52.1724
            reals-1 [20000] 129.003 0.00000 1.98640
            reals-2 [20000] 293.448 3.94580 12.8426
            reals-3 [25000] 232.974 0.00000 11.7884
            reals-4 [25000] 487.788 0.00000 21.8329
            reals-5 [5000] 102.037 0.00000 2.62602
            reals-6 [10000] 169.713 0.00000 5.12913
            """);
  }

  @Test
  void theClimberSpendsItsBudgetExactlyOnEveryEncoding() {
    for (Task<?> task : FrozenSet.TASKS) {
      List<Solution<?>> evaluated = new ArrayList<>();
      new SeededRandom(1)
          .call(
              () -> {
                Climber.run(task, 60, evaluated::add);
                return evaluated;
              });
      assertThat(evaluated).as(task.id()).hasSize(60);
    }
  }

  /** Six digits of each sum, since processors may round differently. */
  private static <S extends Solution<?>> String pin(Task<S> task) {
    Scale scale = new Scale(task);
    List<S> sample =
        new SeededRandom(1)
            .call(
                () ->
                    Stream.generate(task.problem()::createSolution)
                        .limit(30)
                        .map(task.problem()::evaluate)
                        .toList());
    return String.format(
        Locale.ROOT,
        "%s %s %.6g %.6g %.6g\n",
        task.id(),
        task.budgets(),
        logarithms(sample.stream().map(Solution::objectives)),
        logarithms(sample.stream().map(Solution::constraints)),
        logarithms(Stream.of(scale.ideal, scale.reference)));
  }

  /** So that no large value hides a change in a small one. */
  private static double logarithms(Stream<double[]> points) {
    return points
        .flatMapToDouble(Arrays::stream)
        .map(value -> Math.signum(value) * Math.log1p(Math.abs(value)))
        .sum();
  }
}
