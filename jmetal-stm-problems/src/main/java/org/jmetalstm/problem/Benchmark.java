package org.jmetalstm.problem;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/**
 * A built-in problem.
 *
 * @param scalable whether the number of objectives can be chosen
 * @param sizing checks a size and fills in its defaults, given the name to use in messages
 */
record Benchmark(
    String name,
    boolean scalable,
    BiFunction<String, ProblemSize, Dimensions> sizing,
    Function<Dimensions, DoubleProblem> constructor,
    Function<Dimensions, Front> front) {

  DoubleProblem create(ProblemSize size) {
    return constructor.apply(sizing.apply(name, size));
  }

  DoubleProblem createFast(ProblemSize size) {
    return new FastProblem(name, create(size), sizing.apply(name, size));
  }

  Front frontAt(ProblemSize size) {
    return front.apply(sizing.apply(name, size));
  }

  Benchmark minus(Function<Dimensions, Front> invertedFront) {
    return new Benchmark(
        name + "Minus", scalable, sizing, constructor.andThen(Amended::minus), invertedFront);
  }
}
