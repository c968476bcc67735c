package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Generation;
import org.jmetalstm.decomposition.Normalization;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

class OwnSelectionTest {
  /** Keeps the candidates with the lowest sum, one fewer in each generation. */
  private static final class Shrinking implements EnvironmentalSelection {
    private int kept = 10;

    @Override
    public int[] select(Generation generation, RandomGenerator random) {
      kept = Math.max(1, kept - 1);
      return IntStream.range(0, generation.solutionCount())
          .boxed()
          .sorted(Comparator.comparingDouble(i -> Arrays.stream(generation.objectives(i)).sum()))
          .limit(kept)
          .mapToInt(i -> i)
          .toArray();
    }
  }

  @Test
  void pushAndPullMakesItOnce() {
    AtomicInteger made = new AtomicInteger();
    AtomicInteger infeasibleSeen = new AtomicInteger();
    Supplier<EnvironmentalSelection> supplier =
        () -> {
          made.incrementAndGet();
          return (generation, random) -> {
            // No feasible point of Tanaka's lies so near the origin.
            double[] ideal = generation.idealPoint();
            infeasibleSeen.addAndGet(ideal[0] < 0.01 ? 1 : 0);
            return random
                .ints(generation.subproblemCount(), 0, generation.solutionCount())
                .toArray();
          };
        };
    for (var builder :
        List.<OptimizerBuilder<DoubleSolution, ?, ?>>of(
            MoeadStm.builder(new Tanaka()).setSelection(supplier),
            GenerationalEa.builder("own", new Tanaka(), supplier))) {
      made.set(0);
      infeasibleSeen.set(0);
      builder.setPopulationSize(20).setMaxEvaluations(4_000).setSeed(1);
      builder.setConstraintRule(ConstraintRule.PUSH_AND_PULL).build().run();

      assertThat(infeasibleSeen).hasPositiveValue();
      assertThat(made).hasValue(1);
    }
  }

  @Test
  void aSelectionMayKeepStateAndFewerThanNWhileNChildrenAreBred() {
    Optimizer<DoubleSolution> algorithm = builder(Shrinking::new).build();
    List<Integer> sizes = new ArrayList<>();
    algorithm
        .observable()
        .register((source, data) -> sizes.add(((List<?>) data.get("POPULATION")).size()));

    algorithm.run();
    List<DoubleSolution> first = algorithm.result();
    algorithm.run();

    assertThat(sizes).hasSize(2 * 12).startsWith(9, 8, 7, 6, 5, 4, 3, 2, 1, 1, 1, 1, 9, 8);
    assertThat(algorithm.result()).isEqualTo(first);
  }

  @Test
  void bothLoopsShowTheObjectivesTheScaleTheWeightsAndTheProgress() {
    List<Double> progress = new ArrayList<>();
    EnvironmentalSelection checking =
        (generation, random) -> {
          double[] ideal = generation.idealPoint();
          for (int k = 0; k < 2; k++) {
            int objective = k;
            var range =
                IntStream.range(0, generation.solutionCount())
                    .mapToDouble(i -> generation.objectives(i)[objective])
                    .summaryStatistics();
            assertThat(ideal[k]).isLessThanOrEqualTo(range.getMin());
            assertThat(generation.normalized(3)[k])
                .isCloseTo(
                    (generation.objectives(3)[k] - ideal[k]) / (range.getMax() - ideal[k]),
                    within(1e-12));
          }
          assertThat(generation.weight(9)).containsExactly(1, 0);
          Arrays.fill(generation.objectives(0), Double.NaN);
          Arrays.fill(generation.normalized(3), Double.NaN);
          progress.add(generation.progress());
          return IntStream.range(0, generation.subproblemCount()).toArray();
        };

    Contenders.run(builder(() -> checking).setNormalization(Normalization.POPULATION));
    assertThat(progress).hasSize(12).isSorted().startsWith(1 / 12.0).endsWith(1.0);
    progress.clear();
    Contenders.run(
        MoeadDe.builder(new ZDT1(5))
            .setPopulationSize(10)
            .setMaxEvaluations(40)
            .setNormalization(Normalization.POPULATION)
            .setSelection(() -> checking));
    assertThat(progress).containsExactly(0.5, 0.75, 1.0);
  }

  @Test
  void aWrongAnswerIsNamed() {
    for (int[] answer : new int[][] {{}, {-1}, {10}, new int[11]}) {
      assertThatThrownBy(builder(() -> (generation, random) -> answer).build()::run)
          .hasMessage(
              "The selection must return 1 to 10 indices from 0 to 9, but returned "
                  + Arrays.toString(answer));
    }
  }

  private static GenerationalEa.Builder<DoubleSolution> builder(
      Supplier<EnvironmentalSelection> selection) {
    return GenerationalEa.builder("mine", new ZDT1(5), selection)
        .setPopulationSize(10)
        .setMaxEvaluations(120)
        .setSeed(1);
  }
}
