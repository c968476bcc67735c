package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.algorithm.multiobjective.nsgaii.NSGAIIBuilder;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.ConstrEx;
import org.uma.jmetal.problem.multiobjective.Osyczka2;
import org.uma.jmetal.problem.multiobjective.Srinivas;
import org.uma.jmetal.problem.multiobjective.Tanaka;
import org.uma.jmetal.problem.multiobjective.Viennet4;
import org.uma.jmetal.problem.multiobjective.Water;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.comparator.dominanceComparator.impl.DominanceWithConstraintsComparator;

class ConstraintsTest {
  @ParameterizedTest
  @EnumSource
  void jmetalsConstrainedProblemsEndFeasible(Contenders contender) {
    for (Problem<DoubleSolution> problem :
        List.<Problem<DoubleSolution>>of(
            new Tanaka(),
            new Srinivas(),
            new Osyczka2(),
            new Water(),
            new ConstrEx(),
            new Viennet4())) {
      Optimizer<DoubleSolution> algorithm = Contenders.run(contender.builder(problem, 700));
      // A problem whose constraints have the wrong sign would pass whatever the algorithm does.
      List<DoubleSolution> random =
          RandomScope.call(
              new RunRandom(1),
              () ->
                  Stream.generate(problem::createSolution)
                      .limit(200)
                      .map(problem::evaluate)
                      .toList());

      assertThat(random)
          .as(problem.name())
          .anyMatch(solution -> !ConstraintHandling.isFeasible(solution));
      assertThat(algorithm.smallestViolation()).as(problem.name()).isZero();
      assertThat(algorithm.result()).isNotEmpty().allMatch(ConstraintHandling::isFeasible);
    }
  }

  @ParameterizedTest
  @MethodSource("org.jmetalstm.algorithm.Contenders#own")
  void tanakasFrontIsAboutAsGoodAsThatOfJmetalsNsgaII(Contenders contender) {
    var peer =
        new NSGAIIBuilder<>(
                new Tanaka(), new SBXCrossover(0.9, 20), new PolynomialMutation(0.5, 20), 50)
            .setDominanceComparator(new DominanceWithConstraintsComparator<>())
            .setMaxEvaluations(5000)
            .build();
    List<DoubleSolution> expected =
        RandomScope.call(
            new RunRandom(1),
            () -> {
              peer.run();
              return peer.result();
            });
    var builder = contender.builder(new Tanaka(), 5000);
    builder.setPopulationSize(50);
    Hypervolume hypervolume = new Hypervolume(new double[] {1.2, 1.2});

    assertThat(expected).allMatch(ConstraintHandling::isFeasible);
    assertThat(hypervolume.compute(Contenders.front(Contenders.run(builder).result())))
        .isGreaterThan(0.95 * hypervolume.compute(Contenders.front(expected)));
  }

  @ParameterizedTest
  @EnumSource
  void aConstraintThatAlwaysHoldsChangesNothing(Contenders contender) {
    Altered slack =
        new Altered((solution, call) -> solution.constraints()[0] = solution.variables().get(0))
            .withConstraint();

    assertThat(Contenders.run(contender.builder(slack, 500)).result())
        .isEqualTo(Contenders.run(contender.builder(Altered.plain(), 500)).result());
  }

  @ParameterizedTest
  @EnumSource
  void aConstraintThatNeverHoldsIsReportedWithTheSmallestViolation(Contenders contender) {
    Altered impossible =
        new Altered(
                (solution, call) -> solution.constraints()[0] = -1 - solution.variables().get(1))
            .withConstraint();
    Optimizer<DoubleSolution> algorithm = contender.builder(impossible, 1500).build();
    List<String> warnings = Logged.during(algorithm::run);

    assertThat(algorithm.smallestViolation()).isBetween(1.0, 1.01);
    assertThat(algorithm.result()).isNotEmpty().noneMatch(ConstraintHandling::isFeasible);
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("no feasible solution", "violation is " + algorithm.smallestViolation());
  }

  @Test
  void aStoredViolationIsNotInheritedByTheChildren() {
    Altered storing =
        new Altered(
            (solution, call) -> {
              if (call <= 36) {
                ConstraintHandling.overallConstraintViolationDegree(solution, -1);
              }
            });

    assertThat(Contenders.run(Contenders.AOOSTM.builder(storing, 36)).smallestViolation())
        .isEqualTo(1);
    storing.calls.set(0);
    assertThat(Contenders.run(Contenders.AOOSTM.builder(storing, 100)).smallestViolation())
        .isZero();
  }
}
