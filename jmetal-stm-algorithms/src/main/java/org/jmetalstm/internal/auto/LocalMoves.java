package org.jmetalstm.internal.auto;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.variation.Operator;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.binarySet.BinarySet;
import org.uma.jmetal.util.bounds.Bounds;

/** The small steps of a local search, each of which changes one part of a solution. */
final class LocalMoves {
  /** Shares of a variable's range. */
  private static final double LONGEST_NUDGE = 0.7;

  private static final double SHORTEST_NUDGE = 0.035;
  private static final int MOST_NUDGED = 3;

  private LocalMoves() {}

  private record Move<S extends Solution<?>, P>(
      int part, Class<P> type, BiConsumer<P, RunRandom> change) implements Operator<S> {
    @Override
    public int mateCount() {
      return 0;
    }

    @Override
    public boolean differential() {
      return false;
    }

    @Override
    public S child(S parent, List<S> mates, RunRandom random) {
      S child = InitialSolutions.copy(parent);
      change.accept(type.cast(InitialSolutions.parts(child).toList().get(part)), random);
      return child;
    }
  }

  /** Permutations have theirs in the usual mix. */
  static <S extends Solution<?>> List<Operator<S>> of(S sample) {
    List<Operator<S>> moves = new ArrayList<>();
    List<Solution<?>> parts = InitialSolutions.parts(sample).toList();
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof BinarySolution) {
        moves.add(
            new Move<>(i, BinarySolution.class, (bits, random) -> flip(bits, random, true, true)));
        moves.add(
            new Move<>(
                i,
                BinarySolution.class,
                (bits, random) -> {
                  boolean on = random.nextDouble() < 0.5;
                  flip(bits, random, on, !on);
                }));
      } else if (parts.get(i) instanceof IntegerSolution) {
        moves.add(new Move<>(i, IntegerSolution.class, (whole, random) -> shift(whole, random, 1)));
        moves.add(new Move<>(i, IntegerSolution.class, (whole, random) -> shift(whole, random, 2)));
      } else if (parts.get(i) instanceof DoubleSolution) {
        moves.add(new Move<>(i, DoubleSolution.class, LocalMoves::nudge));
      }
    }
    return moves;
  }

  /** Sets a bit, clears one, or both, which keeps the count and about keeps a weight. */
  private static void flip(BinarySolution solution, RunRandom random, boolean on, boolean off) {
    BinarySet bits = solution.variables().get(random.nextInt(solution.variables().size()));
    int ones = bits.cardinality();
    int zeros = bits.getBinarySetLength() - ones;
    int one = ones > 0 && (off || zeros <= 0) ? nth(bits, true, random.nextInt(ones)) : -1;
    if (zeros > 0 && (on || ones == 0)) {
      bits.set(nth(bits, false, random.nextInt(zeros)));
    }
    if (one >= 0) {
      bits.clear(one);
    }
  }

  private static int nth(BitSet bits, boolean value, int count) {
    int position = -1;
    for (int i = 0; i <= count; i++) {
      position = value ? bits.nextSetBit(position + 1) : bits.nextClearBit(position + 1);
    }
    return position;
  }

  /** If two variables move, they do so in opposite directions, which keeps their sum. */
  private static void shift(IntegerSolution solution, RunRandom random, int count) {
    int size = solution.variables().size();
    int at = random.nextInt(size);
    Bounds<Integer> first = solution.getBounds(at);
    double width = (double) first.getUpperBound() - first.getLowerBound();
    long step = (long) Math.pow(1 + width / 4, Math.pow(random.nextDouble(), 2));
    int value = solution.variables().get(at);
    boolean up =
        value <= first.getLowerBound()
            || (value < first.getUpperBound() && random.nextDouble() < 0.5);
    step = up ? step : -step;
    for (int i = 0; i < Math.min(count, size); i++) {
      Bounds<Integer> bounds = solution.getBounds(at);
      long moved = solution.variables().get(at) + step;
      solution
          .variables()
          .set(at, (int) Math.max(bounds.getLowerBound(), Math.min(bounds.getUpperBound(), moved)));
      at = size == 1 ? at : (at + 1 + random.nextInt(size - 1)) % size;
      step = -step;
    }
  }

  /** A step of any size in a few variables. */
  private static void nudge(DoubleSolution solution, RunRandom random) {
    int size = solution.variables().size();
    double share = LONGEST_NUDGE * Math.pow(SHORTEST_NUDGE / LONGEST_NUDGE, random.nextDouble());
    for (int i = 1 + random.nextInt(MOST_NUDGED); i > 0; i--) {
      int at = random.nextInt(size);
      Bounds<Double> bounds = solution.getBounds(at);
      double width = bounds.getUpperBound() - bounds.getLowerBound();
      double moved = solution.variables().get(at) + share * width * (2 * random.nextDouble() - 1);
      solution
          .variables()
          .set(at, Math.max(bounds.getLowerBound(), Math.min(bounds.getUpperBound(), moved)));
    }
  }

  static boolean hasBits(Solution<?> sample) {
    return InitialSolutions.parts(sample).anyMatch(BinarySolution.class::isInstance);
  }

  /** A solution whose bits are set with a probability that may be anywhere from 1/n to 1 - 1/n. */
  static <S extends Solution<?>> S ofAnyDensity(S model, RunRandom random) {
    S child = InitialSolutions.copy(model);
    for (Solution<?> part : InitialSolutions.parts(child).toList()) {
      if (part instanceof BinarySolution binary) {
        double rare = 0.5 * Math.pow(2.0 / binary.totalNumberOfBits(), random.nextDouble());
        double density = random.nextDouble() < 0.5 ? rare : 1 - rare;
        for (BinarySet bits : binary.variables()) {
          for (int bit = 0; bit < bits.getBinarySetLength(); bit++) {
            bits.set(bit, random.nextDouble() < density);
          }
        }
      }
    }
    return child;
  }
}
