package org.jmetalstm.algorithm;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.baseline.GwasfGa;
import org.jmetalstm.algorithm.baseline.Hype;
import org.jmetalstm.algorithm.baseline.Knea;
import org.jmetalstm.algorithm.baseline.MoeaDd;
import org.jmetalstm.algorithm.baseline.MoeadAgr;
import org.jmetalstm.algorithm.baseline.MoeadFrrmab;
import org.jmetalstm.algorithm.baseline.MoeadIpbi;
import org.jmetalstm.algorithm.baseline.MoeadM2m;
import org.jmetalstm.algorithm.baseline.MoeadPbi;
import org.jmetalstm.algorithm.baseline.NsgaII;
import org.jmetalstm.algorithm.baseline.NsgaIII;
import org.jmetalstm.algorithm.baseline.PiceaG;
import org.jmetalstm.algorithm.baseline.Rvea;
import org.jmetalstm.algorithm.baseline.ThetaDea;
import org.jmetalstm.algorithm.baseline.TwoArch2;
import org.jmetalstm.algorithm.baseline.Vaea;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/** A builder for every algorithm class, on a small budget. */
enum Contenders {
  AUTO(true),
  STM(true),
  STM2L(true),
  AOOSTM(true),
  AMOSTM(true),
  IR(true),
  DE(false),
  DRA(false),
  GRA(false),
  IRA(false),
  AD(false),
  PBI(false),
  IPBI(false),
  M2M(true),
  FRRMAB(false),
  AGR(true),
  DD(false),
  NSGA_II(true),
  NSGA_III(true),
  HYPE(true),
  PICEA_G(true),
  GWASF_GA(true),
  VAEA(true),
  KNEA(true),
  THETA_DEA(true),
  TWO_ARCH2(true),
  RVEA(true);

  final boolean generational;

  Contenders(boolean generational) {
    this.generational = generational;
  }

  /** The default, the four papers' own algorithms and their predecessors. */
  static Stream<Contenders> own() {
    return Arrays.stream(values()).filter(contender -> contender.compareTo(AD) <= 0);
  }

  <S extends Solution<?>> OptimizerBuilder<S, ?, ?> builder(Problem<S> problem, int evaluations) {
    OptimizerBuilder<S, ?, ?> builder =
        switch (this) {
          // The model takes milliseconds for each child, and has tests of its own.
          case AUTO -> MoeadAuto.builder(problem).setModel(false);
          case STM -> MoeadStm.builder(problem);
          case STM2L -> MoeadStm2l.builder(problem);
          case AOOSTM -> MoeadAoostm.builder(problem);
          case AMOSTM -> MoeadAmostm.builder(problem);
          case IR -> MoeadIr.builder(problem);
          case DE -> MoeadDe.builder(problem);
          case DRA -> MoeadDra.builder(problem);
          case GRA -> MoeadGra.builder(problem);
          case IRA -> MoeadIra.builder(problem);
          case AD -> MoeaAd.builder(problem);
          case PBI -> MoeadPbi.builder(problem);
          case IPBI -> MoeadIpbi.builder(problem);
          case M2M -> MoeadM2m.builder(problem);
          case FRRMAB -> MoeadFrrmab.builder(problem);
          case AGR -> MoeadAgr.builder(problem);
          case DD -> MoeaDd.builder(problem);
          case NSGA_II -> NsgaII.builder(problem);
          case NSGA_III -> NsgaIII.builder(problem);
          case HYPE -> Hype.builder(problem);
          case PICEA_G -> PiceaG.builder(problem);
          case GWASF_GA -> GwasfGa.builder(problem);
          case VAEA -> Vaea.builder(problem);
          case KNEA -> Knea.builder(problem);
          case THETA_DEA -> ThetaDea.builder(problem);
          case TWO_ARCH2 -> TwoArch2.builder(problem);
          case RVEA -> Rvea.builder(problem);
        };
    builder.setPopulationSize(36).setMaxEvaluations(evaluations).setSeed(1);
    return builder;
  }

  static <S extends Solution<?>> Optimizer<S> run(OptimizerBuilder<S, ?, ?> builder) {
    Optimizer<S> algorithm = builder.build();
    algorithm.run();
    return algorithm;
  }

  static double[][] front(List<? extends Solution<?>> solutions) {
    return solutions.stream().map(Solution::objectives).toArray(double[][]::new);
  }
}
