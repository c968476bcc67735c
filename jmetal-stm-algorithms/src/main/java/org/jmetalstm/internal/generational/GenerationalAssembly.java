package org.jmetalstm.internal.generational;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Settings;
import org.jmetalstm.internal.settings.Validation;
import org.jmetalstm.internal.variation.AnnealedOperator;
import org.jmetalstm.internal.variation.Operator;
import org.jmetalstm.internal.variation.Parents;
import org.jmetalstm.internal.variation.RealCrossover;
import org.jmetalstm.internal.variation.Variation;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Puts together the algorithms that run in a {@link GenerationalSearch}. All default to SBX. */
public final class GenerationalAssembly {
  private GenerationalAssembly() {}

  /**
   * The usual form: one population, whose parents win tournaments.
   *
   * @param selection called for each search, with the source of its weights
   */
  public static <S extends Solution<?>> Assembly<S> of(
      Settings<S> settings,
      Normalization published,
      Function<Supplier<double[][]>, EnvironmentalSelection> selection) {
    return byTournaments(settings, published, (run, weights) -> selection.apply(weights));
  }

  /** The usual form around a user's selection, which is made once in a run. */
  public static <S extends Solution<?>> Assembly<S> around(
      Settings<S> settings, Supplier<? extends EnvironmentalSelection> own) {
    return byTournaments(
        settings,
        Normalization.NONE,
        (run, weights) -> run.once(own, () -> new SharedSelection(own.get())).forOnePopulation());
  }

  private static <S extends Solution<?>> Assembly<S> byTournaments(
      Settings<S> settings,
      Normalization published,
      BiFunction<Run<S>, Supplier<double[][]>, EnvironmentalSelection> selection) {
    Variation<S> variation = checkedVariation(settings);
    return assemble(
        settings,
        variation,
        published,
        (run, size, weights) -> {
          var population = new SelectedPopulation<S>(size, selection.apply(run, weights));
          return new Layout<>(List.of(population), Reproduction.tournaments(population, variation));
        });
  }

  /** The usual form for an algorithm on which a normalisation would have no effect. */
  public static <S extends Solution<?>> Assembly<S> scaleFree(
      String name, Settings<S> settings, Supplier<EnvironmentalSelection> selection) {
    refuseNormalization(name, settings);
    return of(settings, Normalization.NONE, weights -> selection.get());
  }

  /** The form of Wang's PICEA-g. The result is an archive of every generation's survivors. */
  public static <S extends Solution<?>> Assembly<S> archived(
      String name,
      Settings<S> settings,
      Supplier<EnvironmentalSelection> selection,
      Supplier<EnvironmentalSelection> archiving) {
    refuseNormalization(name, settings);
    Variation<S> variation = checkedVariation(settings);
    return assemble(
        settings,
        variation,
        Normalization.NONE,
        (run, size, weights) -> {
          var population = new SelectedPopulation<S>(size, selection.get());
          var archive = new SelectedPopulation<S>(size, archiving.get(), population);
          return new Layout<>(List.of(archive), new ShuffledReproduction<>(population, variation));
        });
  }

  /** MOEA/D-M2M's form. Real variables get its own operator, unless the user has set one. */
  public static <S extends Solution<?>> Assembly<S> subpopulations(
      Settings<S> settings,
      int count,
      double localProbability,
      Supplier<EnvironmentalSelection> selection) {
    Variation<S> variation = checkedVariation(settings);
    boolean annealed =
        settings.crossover == null
            && settings.mutation == null
            && InitialSolutions.sample(settings.problem) instanceof DoubleSolution;
    return assemble(
        settings,
        annealed ? null : variation,
        null,
        (run, size, weights) -> {
          var population = new SelectedPopulation<S>(size, selection.get());
          Operator<S> operator = annealed ? new AnnealedOperator<>(run::progress) : variation;
          return new Layout<>(
              List.of(population),
              new SubpopulationReproduction<>(population, count, localProbability, operator));
        });
  }

  /** Two_Arch2's form. The diversity archive is the result. */
  public static <S extends Solution<?>> Assembly<S> twoArchives(
      Settings<S> settings,
      int convergenceSize,
      Supplier<EnvironmentalSelection> byConvergence,
      Supplier<EnvironmentalSelection> byDiversity) {
    settings.mostAtOnce = TwoArchiveReproduction::children;
    Variation<S> variation = Validation.variation(settings, RealCrossover.SBX);
    return assemble(
        settings,
        variation,
        null,
        (run, size, weights) -> {
          var convergence = new SelectedPopulation<S>(convergenceSize, byConvergence.get());
          var diversity = new SelectedPopulation<S>(size, byDiversity.get());
          return new Layout<>(
              List.of(diversity, convergence),
              new TwoArchiveReproduction<>(convergence, diversity, variation, size));
        });
  }

  private static void refuseNormalization(String name, Settings<?> settings) {
    Require.that(
        settings.normalization == null,
        "normalization",
        String.valueOf(settings.normalization),
        name + " does not depend on the objectives' scales; leave it unset");
    settings.report("normalization", () -> null);
  }

  private record Layout<S extends Solution<?>>(
      List<SelectedPopulation<S>> populations, Reproduction<S> reproduction) {}

  private interface Form<S extends Solution<?>> {
    Layout<S> start(Run<S> run, int size, Supplier<double[][]> weights);
  }

  /** No published normalisation means that the algorithm depends on the scales, and has none. */
  private static <S extends Solution<?>> Assembly<S> assemble(
      Settings<S> settings,
      @Nullable Variation<S> variation,
      @Nullable Normalization published,
      Form<S> form) {
    RunConfiguration<S> configuration = Validation.run(settings, true);
    Supplier<double[][]> weights = Validation.weights(settings, configuration.populationSize());
    Normalization normalization =
        settings.normalizationOr(published == null ? Normalization.NONE : published);
    int neighbors = Validation.neighborhoodSize(settings);
    Supplier<Subproblems> subproblems =
        () -> new Subproblems(weights.get(), neighbors, ScalarizingFunction.tchebycheff());
    return new Assembly<>(
        configuration,
        Resolution.of(settings, variation, normalization),
        published == null && settings.normalization == null,
        (run, members, tolerant) -> {
          Layout<S> layout = form.start(run, configuration.populationSize(), weights);
          return new GenerationalSearch<>(
              run,
              members,
              normalization,
              subproblems,
              layout.populations(),
              layout.reproduction());
        });
  }

  private static <S extends Solution<?>> Variation<S> checkedVariation(Settings<S> settings) {
    int size = Validation.populationSize(settings);
    Variation<S> variation = Validation.variation(settings, RealCrossover.SBX);
    Parents.requireEnough("populationSize", size, variation.mateCount() + 1);
    return variation;
  }
}
