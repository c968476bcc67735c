package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import org.jmetalstm.algorithm.MoeaAd;
import org.jmetalstm.algorithm.MoeadAmostm;
import org.jmetalstm.algorithm.MoeadAoostm;
import org.jmetalstm.algorithm.MoeadDe;
import org.jmetalstm.algorithm.MoeadDra;
import org.jmetalstm.algorithm.MoeadGra;
import org.jmetalstm.algorithm.MoeadIr;
import org.jmetalstm.algorithm.MoeadIra;
import org.jmetalstm.algorithm.MoeadStm;
import org.jmetalstm.algorithm.MoeadStm2l;

/** The four papers' own algorithms, their predecessors and their variants. */
final class PaperAlgorithms {
  private static final String LIST_LENGTH = "r, subproblems on each solution's list";
  private static final String REPLACEMENTS = "n_r, the most subproblems that a child takes";

  private static final Recipe<?> STM = Recipe.moead(MoeadStm::builder);
  private static final Recipe<?> AOOSTM = Recipe.moead(MoeadAoostm::builder);
  private static final Recipe<?> GRA = Recipe.moead(MoeadGra::builder);
  private static final Recipe<?> STM2L =
      Recipe.moead(MoeadStm2l::builder)
          .withPart(Option.integer("list-length", LIST_LENGTH, MoeadStm2l.Builder::setListLength));
  private static final Recipe<?> AMOSTM =
      Recipe.moead(MoeadAmostm::builder)
          .withPart(Option.integer("list-length", LIST_LENGTH, MoeadAmostm.Builder::setListLength));
  static final Recipe<?> DE =
      Recipe.moead(MoeadDe::builder)
          .with(
              Option.integer(
                  "max-replacements", REPLACEMENTS, MoeadDe.Builder::setMaxReplacements));
  private static final Recipe<?> DRA =
      Recipe.moead(MoeadDra::builder)
          .with(
              Option.integer(
                  "max-replacements", REPLACEMENTS, MoeadDra.Builder::setMaxReplacements));
  private static final Recipe<?> IRA =
      Recipe.moead(MoeadIra::builder)
          .with(
              Option.integer(
                  "replacement-range",
                  "nearest subproblems that a child competes for",
                  MoeadIra.Builder::setReplacementRange));
  private static final Recipe<?> IR =
      Recipe.moead(MoeadIr::builder)
          .with(
              Option.integer(
                  "related-subproblems",
                  "K_d, subproblems per solution",
                  MoeadIr.Builder::setRelatedSubproblems))
          .with(
              Option.integer(
                  "related-solutions",
                  "theta, solutions per subproblem",
                  MoeadIr.Builder::setRelatedSolutions))
          .withPart(
              Option.choice(
                  "distance",
                  "from solution to subproblem",
                  MoeadIr.Distance.class,
                  MoeadIr.Builder::setDistance))
          .withPart(
              Option.choice(
                  "variant", "the selection", MoeadIr.Variant.class, MoeadIr.Builder::setVariant));
  private static final Recipe<?> AD =
      Recipe.decomposition(MoeaAd::builder)
          .with(SharedOptions.adaptiveOperators(MoeaAd.Builder::setAdaptiveOperators))
          .withPart(
              Option.choice(
                  "variant", "the mating", MoeaAd.Variant.class, MoeaAd.Builder::setVariant));

  private static final String PBI = "penalty=1";

  private PaperAlgorithms() {}

