package org.jmetalstm.internal.surrogate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.variation.MixedSolution;
import org.jmetalstm.internal.variation.MixedSolution.Domain;
import org.jmetalstm.internal.variation.MixedSolution.Kind;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.binarysolution.BinarySolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.binarySet.BinarySet;
import org.uma.jmetal.util.bounds.Bounds;

/** A solution as one vector of numbers, and that as a point among which distances make sense. */
public final class Coordinates {
  private final List<Domain> domains;
  private final int dimension;

  private Coordinates(List<Domain> domains) {
    this.domains = domains;
    dimension =
        (int) Math.min(Integer.MAX_VALUE, domains.stream().mapToLong(Coordinates::axes).sum());
  }

  /** Empty unless every variable is a real number, a whole number, a category or bits. */
  public static Optional<Coordinates> of(Solution<?> sample) {
    List<Domain> domains = new ArrayList<>();
    for (Solution<?> part : InitialSolutions.parts(sample).toList()) {
      for (int i = 0; i < part.variables().size(); i++) {
        if (part instanceof MixedSolution mixed) {
          domains.add(mixed.domain(i));
        } else if (part instanceof DoubleSolution real) {
          domains.add(domain(Kind.REAL, real.getBounds(i)));
        } else if (part instanceof IntegerSolution whole) {
          domains.add(domain(Kind.INTEGER, whole.getBounds(i)));
        } else if (part instanceof BinarySolution bits) {
          for (int bit = 0; bit < bits.variables().get(i).getBinarySetLength(); bit++) {
            domains.add(new Domain(Kind.INTEGER, 0, 1));
          }
        } else {
          return Optional.empty();
        }
      }
    }
    return domains.stream().allMatch(it -> Double.isFinite(it.highest() - it.lowest()))
        ? Optional.of(new Coordinates(domains))
        : Optional.empty();
  }

  /** That of a {@link #point}. */
  public int dimension() {
    return dimension;
  }

  public List<Domain> domains() {
    return domains;
  }

  public double[] read(Solution<?> solution) {
    double[] values = new double[domains.size()];
    int next = 0;
    for (Solution<?> part : InitialSolutions.parts(solution).toList()) {
      for (Object variable : part.variables()) {
        if (variable instanceof BinarySet bits) {
          for (int bit = 0; bit < bits.getBinarySetLength(); bit++) {
            values[next++] = bits.get(bit) ? 1 : 0;
          }
        } else {
          values[next++] = ((Number) variable).doubleValue();
        }
      }
    }
    return values;
  }

  public void write(double[] values, Solution<?> solution) {
    int next = 0;
    for (Solution<?> part : InitialSolutions.parts(solution).toList()) {
      for (int i = 0; i < part.variables().size(); i++) {
        if (part instanceof DoubleSolution real) {
          real.variables().set(i, values[next++]);
        } else if (part instanceof IntegerSolution whole) {
          whole.variables().set(i, (int) values[next++]);
        } else if (part.variables().get(i) instanceof BinarySet bits) {
          for (int bit = 0; bit < bits.getBinarySetLength(); bit++) {
            bits.set(bit, values[next++] == 1);
          }
        }
      }
    }
  }

  /** Each range becomes 0 to 1. A category has an axis for each choice, so all are equally far. */
  double[] point(double[] values) {
    double[] point = new double[dimension];
    int axis = 0;
    for (int i = 0; i < values.length; i++) {
      Domain domain = domains.get(i);
      double offset = values[i] - domain.lowest();
      if (domain.kind() == Kind.CATEGORY) {
        point[axis + (int) offset] = 0.5;
      } else if (offset != 0 && domain.highest() > domain.lowest()) {
        point[axis] = offset / (domain.highest() - domain.lowest());
      }
      axis += (int) axes(domain);
    }
    return point;
  }

  private static long axes(Domain domain) {
    return domain.kind() == Kind.CATEGORY ? (long) (domain.highest() - domain.lowest()) + 1 : 1;
  }

  private static Domain domain(Kind kind, Bounds<? extends Number> bounds) {
    return new Domain(
        kind, bounds.getLowerBound().doubleValue(), bounds.getUpperBound().doubleValue());
  }
}
