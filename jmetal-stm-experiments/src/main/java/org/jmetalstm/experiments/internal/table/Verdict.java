package org.jmetalstm.experiments.internal.table;

import java.util.List;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.study.Indicator;

/** How a measured mean stands to the published one. */
public enum Verdict {
  AGREES,
  BETTER,
  WORSE,
  NOT_COMPARABLE;

  /** The rule of {@link #of} in words. */
  static String rule(List<Indicator> indicators) {
    return indicators.stream()
        .map(indicator -> Ranking.percent(indicator.agreement()) + " of a published " + indicator)
        .collect(
            Collectors.joining(
                " or ",
                "A mean agrees if it is within three standard errors of the published one, or"
                    + " within ",
                "."));
  }

  /**
   * The margin is the larger of three standard errors of the difference and the indicator's share
   * of the published value. Where one standard deviation is NaN, the other stands for both.
   */
  static Verdict of(Indicator indicator, Moments measured, Moments published) {
    double variance = squaredError(measured, published) + squaredError(published, measured);
    double margin =
        Math.max(3 * Math.sqrt(variance), indicator.agreement() * Math.abs(published.mean()));
    double loss = indicator.loss(measured.mean() - published.mean());
    if (Math.abs(loss) <= margin) {
      return AGREES;
    }
    return loss < 0 ? BETTER : WORSE;
  }

  private static double squaredError(Moments of, Moments fallback) {
    double deviation = Double.isNaN(of.deviation()) ? fallback.deviation() : of.deviation();
    return Double.isNaN(deviation) ? 0 : deviation * deviation / of.runs();
  }

  /** A sample by its mean, standard deviation and size. */
  record Moments(double mean, double deviation, int runs) {}
}
