package org.jmetalstm.experiments.internal.study;

import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Points;
import org.jspecify.annotations.Nullable;

/**
 * A problem with its size, budget and scoring: one row of a table.
 *
 * @param tag unique in the study, and the folder of its runs, such as {@code WFG4-m5}
 * @param label free text that names the problem in tables
 * @param variant tells apart two instances of one problem and size; empty if there is no need
 * @param groups the names of the sets of problems that it belongs to
 * @param population null for the algorithm's default, as is {@code evaluations}
 * @param journal whether each run records its evaluations
 * @param fault how the problem departs from its definition, if that is known
 * @param place the file and line, for messages
 */
public record Instance(
    String tag,
    String label,
    ProblemSpec problem,
    int objectives,
    int variables,
    String variant,
    List<String> groups,
    @Nullable Integer population,
    @Nullable Integer evaluations,
    @Nullable Points weights,
    boolean journal,
    ScoringSpec scoring,
    @Nullable String fault,
    String place) {

  public String name() {
    return problem.name();
  }

  /** The number of objectives for a CSV file: empty if it is not known. */
  public String objectivesText() {
    return objectives == 0 ? "" : Integer.toString(objectives);
  }

  /** Everything that selects this instance in a list of problems. */
  public List<String> selectors() {
    return Stream.concat(Stream.of(name(), tag), groups.stream()).toList();
  }

  /** The label, with as much of size and variant as the tag has. */
  public String title() {
    return label
        + (tag.startsWith(name() + "-m" + objectives) ? ", m = " + objectives : "")
        + (variant.isEmpty() ? "" : " (" + variant + ")");
  }
}
