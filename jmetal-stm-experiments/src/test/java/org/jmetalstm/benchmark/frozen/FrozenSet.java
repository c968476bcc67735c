package org.jmetalstm.benchmark.frozen;

import static org.jmetalstm.benchmark.frozen.Task.Kind.BITS;
import static org.jmetalstm.benchmark.frozen.Task.Kind.INTEGERS;
import static org.jmetalstm.benchmark.frozen.Task.Kind.MIXED;
import static org.jmetalstm.benchmark.frozen.Task.Kind.PERMUTATIONS;
import static org.jmetalstm.benchmark.frozen.Task.Kind.REALS;

import java.util.List;
import org.jmetalstm.design.DesignProblem;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * Problems on which MOEA/D-Auto is measured and never designed. Whoever works on its design should
 * not read this package. Nothing here may change, since the rivals' scores are recorded.
 */
final class FrozenSet {
  static final List<Task<?>> TASKS =
      List.of(
          mixed(1, Designs.pipeline()),
          mixed(2, Designs.converter()),
          mixed(3, Designs.absorber()),
          mixed(4, Designs.microgrid()),
          mixed(5, Designs.training()),
          mixed(6, Designs.coating()),
          task(BITS, 1, BitProblems.depots(), Moves.bits(), 5_000),
          task(BITS, 2, BitProblems.testSuite(), Moves.bits(), 20_000),
          task(BITS, 3, BitProblems.partition(), Moves.bits(), 15_000),
          task(BITS, 4, BitProblems.rota(), Moves.bits(), 20_000),
          task(BITS, 5, BitProblems.options(), Moves.bits(), 10_000),
          task(PERMUTATIONS, 1, PermutationProblems.layout(), Moves.positions(), 15_000),
          task(PERMUTATIONS, 2, PermutationProblems.machine(), Moves.precedence(), 20_000),
          task(PERMUTATIONS, 3, PermutationProblems.ranking(), Moves.precedence(), 10_000),
          task(PERMUTATIONS, 4, PermutationProblems.deliveries(), Moves.neighbours(), 25_000),
          task(INTEGERS, 1, IntegerProblems.spares(), Moves.counts(), 10_000),
          task(INTEGERS, 2, IntegerProblems.servers(), Moves.labels(), 15_000),
          task(INTEGERS, 3, IntegerProblems.filter(), Moves.counts(), 5_000),
          task(INTEGERS, 4, IntegerProblems.site(), Moves.counts(), 15_000),
          task(REALS, 1, RealProblems.steering(), Moves.reals(), 20_000),
          task(REALS, 2, RealProblems.dispatch(), Moves.reals(), 20_000),
          task(REALS, 3, RealProblems.denoising(), Moves.reals(), 25_000),
          task(REALS, 4, RealProblems.surveys(), Moves.reals(), 25_000),
          task(REALS, 5, RealProblems.calibration(), Moves.reals(), 5_000),
          task(REALS, 6, RealProblems.valley(), Moves.reals(), 10_000));

  private FrozenSet() {}

  private static Task<DoubleSolution> mixed(int number, DesignProblem problem) {
    return new Task<>(MIXED, number, problem, Moves.mixed(problem), List.of(200, 500));
  }

  private static <S extends Solution<?>> Task<S> task(
      Task.Kind kind, int number, Problem<S> problem, Moves<S> moves, int budget) {
    return new Task<>(kind, number, problem, moves, List.of(budget));
  }
}
