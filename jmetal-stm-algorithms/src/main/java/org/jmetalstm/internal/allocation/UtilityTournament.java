package org.jmetalstm.internal.allocation;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jmetalstm.internal.decomposition.Decomposition;

/**
 * MOEA/D-DRA's allocation: a fifth of the members breed, chosen by tournaments on their
 * subproblems' utility, π.
 */
public final class UtilityTournament implements Allocation {
  /** The usual form, in which the subproblems of the single objectives always breed. */
  public static final Function<Decomposition<?>, Allocation> WITH_AXES = new Form(true);

  /** Makes it for a run, and can tell beforehand how many breed. */
  public record Form(boolean withAxes) implements Function<Decomposition<?>, Allocation> {
    @Override
    public Allocation apply(Decomposition<?> state) {
      return new UtilityTournament(state, withAxes ? state.subproblems().axes() : new int[0]);
    }

    public int mostBreeders(int size, int objectives) {
      return breeders(size, withAxes ? objectives : 0);
    }
  }

  private static final int PERIOD = 30;
  private static final int TOURNAMENT_SIZE = 10;

  /** A subproblem that improves by more than this share gets its full utility back. */
  private static final double NOTABLE = 0.001;

  private final Decomposition<?> state;
  private final Improvements improvements;
  private final double[] utilities;
  private final int[] forced;
  private final int[] others;
  private final int breeders;
  private final int period;

  /** The members with the forced indices breed in every generation. */
  public UtilityTournament(Decomposition<?> state, int[] forced) {
    this(state, forced, PERIOD);
  }

  /** The same, with utilities that change once in so many generations. */
  public UtilityTournament(Decomposition<?> state, int[] forced, int period) {
    this.period = period;
    this.state = state;
    this.forced = forced;
    int size = state.population().size();
    improvements = new Improvements(state);
    utilities = new double[size];
    Arrays.fill(utilities, 1);
    others =
        IntStream.range(0, size)
            .filter(i -> Arrays.stream(forced).noneMatch(j -> j == i))
            .toArray();
    breeders = breeders(size, forced.length);
  }

  private static int breeders(int size, int forced) {
    // In a small population the forced members would otherwise be the only ones ever to breed.
    return Math.min(size, Math.max(size / 5, forced + 1));
  }

  /** Equation 7 of Wu et al. (2017). */
  static double updatedUtility(double utility, double improvement) {
    return improvement > NOTABLE ? 1 : (0.95 + 0.05 * Math.max(improvement, 0) / NOTABLE) * utility;
  }

  @Override
  public int[] choose(int generation) {
    if (generation > 0 && generation % period == 0) {
      double[] improved = improvements.sinceLastLook();
      Arrays.setAll(utilities, i -> updatedUtility(utilities[i], improved[i]));
    }
    int[] chosen = Arrays.copyOf(forced, breeders);
    int left = others.length;
    for (int i = forced.length; i < breeders; i++) {
      int winner = tournament(left--);
      chosen[i] = others[winner];
      others[winner] = others[left];
      others[left] = chosen[i];
    }
    return chosen;
  }

  private int tournament(int entrants) {
    int winner = 0;
    double highest = -1;
    for (int round = 0; round < TOURNAMENT_SIZE; round++) {
      int entrant = state.random().nextInt(entrants);
      double utility = utilities[state.population().holder(others[entrant])];
      if (utility > highest) {
        winner = entrant;
        highest = utility;
      }
    }
    return winner;
  }
}
