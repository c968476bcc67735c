package org.jmetalstm.benchmark.frozen;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.uma.jmetal.problem.binaryproblem.impl.AbstractBinaryProblem;
import org.uma.jmetal.problem.doubleproblem.impl.AbstractDoubleProblem;
import org.uma.jmetal.problem.integerproblem.impl.AbstractIntegerProblem;
import org.uma.jmetal.problem.permutationproblem.PermutationProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.binarysolution.impl.DefaultBinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.solution.permutationsolution.impl.IntegerPermutationSolution;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** Makes a jMetal problem of a function. All have one name, so that none can be recognised. */
@SuppressWarnings("serial")
final class Encoded {
  static final String NAME = "frozen";

  /** What a function returns. Objectives are minimised, and a negative constraint is broken. */
  static final class Values {
    private final double[] objectives;
    private final double[] constraints;

    private Values(double[] objectives, double[] constraints) {
      this.objectives = objectives;
      this.constraints = constraints;
    }

    static Values of(double... objectives) {
      return new Values(objectives, new double[0]);
    }

    Values subjectTo(double... limits) {
      return new Values(objectives, limits);
    }

    private <S extends Solution<?>> S into(S solution) {
      System.arraycopy(objectives, 0, solution.objectives(), 0, objectives.length);
      System.arraycopy(constraints, 0, solution.constraints(), 0, constraints.length);
      return solution;
    }
  }

  private Encoded() {}

  static final class Reals extends AbstractDoubleProblem {
    private final Function<double[], Values> model;

    Reals(int size, double from, double to, Function<double[], Values> model) {
      this.model = model;
      Values sample = model.apply(new double[size]);
      name(NAME);
      numberOfObjectives(sample.objectives.length);
      numberOfConstraints(sample.constraints.length);
      variableBounds(Collections.nCopies(size, from), Collections.nCopies(size, to));
    }

    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      return model
          .apply(solution.variables().stream().mapToDouble(value -> value).toArray())
          .into(solution);
    }
  }

  static final class Integers extends AbstractIntegerProblem {
    private final Function<int[], Values> model;

    Integers(int size, int from, int to, Function<int[], Values> model) {
      this.model = model;
      Values sample = model.apply(new int[size]);
      name(NAME);
      numberOfObjectives(sample.objectives.length);
      numberOfConstraints(sample.constraints.length);
      variableBounds(Collections.nCopies(size, from), Collections.nCopies(size, to));
    }

    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
      return model.apply(wholes(solution)).into(solution);
    }
  }

  static final class Bits extends AbstractBinaryProblem {
    private final int size;
    private final Function<BitSet, Values> model;
    private final Values sample;

    Bits(int size, Function<BitSet, Values> model) {
      this.size = size;
      this.model = model;
      sample = model.apply(new BitSet());
    }

    @Override
    public List<Integer> numberOfBitsPerVariable() {
      return List.of(size);
    }

    @Override
    public int numberOfVariables() {
      return 1;
    }

    @Override
    public int numberOfObjectives() {
      return sample.objectives.length;
    }

    @Override
    public int numberOfConstraints() {
      return sample.constraints.length;
    }

    @Override
    public String name() {
      return NAME;
    }

    /** jMetal's leaves no room for constraints. */
    @Override
    public BinarySolution createSolution() {
      return new DefaultBinarySolution(
          numberOfBitsPerVariable(), numberOfObjectives(), numberOfConstraints());
    }

    @Override
    public BinarySolution evaluate(BinarySolution solution) {
      return model.apply(solution.variables().get(0)).into(solution);
    }
  }

  static final class Order implements PermutationProblem<PermutationSolution<Integer>> {
    private final int size;
    private final Function<int[], Values> model;
    private final Values sample;

    Order(int size, Function<int[], Values> model) {
      this.size = size;
      this.model = model;
      sample = model.apply(new int[size]);
    }

    @Override
    public int length() {
      return size;
    }

    @Override
    public int numberOfVariables() {
      return size;
    }

    @Override
    public int numberOfObjectives() {
      return sample.objectives.length;
    }

    @Override
    public int numberOfConstraints() {
      return sample.constraints.length;
    }

    @Override
    public String name() {
      return NAME;
    }

    /** jMetal's own shuffle does not repeat by seed. */
    @Override
    public PermutationSolution<Integer> createSolution() {
      var solution =
          new IntegerPermutationSolution(size, numberOfObjectives(), numberOfConstraints());
      for (int i = 0; i < size; i++) {
        solution.variables().set(i, i);
        Collections.swap(solution.variables(), i, JMetalRandom.getInstance().nextInt(0, i));
      }
      return solution;
    }

    @Override
    public PermutationSolution<Integer> evaluate(PermutationSolution<Integer> solution) {
      return model.apply(wholes(solution)).into(solution);
    }
  }

  private static int[] wholes(Solution<Integer> solution) {
    return solution.variables().stream().mapToInt(value -> value).toArray();
  }
}
