package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

class WorkersTest {
  /** False if the thread was interrupted first. */
  private static boolean await(CountDownLatch latch) {
    try {
      return latch.await(1, TimeUnit.MINUTES);
    } catch (InterruptedException e) {
      return false;
    }
  }

  @ParameterizedTest
  @EnumSource
  void theResultIsTheSequentialOneEvenOnANoisyProblem(Contenders contender) {
    Altered noisy =
        new Altered(
            (solution, call) ->
                solution.objectives()[1] += JMetalRandom.getInstance().nextDouble());
    var builder = contender.builder(noisy, 201);
    List<DoubleSolution> sequential = Contenders.run(builder).result();
    builder.setWorkers(contender == Contenders.AUTO ? 1 : 3);

    assertThat(Contenders.front(Contenders.run(builder).result()))
        .isDeepEqualTo(Contenders.front(sequential));
    assertThat(noisy.calls).hasValue(2 * 201);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
  void anAlgorithmSaysHowManyItCanUse(Contenders contender) {
    Altered problem = Altered.plain();
    var builder = contender.builder(problem, 300);
    builder.setWorkers(100);
    var algorithm = builder.build();
    List<Integer> batches = new ArrayList<>();
    List<String> logged =
        Logged.during(
            () -> {
              try (var run = algorithm.start()) {
                while (!run.finished()) {
                  List<DoubleSolution> batch = AskAndTellTest.askForAll(run);
                  batch.forEach(solution -> run.tell(problem.evaluate(solution)));
                  batches.add(batch.size());
                }
              }
            });

    int most = batches.stream().skip(1).max(Integer::compare).orElseThrow();
    assertThat(algorithm.usableWorkers()).isEqualTo(most);
    assertThat(logged.get(0)).contains("can use " + most + " of the 100 workers");
  }

  @Test
  void autoGoesOnWhileEvaluationsHangAndNeverHasMoreThanItsWorkers() {
    CountDownLatch others = new CountDownLatch(497);
    AtomicInteger atOnce = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    Altered problem =
        new Altered(
            (solution, call) -> {
              most.accumulateAndGet(atOnce.incrementAndGet(), Math::max);
              if (call == 2 || call == 50 || call == 200) {
                assertThat(await(others)).isTrue();
              } else {
                others.countDown();
              }
              atOnce.decrementAndGet();
            });
    var algorithm = Contenders.run(Contenders.AUTO.builder(problem, 500).setWorkers(4));

    assertThat(algorithm.evaluations()).isEqualTo(problem.calls.get()).isEqualTo(500);
    assertThat(most).hasValue(4);
  }

  @Test
  void autoAlwaysAnswersAFreeWorkerAndLosesLittleByIt() {
    double[] igd = new double[2];
    for (int seed = 1; seed <= 5; seed++) {
      for (int k = 0; k < igd.length; k++) {
        int workers = k == 0 ? 1 : 16;
        Altered problem = Altered.plain();
        var algorithm =
            Contenders.AUTO.builder(problem, 1_500).setSeed(seed).setWorkers(workers).build();
        Random random = new Random(seed);
        List<DoubleSolution> underWay = new ArrayList<>();
        try (var run = algorithm.start()) {
          for (int asked = 0; !run.finished(); ) {
            for (; underWay.size() < workers && asked < 1_500; asked++) {
              underWay.add(run.ask().orElseThrow());
            }
            run.tell(problem.evaluate(underWay.remove(random.nextInt(underWay.size()))));
          }
        }
        igd[k] += Altered.igd(algorithm.result());
      }
    }
    assertThat(igd[1]).isLessThan(1.25 * igd[0]);
  }

  @Test
  void autoResumesAfterAnyStopAndEvaluatesNothingTwice(@TempDir Path folder) throws IOException {
    Path journal = folder.resolve("journal.csv");
    Tanaka problem = new Tanaka();
    List<List<Double>> evaluated = new ArrayList<>();
    List<List<Double>> seen = new ArrayList<>();
    Random random = new Random(1);
    // Workers, the budget, and the results after which the run is given up.
    for (int[] attempt :
        new int[][] {{8, 600, 20}, {8, 600, 100}, {1, 600, 150}, {3, 600, 600}, {8, 900, 900}}) {
      seen.clear();
      var algorithm =
          Contenders.AUTO
              .builder(problem, attempt[1])
              .setWorkers(attempt[0])
              .setJournal(journal)
              .setEvaluationListener(solution -> seen.add(solution.variables()))
              .build();
      List<DoubleSolution> underWay = new ArrayList<>();
      try (var run = algorithm.start()) {
        for (int told = 0; told < attempt[2] && !run.finished(); told++) {
          underWay.addAll(AskAndTellTest.askForAll(run));
          if (!underWay.isEmpty()) {
            DoubleSolution solution = underWay.remove(random.nextInt(underWay.size()));
            evaluated.add(solution.variables());
            run.tell(problem.evaluate(solution));
          }
        }
      }
    }

    assertThat(evaluated).hasSize(900).containsExactlyInAnyOrderElementsOf(seen);
    assertThat(Files.readAllLines(journal)).hasSize(901);
  }

  @Test
  void theTimeLimitEndsAnEvaluationThatHangsAndItIsNotRecorded(@TempDir Path folder)
      throws IOException {
    CountDownLatch interrupted = new CountDownLatch(1);
    Altered problem =
        new Altered(
            (solution, call) -> {
              if (call == 1 && !await(new CountDownLatch(1))) {
                interrupted.countDown();
              }
            });
    var builder = Contenders.STM.builder(problem, 100).setJournal(folder.resolve("journal.csv"));
    builder.setWorkers(2).setTimeLimit(Duration.ofSeconds(1));
    var algorithm = Contenders.run(builder);

    assertThat(await(interrupted)).isTrue();
    assertThat(algorithm.evaluations()).isLessThan(problem.calls.get());
    assertThat(Files.readAllLines(folder.resolve("journal.csv")))
        .hasSize(1 + algorithm.evaluations());
  }

  @Test
  void anInterruptReachesTheWorkers() {
    Thread caller = Thread.currentThread();
    Altered problem =
        new Altered(
            (solution, call) -> {
              if (call == 50) {
                caller.interrupt();
                await(new CountDownLatch(1));
              }
            });
    var algorithm = Contenders.run(Contenders.STM.builder(problem, 100).setWorkers(1));

    assertThat(Thread.interrupted()).isTrue();
    assertThat(algorithm.wasInterrupted()).isTrue();
    assertThat(algorithm.evaluations()).isEqualTo(49);
  }

  @Test
  void anExceptionArrivesWithItsCauseAndTheOtherResultsStay() {
    RuntimeException cause = new IllegalStateException("licence server down");
    Altered problem =
        new Altered(
            (solution, call) -> {
              if (call == 30) {
                throw cause;
              }
            });
    var algorithm = Contenders.STM.builder(problem, 100).setWorkers(4).build();

    assertThatThrownBy(algorithm::run).isInstanceOf(EvaluationException.class).hasCause(cause);
    assertThat(algorithm.result()).hasSizeBetween(26, 35);
  }

  @Test
  void aBadSettingIsRefused() {
    var builder = Contenders.STM.builder(Altered.plain(), 100);
    assertThatIllegalArgumentException().isThrownBy(builder.setWorkers(0)::build);
    builder.setWorkers(2).setSolutionListEvaluator(new SequentialSolutionListEvaluator<>());
    assertThatIllegalArgumentException()
        .isThrownBy(builder::build)
        .withMessageContaining("evaluator");
  }
}
