package org.jmetalstm.internal.matching;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jmetalstm.internal.engine.RunRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The example of equations 5 and 6 of the stable-matching paper, numbered from 1 as there. */
class PaperExampleTest {
  private static final LiteralMatching LISTS =
      new LiteralMatching(
          lists(
              "1 2 3 4 5 6 7 8 10 9",
              "1 3 2 4 5 6 7 8 10 9",
              "1 3 2 4 6 5 7 10 8 9",
              "10 1 3 2 4 9 6 5 7 8",
              "10 1 3 2 4 9 6 5 7 8"),
          lists(
              "1 2 3 4 5",
              "1 2 3 4 5",
              "1 2 3 4 5",
              "2 1 3 4 5",
              "2 1 3 4 5",
              "2 3 1 4 5",
              "3 2 4 1 5",
              "3 4 2 5 1",
              "4 3 5 2 1",
              "5 4 3 2 1"));

  private static final Preferences PREFERENCES =
      new Preferences() {
        @Override
        public int subproblemCount() {
          return 5;
        }

        @Override
        public int solutionCount() {
          return 10;
        }

        @Override
        public double cost(int subproblem, int solution) {
          return LISTS.subproblemLists.get(subproblem).indexOf(solution);
        }

        @Override
        public double squaredDistance(int solution, int subproblem) {
          return LISTS.solutionLists.get(solution).indexOf(subproblem);
        }
      };

  @Test
  void completeListsCrowdIntoOneCorner() {
    assertThat(StableMatching.match(PREFERENCES)).containsExactly(numbers("1 3 2 4 10"));
    assertThat(LISTS.stm(new RunRandom(1))).containsExactly(numbers("1 3 2 4 10"));
  }

  @ParameterizedTest
  @CsvSource({"5, 1 3 2 4 10", "4, 1 3 2 4 10", "3, 1 3 2 9 10", "2, 1 3 6 9 10", "1, 1 4 7 9 10"})
  void shorterListsSpreadTheSelection(int length, String expected) {
    int[] lengths = IntStream.range(0, 10).map(i -> length).toArray();
    int[][] favorites =
        LISTS.solutionLists.stream()
            .map(list -> list.stream().mapToInt(i -> i).toArray())
            .toArray(int[][]::new);

    double[][] costs = new double[10][5];
    for (int x = 0; x < 10; x++) {
      for (int i = 0; i < 5; i++) {
        costs[x][i] = PREFERENCES.cost(favorites[x][i], x);
      }
    }
    int[] partners = new ShortListMatching().match(5, new ShortLists(favorites, lengths), costs);
    StableMatching.complete(PREFERENCES, partners, i -> i);

    assertThat(partners).containsExactly(numbers(expected));
    assertThat(LISTS.twoLevel(lengths, new RunRandom(1))).containsExactly(numbers(expected));
  }

  @Test
  void theCheckForBlockingPairsFindsOne() {
    int[] complete = IntStream.range(0, 10).map(i -> 5).toArray();
    assertThat(LISTS.hasBlockingPair(numbers("1 3 2 4 0 0 0 0 0 5"), complete, false)).isFalse();
    assertThat(LISTS.hasBlockingPair(numbers("2 3 1 4 0 0 0 0 0 5"), complete, false)).isTrue();
  }

  private static int[] numbers(String text) {
    return Arrays.stream(text.split(" ")).mapToInt(word -> Integer.parseInt(word) - 1).toArray();
  }

  private static List<List<Integer>> lists(String... rows) {
    return Arrays.stream(rows).map(row -> Arrays.stream(numbers(row)).boxed().toList()).toList();
  }
}
