package org.jmetalstm.internal.variation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.RandomScope;
import org.jmetalstm.internal.engine.RunRandom;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.operator.crossover.CrossoverOperator;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.MutationOperator;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** A crossover followed by a mutation. */
public final class Variation<S extends Solution<?>> implements Operator<S> {
  private final CrossoverOperator<S> crossover;
  private final MutationOperator<S> mutation;

  private final @Nullable QuickCrossover quick;
  private final @Nullable Polynomial quickMutation;

  /** If {@code fast}, an operator that has a quicker way to the same children takes it. */
  public Variation(CrossoverOperator<S> crossover, MutationOperator<S> mutation, boolean fast) {
    quick = fast && crossover instanceof QuickCrossover quickCrossover ? quickCrossover : null;
    quickMutation = fast && mutation instanceof Polynomial polynomial ? polynomial : null;
    this.crossover = crossover;
    this.mutation = mutation;
  }

  @Override
  public int mateCount() {
    return crossover.numberOfRequiredParents() - 1;
  }

  @Override
  public boolean differential() {
    return crossover instanceof DifferentialEvolutionCrossover;
  }

  /** Of several children, a random one. */
  @Override
  @SuppressWarnings("unchecked") // The child is a copy of one of its parents.
  public S child(S parent, List<S> mates, RunRandom random) {
    double choice = differential() ? 0 : random.nextDouble();
    S child;
    if (quick != null) {
      child = (S) quick.child((DoubleSolution) parent, mates, (int) (2 * choice), random);
    } else {
      List<S> children = cross(parent, mates);
      child = unshared(children.get((int) (choice * children.size())), parent, mates);
    }
    return mutated(withCategories(child, choice < 0.5, parent, mates));
  }

  /** Every child of one crossover. */
  public List<S> children(S parent, List<S> mates) {
    List<S> children = crossed(parent, mates);
    children.replaceAll(this::mutated);
    return children;
  }

  /** Every child of one crossover, unmutated. */
  @SuppressWarnings("unchecked") // The children are copies of their parents.
  public List<S> crossed(S parent, List<S> mates) {
    List<S> children;
    if (quick != null) {
      RunRandom random = Objects.requireNonNull(RandomScope.current());
      children = new ArrayList<>((List<S>) quick.children((DoubleSolution) parent, mates, random));
    } else {
      children = new ArrayList<>(cross(parent, mates));
      children.replaceAll(child -> unshared(child, parent, mates));
    }
    for (int i = 0; i < children.size(); i++) {
      withCategories(children.get(i), i == 0, parent, mates);
    }
    return children;
  }

  /** Replaces what SBX or DE has computed for categories. A second child follows the mate. */
  public S withCategories(S child, boolean first, S parent, List<S> mates) {
    if (child instanceof MixedSolution && (differential() || crossover instanceof SBXCrossover)) {
      DiscreteVariables.inherit(
          child,
          first ? parent : mates.get(0),
          first ? mates.get(0) : parent,
          crossover instanceof DifferentialEvolutionCrossover differential
              ? differential.getCr()
              : crossover.crossoverProbability());
    }
    return child;
  }

  /** Mutates a solution that is nobody's parent, in place. */
  public S mutated(S child) {
    if (child instanceof MixedSolution mixed && mutation instanceof PolynomialMutation polynomial) {
      DiscreteVariables.mutate(mixed, () -> plainlyMutated(child), polynomial);
      return child;
    }
    return plainlyMutated(child);
  }

  private S plainlyMutated(S child) {
    if (quickMutation == null) {
      return mutation.execute(child);
    }
    quickMutation.mutate((DoubleSolution) child, Objects.requireNonNull(RandomScope.current()));
    return child;
  }

  /** The same with another crossover. */
  public Variation<S> withCrossover(CrossoverOperator<S> other) {
    return new Variation<>(other, mutation, quick != null);
  }

  public MutationOperator<S> mutation() {
    return mutation;
  }

  public CrossoverOperator<S> crossover() {
    return crossover;
  }

  private List<S> cross(S parent, List<S> mates) {
    List<S> parents = new ArrayList<>(mates.size() + 1);
    if (crossover instanceof DifferentialEvolutionCrossover differential) {
      // jMetal takes the last parent as the base vector.
      parents.addAll(mates);
      parents.add(parent);
      // The operator keeps the parent in a field, and the user may have given it to several runs.
      synchronized (differential) {
        differential.setCurrentSolution((DoubleSolution) parent);
        differential.setBestSolution((DoubleSolution) parent);
        return crossover.execute(parents);
      }
    }
    parents.add(parent);
    parents.addAll(mates);
    return crossover.execute(parents);
  }

  /** Mutation and evaluation work in place, and some crossovers hand back a parent. */
  private S unshared(S child, S parent, List<S> mates) {
    boolean shared = child == parent;
    for (S mate : mates) {
      shared |= child == mate;
    }
    return shared ? InitialSolutions.copy(child) : child;
  }
}
