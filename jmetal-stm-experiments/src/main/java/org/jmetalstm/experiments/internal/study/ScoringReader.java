package org.jmetalstm.experiments.internal.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jspecify.annotations.Nullable;

/** Reads how one instance is scored. The study gives maximised objectives with their own signs. */
final class ScoringReader {
  /** The papers' reference points lie from the scaled nadir to twice as far. */
  private static final double FARTHEST_USUAL_POINT = 2;

  private final Inputs inputs;
  private final YamlFields fields;
  private final ProblemSpec problem;
  private final int objectives;
  private final Maximised maximised;
  private final @Nullable Points front;

  ScoringReader(YamlFields fields, ProblemSpec problem, int objectives, Inputs inputs) {
    this.inputs = inputs;
    this.fields = fields;
    this.problem = problem;
    this.objectives = objectives;
    if (!problem.external()) {
      fields.forbid("is for an external problem, or for a column with 'fronts'", "maximise");
    }
    Maximised negated =
        fields
            .optional("maximise")
            .map(ColumnReader::maximised)
            .or(() -> Optional.ofNullable(problem.file()).map(ProblemFile::maximised))
            .orElse(Maximised.NONE);
    fields
        .optional("maximise")
        .ifPresent(value -> value.checked(() -> negated.negate(new double[objectives])));
    this.maximised = negated;
    this.front =
        fields
            .optional("reference-front")
            .map(value -> inputs.points(value.forObjectives(objectives), objectives, negated))
            .orElse(null);
  }

  ScoringSpec read() {
    Optional<YamlValue> asked = fields.optional("scaling");
    ScoringSpec.Scale scale =
        asked
            .map(
                value ->
                    !value.isMapping() && value.is("union")
                        ? ScoringSpec.Scale.UNION
                        : ScoringSpec.Scale.STATED)
            .orElse(ScoringSpec.Scale.UNSTATED);
    ScoringSpec.Scaling scaling = asked.flatMap(this::scaling).orElse(null);
    boolean scaled = scaling != null || scale == ScoringSpec.Scale.UNION;
    List<Double> referencePoint =
        fields
            .optional("reference-point")
            .map(value -> vector(value, scaled ? Maximised.NONE : maximised))
            .or(() -> defaultReferencePoint(scaled))
            .orElse(null);
    if (scaled && referencePoint != null && looksUnscaled(referencePoint, scaling)) {
      inputs.warn(
          "The 'reference-point' "
              + ObjectiveVectors.describe(referencePoint)
              + " of "
              + problem.name()
              + " is taken after 'scaling', where the front lies from 0 to 1; if it is in the"
              + " problem's own units, give a scaled one such as 1.1, or leave 'scaling' out");
    }
    return new ScoringSpec(scaling, scale, referencePoint, front, maximised);
  }

  private static boolean looksUnscaled(List<Double> point, ScoringSpec.@Nullable Scaling scaling) {
    boolean changesNothing =
        scaling != null
            && scaling.ideal().stream().allMatch(value -> value == 0)
            && scaling.nadir().stream().allMatch(value -> value == 1);
    return !changesNothing
        && point.stream().anyMatch(value -> value < 1 || value > FARTHEST_USUAL_POINT);
  }

  private Optional<List<Double>> defaultReferencePoint(boolean scaled) {
    if (scaled) {
      return Optional.of(Collections.nCopies(objectives, 1 + ScoringSpec.REFERENCE_MARGIN));
    }
    return problem
        .trueRange()
        .map(range -> new double[][] {range.ideal(), range.nadir()})
        .or(() -> Optional.ofNullable(front).map(Points::toArray))
        .map(ScoringSpec::pointBeyond);
  }

  private Optional<ScoringSpec.Scaling> scaling(YamlValue value) {
    if (value.isMapping()) {
      YamlFields range = value.fields("ideal", "nadir", "description");
      List<Double> ideal = vector(range.required("ideal"), maximised);
      List<Double> nadir = vector(range.required("nadir"), maximised);
      if (IntStream.range(0, objectives).anyMatch(i -> ideal.get(i) >= nadir.get(i))) {
        throw value.error(
            "'nadir' must exceed 'ideal' in every objective, or be less in a maximised one");
      }
      String description =
          range
              .optional("description")
              .map(YamlValue::text)
              .orElse(ObjectiveVectors.describe(ideal) + " to " + ObjectiveVectors.describe(nadir));
      return Optional.of(new ScoringSpec.Scaling(ideal, nadir, description));
    }
    if (value.is("none") || value.is("union")) {
      return Optional.empty();
    }
    if (value.is("reference-front")) {
      return Optional.of(rangeOfFront(value));
    }
    if (!value.is("true-front")) {
      throw value.error(
          "'scaling' is none, true-front, reference-front, union or {ideal: ..., nadir: ...}, not "
              + value.text());
    }
    var range =
        problem
            .trueRange()
            .orElseThrow(
                () ->
                    value.error(
                        "the range of the front of "
                            + problem.name()
                            + " is not known; scale by reference-front, union or {ideal: ...,"
                            + " nadir: ...}"));
    return Optional.of(
        new ScoringSpec.Scaling(
            Arrays.stream(range.ideal()).boxed().toList(),
            Arrays.stream(range.nadir()).boxed().toList(),
            "the range of the true front"));
  }

  private ScoringSpec.Scaling rangeOfFront(YamlValue blamed) {
    if (front == null) {
      throw blamed.error("'scaling: reference-front' needs the key 'reference-front'");
    }
    double[][] points = front.toArray();
    return blamed.checked(() -> ScoringSpec.Scaling.ofReferenceFront(points));
  }

  /** One number for every objective, or a list of them. */
  private List<Double> vector(YamlValue setting, Maximised negated) {
    YamlValue value = setting.forObjectives(objectives);
    List<YamlValue> items = value.isList() ? value.items() : Collections.nCopies(objectives, value);
    if (items.size() != objectives) {
      throw value.error(
          "the list has "
              + Names.count(value.items().size(), "value")
              + " for "
              + objectives
              + " objectives");
    }
    return Arrays.stream(negated.negate(items.stream().mapToDouble(YamlValue::number).toArray()))
        .boxed()
        .toList();
  }
}
