package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.baseline.NsgaII;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.experiments.internal.adapter.Adapters;
import org.jmetalstm.experiments.internal.adapter.AgeMoea;
import org.jmetalstm.experiments.internal.adapter.Conditions;
import org.jmetalstm.experiments.internal.adapter.FitnessIbea;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.operator.crossover.impl.DifferentialEvolutionCrossover;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The ids that run jMetal's own classes. */
final class JmetalAlgorithms {
  private static final Recipe<?> GENERATIONAL = Recipe.optimizer(NsgaII::builder);

  private static final List<String> MUTATION =
      SharedOptions.MUTATION.stream().map(Parameter::name).toList();
  private static final List<String> SBX = join(Part.CROSSOVER.parametersOf("sbx"), MUTATION);
  private static final List<String> DE = Part.CROSSOVER.parametersOf("de");
  private static final List<String> DECOMPOSITION =
      List.of("weight-design", "neighborhood-size", "neighborhood-probability", "max-replacements");

  private JmetalAlgorithms() {}

  static List<AlgorithmEntry> entries() {
    return List.of(
        new AlgorithmEntry("smpso", "SMPSO", "jMetal's particle swarm", GENERATIONAL)
            .adapting(adapter(MUTATION, "sbx", true, Adapters::smpso)),
        new AlgorithmEntry(
                "sms-emoa", "SMS-EMOA", "jMetal's, by hypervolume contributions", GENERATIONAL)
            .adapting(adapter(SBX, "sbx", false, Adapters::smsEmoa)),
        new AlgorithmEntry(
                "age-moea", "AGE-MOEA", "jMetal's, by the front's estimated geometry", GENERATIONAL)
            .adapting(adapter(SBX, "sbx", true, AgeMoea::first)),
        new AlgorithmEntry(
                "age-moea-ii", "AGE-MOEA-II", "age-moea with geodesic distances", GENERATIONAL)
            .adapting(adapter(SBX, "sbx", true, AgeMoea::second)),
        new AlgorithmEntry(
                "gde3",
                "GDE3",
                "jMetal's generalised differential evolution",
                GENERATIONAL,
                "crossover=de",
                "de-cr=" + new DifferentialEvolutionCrossover().getCr())
            .adapting(adapter(DE, "de", true, Adapters::gde3)),
        new AlgorithmEntry("ibea", "IBEA", "jMetal's, by the hypervolume indicator", GENERATIONAL)
            .adapting(adapter(SBX, "sbx", false, FitnessIbea::new)),
        new AlgorithmEntry(
                "moead",
                "MOEA/D",
                "jMetal's moead-de, whose Tchebycheff function multiplies by the weight",
                PaperAlgorithms.DE)
            .adapting(
                new Adapter(
                    join(join(DE, MUTATION), DECOMPOSITION),
                    "de",
                    false,
                    JmetalAlgorithms::moead)));
  }

  private static Algorithm<List<DoubleSolution>> moead(
      Conditions run, Values values, AlgorithmSettings given) {
    return Adapters.moead(
        run,
        given.weights() != null
            ? given.weights()
            : Weights.generate(
                run.problem().numberOfObjectives(),
                run.population(),
                values.constant("weight-design", Weights.Design.class)),
        values.integer("neighborhood-size"),
        values.number("neighborhood-probability"),
        values.integer("max-replacements"));
  }

  private static Adapter adapter(
      List<String> parameters,
      String crossover,
      boolean heedsConstraints,
      Function<Conditions, Algorithm<List<DoubleSolution>>> maker) {
    return new Adapter(
        parameters, crossover, heedsConstraints, (run, values, given) -> maker.apply(run));
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
