package org.jmetalstm.internal.decomposition;

import java.util.Arrays;
import java.util.List;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.engine.Member;

/**
 * The ideal point and the scale on which a run compares objectives.
 *
 * <p>Infeasible solutions count only until the first feasible one is seen. Failed ones never do.
 */
public final class Normalizer {
  /** Keeps a scaled value finite when the range is tiny and an outlier is huge. */
  private static final double LARGEST = 1e300;

  private final Normalization normalization;
  private final double[] ideal;
  private final double[] worstSeen;
  private final double[] inverseRange;
  private boolean empty = true;
  private boolean feasibleSeen;
  private boolean scaled;
  private int version;

  public Normalizer(int objectives, Normalization normalization) {
    this.normalization = normalization;
    ideal = new double[objectives];
    worstSeen = new double[objectives];
    inverseRange = new double[objectives];
    Arrays.fill(inverseRange, 1);
  }

  /** A normalizer that has seen a population and been scaled to it. */
  public static Normalizer of(List<? extends Member<?>> members, Normalization normalization) {
    Normalizer normalizer = new Normalizer(members.get(0).objectives().length, normalization);
    members.forEach(normalizer::observe);
    normalizer.rescale(members);
    return normalizer;
  }

  /** Changes whenever scaled values do, so that they can be cached. */
  public int version() {
    return version;
  }

  public double ideal(int objective) {
    return ideal[objective];
  }

  /** Whether a member may move the ideal point and the scale. */
  public boolean counts(Member<?> member) {
    return member.feasible() || (!feasibleSeen && !member.failed());
  }

  /** Moves the ideal point if a new member improves on it. */
  public void observe(Member<?> member) {
    if (!counts(member)) {
      return;
    }
    double[] objectives = member.objectives();
    boolean restart = empty || (member.feasible() && !feasibleSeen);
    empty = false;
    feasibleSeen |= member.feasible();
    for (int k = 0; k < ideal.length; k++) {
      if (restart || objectives[k] < ideal[k]) {
        ideal[k] = objectives[k];
        version++;
      }
      if (restart || objectives[k] > worstSeen[k]) {
        worstSeen[k] = objectives[k];
      }
    }
  }

  /** Sets the scale for a generation whose members have all been observed. */
  public void rescale(List<? extends Member<?>> members) {
    rescale(members, Double.NEGATIVE_INFINITY);
  }

  /** The same, with a lower limit for the nadir point that serves where there are no intercepts. */
  public void rescale(List<? extends Member<?>> members, double leastNadir) {
    switch (normalization) {
      case NONE -> {}
      case WORST_SEEN -> setNadir(worstSeen);
      case POPULATION -> setNadir(worst(members));
      case INTERCEPTS -> rescaleToIntercepts(members, leastNadir);
    }
  }

  /** Scales so that the given point has the value one in each objective. */
  public void setNadir(double[] nadir) {
    for (int k = 0; k < ideal.length; k++) {
      setRange(k, nadir[k] - ideal[k]);
    }
  }

  /** The largest value of each objective among the members that count. */
  public double[] worst(List<? extends Member<?>> members) {
    double[] worst = ideal.clone();
    for (Member<?> member : members) {
      if (counts(member)) {
        double[] objectives = member.objectives();
        for (int k = 0; k < worst.length; k++) {
          if (objectives[k] > worst[k]) {
            worst[k] = objectives[k];
          }
        }
      }
    }
    return worst;
  }

  /** Each objective's scaled distance from the ideal point. */
  public double[] scale(Member<?> member) {
    return scale(member, new double[ideal.length]);
  }

  /** Writes each objective's scaled distance from the ideal point, and returns the target. */
  public double[] scale(Member<?> member, double[] target) {
    return scale(member.objectives(), target);
  }

  /** The same for a point that is no member's. */
  public double[] scale(double[] objectives, double[] target) {
    for (int k = 0; k < target.length; k++) {
      double value = Math.abs(objectives[k] - ideal[k]) * inverseRange[k];
      target[k] = value < LARGEST ? value : LARGEST;
    }
    return target;
  }

  private void rescaleToIntercepts(List<? extends Member<?>> members, double leastNadir) {
    if (!scaled) {
      // Extreme points are chosen on the previous scale, and there is none yet.
      setNadir(worst(members));
      scaled = true;
    }
    double[] worst = worst(members);
    double[] intercepts = Intercepts.find(this, members, worst);
    for (int k = 0; k < ideal.length; k++) {
      setRange(k, intercepts == null ? Math.max(worst[k], leastNadir) - ideal[k] : intercepts[k]);
    }
  }

  /** An objective that does not vary keeps the scale it had. */
  private void setRange(int objective, double range) {
    if (range > 1 / LARGEST && inverseRange[objective] != 1 / range) {
      inverseRange[objective] = 1 / range;
      version++;
    }
  }
}
