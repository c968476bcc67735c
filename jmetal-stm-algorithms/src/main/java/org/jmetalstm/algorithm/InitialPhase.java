package org.jmetalstm.algorithm;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.internal.baseline.selection.CrowdingSelection;
import org.jmetalstm.internal.engine.Assembly;
import org.jmetalstm.internal.engine.Child;
import org.jmetalstm.internal.engine.InitialSolutions;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.Run;
import org.jmetalstm.internal.engine.RunConfiguration;
import org.jmetalstm.internal.engine.Search;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.solution.Solution;

/** Has the initial population evaluated, and then makes way for the algorithm's own search. */
final class InitialPhase<S extends Solution<?>> implements Search<S> {
  private final Run<S> run;
  private final Assembly<S> assembly;
  private List<Member<S>> members = new ArrayList<>();
  private boolean asked;
  private @Nullable Search<S> started;

  InitialPhase(Run<S> run, Assembly<S> assembly) {
    this.run = run;
    this.assembly = assembly;
  }

  /** The search that holds the populations now. */
  Search<S> current() {
    return started == null ? this : started;
  }

  @Override
  public List<Child<S>> ask() {
    if (started != null) {
      return started.ask();
    }
    RunConfiguration<S> settings = run.configuration();
    if (asked) {
      // Only an asynchronous run asks again: a worker is free while the last ones are under way.
      return Child.of(InitialSolutions.random(settings.problem(), 1, run.random()));
    }
    asked = true;
    members.addAll(run.takeKnown());
    return Child.of(InitialSolutions.create(settings, run.random()));
  }

  @Override
  public boolean tell(List<Child<S>> children) {
    if (started != null) {
      return started.tell(children);
    }
    members.addAll(Child.results(children));
    int size = run.configuration().populationSize();
    if (run.evaluations() >= run.configuration().initialCount()) {
      if (members.size() > size && !run.configuration().flexible()) {
        members = CrowdingSelection.best(members, size);
      }
      started = assembly.start(run, members);
    }
    return started != null;
  }

  /** The initial population, or what has been evaluated of it. */
  @Override
  public List<List<Member<S>>> populations() {
    return List.of(members);
  }
}
