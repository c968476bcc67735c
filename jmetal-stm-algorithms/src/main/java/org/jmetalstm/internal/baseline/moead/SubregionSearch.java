package org.jmetalstm.internal.baseline.moead;

import java.util.List;
import org.jmetalstm.decomposition.Normalization;
import org.jmetalstm.internal.decomposition.Normalizer;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.settings.DecompositionSettings;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Settings;
import org.jmetalstm.internal.settings.Validation;
import org.jmetalstm.internal.variation.Parents;
import org.jmetalstm.internal.variation.RealCrossover;
import org.uma.jmetal.solution.Solution;

/**
 * One run of MOEA/DD: parents come from around each subregion in turn, children enter one by one.
 */
public final class SubregionSearch<S extends Solution<?>> implements Search<S> {
  private final DecompositionSettings<S> settings;
  private final Run<S> run;
  private final Normalizer normalizer;
  private final SubregionPopulation<S> population;
  private final int[] nearby;
  private int[] regions = {};
  private int done;

  public static <S extends Solution<?>> Assembly<S> assemble(Settings<S> settings) {
    DecompositionSettings<S> checked = Validation.decomposition(settings, false, RealCrossover.SBX);
    Normalization normalization = settings.normalizationOr(Normalization.NONE);
    return new Assembly<>(
        checked.run(),
        Resolution.of(settings, checked.variation(), normalization),
        settings.normalization == null,
        (run, members, tolerant) -> new SubregionSearch<>(checked, normalization, run, members));
  }

  private SubregionSearch(
      DecompositionSettings<S> settings,
      Normalization normalization,
      Run<S> run,
      List<Member<S>> members) {
    this.settings = settings;
    this.run = run;
    normalizer = Normalizer.of(members, normalization);
    population = new SubregionPopulation<>(settings.subproblems().get(), normalizer, members);
    nearby = new int[members.size()];
  }

  @Override
  public List<Child<S>> ask() {
    if (done == regions.length) {
      regions = run.random().permutation(nearby.length);
      done = 0;
    }
    return List.of(new Child<>(breed(regions[done]), Child.NO_OPERATOR, false));
  }

  @Override
  public boolean tell(List<Child<S>> children) {
    Member<S> child = children.get(0).result();
    normalizer.observe(child);
    population.admit(child);
    if (++done < regions.length) {
      return false;
    }
    int version = normalizer.version();
    normalizer.rescale(population.members());
    if (version != normalizer.version()) {
      population.relocate();
    }
    return true;
  }

  @Override
  public List<List<Member<S>>> populations() {
    return List.of(population.members());
  }

  private S breed(int region) {
    RunRandom random = run.random();
    int[] parents = new int[settings.variation().mateCount() + 1];
    int count =
        random.nextDouble() < settings.localProbability() ? population.around(region, nearby) : 0;
    Parents.drawDistinct(
        parents,
        0,
        count >= parents.length
            ? () -> nearby[random.nextInt(count)]
            : () -> random.nextInt(nearby.length));
    List<Member<S>> members = population.members();
    return settings
        .variation()
        .child(
            members.get(parents[0]).solution(),
            Parents.mates(parents, i -> members.get(i).solution()),
            random);
  }
}
