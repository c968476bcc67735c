package org.jmetalstm.problem;

import org.uma.jmetal.problem.multiobjective.wfg.Shapes;
import org.uma.jmetal.problem.multiobjective.wfg.Transformations;

/**
 * WFG1 to WFG9 in one array, without repeated sums and sines. Every sum and product has the order
 * and the single precision of jMetal's, whose cheap transformations serve as they are.
 *
 * @param positions k, the number of position variables
 */
record FastWfg(int number, int positions) implements FastProblem.Formula {
  private static final Transformations STEPS = new Transformations();
  private static final Shapes SHAPES = new Shapes();

  /** Where the distance variables are best, as a share of their range. */
  private static final float OPTIMUM = 0.35f;

  /** Java's two power functions are each within one unit in the last place. This is four. */
  private static final double POWER_DOUBT = 0x1p-50;

  @Override
  public void evaluate(double[] variables, double[] objectives) {
    float[] shares = new float[variables.length];
    for (int i = 0; i < shares.length; i++) {
      float share = (float) variables[i] / (2f * (i + 1));
      shares[i] = share <= 0 && share >= -1e-7f ? 0 : share > 1 && share <= 1 + 1e-7f ? 1 : share;
    }
    bias(shares);
    shift(shares);
    shape(reduce(shares, objectives.length), objectives);
  }

  /** In WFG7 to WFG9 a variable is raised to a power that depends on the mean of others. */
  private void bias(float[] shares) {
    if (number == 8) {
      float sum = 0;
      for (int i = 0; i < shares.length; i++) {
        float share = shares[i];
        shares[i] = i < positions ? share : biased(share, sum / i);
        sum += share;
      }
    } else if (number == 7 || number == 9) {
      // The sums of the later variables grow side by side, so that none waits for its last term.
      float[] sums = new float[number == 7 ? positions : shares.length - 1];
      for (int later = 1; later < shares.length; later++) {
        float share = shares[later];
        for (int i = Math.min(later, sums.length) - 1; i >= 0; i--) {
          sums[i] += share;
        }
      }
      for (int i = 0; i < sums.length; i++) {
        shares[i] = biased(shares[i], sums[i] / (shares.length - 1 - i));
      }
    }
  }

  private void shift(float[] shares) {
    for (int i = 0; i < shares.length; i++) {
      float share = shares[i];
      boolean position = i < positions;
      if (number == 5 || (number == 9 && position)) {
        share = STEPS.sDecept(share, OPTIMUM, 0.001f, 0.05f);
      } else if (number == 4 || number == 9) {
        share = STEPS.sMulti(share, 30, number == 4 ? 10 : 95, OPTIMUM);
      } else if (!position) {
        share = STEPS.sLinear(share, OPTIMUM);
      }
      if (number == 1) {
        share = power(position ? share : STEPS.bFlat(share, 0.8f, 0.75f, 0.85f), 0.02f);
      }
      shares[i] = share;
    }
  }

  /** One value for each group of position variables, and one for the distance. */
  private float[] reduce(float[] shares, int objectives) {
    int end = shares.length;
    if (number == 2 || number == 3) {
      end = positions;
      for (int pair = positions; pair + 1 < shares.length; pair += 2) {
        shares[end++] = entangled(shares, pair, pair + 2);
      }
    }
    float[] reduced = new float[objectives];
    int width = positions / (objectives - 1);
    for (int group = 0; group < objectives; group++) {
      int from = group * width;
      int to = group < objectives - 1 ? from + width : end;
      reduced[group] =
          number == 6 || number == 9 ? entangled(shares, from, to) : mean(shares, from, to);
    }
    return reduced;
  }

  /** Each objective extends the product of the one after it by a factor. */
  private void shape(float[] reduced, double[] objectives) {
    int last = objectives.length - 1;
    float distance = reduced[last];
    float product = 1;
    for (int i = 0; i < last; i++) {
      float reach = Math.max(distance, number == 3 && i > 0 ? 0 : 1);
      reduced[i] = reach * (reduced[i] - 0.5f) + 0.5f;
      double angle = reduced[i] * Math.PI * 0.5;
      double closing =
          number == 3 ? 1 - reduced[i] : number < 3 ? 1 - Math.sin(angle) : Math.cos(angle);
      double continuing =
          number == 3 ? reduced[i] : number < 3 ? 1 - Math.cos(angle) : Math.sin(angle);
      objectives[last - i] = distance + 2 * (last - i + 1) * (float) (product * closing);
      product = (float) (product * continuing);
    }
    objectives[0] = distance + 2 * product;
    if (number < 3) {
      float height = number == 1 ? SHAPES.mixed(reduced, 5, 1) : SHAPES.disc(reduced, 5, 1, 1);
      objectives[last] = distance + 2 * (last + 1) * height;
    }
  }

  /** The toolkit's r_sum, which only WFG1 weights. */
  private float mean(float[] shares, int from, int to) {
    float sum = 0;
    float weights = 0;
    for (int i = from; i < to; i++) {
      float weight = number == 1 ? 2 * (i + 1) : 1;
      sum += shares[i] * weight;
      weights += weight;
    }
    return snapped(sum / weights);
  }

  /** The toolkit's r_nonsep, with each variable tied to all others of its group. */
  private static float entangled(float[] shares, int from, int to) {
    float sum = 0;
    for (int i = from; i < to; i++) {
      float share = shares[i];
      sum += share;
      for (int step = 1; step < to - from; step++) {
        sum += Math.abs(share - shares[i + step < to ? i + step : i + step - to + from]);
      }
    }
    int count = to - from;
    float half = (float) Math.ceil(count / 2.0);
    return snapped(sum / (count * half * (1 + 2f * count - 2 * half) / count));
  }

  /** The toolkit's b_param. */
  private static float biased(float share, float mean) {
    float middle = 0.98f / 49.98f;
    float others = snapped(mean);
    float level = middle - (1 - 2 * others) * Math.abs((float) Math.floor(0.5f - others) + middle);
    return power(share, 0.02f + (50 - 0.02f) * level);
  }

  /** jMetal's strict power is five times as slow, and is needed only where it may round apart. */
  private static float power(float base, float exponent) {
    double quick = Math.pow(base, exponent);
    float rounded = (float) (quick * (1 - POWER_DOUBT));
    return snapped(
        rounded == (float) (quick * (1 + POWER_DOUBT))
            ? rounded
            : (float) StrictMath.pow(base, exponent));
  }

  private static float snapped(float share) {
    return share <= 0 && share >= -1e-10f ? 0 : share;
  }
}
