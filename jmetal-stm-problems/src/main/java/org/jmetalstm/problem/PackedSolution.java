package org.jmetalstm.problem;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * A real solution whose variables lie in one array. jMetal's holds an object for each, and copies
 * itself through six streams, which costs more than many benchmark problems do.
 */
@SuppressWarnings("serial")
final class PackedSolution implements DoubleSolution {
  private final List<Bounds<Double>> bounds;
  private final Variables variables;
  private final double[] objectives;
  private final double[] constraints;
  private final Map<Object, Object> attributes = new HashMap<>();

  /** A copy of a solution of any class. */
  PackedSolution(DoubleSolution original, List<Bounds<Double>> bounds) {
    this.bounds = bounds;
    variables = new Variables(valuesOf(original).clone());
    objectives = original.objectives().clone();
    constraints = original.constraints().clone();
    attributes.putAll(original.attributes());
  }

  /** The variables of any solution, to be read only. */
  static double[] valuesOf(DoubleSolution solution) {
    return solution instanceof PackedSolution packed
        ? packed.variables.values
        : solution.variables().stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Override
  public PackedSolution copy() {
    return new PackedSolution(this, bounds);
  }

  @Override
  public List<Double> variables() {
    return variables;
  }

  @Override
  public double[] objectives() {
    return objectives;
  }

  @Override
  public double[] constraints() {
    return constraints;
  }

  @Override
  public Map<Object, Object> attributes() {
    return attributes;
  }

  @Override
  public Bounds<Double> getBounds(int index) {
    return bounds.get(index);
  }

  /** By the variables, as for jMetal's solutions. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PackedSolution packed && variables.equals(packed.variables);
  }

  @Override
  public int hashCode() {
    return variables.hashCode();
  }

  /** The compiler removes the boxes that this view makes. */
  private static final class Variables extends AbstractList<Double>
      implements RandomAccess, Serializable {
    private final double[] values;

    Variables(double[] values) {
      this.values = values;
    }

    @Override
    public Double get(int index) {
      return values[index];
    }

    @Override
    public Double set(int index, Double value) {
      double previous = values[index];
      values[index] = value;
      return previous;
    }

    @Override
    public int size() {
      return values.length;
    }
  }
}