  static List<AlgorithmEntry> entries() {
    return List.of(
        new AlgorithmEntry("moead-stm", "MOEA/D-STM", "stable matching", STM),
        new AlgorithmEntry(
            "moead-stm2l", "MOEA/D-STM2L", "two-level matching on lists of fixed length", STM2L),
        new AlgorithmEntry(
            "moead-aoostm", "MOEA/D-AOOSTM", "two-level matching on adaptive lists", AOOSTM),
        new AlgorithmEntry(
            "moead-amostm", "MOEA/D-AMOSTM", "many-one matching on adaptive lists", AMOSTM),
        new AlgorithmEntry(
            "moead-aoostm-v", "MOEA/D-AOOSTM-v", "another name for moead-stm2l", STM2L),
        new AlgorithmEntry(
            "moead-amostm-v",
            "MOEA/D-AMOSTM-v",
            "many-one matching on lists of fixed length",
            AMOSTM,
            "list-length=8"),
        new AlgorithmEntry("moead-ir", "MOEA/D-IR", "selection by inter-relationship", IR),
        new AlgorithmEntry(
            "moead-ir-random",
            "MOEA/D-IR-random",
            "moead-ir with random selection",
            IR,
            "variant=random"),
        new AlgorithmEntry(
            "moead-ir-greedy",
            "MOEA/D-IR-greedy",
            "moead-ir with greedy selection",
            IR,
            "variant=greedy"),
        new AlgorithmEntry("moead-de", "MOEA/D-DE", "replacement in the mating pool", DE),
        new AlgorithmEntry(
            "moead-dra", "MOEA/D-DRA", "moead-de with dynamic resource allocation", DRA),
        new AlgorithmEntry("moead-gra", "MOEA/D-GRA", "allocation by improvement", GRA),
        new AlgorithmEntry("moead-ira", "MOEA/D-IRA", "allocation by improvement and density", IRA),
        new AlgorithmEntry(
            "moead-ira-uniform-mating",
            "MOEA/D-IRA-uniform-mating",
            "moead-ira with uniform mating",
            IRA,
            "mating=uniform"),
        new AlgorithmEntry(
            "moead-ira-no-allocation",
            "MOEA/D-IRA-no-allocation",
            "moead-ira in which all breed",
            IRA,
            "allocation=all"),
        new AlgorithmEntry(
            "moead-ira-dra",
            "MOEA/D-IRA-DRA",
            "moead-ira with DRA's allocation",
            IRA,
            "allocation=dra"),
        new AlgorithmEntry(
            "moead-ira-gra",
            "MOEA/D-IRA-GRA",
            "moead-ira with GRA's allocation",
            IRA,
            "allocation=gra"),
        new AlgorithmEntry(
            "moead-stm-ira",
            "MOEA/D-STM-IRA",
            "moead-stm with IRA's allocation and mating",
            STM,
            "allocation=ira",
            "mating=ranked"),
        new AlgorithmEntry(
            "moead-de-pbi", "MOEA/D-DE-PBI", "moead-de with PBI, penalty 1", DE, PBI),
        new AlgorithmEntry(
            "moead-ir-pbi", "MOEA/D-IR-PBI", "moead-ir with PBI, penalty 1", IR, PBI),
        new AlgorithmEntry(
            "moead-dra-pbi", "MOEA/D-DRA-PBI", "moead-dra with PBI, penalty 1", DRA, PBI),
        new AlgorithmEntry(
            "moead-gra-pbi", "MOEA/D-GRA-PBI", "moead-gra with PBI, penalty 1", GRA, PBI),
        new AlgorithmEntry(
            "moead-ira-pbi",
            "MOEA/D-IRA-PBI",
            "moead-ira with PBI, penalty 1, replacing among the two nearest",
            IRA,
            PBI,
            "replacement-range=2"),
        new AlgorithmEntry(
            "moea-ad", "MOEA/AD", "adversarial decomposition with two populations", AD),
        new AlgorithmEntry(
            "moea-ad-v1", "MOEA/AD-v1", "moea-ad with random pairs", AD, "variant=random-pairs"),
        new AlgorithmEntry(
            "moea-ad-v2",
            "MOEA/AD-v2",
            "moea-ad without mating between the populations",
            AD,
            "variant=separate-mating"),
        new AlgorithmEntry(
            "moea-ad-v3",
            "MOEA/AD-v3",
            "moea-ad choosing parents by improvement alone",
            AD,
            "variant=improvement-only"));
  }
}
