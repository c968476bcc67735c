package org.jmetalstm.internal.adversarial;

import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.internal.allocation.Improvements;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;

/** Algorithm 4: of a pair, the member that has improved more since its last turn breeds. */
final class PrincipalParents<S> {
  private final AdversarialPopulations<S> populations;
  private final TieBreak tieBreak;
  private final List<Member<S>> atLastTurn = new ArrayList<>();

  PrincipalParents(AdversarialPopulations<S> populations, TieBreak tieBreak) {
    this.populations = populations;
    this.tieBreak = tieBreak;
    atLastTurn.addAll(populations.diversity());
    atLastTurn.addAll(populations.convergence());
  }

  /** The place of the principal parent, given the pair's diversity and convergence subproblem. */
  int choose(int diversity, int convergence, RunRandom random) {
    int convergencePlace = atLastTurn.size() / 2 + convergence;
    double diversityGain = improvement(diversity);
    double convergenceGain = Math.abs(improvement(convergencePlace));
    boolean fromDiversity =
        diversityGain == convergenceGain
            ? tieBreak.fromDiversity(
                populations.undominated(diversity),
                populations.holdsNearSubproblem(convergence),
                random)
            : diversityGain > convergenceGain;
    return fromDiversity ? diversity : convergencePlace;
  }

  private double improvement(int place) {
    Member<S> now = populations.member(place);
    return Improvements.relative(
        atLastTurn.set(place, now), now, member -> populations.cost(place, member));
  }
}
