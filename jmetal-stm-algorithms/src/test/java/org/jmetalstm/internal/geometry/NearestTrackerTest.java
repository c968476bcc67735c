package org.jmetalstm.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.matching.LiteralMatching;

class NearestTrackerTest {
  @Property(seed = "1", tries = 40)
  void aWanderingPointAlwaysHasItsTrueNearestSites(@ForAll long seed) {
    RunRandom random = new RunRandom(seed);
    int dimension = 2 + random.nextInt(3);
    PointSet sites = new PointSet(Weights.generate(dimension, 30 + random.nextInt(600)));
    int wanted = 1 + random.nextInt(20);
    NearestTracker tracker = new NearestTracker(sites, wanted);
    double[] point = new double[dimension];
    NearestTracker.Trail trail = null;
    for (int step = 0; step < 150; step++) {
      double stride = Math.pow(10, -random.nextInt(6));
      Arrays.setAll(point, k -> Math.abs(point[k] + stride * (random.nextDouble() - 0.5)));
      Vectors.toUnitSum(point);
      if (step % 10 == 9) {
        System.arraycopy(sites.point(random.nextInt(sites.count())), 0, point, 0, dimension);
      }
      trail = tracker.follow(point, trail);
      double[] distances =
          IntStream.range(0, sites.count())
              .mapToDouble(i -> sites.squaredDistance(point, i))
              .toArray();

      assertThat(Arrays.stream(trail.references(), 0, wanted).boxed().toList())
          .isEqualTo(LiteralMatching.order(distances).subList(0, wanted));
    }
  }
}
