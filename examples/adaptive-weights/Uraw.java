package com.example;

import java.util.List;
import org.jmetalstm.algorithm.MoeadDe;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.experiments.AlgorithmFactory;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/**
 * MOEA/D-URAW, by L. R. C. de Farias and others: "MOEA/D with Uniformly Randomly Adaptive Weights",
 * arXiv:1908.05383. Its operators and the size of its neighbourhoods are left to the study.
 */
public class Uraw implements AlgorithmFactory<DoubleSolution> {
  @Override
  public Algorithm<List<DoubleSolution>> create(
      Problem<DoubleSolution> problem, Settings settings) {
    return settings
        .configure(MoeadDe.builder(problem))
        .setWeightDesign(Weights.Design.FARTHEST_POINTS)
        .setWeightRule(SparsityRule::new)
        .build();
  }
}
