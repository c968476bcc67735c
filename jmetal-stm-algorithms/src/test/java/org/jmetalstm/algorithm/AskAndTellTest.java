package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.NMMin;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;

class AskAndTellTest {
  private final ZDT1 problem = new ZDT1(5);

  /** Asks for all that there is, and tells it in random order. Gives the count. */
  private static <S extends Solution<?>> int drive(Optimizer<S> algorithm, Problem<S> problem) {
    int evaluated = 0;
    Random random = new Random(1);
    try (AskAndTell<S> run = algorithm.start()) {
      while (!run.finished()) {
        List<S> asked = askForAll(run);
        Collections.shuffle(asked, random);
        asked.forEach(solution -> run.tell(problem.evaluate(solution)));
        evaluated += asked.size();
      }
    }
    return evaluated;
  }

  static <S> List<S> askForAll(AskAndTell<S> run) {
    return new ArrayList<>(
        Stream.generate(run::ask).takeWhile(Optional::isPresent).map(Optional::get).toList());
  }

  @ParameterizedTest
  @EnumSource
  void listenersObserversAndTheArchiveSeeWhatTheySeeInRun(Contenders contender) {
    List<Object> seen = new ArrayList<>();
    var algorithm =
        contender
            .builder(new Tanaka(), 701)
            .setConstraintRule(ConstraintRule.PUSH_AND_PULL)
            .setResult(ResultKind.ARCHIVE)
            .setEvaluationListener(seen::add)
            .build();
    algorithm
        .observable()
        .register(
            (from, data) -> seen.addAll(List.of(data.get("EVALUATIONS"), data.get("POPULATION"))));
    algorithm.run();
    seen.add(algorithm.result());
    List<Object> expected = List.copyOf(seen);
    seen.clear();

    assertThat(drive(algorithm, new Tanaka())).isEqualTo(701);
    seen.add(algorithm.result());
    assertThat(seen).isEqualTo(expected);
  }

  @Test
  void whatTheJournalKnowsIsNotAskedFor(@TempDir Path folder) throws IOException {
    Path journal = folder.resolve("journal.csv");
    var algorithm = Contenders.NSGA_II.builder(problem, 200).setJournal(journal).build();
    try (var run = algorithm.start()) {
      askForAll(run).subList(10, 30).forEach(solution -> run.tell(problem.evaluate(solution)));
    }
    assertThat(algorithm.result()).hasSize(20);

    assertThat(drive(algorithm, problem)).isEqualTo(180);
    assertThat(algorithm.result())
        .isEqualTo(Contenders.run(Contenders.NSGA_II.builder(problem, 200)).result());
    assertThat(Files.readAllLines(journal)).hasSize(201);
    assertThat(drive(algorithm, problem)).isZero();
  }

  @Test
  void whatTheCacheKnowsOrAwaitsIsNotAskedFor() {
    NMMin small = new NMMin(2, 2, 7, 0, 9);
    List<List<Integer>> inputs = new ArrayList<>();
    var algorithm =
        Contenders.NSGA_II
            .builder(small, 500)
            .setEvaluationCache(true)
            .setEvaluationListener(solution -> inputs.add(solution.variables()))
            .build();

    assertThat(drive(algorithm, small)).isEqualTo(inputs.stream().distinct().count());
    assertThat(inputs).hasSize(500);
    assertThat(algorithm.result())
        .isEqualTo(Contenders.run(Contenders.NSGA_II.builder(small, 500)).result());
  }

  @Test
  void aWrongTellIsRefusedAndTheRunGoesOn() {
    var algorithm = Contenders.DE.builder(problem, 100).build();
    try (var run = algorithm.start()) {
      DoubleSolution asked = run.ask().orElseThrow();
      assertThatIllegalArgumentException()
          .isThrownBy(() -> run.tell(asked))
          .withMessageStartingWith("objectives()[0] has not been set");
      assertThatIllegalArgumentException()
          .isThrownBy(() -> run.tell(problem.evaluate(InitialSolutions.copy(asked))))
          .withMessageContaining("not the very object that ask() gave");
      run.tell(problem.evaluate(asked));
      assertThatIllegalArgumentException()
          .isThrownBy(() -> run.tell(asked))
          .withMessageContaining("told already");
      assertThatIllegalStateException().isThrownBy(algorithm::run).withMessageContaining("running");

      while (!run.finished()) {
        CompletableFuture.runAsync(() -> run.ask().map(problem::evaluate).ifPresent(run::tell))
            .join();
      }
      assertThat(run.ask()).isEmpty();
    }
    assertThat(algorithm.result())
        .isEqualTo(Contenders.run(Contenders.DE.builder(problem, 100)).result());
  }

  @Test
  void anInvalidObjectiveEndsTheRun() {
    var algorithm = Contenders.STM.builder(problem, 100).build();
    var run = algorithm.start();
    List<DoubleSolution> asked = askForAll(run);
    asked.forEach(problem::evaluate);
    asked.get(1).objectives()[1] = Double.NaN;
    run.tell(asked.get(0));

    assertThatExceptionOfType(EvaluationException.class).isThrownBy(() -> run.tell(asked.get(1)));
    assertThat(run.finished()).isTrue();
    assertThat(algorithm.result()).containsExactly(asked.get(0));
    assertThatIllegalStateException().isThrownBy(() -> run.tell(asked.get(2)));
  }

  @Test
  void theStopConditionEndsIt() {
    AtomicInteger generations = new AtomicInteger();
    var algorithm =
        Contenders.AD
            .builder(problem, 1000)
            .setStopCondition(run -> generations.incrementAndGet() == 3)
            .build();

    assertThat(drive(algorithm, problem)).isEqualTo(3 * algorithm.populationSize());
  }

  @Test
  void anEvaluatorIsNotIgnored() {
    var builder = Contenders.STM.builder(problem, 100);
    builder.setSolutionListEvaluator(new SequentialSolutionListEvaluator<>());

    assertThatIllegalStateException().isThrownBy(builder.build()::start);
  }
}
