package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.archive.impl.NonDominatedSolutionListArchive;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.observer.impl.EvaluationObserver;
import org.uma.jmetal.util.observer.impl.ExternalArchiveObserver;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class RunControlTest {
  @ParameterizedTest
  @EnumSource
  void anExceptionArrivesWithItsCauseAndThePopulationSoFarCanBeRead(Contenders contender) {
    for (int failing : new int[] {10, 100}) {
      RuntimeException cause = new IllegalStateException("licence server down");
      Altered problem =
          new Altered(
              (solution, call) -> {
                if (call == failing) {
                  throw cause;
                }
              });
      Optimizer<DoubleSolution> algorithm =
          contender.builder(problem, 500).setResult(ResultKind.POPULATION).build();
      assertThatThrownBy(algorithm::run)
          .isInstanceOf(EvaluationException.class)
          .hasMessageContaining("Evaluation " + failing)
          .cause()
          .isSameAs(cause);
      assertThat(algorithm.result()).hasSizeGreaterThanOrEqualTo(failing == 10 ? 9 : 1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void batchesGiveTheSequentialResultEvenOnANoisyProblem(Contenders contender) {
    Altered noisy =
        new Altered(
            (solution, call) ->
                solution.objectives()[1] += JMetalRandom.getInstance().nextDouble());
    var builder = contender.builder(noisy, 401);
    List<DoubleSolution> sequential = Contenders.run(builder).result();
    builder.setSolutionListEvaluator(new MultiThreadedSolutionListEvaluator<>(0));

    if (contender.generational) {
      assertThat(Contenders.front(Contenders.run(builder).result()))
          .isDeepEqualTo(Contenders.front(sequential));
      assertThat(noisy.calls).hasValue(2 * 401);
    } else {
      assertThatIllegalArgumentException()
          .isThrownBy(builder::build)
          .withMessageContaining("steady-state");
    }
  }

  @Test
  void whenOneOfAParallelBatchThrowsTheResultHoldsTheOthersThatWereDone() {
    Altered problem =
        new Altered(
            (solution, call) -> {
              if (call == 90) {
                throw new IllegalStateException("licence server down");
              }
            });
    var algorithm =
        MoeadStm.builder(problem)
            .setSeed(1)
            .setSolutionListEvaluator(new MultiThreadedSolutionListEvaluator<>(0))
            .build();

    assertThatThrownBy(algorithm::run).isInstanceOf(EvaluationException.class);
    // Each of the pool's threads may have been in the middle of an earlier one.
    assertThat(algorithm.result())
        .hasSizeBetween(Math.max(1, 89 - ForkJoinPool.getCommonPoolParallelism()), 99)
        .allMatch(solution -> solution.objectives()[1] > 0);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "AD", "GRA"})
  void jmetalsEvaluationObserverMissesNoRoundNumber(Contenders contender) {
    var algorithm = contender.builder(Altered.plain(), 2_500).build();
    algorithm.observable().register(new EvaluationObserver(100));

    assertThat(
            Logged.during(algorithm::run).stream()
                .filter(line -> line.startsWith("Evaluations"))
                .distinct())
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, 25).mapToObj(i -> "Evaluations: " + 100 * i).toList());
  }

  @Test
  void observersSeeTheSearchWhileTheConstraintsAreIgnored() {
    var algorithm = MoeadAuto.builder(new Tanaka()).setMaxEvaluations(10_000).setSeed(1).build();
    Set<Object> populations = new HashSet<>();
    algorithm
        .observable()
        .register(
            (from, data) -> {
              int evaluations = (Integer) data.get("EVALUATIONS");
              if (evaluations > 5_500 && evaluations < 7_500) {
                populations.add(data.get("POPULATION"));
              }
            });
    algorithm.run();

    assertThat(populations).hasSizeGreaterThan(50);
  }

  @ParameterizedTest
  @EnumSource(names = {"AUTO", "DE", "NSGA_II"})
  void aProblemThatGivesOnlyInfinityEndsEarly(Contenders contender) {
    Altered problem =
        new Altered((solution, call) -> solution.objectives()[0] = Double.POSITIVE_INFINITY);
    var builder = contender.builder(problem, 1_000);

    assertThatThrownBy(builder.build()::run)
        .isInstanceOf(EvaluationException.class)
        .hasMessageContaining("The first 100 evaluations of ZDT1 all gave +Infinity");
    assertThat(problem.calls).hasValue(100);
    builder.setInvalidObjectives(InvalidObjectives.TREAT_AS_WORST);
    assertThat(Contenders.run(builder).evaluations()).isEqualTo(1_000);
  }

  @Test
  void anEvaluatorOfTheUsersGetsWholeGenerationsAndTheRealProblem() {
    Altered problem = Altered.plain();
    List<Integer> sizes = new ArrayList<>();
    @SuppressWarnings("serial")
    SolutionListEvaluator<DoubleSolution> copying =
        new SequentialSolutionListEvaluator<>() {
          @Override
          public List<DoubleSolution> evaluate(
              List<DoubleSolution> batch, Problem<DoubleSolution> given) {
            sizes.add(batch.size());
            return batch.stream()
                .map(InitialSolutions::copy)
                .map(((Altered) given)::evaluate)
                .toList();
          }
        };

    assertThat(
            Contenders.run(Contenders.AOOSTM.builder(problem, 53).setSolutionListEvaluator(copying))
                .result())
        .isEqualTo(Contenders.run(Contenders.AOOSTM.builder(problem, 53)).result());
    assertThat(sizes).containsExactly(36, 7, 7, 3);
  }

  @ParameterizedTest
  @EnumSource
  void anInterruptEndsTheRunAtTheNextEvaluationAndStaysSet(Contenders contender) {
    Altered problem =
        new Altered(
            (solution, call) -> {
              if (call == 100) {
                Thread.currentThread().interrupt();
              }
            });
    Optimizer<DoubleSolution> algorithm = Contenders.run(contender.builder(problem, 500));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(algorithm.wasInterrupted()).isTrue();
    assertThat(algorithm.evaluations()).isEqualTo(100);
    assertThat(algorithm.result()).isNotEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aListenerGetsEveryEvaluatedSolutionAndChangesNothing(Contenders contender) {
    List<Double> evaluated = new ArrayList<>();
    List<Double> heard = new ArrayList<>();
    var builder =
        contender.builder(
            new Altered((solution, call) -> evaluated.add(solution.objectives()[1])), 301);
    builder.setEvaluationListener(
        solution -> {
          heard.add(solution.objectives()[1]);
          solution.variables().set(0, JMetalRandom.getInstance().nextDouble());
        });
    if (contender.generational) {
      builder.setSolutionListEvaluator(new SequentialSolutionListEvaluator<>());
    }

    List<DoubleSolution> result = Contenders.run(builder).result();

    assertThat(heard).hasSize(301).isEqualTo(evaluated);
    assertThat(result).isEqualTo(Contenders.run(contender.builder(Altered.plain(), 301)).result());
  }

  @Test
  void everyRunHasItsOwnClock() {
    Altered problem = Altered.plain();
    Optimizer<DoubleSolution> algorithm =
        Contenders.IRA
            .builder(problem, Integer.MAX_VALUE)
            .setTimeLimit(Duration.ofMillis(200))
            .build();
    for (int run = 0; run < 2; run++) {
      algorithm.run();

      assertThat(algorithm.evaluations()).isBetween(1, Integer.MAX_VALUE - 1);
      assertThat(algorithm.wasInterrupted()).isFalse();
    }
  }

  @ParameterizedTest
  @EnumSource
  void aConditionEndsTheRunAfterAGeneration(Contenders contender) {
    assertThat(
            Contenders.run(
                    contender
                        .builder(Altered.plain(), 5000)
                        .setStopCondition(run -> run.evaluations() >= 200))
                .evaluations())
        .isBetween(200, 300);
  }

  @Test
  void ofMoreThanNGivenSolutionsAllAreEvaluatedAndTheBestStay() {
    Altered problem = Altered.plain();
    List<DoubleSolution> good = Contenders.run(Contenders.NSGA_II.builder(problem, 2000)).result();
    List<DoubleSolution> given =
        new ArrayList<>(Contenders.run(Contenders.AD.builder(problem, 36)).result());
    given.addAll(good);

    Optimizer<DoubleSolution> algorithm =
        Contenders.run(Contenders.AOOSTM.builder(problem, 72).setInitialPopulation(given));

    assertThat(algorithm.evaluations()).isEqualTo(72);
    assertThat(algorithm.result()).containsExactlyInAnyOrderElementsOf(good);
  }

  @Test
  void givenSolutionsAreCopiedEvaluatedAndFilledUp() {
    Altered problem = Altered.plain();
    DoubleSolution given = problem.createSolution();
    Collections.fill(given.variables(), 0.0);
    List<DoubleSolution> start =
        Contenders.run(Contenders.AMOSTM.builder(problem, 36).setInitialPopulation(List.of(given)))
            .result();

    assertThat(start).hasSize(36).doesNotHaveDuplicates();
    assertThat(start.get(0).objectives()).containsExactly(0, 1);
    assertThat(given.objectives()).containsOnly(0);
  }

  @ParameterizedTest
  @MethodSource("org.jmetalstm.algorithm.Contenders#own")
  void jmetalsObserversWorkAndChangeNothing(Contenders contender) {
    var builder = contender.builder(Altered.plain(), 300);
    Optimizer<DoubleSolution> algorithm = builder.build();
    var archive =
        new ExternalArchiveObserver<DoubleSolution>(new NonDominatedSolutionListArchive<>());
    List<Integer> evaluations = new ArrayList<>();
    algorithm.observable().register(archive);
    algorithm.observable().register(new EvaluationObserver(1000));
    algorithm
        .observable()
        .register(
            (source, data) -> {
              evaluations.add((Integer) data.get("EVALUATIONS"));
              assertThat((Long) data.get("COMPUTING_TIME")).isNotNegative();
              JMetalRandom.getInstance().nextDouble();
            });
    algorithm.run();

    assertThat(evaluations).startsWith(36).endsWith(300).isSorted().doesNotHaveDuplicates();
    assertThat(Altered.igd(archive.getArchive().solutions())).isLessThan(0.5);
    assertThat(algorithm.result()).isEqualTo(Contenders.run(builder).result());
  }

  @Test
  void readingMoeaAdsResultDuringTheRunLeavesTheFinalOneAsItIs() {
    for (int seed = 1; seed <= 10; seed++) {
      var builder = Contenders.AD.builder(new DTLZ2(7, 3), 700).setSeed(seed);
      List<DoubleSolution> unread = Contenders.run(builder).result();
      builder.setStopCondition(run -> run.result().isEmpty());
      assertThat(Contenders.run(builder).result()).isEqualTo(unread);

      List<List<DoubleSolution>> seen = new ArrayList<>();
      builder.setStopCondition(run -> seen.add(run.result()) && run.evaluations() > 600);
      assertThat(Contenders.run(builder).result()).isEqualTo(seen.get(seen.size() - 1));
    }
  }
}
