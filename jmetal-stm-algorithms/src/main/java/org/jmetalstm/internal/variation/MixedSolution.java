package org.jmetalstm.internal.variation;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.List;
import org.uma.jmetal.solution.AbstractSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.bounds.Bounds;

/**
 * Real, integer and categorical variables in one vector, so that any algorithm for real variables
 * can run. Whatever an operator writes to a discrete variable is rounded at once, which makes equal
 * designs equal solutions.
 */
@SuppressWarnings("serial")
public final class MixedSolution extends AbstractSolution<Double> implements DoubleSolution {
  /** A category is stored as its position in the list. */
  public enum Kind {
    REAL,
    INTEGER,
    CATEGORY
  }

  /** What one variable can hold, both ends included. */
  public record Domain(Kind kind, double lowest, double highest) implements Serializable {
    /** The whole numbers at the ends get as much room as the others. */
    public Bounds<Double> bounds() {
      double margin = kind == Kind.REAL ? 0 : 0.5;
      return Bounds.create(lowest - margin, highest + margin);
    }

    /** The value that stands for this one. Adding 0 turns -0 into 0. */
    public double nearest(double value) {
      return kind == Kind.REAL ? value : Math.max(lowest, Math.min(highest, Math.rint(value))) + 0;
    }
  }

  final List<Domain> domains;
  private final List<Double> rounding = new Rounding();

  /** Every variable starts at its lowest value. */
  public MixedSolution(List<Domain> domains, int objectives, int constraints) {
    super(domains.size(), objectives, constraints);
    this.domains = domains;
    for (int i = 0; i < domains.size(); i++) {
      stored().set(i, domains.get(i).lowest());
    }
  }

  @Override
  public List<Double> variables() {
    return rounding;
  }

  public Domain domain(int index) {
    return domains.get(index);
  }

  @Override
  public Bounds<Double> getBounds(int index) {
    return domains.get(index).bounds();
  }

  @Override
  public MixedSolution copy() {
    MixedSolution copy = new MixedSolution(domains, objectives().length, constraints().length);
    for (int i = 0; i < domains.size(); i++) {
      copy.stored().set(i, stored().get(i));
    }
    System.arraycopy(objectives(), 0, copy.objectives(), 0, objectives().length);
    System.arraycopy(constraints(), 0, copy.constraints(), 0, constraints().length);
    copy.attributes().putAll(attributes());
    return copy;
  }

  private List<Double> stored() {
    return super.variables();
  }

  private final class Rounding extends AbstractList<Double> implements Serializable {
    @Override
    public Double get(int index) {
      return stored().get(index);
    }

    @Override
    public Double set(int index, Double value) {
      return stored().set(index, domains.get(index).nearest(value));
    }

    @Override
    public int size() {
      return domains.size();
    }
  }
}
