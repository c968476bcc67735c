package org.jmetalstm.problem;

/** DTLZ2 to DTLZ4 with one sine and one cosine per angle. jMetal takes m² / 2 cosines. */
record FastDtlz(int number) implements FastProblem.Formula {
  private static final double DTLZ4_BIAS = 100;

  @Override
  public void evaluate(double[] variables, double[] objectives) {
    int last = objectives.length - 1;
    double product = 1 + distance(variables, last);
    for (int i = 0; i < last; i++) {
      double angle =
          number == 4
              ? Math.pow(variables[i], DTLZ4_BIAS) * (Math.PI / 2)
              : variables[i] * 0.5 * Math.PI;
      objectives[last - i] = product * Math.sin(angle);
      product *= Math.cos(angle);
    }
    objectives[0] = product;
  }

  private double distance(double[] variables, int from) {
    double sum = 0;
    for (int i = from; i < variables.length; i++) {
      double offset = variables[i] - 0.5;
      sum += number == 3 ? offset * offset - Math.cos(20 * Math.PI * offset) : offset * offset;
    }
    return number == 3 ? 100 * (variables.length - from + sum) : sum;
  }
}
