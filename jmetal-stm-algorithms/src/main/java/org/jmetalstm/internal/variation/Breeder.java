package org.jmetalstm.internal.variation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Population;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.geometry.Order;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** Finds mates for a member, near it or anywhere, and makes the child. One serves one run. */
public final class Breeder<S extends Solution<?>> {
  /** A user's way of choosing so many mates, given the members that the usual one draws from. */
  @FunctionalInterface
  public interface MateChoice {
    int[] mates(int parent, int[] pool, int count);
  }

  private final Decomposition<S> state;
  private final OperatorMix<S> mix;
  private final double localProbability;
  private final double[] acceptance;

  /** Subproblem p holds the members from {@code firstHeld[p]} up to {@code firstHeld[p + 1]}. */
  private final int[] firstHeld;

  private final int[] nearby;
  private final int[] mates;
  private @Nullable MateChoice own;
  private boolean oneEach;

  /** Mates come from the neighbourhood with the probability δ. */
  public Breeder(
      Decomposition<S> state, OperatorMix<S> mix, double localProbability, Mating mating) {
    this.state = state;
    this.mix = mix;
    this.localProbability = localProbability;
    acceptance = new double[state.subproblems().neighborhood(0).length];
    Arrays.setAll(acceptance, rank -> mating.acceptance((rank + 1.0) / acceptance.length));
    firstHeld = new int[state.population().size() + 1];
    nearby = new int[state.population().size()];
    mates = new int[Parents.mostOf(mix.operators())];
  }

  public void chooseMatesBy(MateChoice choice) {
    own = choice;
  }

  /** Notes who holds whom. Call it after each selection. */
  public void prepare() {
    Population<S> population = state.population();
    int index = 0;
    oneEach = true;
    for (int subproblem = 0; subproblem < firstHeld.length; subproblem++) {
      while (index < population.size() && population.holder(index) < subproblem) {
        index++;
      }
      firstHeld[subproblem] = index;
      oneEach &= index == subproblem;
    }
  }

  /** Whether there is a choice of operators to learn about. */
  public boolean learns() {
    return mix.operators().size() > 1;
  }

  /** Tells the choice of operator how a child has fared. */
  public void reward(Child<S> child, double reward) {
    if (child.operator() != Child.NO_OPERATOR) {
      mix.choice().learn(child.operator(), reward);
    }
  }

  /**
   * A child of the member with this index. If its neighbours hold fewer than T, or too few for the
   * operator, anybody may mate.
   */
  public Child<S> child(int parent) {
    int choice = mix.choice().choose(state.random());
    Operator<S> operator = mix.operators().get(choice);
    int wanted = operator.mateCount();
    boolean local = state.random().nextDouble() < localProbability;
    Population<S> population = state.population();
    int nearbyCount = local ? collectNearby(population.holder(parent)) : 0;
    List<S> solutions = new ArrayList<>(wanted);
    boolean near = nearbyCount >= Math.max(acceptance.length, wanted);
    if (own != null && wanted > 0) {
      int[] pool = near ? Arrays.copyOf(nearby, nearbyCount) : Order.identity(population.size());
      for (int mate : own.mates(parent, pool, wanted)) {
        solutions.add(population.member(mate).solution());
      }
    }
    while (solutions.size() < wanted) {
      int mate = near ? drawNearby(nearbyCount) : state.random().nextInt(population.size());
      if ((mate != parent || operator.differential()) && !chosenBefore(mate, solutions.size())) {
        mates[solutions.size()] = mate;
        solutions.add(population.member(mate).solution());
      }
    }
    S child = operator.child(population.member(parent).solution(), solutions, state.random());
    return new Child<>(child, choice, local);
  }

  private int collectNearby(int subproblem) {
    int[] neighborhood = state.subproblems().neighborhood(subproblem);
    if (oneEach) {
      System.arraycopy(neighborhood, 0, nearby, 0, neighborhood.length);
      return neighborhood.length;
    }
    int count = 0;
    for (int neighbor : neighborhood) {
      for (int member = firstHeld[neighbor]; member < firstHeld[neighbor + 1]; member++) {
        nearby[count++] = member;
      }
    }
    return count;
  }

  private int drawNearby(int count) {
    while (true) {
      int position = state.random().nextInt(count);
      double probability = acceptance[(int) ((long) position * acceptance.length / count)];
      if (probability >= 1 || state.random().nextDouble() < probability) {
        return nearby[position];
      }
    }
  }

  private boolean chosenBefore(int mate, int count) {
    for (int i = 0; i < count; i++) {
      if (mates[i] == mate) {
        return true;
      }
    }
    return false;
  }
}
