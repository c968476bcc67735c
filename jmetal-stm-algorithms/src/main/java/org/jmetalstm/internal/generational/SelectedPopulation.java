package org.jmetalstm.internal.generational;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jmetalstm.decomposition.EnvironmentalSelection;
import org.jmetalstm.internal.engine.Feasibility;
import org.jmetalstm.internal.engine.Member;
import org.jmetalstm.internal.engine.RunRandom;
import org.jmetalstm.internal.selection.CurrentGeneration;
import org.jspecify.annotations.Nullable;

/**
 * A population that its children compete with.
 *
 * <p>Feasibility comes first. The selection sees only the candidates with the least violation.
 * While those are too few to fill it, the least violating survive.
 */
public final class SelectedPopulation<S> {
  private final int capacity;
  private final EnvironmentalSelection selection;
  private final @Nullable SelectedPopulation<S> source;
  private List<Member<S>> members = List.of();
  private boolean selected;

  public SelectedPopulation(int capacity, EnvironmentalSelection selection) {
    this(capacity, selection, null);
  }

  /** With a source, this is its archive: newcomers go there, and only its members come here. */
  SelectedPopulation(
      int capacity, EnvironmentalSelection selection, @Nullable SelectedPopulation<S> source) {
    this.source = source;
    this.capacity = capacity;
    this.selection = selection;
  }

  public List<Member<S>> members() {
    return members;
  }

  int capacity() {
    return capacity;
  }

  public int size() {
    return members.size();
  }

  public S solution(int index) {
    return members.get(index).solution();
  }

  /**
   * Selects from the members and the newcomers. The function presents them with a count to keep.
   */
  void admit(
      List<Member<S>> newcomers,
      BiFunction<List<Member<S>>, Integer, CurrentGeneration> present,
      RunRandom random) {
    List<Member<S>> candidates = new ArrayList<>(members);
    if (source == null) {
      candidates.addAll(newcomers);
    } else {
      source.admit(newcomers, present, random);
      source.members.stream()
          .filter(Predicate.not(new HashSet<>(members)::contains))
          .forEach(candidates::add);
    }
    int count = Math.min(capacity, candidates.size());
    List<Member<S>> best = Feasibility.best(candidates);
    selected = best.size() >= count;
    members =
        selected
            ? Arrays.stream(present.apply(best, count).survivors(selection, 1, capacity, random))
                .mapToObj(best::get)
                .toList()
            : Feasibility.leastViolating(candidates, count);
  }

  /** The winner of a binary tournament: by violation, and then as the selection prefers. */
  int tournament(RunRandom random) {
    int first = random.nextInt(size());
    int second = random.nextInt(size());
    int order =
        selected
            ? selection.compare(first, second)
            : Double.compare(members.get(first).violation(), members.get(second).violation());
    return order <= 0 ? first : second;
  }
}
