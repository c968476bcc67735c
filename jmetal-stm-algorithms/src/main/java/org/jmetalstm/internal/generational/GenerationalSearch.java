package org.jmetalstm.internal.generational;

import java.util.List;
import java.util.function.Supplier;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.selection.CandidatePreferences;
import org.jmetalstm.internal.selection.CurrentGeneration;
import org.jmetalstm.internal.selection.DistanceMeasure;
import org.jmetalstm.internal.selection.Pool;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** One run of a generational algorithm: breed, evaluate together, select. */
final class GenerationalSearch<S extends Solution<?>> implements Search<S> {
  private final Run<S> run;
  private final Normalizer normalizer;
  private final List<SelectedPopulation<S>> populations;
  private final Reproduction<S> reproduction;
  private final Supplier<Subproblems> subproblems;
  private @Nullable CandidatePreferences preferences;

  /** Every population is offered every child. The first is the result. */
  GenerationalSearch(
      Run<S> run,
      List<Member<S>> initialPopulation,
      Normalization normalization,
      Supplier<Subproblems> subproblems,
      List<SelectedPopulation<S>> populations,
      Reproduction<S> reproduction) {
    this.run = run;
    this.subproblems = subproblems;
    this.populations = populations;
    this.reproduction = reproduction;
    normalizer = Normalizer.of(initialPopulation, normalization);
    admit(initialPopulation);
  }

  @Override
  public List<Child<S>> ask() {
    return Child.of(reproduction.breed(run));
  }

  @Override
  public boolean tell(List<Child<S>> bred) {
    List<Member<S>> children = Child.results(bred);
    children.forEach(normalizer::observe);
    admit(children);
    return true;
  }

  @Override
  public List<List<Member<S>>> populations() {
    return List.of(populations.get(0).members());
  }

  private void admit(List<Member<S>> newcomers) {
    for (SelectedPopulation<S> population : populations) {
      population.admit(newcomers, this::present, run.random());
    }
  }

  private CurrentGeneration present(List<Member<S>> candidates, int count) {
    return new CurrentGeneration(
        new Pool(candidates, normalizer), count, run.progress(), () -> preferences(candidates));
  }

  private CandidatePreferences preferences(List<Member<S>> candidates) {
    if (preferences == null) {
      preferences =
          new CandidatePreferences(
              subproblems.get(), normalizer, normalizer, DistanceMeasure.DIRECTION);
    }
    normalizer.rescale(candidates);
    preferences.load(candidates);
    return preferences;
  }
}
