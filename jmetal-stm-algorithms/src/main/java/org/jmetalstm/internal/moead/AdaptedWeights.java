package org.jmetalstm.internal.moead;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jmetalstm.decomposition.Individual;
import org.jmetalstm.decomposition.WeightRule;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.decomposition.Population;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Search;
import org.jmetalstm.internal.settings.WeightVectors;
import org.uma.jmetal.solution.Solution;

/** A MOEA/D that starts again, on the same scale, whenever a user's rule changes its weights. */
final class AdaptedWeights<S extends Solution<?>> implements Search<S> {
  private final WeightRule rule;
  private final Function<OwnRules<S>, Search<S>> loop;
  private final List<Individual> children = new ArrayList<>();
  private OwnRules<S> view;
  private Search<S> search;

  AdaptedWeights(OwnRules<S> view, WeightRule rule, Function<OwnRules<S>, Search<S>> loop) {
    this.view = view;
    this.rule = rule;
    this.loop = loop;
    search = loop.apply(view);
  }

  @Override
  public List<Child<S>> ask() {
    return search.ask();
  }

  @Override
  public boolean tell(List<Child<S>> told) {
    told.forEach(child -> children.add(OwnRules.show(child.result())));
    if (!search.tell(told)) {
      return false;
    }
    List<WeightRule.Subproblem> changed =
        rule.adapt(view, List.copyOf(children), view.run().random());
    children.clear();
    if (!changed.isEmpty()) {
      view = new OwnRules<>(view.run(), stateWith(changed));
      search = loop.apply(view);
    }
    return true;
  }

  @Override
  public List<List<Member<S>>> populations() {
    return search.populations();
  }

  @Override
  public void describe(Map<String, Object> attributes) {
    search.describe(attributes);
  }

  private Decomposition<S> stateWith(List<WeightRule.Subproblem> changed) {
    if (changed.size() != view.size()) {
      throw new IllegalStateException(
          "The weight rule must return %d subproblems or none, but returned %d"
              .formatted(view.size(), changed.size()));
    }
    Decomposition<S> old = view.state();
    double[][] weights =
        WeightVectors.scaled(
            changed.stream().map(WeightRule.Subproblem::weight).toArray(double[][]::new),
            old.subproblems().objectives());
    return new Decomposition<>(
        old.subproblems().withWeights(weights),
        new Population<>(changed.stream().map(it -> view.memberBehind(it.solution())).toList()),
        old.costNormalizer(),
        old.distanceNormalizer(),
        old.random());
  }
}
