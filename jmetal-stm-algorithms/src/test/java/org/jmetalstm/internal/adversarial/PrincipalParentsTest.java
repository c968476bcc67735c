package org.jmetalstm.internal.adversarial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jmetalstm.decomposition.ScalarizingFunction;
import org.jmetalstm.decomposition.Weights;
import org.jmetalstm.internal.decomposition.Subproblems;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.junit.jupiter.api.Test;

/** Algorithm 4 on three subproblems, whose middle pair is watched. */
class PrincipalParentsTest {
  private static final int MIDDLE = 1;
  private static final int TIE = -1;

  private int ties;

  /**
   * The middle members start at (0.6, 0.6). Against the ends of the front, that makes PBI's value
   * 0.85 and the achievement from the nadir point -0.8.
   */
  private final AdversarialPopulations<Object> populations =
      new AdversarialPopulations<>(
          new Subproblems(Weights.generate(2, 3), 1, ScalarizingFunction.pbi(5)),
          List.of(member(0, 1), member(0.6, 0.6), member(1, 0)),
          null);

  private final PrincipalParents<Object> parents =
      new PrincipalParents<>(populations, (undominated, close, random) -> ++ties > 0);

  @Test
  void theLargerRelativeImprovementWins() {
    // PBI saves 1/6 of its value, and the achievement 1/4 of its own.
    populations.offer(member(0.5, 0.5));

    assertThat(choice()).isEqualTo(3 + MIDDLE);
  }

  @Test
  void nearTheIdealPointTheDiversityMemberGainsMore() {
    populations.offer(member(0.3, 0.3));
    choice();
    // PBI saves 1/3, and the achievement 1/7.
    populations.offer(member(0.2, 0.2));

    assertThat(choice()).isEqualTo(MIDDLE);
  }

  @Test
  void aMemberThatAloneHasImprovedWins() {
    // Off the line, so the penalty makes it worse by PBI.
    populations.offer(member(0.58, 0.45));

    assertThat(populations.diversity().get(MIDDLE).objectives()).containsExactly(0.6, 0.6);
    assertThat(choice()).isEqualTo(3 + MIDDLE);
  }

  @Test
  void anImprovementCountsAtOneTurnOnly() {
    assertThat(choice()).isEqualTo(TIE);
    populations.offer(member(0.5, 0.5));

    assertThat(choice()).isNotEqualTo(TIE);
    assertThat(choice()).isEqualTo(TIE);
  }

  private int choice() {
    int before = ties;
    int place = parents.choose(MIDDLE, MIDDLE, new RunRandom(1));
    return ties > before ? TIE : place;
  }

  private static Member<Object> member(double first, double second) {
    return new Member<>(new Object(), new double[] {first, second}, 0);
  }
}
