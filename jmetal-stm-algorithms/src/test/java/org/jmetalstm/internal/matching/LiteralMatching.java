package org.jmetalstm.internal.matching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Algorithms 1 to 6 of the stable-matching paper, line by line, on whole preference lists. */
public final class LiteralMatching {
  /** Ψ_P and Ψ_X. */
  public final List<List<Integer>> subproblemLists;

  public final List<List<Integer>> solutionLists;

  public LiteralMatching(List<List<Integer>> subproblemLists, List<List<Integer>> solutionLists) {
    this.subproblemLists = subproblemLists;
    this.solutionLists = solutionLists;
  }

  /** Sorts each row of Δ_P and Δ_X; the sort is stable, so ties go by index. */
  public static LiteralMatching of(double[][] costs, double[][] distances) {
    return new LiteralMatching(
        Arrays.stream(costs).map(LiteralMatching::order).toList(),
        Arrays.stream(distances).map(LiteralMatching::order).toList());
  }

  public static List<Integer> order(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> values[i]))
        .toList();
  }

  /** Algorithm 1. */
  public int[] stm(RandomGenerator random) {
    return secondLevel(unmatched(), random);
  }

  /** Algorithm 3. */
  public int[] stmic(int[] lengths, RandomGenerator random) {
    int[] partners = unmatched();
    List<List<Integer>> kept = truncated(lengths);
    List<List<Integer>> left = copy(subproblemLists);
    List<Integer> free = all(partners.length);
    while (!free.isEmpty()) {
      Integer subproblem = free.get(random.nextInt(free.size()));
      if (left.get(subproblem).isEmpty()) {
        free.remove(subproblem);
      } else {
        int solution = left.get(subproblem).remove(0);
        if (kept.get(solution).contains(subproblem)) {
          propose(subproblem, solution, free, partners);
        }
      }
    }
    return partners;
  }

  /** Algorithm 4. */
  public int[] twoLevel(int[] lengths, RandomGenerator random) {
    return secondLevel(stmic(lengths, random), random);
  }

  /** Algorithm 5: each solution's subproblem, or -1. It draws as the fast version must. */
  public int[] manyOne(int[] lengths, RandomGenerator random) {
    List<List<Integer>> left = truncated(lengths);
    List<List<Integer>> held = copy(Collections.nCopies(subproblemLists.size(), List.of()));
    List<Integer> free = all(lengths.length);
    while (!free.isEmpty()) {
      Collections.swap(free, random.nextInt(free.size()), free.size() - 1);
      int solution = free.remove(free.size() - 1);
      if (left.get(solution).isEmpty()) {
        continue;
      }
      held.get(left.get(solution).remove(0)).add(solution);
      if (held.stream().mapToInt(List::size).sum() > held.size()) {
        List<Integer> fullest = argMax(all(held.size()), p -> held.get(p).size());
        List<Integer> worst = argMax(fullest, p -> worstRank(p, held.get(p)));
        int chosen = worst.get(worst.size() == 1 ? 0 : random.nextInt(worst.size()));
        Integer released = subproblemLists.get(chosen).get(worstRank(chosen, held.get(chosen)));
        held.get(chosen).remove(released);
        free.add(released);
      }
    }
    int[] holders = new int[lengths.length];
    Arrays.setAll(
        holders,
        x -> all(held.size()).stream().filter(p -> held.get(p).contains(x)).findAny().orElse(-1));
    return holders;
  }

  /** Algorithm 6. */
  public int[] adaptiveLengths(double[][] objectives, int longest) {
    int[] representatives = new int[subproblemLists.size()];
    Arrays.setAll(
        representatives,
        p ->
            subproblemLists.get(p).stream()
                .filter(x -> solutionLists.get(x).get(0) == p)
                .findFirst()
                .orElse(-1));
    int[] lengths = new int[objectives.length];
    for (int x = 0; x < objectives.length; x++) {
      lengths[x] = objectives[x].length;
      for (int length = lengths[x] + 1; length <= longest; length++) {
        int representative = representatives[solutionLists.get(x).get(length - 1)];
        if (representative != -1 && dominates(objectives[x], objectives[representative])) {
          break;
        }
        lengths[x] = length;
      }
    }
    return lengths;
  }

  /** Whether two agents would both rather have each other, given each solution's subproblem. */
  public boolean hasBlockingPair(int[] holders, int[] lengths, boolean commonQuota) {
    for (int p = 0; p < subproblemLists.size(); p++) {
      int subproblem = p;
      List<Integer> held =
          all(holders.length).stream().filter(x -> holders[x] == subproblem).toList();
      // Under a common quota that is met, a subproblem that holds nothing has no place to offer.
      int bar = !held.isEmpty() ? worstRank(p, held) : commonQuota ? 0 : holders.length;
      for (int x : subproblemLists.get(p).subList(0, bar)) {
        List<Integer> list = solutionLists.get(x);
        if (list.indexOf(p) < (holders[x] < 0 ? lengths[x] : list.indexOf(holders[x]))) {
          return true;
        }
      }
    }
    return false;
  }

  public static boolean dominates(double[] a, double[] b) {
    return IntStream.range(0, a.length).allMatch(k -> a[k] <= b[k])
        && IntStream.range(0, a.length).anyMatch(k -> a[k] < b[k]);
  }

  private int[] secondLevel(int[] firstLevel, RandomGenerator random) {
    int[] partners = firstLevel.clone();
    List<List<Integer>> left = copy(subproblemLists);
    Set<Integer> taken = Arrays.stream(firstLevel).boxed().collect(Collectors.toSet());
    left.forEach(list -> list.removeAll(taken));
    List<Integer> free = all(partners.length);
    free.removeIf(p -> firstLevel[p] >= 0);
    while (!free.isEmpty()) {
      Integer subproblem = free.get(random.nextInt(free.size()));
      propose(subproblem, left.get(subproblem).remove(0), free, partners);
    }
    return partners;
  }

  /** Algorithm 2. */
  private void propose(Integer subproblem, int solution, List<Integer> free, int[] partners) {
    int rival = partners.length - 1;
    while (rival >= 0 && partners[rival] != solution) {
      rival--;
    }
    List<Integer> list = solutionLists.get(solution);
    if (rival < 0 || list.indexOf(subproblem) < list.indexOf(rival)) {
      partners[subproblem] = solution;
      free.remove(subproblem);
      if (rival >= 0) {
        partners[rival] = -1;
        free.add(rival);
      }
    }
  }

  private int worstRank(int subproblem, List<Integer> held) {
    return held.stream().mapToInt(subproblemLists.get(subproblem)::indexOf).max().orElseThrow();
  }

  private static List<Integer> argMax(List<Integer> items, Function<Integer, Integer> key) {
    int largest = items.stream().map(key).max(Integer::compare).orElseThrow();
    return items.stream().filter(item -> key.apply(item) == largest).toList();
  }

  private List<List<Integer>> truncated(int[] lengths) {
    return copy(
        all(lengths.length).stream()
            .map(x -> solutionLists.get(x).subList(0, lengths[x]))
            .toList());
  }

  private int[] unmatched() {
    return IntStream.range(0, subproblemLists.size()).map(p -> -1).toArray();
  }

  private static List<Integer> all(int count) {
    return new ArrayList<>(IntStream.range(0, count).boxed().toList());
  }

  private static List<List<Integer>> copy(List<List<Integer>> lists) {
    return lists.stream().<List<Integer>>map(ArrayList::new).toList();
  }
}
