package org.jmetalstm.internal.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jmetalstm.internal.engine.RunRandom;
import org.junit.jupiter.api.Test;

class LeadingAxesTest {
  @Property(seed = "1", tries = 300)
  void giveTheLargestProductOfAllAxes(@ForAll long seed, @ForAll boolean ties) {
    RunRandom random = new RunRandom(seed);
    double[] point = new double[5 + random.nextInt(96)];
    Arrays.setAll(point, k -> ties ? random.nextInt(4) : random.nextDouble());
    double[] factors = new double[point.length];
    Arrays.fill(factors, 1e6);
    // The hard case: the small factors stand where the point is largest.
    IntStream.range(0, point.length)
        .boxed()
        .sorted(Comparator.comparingDouble(k -> -point[k]))
        .limit(random.nextInt(4))
        .forEach(k -> factors[k] = 1e6 * random.nextDouble());

    assertThat(LeadingAxes.suffice(factors)).isTrue();
    assertThat(LeadingAxes.largestProduct(point, LeadingAxes.of(point), factors))
        .isEqualTo(
            IntStream.range(0, point.length)
                .mapToDouble(k -> point[k] * factors[k])
                .max()
                .orElseThrow());
  }

  @Test
  void doNotSufficeForFourSmallFactors() {
    assertThat(LeadingAxes.suffice(new double[] {4, 4, 4, 4, 1e6})).isFalse();
  }
}
