package org.jmetalstm.internal.indicator;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.internal.geometry.Vectors;

/**
 * Estimates the volume of a union of boxes, in whichever of two ways a pilot finds more precise.
 * Good fronts with many objectives fill nearly their whole box, and inverted ones almost none of
 * it, so uniform sampling could rank neither.
 *
 * <ul>
 *   <li>Where the boxes fill most of their enclosing box, the gaps are measured: a {@link
 *       Partition} settles the bulk, and only its open regions are sampled.
 *   <li>Where they fill little, the boxes themselves are sampled, and a point held by c boxes
 *       counts 1/c.
 * </ul>
 *
 * <p>Scores are bounded, so no rare large term can hide from the standard error. The pilot's points
 * are not reused, which keeps the choice from biasing the result. Every front is sampled with the
 * same random numbers, and the effort depends on the front alone, never on a clock.
 */
public final class HypervolumeEstimator {
  private static final long SEED = 1;

  // Half of the promised bounds, since the error is itself estimated.
  private static final double ERROR_PER_VALUE = 0.0005;
  private static final double ERROR_PER_GAP = 0.005;

  /** Where splitting settles nearly everything, the rounding of its sums outweighs the sampling. */
  private static final double ROUNDING = 1e-14;

  /** How many regions to split and how many batches to sample. */
  record Effort(
      int firstSplits, int mostSplits, int pilotBatches, int roundBatches, int mostBatches) {
    static final Effort ROUGH = new Effort(250, 250, 3, 8, 8);
    static final Effort CLOSER = new Effort(4_000, 4_000, 3, 16, 16);
    static final Effort PRECISE = new Effort(4_000, 32_000, 8, 64, 2_048);
  }

  private final double[][] boxes;
  private final UnitCubeIndex index;
  private final Partition partition;

  private HypervolumeEstimator(double[][] unitBoxes) {
    boxes = unitBoxes;
    index = new UnitCubeIndex(boxes);
    partition = new Partition(boxes);
  }

  /**
   * Samples the result of {@link IndicatorInput#boxes} until the error is small or the budget is
   * spent.
   */
  public static Estimate precise(double[][] boxes) {
    return estimate(boxes, Effort.PRECISE);
  }

  static Estimate estimate(double[][] boxes, Effort effort) {
    return estimate(boxes, effort, SEED);
  }

  static Estimate estimate(double[][] boxes, Effort effort, long seed) {
    if (boxes.length == 0) {
      return new Estimate(0, 0);
    }
    double[] sides = Vectors.highest(boxes);
    double[][] unitBoxes =
        Stream.of(IndicatorInput.outermost(boxes))
            .map(
                box -> IntStream.range(0, box.length).mapToDouble(i -> box[i] / sides[i]).toArray())
            .toArray(double[][]::new);
    Estimate share = new HypervolumeEstimator(unitBoxes).coveredShare(effort, seed);
    double volume = IndicatorInput.volume(sides);
    double value = Math.min(1, share.value()) * volume;
    return new Estimate(value, Math.max(share.standardError() * volume, ROUNDING * value));
  }

  private Estimate coveredShare(Effort effort, long seed) {
    long pilotSeed = ~seed;
    Progress inBoxes = inBoxes(pilotSeed).sample(effort.pilotBatches());
    int splits = effort.firstSplits();
    partition.refine(splits);
    Progress inGaps = inGaps(pilotSeed).sample(effort.pilotBatches());
    // The error falls with the root of the batches: split on while a few rounds would not do.
    double reachable = Math.sqrt(4.0 * effort.roundBatches() / effort.pilotBatches());
    while (splits < effort.mostSplits()
        && partition.canRefine()
        && inGaps.error() < inBoxes.error()
        && inGaps.error() > reachable * inGaps.targetError()) {
      partition.refine(splits);
      splits *= 2;
      inGaps = inGaps(pilotSeed).sample(effort.pilotBatches());
    }

    Way way = inGaps.error() <= inBoxes.error() ? inGaps(seed) : inBoxes(seed);
    Progress progress;
    int batches = 0;
    do {
      progress = way.sample(effort.roundBatches());
      batches += effort.roundBatches();
    } while (batches < effort.mostBatches() && progress.error() > progress.targetError());
    return new Estimate(progress.covered(), progress.error());
  }

  private Way inBoxes(long seed) {
    double[] origin = new double[boxes[0].length];
    List<Region> regions = Arrays.stream(boxes).map(box -> new Region(origin, box)).toList();
    RegionSampler sampler =
        new RegionSampler(regions, point -> 1.0 / index.count(point, Integer.MAX_VALUE), seed);
    return batches -> {
      sampler.sample(batches);
      return new Progress(sampler.integral(), 1 - sampler.integral(), sampler.standardError());
    };
  }

  private Way inGaps(long seed) {
    RegionSampler sampler =
        new RegionSampler(
            partition.openRegions(), point -> index.count(point, 1) == 0 ? 0 : 1, seed);
    double covered = partition.covered();
    double free = partition.free();
    return batches -> {
      sampler.sample(batches);
      double hit = sampler.integral();
      return new Progress(covered + hit, free + (sampler.volume() - hit), sampler.standardError());
    };
  }

  private interface Way {
    /** Samples more batches and returns the result of all so far. */
    Progress sample(int batches);
  }

  /** The free share is kept apart because 1 - covered would round it away on saturated fronts. */
  private record Progress(double covered, double free, double error) {
    double targetError() {
      return Math.min(ERROR_PER_VALUE * covered, ERROR_PER_GAP * free);
    }
  }
}
