import org.uma.jmetal.problem.permutationproblem.impl.AbstractIntegerPermutationProblem;
import org.uma.jmetal.solution.permutationsolution.PermutationSolution;

/** A permutation problem that needs no file: one tour through two maps. */
@SuppressWarnings("serial")
public final class PinnedTour extends AbstractIntegerPermutationProblem {
  private static final int CITIES = 15;

  @Override
  public int numberOfVariables() {
    return CITIES;
  }

  @Override
  public int numberOfObjectives() {
    return 2;
  }

  @Override
  public int numberOfConstraints() {
    return 0;
  }

  @Override
  public String name() {
    return "PinnedTour";
  }

  @Override
  public PermutationSolution<Integer> evaluate(PermutationSolution<Integer> tour) {
    for (int map = 0; map < 2; map++) {
      int length = 0;
      for (int i = 0; i < CITIES; i++) {
        int from = tour.variables().get(i);
        int to = tour.variables().get((i + 1) % CITIES);
        length += 1 + (from * to * (7 + 4 * map) + (from + to) * (3 + 10 * map)) % 41;
      }
      tour.objectives()[map] = length;
    }
    return tour;
  }
}
