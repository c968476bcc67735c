package org.jmetalstm.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.jmetalstm.internal.archive.FrontRange;
import org.jmetalstm.internal.archive.Rays;
import org.jmetalstm.internal.engine.Archive;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.geometry.Vectors;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/**
 * Proposes children for a run of few evaluations. For each it picks a point of the front, fits a
 * model to the evaluations around it, and searches that for what would add most hypervolume. What
 * is under way counts as if the prediction had come true. One serves one run.
 */
public final class Adviser<S extends Solution<?>> {
  private static final int RAYS = 256;

  /** A model is fitted to between half of this many evaluations and all of them. */
  private static final int MOST_SAMPLES = 120;

  /** Of the children, these shares come from the model when it does worst and best. */
  private static final double LEAST_SHARE = 0.25;

  private static final double LARGEST_SHARE = 0.9;

  /** The true front may be wider than the known one, so its range grows by up to this share. */
  private static final double WIDENING = 1.5;

  /** What is learnt from a child fades to a third over about so many more. */
  private static final double MEMORY = 20;

  private record Proposal(Observation predicted, LocalModel model) {}

  private final Run<S> run;
  private final Coordinates coordinates;
  private final int objectives;
  private final double[][] inverseRays;
  private final List<Observation> samples = new ArrayList<>();
  private final IdentityHashMap<S, Observation> bySolution = new IdentityHashMap<>();
  private final List<double[]> failed = new ArrayList<>();
  private final Map<Child<S>, Proposal> underWay = new LinkedHashMap<>();
  private final double[] leanings;

  /** How often of late the model's children have reached the front. It starts out trusted. */
  private double ownSuccess = 1;

  private double othersSuccess = 0.3;

  /** Negative while the operators are owed children. */
  private double credit;

  public Adviser(Run<S> run, Coordinates coordinates, List<Member<S>> members) {
    this.run = run;
    this.coordinates = coordinates;
    objectives = members.get(0).objectives().length;
    leanings = new double[objectives + members.get(0).solution().constraints().length];
    inverseRays =
        Arrays.stream(new Rays(objectives).first(RAYS))
            .map(ray -> Arrays.stream(ray).map(x -> 1 / x).toArray())
            .toArray(double[][]::new);
    members.forEach(this::add);
  }

  /** Null when it is the turn of the operators, or the model has nothing to offer. */
  public @Nullable Child<S> propose() {
    if (credit < 0) {
      return null;
    }
    List<Member<S>> front =
        run.archive().front().stream().filter(it -> bySolution.containsKey(it.solution())).toList();
    if (front.isEmpty()) {
      return null;
    }
    Member<S> centre = front.get(run.random().nextInt(front.size()));
    LocalModel model;
    try {
      int count = (int) (MOST_SAMPLES * Math.pow(0.5, run.random().nextDouble()));
      model = new LocalModel(observationOf(centre), samples, count, objectives, leanings);
    } catch (SingularMatrixException e) {
      return null;
    }
    List<Observation> starts =
        front.stream().map(this::observationOf).filter(model.samples::contains).toList();
    List<double[]> avoided =
        Stream.concat(failed.stream(), underWay.values().stream().map(it -> it.predicted().point()))
            .toList();
    Observation best =
        starts.isEmpty()
            ? null
            : new ModelSearch(coordinates, model, gain(front), avoided, objectives, run.random())
                .climb(starts);
    if (best == null) {
      return null;
    }
    S solution = InitialSolutions.copy(centre.solution());
    coordinates.write(best.values(), solution);
    Child<S> child = new Child<>(solution, Child.NO_OPERATOR, false);
    underWay.put(child, new Proposal(best, model));
    credit -= 1 - share();
    return child;
  }

  /** Notes that the operators have bred so many. */
  public void othersBred(int count) {
    credit = Math.min(0, credit) + count * share();
  }

  /** Takes evaluated children, its own and the operators'. */
  public void learn(List<Child<S>> children) {
    List<Member<S>> front = run.archive().front();
    for (Child<S> child : children) {
      Observation sample = add(child.result());
      Proposal proposal = underWay.remove(child);
      double success = front.stream().anyMatch(it -> it.solution() == child.solution()) ? 1 : 0;
      if (proposal == null) {
        othersSuccess += (success - othersSuccess) / MEMORY;
        continue;
      }
      ownSuccess += (success - ownSuccess) / MEMORY;
      if (sample != null) {
        double[] verdicts = proposal.model().verdicts(sample);
        for (int k = 0; k < leanings.length; k++) {
          leanings[k] += Double.isNaN(verdicts[k]) ? 0 : (verdicts[k] - leanings[k]) / MEMORY;
        }
      }
    }
  }

  private Observation observationOf(Member<S> member) {
    return Objects.requireNonNull(bySolution.get(member.solution()));
  }

  /**
   * The share of the children that come from the model. Its steps are longer than the operators',
   * so it has half of them even if it reaches the front half as often.
   */
  private double share() {
    double odds = 4 * ownSuccess * ownSuccess;
    double share = odds / (odds + othersSuccess * othersSuccess + 1e-9);
    return Math.max(LEAST_SHARE, Math.min(LARGEST_SHARE, share));
  }

  private FrontGain gain(List<Member<S>> front) {
    double[][] points = Archive.points(front);
    double[] ideal = Vectors.lowest(points);
    double[] highest = Vectors.highest(points);
    double[] nadir = FrontRange.of(points).nadir();
    double widening = 1 + WIDENING * Math.pow(run.random().nextDouble(), 2);
    double hope = Math.pow(run.random().nextDouble(), 2);
    double[] best = new double[objectives];
    for (int k = 0; k < objectives; k++) {
      int objective = k;
      if (highest[k] == ideal[k]) {
        // A front without width says nothing of the scale, so the other evaluations must.
        double[] distances =
            samples.stream()
                .mapToDouble(it -> Math.abs(it.outputs()[objective] - ideal[objective]))
                .sorted()
                .toArray();
        nadir[k] = ideal[k] + distances[distances.length / 2];
      }
      nadir[k] = ideal[k] + widening * (nadir[k] - ideal[k]);
      best[k] = ideal[k] - hope * (nadir[k] - ideal[k]);
    }
    Stream<double[]> promised =
        underWay.values().stream().map(it -> Arrays.copyOf(it.predicted().outputs(), objectives));
    return new FrontGain(
        Stream.concat(Arrays.stream(points), promised).toArray(double[][]::new),
        new FrontRange(ideal, nadir),
        best,
        inverseRays);
  }

  private @Nullable Observation add(Member<S> member) {
    double[] values = coordinates.read(member.solution());
    double[] point = coordinates.point(values);
    double[] outputs = Arrays.copyOf(member.objectives(), leanings.length);
    for (int k = objectives; k < outputs.length; k++) {
      outputs[k] = -member.solution().constraints()[k - objectives];
    }
    if (member.failed() || !Arrays.stream(outputs).allMatch(Double::isFinite)) {
      failed.add(point);
      return null;
    }
    Observation sample = new Observation(values, point, outputs);
    // A second value at one point, as from noise, could not be interpolated.
    Observation twin =
        samples.stream().filter(it -> Arrays.equals(it.point(), point)).findFirst().orElse(null);
    if (twin == null) {
      samples.add(sample);
    }
    bySolution.put(member.solution(), twin == null ? sample : twin);
    return sample;
  }
}
