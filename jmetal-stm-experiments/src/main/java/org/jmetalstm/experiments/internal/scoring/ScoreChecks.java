package org.jmetalstm.experiments.internal.scoring;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.ObjectiveVectors;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.ScoringSpec;
import org.jmetalstm.experiments.internal.support.Points;
import org.jspecify.annotations.Nullable;

/** Warnings for scores that are computed as asked, and still say little. */
final class ScoreChecks {
  private ScoreChecks() {}

  static List<String> afterScoring(
      List<Sample> samples, Map<String, Union> unions, @Nullable Publication paper) {
    Map<String, List<Sample>> byInstance =
        samples.stream()
            .collect(
                Collectors.groupingBy(
                    sample -> sample.cell().instance().tag(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<String> warnings = new ArrayList<>();
    byInstance.forEach(
        (tag, row) -> {
          ScoringSpec scoring = row.get(0).cell().instance().scoring();
          Optional<double[][]> union =
              Optional.ofNullable(unions.get(tag))
                  .map(found -> found.front().toArray())
                  .filter(front -> front.length > 0);
          Stream.of(
                  emptyVolumes(row, paper),
                  unequalRanges(row, scoring, union),
                  union.flatMap(front -> constantObjective(scoring, front)))
              .flatMap(Optional::stream)
              .forEach(warning -> warnings.add(tag + ": " + warning));
        });
    return warnings;
  }

  /** The user cannot change a paper's own cells, so the report only notes those. */
  private static Optional<String> emptyVolumes(List<Sample> row, @Nullable Publication paper) {
    String columns =
        row.stream()
            .filter(sample -> sample.missesReferencePoint() && !sample.cell().isOf(paper))
            .map(sample -> sample.cell().column().name())
            .collect(Collectors.joining(", "));
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "no point of "
                + columns
                + " beats the reference point, so HV is 0 however near they come; give a larger"
                + " budget or 'reference-point', or 'maximise' if more is better");
  }

  private static Optional<String> unequalRanges(
      List<Sample> row, ScoringSpec scoring, Optional<double[][]> union) {
    if (scoring.scale() != ScoringSpec.Scale.UNSTATED
        || row.stream().noneMatch(sample -> sample.indicator().needsFront())) {
      return Optional.empty();
    }
    Points given = scoring.referenceFront();
    Optional<double[][]> truth =
        given == null ? row.get(0).cell().instance().problem().trueFront() : Optional.empty();
    return Optional.ofNullable(given)
        .map(Points::toArray)
        .or(() -> truth)
        .or(() -> union)
        .flatMap(ObjectiveVectors::unequalRanges)
        .map(
            ranges ->
                ranges
                    + "; give 'scaling: "
                    + (given != null
                        ? "reference-front"
                        : truth.isPresent() ? "true-front" : "union")
                    + "', or 'scaling: none' if that is meant");
  }

  private static Optional<String> constantObjective(ScoringSpec scoring, double[][] union) {
    return ObjectiveVectors.constantObjective(union).stream()
        .filter(objective -> scoring.scaledByUnion())
        .mapToObj(
            objective ->
                "the union of the runs has no range in objective "
                    + objective
                    + ", which is therefore only shifted; give 'scaling: {ideal: ..., nadir: ...}'")
        .findFirst();
  }
}
