package org.jmetalstm.benchmark.frozen;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.ObjDoubleConsumer;
import org.jmetalstm.design.DesignProblem;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.PMXCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;
import org.uma.jmetal.util.bounds.Bounds;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/**
 * The operators that a user who knows the problem would give a rival. MOEA/D-Auto gets none.
 *
 * @param crossover null for the library's SBX
 * @param mutation null for its polynomial mutation
 * @param step the climber's move, of about the given length in units of a variable's range
 */
@SuppressWarnings("serial")
record Moves<S extends Solution<?>>(
    @Nullable CrossoverOperator<S> crossover,
    @Nullable MutationOperator<S> mutation,
    ObjDoubleConsumer<S> step) {
  private static final double CROSSOVER_PROBABILITY = 0.9;
  private static final double MUTATION_PROBABILITY = 0.8;

  static Moves<DoubleSolution> reals() {
    return new Moves<>(null, null, (solution, length) -> shift(solution, length, i -> false));
  }

  static Moves<DoubleSolution> mixed(DesignProblem problem) {
    List<Object> sample = List.copyOf(problem.design(problem.createSolution()).values().values());
    return new Moves<>(
        null,
        null,
        (solution, length) -> shift(solution, length, i -> sample.get(i) instanceof String));
  }

  static Moves<IntegerSolution> counts() {
    return new Moves<>(
        null,
        null,
        (solution, length) -> {
          for (int moved = 1 + below(2); moved > 0; moved--) {
            int i = below(solution.variables().size());
            Bounds<Integer> range = solution.getBounds(i);
            double change = gaussian() * length * (range.getUpperBound() - range.getLowerBound());
            int whole = (int) Math.copySign(Math.ceil(Math.abs(change)), change);
            solution.variables().set(i, range.restrict(solution.variables().get(i) + whole));
          }
        });
  }

  /** For integers whose order means nothing: uniform crossover, and a new label or an exchange. */
  static Moves<IntegerSolution> labels() {
    return discrete(
        new Crossover<>(
            (child, mate) -> {
              for (int i = 0; i < child.variables().size(); i++) {
                child.variables().set(i, (below(2) == 0 ? child : mate).variables().get(i));
              }
            }),
        solution -> {
          List<Integer> labels = solution.variables();
          int i = below(labels.size());
          int count = solution.getBounds(i).getUpperBound() + 1;
          if (below(2) == 0) {
            labels.set(i, another(labels.get(i), count));
          } else {
            Collections.swap(labels, i, another(i, labels.size()));
          }
        });
  }

  /** Uniform crossover, and a flip or the exchange of a one and a zero. */
  static Moves<BinarySolution> bits() {
    return discrete(
        new Crossover<>(
            (child, mate) -> {
              BitSet bits = child.variables().get(0);
              BitSet differing = (BitSet) bits.clone();
              differing.xor(mate.variables().get(0));
              differing.stream().filter(i -> below(2) == 0).forEach(bits::flip);
            }),
        solution -> {
          BitSet bits = solution.variables().get(0);
          int size = solution.totalNumberOfBits();
          if (below(2) == 0 || bits.isEmpty() || bits.cardinality() == size) {
            bits.flip(below(size));
          } else {
            int one = drawn(size, bits::get);
            bits.set(drawn(size, i -> !bits.get(i)));
            bits.clear(one);
          }
        });
  }

  /** Where positions matter: PMX and swaps. */
  static Moves<PermutationSolution<Integer>> positions() {
    return discrete(
        new PMXCrossover(CROSSOVER_PROBABILITY),
        solution -> {
          int i = below(solution.getLength());
          Collections.swap(solution.variables(), i, another(i, solution.getLength()));
        });
  }

  /** Where precedence matters: order crossover and insertions. */
  static Moves<PermutationSolution<Integer>> precedence() {
    return discrete(new Crossover<>(Moves::reorder), solution -> insert(stretch(solution)));
  }

  /** Where neighbours matter: order crossover, and reversals or insertions. */
  static Moves<PermutationSolution<Integer>> neighbours() {
    return discrete(
        new Crossover<>(Moves::reorder),
        solution -> {
          if (below(2) == 0) {
            Collections.reverse(stretch(solution));
          } else {
            insert(stretch(solution));
          }
        });
  }

  private static <S extends Solution<?>> Moves<S> discrete(
      CrossoverOperator<S> crossover, Consumer<S> move) {
    return new Moves<>(
        crossover, new Mutation<>(move), (solution, length) -> move.accept(solution));
  }

  /** Moves anything from one variable to all. A step that rounding undoes is made longer. */
  private static void shift(DoubleSolution solution, double length, IntPredicate isCategory) {
    List<Double> values = solution.variables();
    int count = (int) Math.pow(values.size() + 1, uniform());
    boolean changed = false;
    for (double spread = length / Math.sqrt(count); !changed; spread *= 2) {
      for (int moved = 0; moved < count; moved++) {
        int i = below(values.size());
        Bounds<Double> range = solution.getBounds(i);
        double width = range.getUpperBound() - range.getLowerBound();
        double before = values.get(i);
        values.set(
            i,
            isCategory.test(i)
                ? (double) another((int) before, (int) width)
                : range.restrict(before + gaussian() * spread * width));
        changed |= values.get(i) != before;
      }
    }
  }

  /** Puts a stretch of the child into the order that the mate has it in. */
  private static void reorder(
      PermutationSolution<Integer> child, PermutationSolution<Integer> mate) {
    List<Integer> stretch = stretch(child);
    BitSet inside = new BitSet();
    stretch.forEach(inside::set);
    Collections.copy(stretch, mate.variables().stream().filter(inside::get).toList());
  }

  private static List<Integer> stretch(PermutationSolution<Integer> solution) {
    int first = below(solution.getLength());
    int second = another(first, solution.getLength());
    return solution.variables().subList(Math.min(first, second), Math.max(first, second) + 1);
  }

  private static void insert(List<Integer> stretch) {
    Collections.rotate(stretch, 2 * below(2) - 1);
  }

  private static int drawn(int count, IntPredicate wanted) {
    int drawn = below(count);
    while (!wanted.test(drawn)) {
      drawn = below(count);
    }
    return drawn;
  }

  private static int another(int value, int count) {
    return (value + 1 + below(count - 1)) % count;
  }

  private static int below(int count) {
    return (int) (uniform() * count);
  }

  private static double gaussian() {
    return Math.sqrt(-2 * Math.log(1 - uniform())) * Math.cos(2 * Math.PI * uniform());
  }

  private static double uniform() {
    return JMetalRandom.getInstance().nextDouble();
  }

  @SuppressWarnings("unchecked") // Every jMetal solution copies itself to its own type.
  static <S extends Solution<?>> S copy(S solution) {
    return (S) solution.copy();
  }

  private record Crossover<S extends Solution<?>>(BiConsumer<S, S> blend)
      implements CrossoverOperator<S> {
    @Override
    public List<S> execute(List<S> parents) {
      List<S> children = new ArrayList<>(List.of(copy(parents.get(0)), copy(parents.get(1))));
      if (uniform() < CROSSOVER_PROBABILITY) {
        blend.accept(children.get(0), parents.get(1));
        blend.accept(children.get(1), parents.get(0));
      }
      return children;
    }

    @Override
    public double crossoverProbability() {
      return CROSSOVER_PROBABILITY;
    }

    @Override
    public int numberOfRequiredParents() {
      return 2;
    }

    @Override
    public int numberOfGeneratedChildren() {
      return 2;
    }
  }

  private record Mutation<S>(Consumer<S> move) implements MutationOperator<S> {
    @Override
    public S execute(S solution) {
      if (uniform() < MUTATION_PROBABILITY) {
        move.accept(solution);
      }
      return solution;
    }

    @Override
    public double mutationProbability() {
      return MUTATION_PROBABILITY;
    }
  }
}
