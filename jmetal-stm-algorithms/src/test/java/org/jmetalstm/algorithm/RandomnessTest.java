package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover.DE_VARIANT;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;

class RandomnessTest {
  @Test
  void concurrentRunsThatShareJmetalsOperatorsEqualTheirSerialResults() throws Exception {
    var crossover = new DifferentialEvolutionCrossover(0.7, 0.5, DE_VARIANT.RAND_2_BIN);
    var mutation = new PolynomialMutation(0.2, 20);
    List<Callable<List<DoubleSolution>>> runs = new ArrayList<>();
    Contenders.own()
        .forEach(
            contender ->
                runs.add(
                    () ->
                        Contenders.run(
                                contender
                                    .builder(new ZDT1(5), 2000)
                                    .setCrossover(crossover)
                                    .setMutation(mutation))
                            .result()));
    ExecutorService threads = Executors.newFixedThreadPool(4);
    List<Future<List<DoubleSolution>>> concurrent = threads.invokeAll(runs);
    threads.shutdown();

    for (int i = 0; i < runs.size(); i++) {
      assertThat(concurrent.get(i).get()).isEqualTo(runs.get(i).call());
    }
  }

  @Test
  void theHostsNumbersAreTheSameWithAndWithoutARun() {
    JMetalRandom host = JMetalRandom.getInstance();
    PseudoRandomGenerator generator = host.getRandomGenerator();
    host.setSeed(5);
    double expected = host.nextDouble();
    host.setSeed(5);
    Contenders.run(
        Contenders.AD.builder(new ZDT1(5), 200).setMutation(new PolynomialMutation(0.2, 20)));

    assertThat(host.nextDouble()).isEqualTo(expected);
    assertThat(host.getRandomGenerator()).isSameAs(generator);
  }

  @Test
  void insideARunJmetalsGeneratorGivesTheRunsSeed() {
    Set<Long> seeds = ConcurrentHashMap.newKeySet();
    var builder =
        Contenders.AOOSTM.builder(
            new Altered((solution, call) -> seeds.add(JMetalRandom.getInstance().getSeed())), 60);
    builder.setSeed(77);
    JMetalRandom.getInstance().setSeed(5);

    Contenders.run(builder);
    Contenders.run(builder.setSolutionListEvaluator(new MultiThreadedSolutionListEvaluator<>(0)));

    assertThat(seeds).containsExactly(77L);
    assertThat(JMetalRandom.getInstance().getSeed()).isEqualTo(5);
  }

  @Test
  void withoutASeedRunsDifferButFollowJmetalsSeed() {
    MoeadIr.Builder<DoubleSolution> builder = MoeadIr.builder(new ZDT1(5));
    JMetalRandom.getInstance().setSeed(5);
    long first = builder.build().seed();
    long second = builder.build().seed();
    JMetalRandom.getInstance().setSeed(5);

    assertThat(builder.build().seed()).isEqualTo(first).isNotEqualTo(second);
  }

  @ParameterizedTest
  @EnumSource
  void runningAgainStartsAfresh(Contenders contender) {
    Optimizer<DoubleSolution> algorithm = Contenders.run(contender.builder(new ZDT1(5), 300));
    List<DoubleSolution> first = algorithm.result();
    algorithm.run();

    assertThat(algorithm.result()).isEqualTo(first);
    assertThat(algorithm.evaluations()).isEqualTo(300);
  }

  @ParameterizedTest
  @EnumSource
  void fastOperatorsGiveTheSameRun(Contenders contender) {
    var builder = contender.builder(new ZDT1(5), 600);

    assertThat(Contenders.run(builder).result())
        .isEqualTo(Contenders.run(builder.setFastOperators(true)).result());
  }
}
