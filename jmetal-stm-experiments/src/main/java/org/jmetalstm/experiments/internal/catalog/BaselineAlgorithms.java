package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import org.jmetalstm.algorithm.Quirk;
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

/** The algorithms that the four papers compare against, and later rivals. */
final class BaselineAlgorithms {
  private static final String FROM_ZERO = "without a plane, the nadir point is at least 0";

  private static final Recipe<?> M2M =
      Recipe.optimizer(MoeadM2m::builder)
          .with(
              Option.integer(
                  "subpopulations", "K, the number of cones", MoeadM2m.Builder::setSubpopulations))
          .with(
              Option.number(
                  "neighborhood-probability",
                  "the chance of mating within the subpopulation",
                  MoeadM2m.Builder::setNeighborhoodSelectionProbability));
  private static final Recipe<?> FRRMAB =
      Recipe.decomposition(MoeadFrrmab::builder)
          .with(
              Option.integer(
                  "max-replacements",
                  "n_r, the most subproblems that a child takes",
                  MoeadFrrmab.Builder::setMaxReplacements))
          .with(
              Option.integer(
                  "window-size",
                  "W, children that the bandit remembers",
                  MoeadFrrmab.Builder::setWindowSize))
          .with(
              Option.number(
                  "exploration",
                  "C, the weight of being rarely used",
                  MoeadFrrmab.Builder::setExploration))
          .with(
              Option.number(
                  "decay", "D, the factor on the credit per rank", MoeadFrrmab.Builder::setDecay));
  private static final Recipe<?> AGR =
      Recipe.decomposition(MoeadAgr::builder)
          .with(
              Option.number(
                  "replacement-share",
                  "T_max as a share of N",
                  MoeadAgr.Builder::setReplacementShare));
  private static final Recipe<?> HYPE =
      Recipe.optimizer(Hype::builder)
          .with(
              Option.integer(
                  "samples", "M, per estimate, from three objectives on", Hype.Builder::setSamples))
          .with(
              Option.number(
                  "reference-point",
                  "in units of the range of the fronts selected from",
                  Hype.Builder::setReferencePoint))
          .with(
              Option.quirk(
                  Quirk.FIXED_SAMPLE_BOX, "samples up to reference-point on raw objectives"));
  private static final Recipe<?> PICEA_G =
      Recipe.optimizer(PiceaG::builder)
          .with(Option.integer("goals", "the number of goals", PiceaG.Builder::setGoals))
          .with(Option.quirk(Quirk.RAW_GOAL_BOUNDS, "goals up to 1.2 times the raw maximum"));
  private static final Recipe<?> KNEA =
      Recipe.optimizer(Knea::builder)
          .with(
              Option.number(
                  "knee-share", "T, the share of knees in a front", Knea.Builder::setKneeShare))
          .with(Option.quirk(Quirk.RAW_KNEE_PLANE, "knees from a plane through raw objectives"));
  private static final Recipe<?> THETA_DEA =
      Recipe.weighted(ThetaDea::builder)
          .with(Option.number("penalty", "PBI's theta", ThetaDea.Builder::setPenalty))
          .with(Option.quirk(Quirk.NADIR_FROM_ZERO, FROM_ZERO));
  private static final Recipe<?> TWO_ARCH2 =
      Recipe.optimizer(TwoArch2::builder)
          .with(
              Option.integer(
                  "convergence-archive-size",
                  "n_CA, the size of the convergence archive",
                  TwoArch2.Builder::setConvergenceArchiveSize));

  private static final Recipe<?> RVEA =
      Recipe.weighted(Rvea::builder)
          .with(
              Option.number(
                  "penalty-rate", "alpha, how late the angle counts", Rvea.Builder::setPenaltyRate))
          .with(
              Option.number(
                  "adaptation-period",
                  "f_r, the share of the budget between adaptations",
                  Rvea.Builder::setAdaptationPeriod));

  private BaselineAlgorithms() {}

  static List<AlgorithmEntry> entries() {
    return List.of(
        new AlgorithmEntry(
            "moead-pbi",
            "MOEA/D-PBI",
            "the original MOEA/D, with PBI",
            Recipe.moead(MoeadPbi::builder)),
        new AlgorithmEntry(
                "moead-ipbi",
                "MOEA/D-IPBI",
                "moead-pbi from the nadir point, penalty 0.1",
                Recipe.decomposition(MoeadIpbi::builder))
            // Naming PBI used to raise the penalty.
            .revisedWhere(given -> given.has("scalarizing") && !given.has("penalty")),
        new AlgorithmEntry("moead-m2m", "MOEA/D-M2M", "one subpopulation per cone", M2M)
            // The quirk used to replace the paper's operator.
            .revisedWhere(
                given ->
                    given.has("clipped-sbx")
                        && given.isTrue("clipped-sbx")
                        && given.text().keySet().stream().noneMatch(SharedOptions::isOperator)),
        new AlgorithmEntry(
            "moead-frrmab",
            "MOEA/D-FRRMAB",
            "moead-dra with four DE operators and a bandit",
            FRRMAB),
        new AlgorithmEntry(
            "moead-agr", "gMOEA/D-AGR", "generational, adaptive global replacement", AGR),
        new AlgorithmEntry(
            "moea-dd",
            "MOEA/DD",
            "dominance and decomposition",
            Recipe.decomposition(MoeaDd::builder)),
        new AlgorithmEntry(
            "nsga-ii",
            "NSGA-II",
            "dominance and crowding distance",
            Recipe.optimizer(NsgaII::builder)),
        new AlgorithmEntry(
            "nsga-iii",
            "NSGA-III",
            "dominance and reference lines",
            Recipe.weighted(NsgaIII::builder).with(Option.quirk(Quirk.NADIR_FROM_ZERO, FROM_ZERO))),
        new AlgorithmEntry("hype", "HypE", "dominance and shared hypervolume", HYPE).revised(),
        new AlgorithmEntry("picea-g", "PICEA-g", "coevolution with goals", PICEA_G),
        new AlgorithmEntry(
            "gwasf-ga",
            "GWASF-GA",
            "achievement from the utopian and the nadir point",
            Recipe.weighted(GwasfGa::builder)
                .with(Option.quirk(Quirk.PARENT_NADIR, "the nadir point of all parents"))),
        new AlgorithmEntry(
            "vaea", "VaEA", "dominance and vector angles", Recipe.optimizer(Vaea::builder)),
        new AlgorithmEntry("knea", "KnEA", "dominance and knee points", KNEA),
        new AlgorithmEntry(
            "theta-dea", "theta-DEA", "PBI within clusters around reference lines", THETA_DEA),
        new AlgorithmEntry(
            "two-arch2", "Two_Arch2", "a convergence and a diversity archive", TWO_ARCH2),
        new AlgorithmEntry("rvea", "RVEA", "angle-penalised distance to reference vectors", RVEA));
  }
}
