package org.jmetalstm.experiments.internal.study;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.user.UserClasses;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.Problems;
import org.jspecify.annotations.Nullable;

/** Reads the {@code problems} of a study: one instance for each name and number of objectives. */
final class InstanceReader {
  private static final int MAX_INSTANCES = 10_000;
  private static final int MAX_TAG_LENGTH = 200;
  private static final int MAX_EXTERNAL_OBJECTIVES = 1_000;

  private final Inputs inputs;

  InstanceReader(Inputs inputs) {
    this.inputs = inputs;
  }

  List<Instance> read(List<YamlValue> entries) {
    Map<String, Instance> instances = new LinkedHashMap<>();
    for (YamlValue entry : entries) {
      YamlFields fields =
          entry.isMapping()
              ? entry.fields(
                  "name",
                  "objectives",
                  "variables",
                  "position-variables",
                  "variant",
                  "label",
                  "version",
                  "external",
                  "group",
                  "population",
                  "evaluations",
                  "generations",
                  "weights",
                  "scaling",
                  "reference-point",
                  "reference-front")
              : new YamlFields(entry, Map.of("name", entry));
      List<YamlValue> counts = fields.items("objectives");
      if (fields.required("name").items().size() > 1) {
        fields.forbid("is for one problem, not a list of names", "label");
      }
      for (YamlValue name : fields.required("name").items()) {
        for (int i = 0; i < Math.max(1, counts.size()); i++) {
          Instance instance =
              instance(fields, name, counts.isEmpty() ? null : counts.get(i).positive());
          if (instances.put(Names.lowerCase(instance.tag()), instance) != null) {
            throw name.error(instance.tag() + " is listed twice; give one of them a 'variant'");
          }
          if (instances.size() > MAX_INSTANCES) {
            throw name.error("a study has at most " + MAX_INSTANCES + " problems");
          }
        }
      }
    }
    return List.copyOf(instances.values());
  }

  private Instance instance(YamlFields fields, YamlValue typed, @Nullable Integer asked) {
    String typedName = typed.text();
    boolean external = fields.optional("external").map(YamlValue::flag).orElse(false);
    String name = external ? typedName : typed.checked(() -> Problems.canonicalName(typedName));
    ProblemSpec size =
        new ProblemSpec(
            name,
            asked,
            count(fields, "variables", asked),
            count(fields, "position-variables", asked),
            null,
            external);
    Inputs.ProblemFacts facts = facts(fields, typed, size);
    ProblemSpec spec = size.withVersion(facts.version());
    int objectives = facts.objectives();
    String variant = fields.optional("variant").map(YamlValue::safeName).orElse("");
    boolean scalable = external ? fields.items("objectives").size() > 1 : isSized(name, objectives);
    String tag =
        Names.sanitize(name)
            + (scalable ? "-m" + objectives : "")
            + (variant.isEmpty() ? "" : "-" + variant);
    if (tag.startsWith(".") || tag.endsWith(".") || tag.length() > MAX_TAG_LENGTH) {
      throw typed.error(
          "'"
              + tag
              + "' names a folder, so it cannot start or end with '.' or exceed "
              + MAX_TAG_LENGTH
              + " characters");
    }
    String label =
        fields
            .optional("label")
            .map(YamlValue::text)
            .orElse(facts.version() == null ? name : UserClasses.simpleName(name));
    Integer population = count(fields, "population", objectives);
    Points weights = points(fields, "weights", objectives);
    if (population == null && weights != null) {
      population = weights.size();
    }
    return new Instance(
        tag,
        label,
        spec,
        objectives,
        facts.variables(),
        variant,
        fields.items("group").stream().map(YamlValue::text).toList(),
        population,
        evaluations(fields, population, objectives),
        weights,
        scoring(fields, spec, objectives),
        facts.fault(),
        typed.place());
  }

  /**
   * At its default size MaF has the plain name, which the folders and seeds of format 1 rest on.
   */
  private static boolean isSized(String name, int objectives) {
    return Problems.isScalable(name)
        && !(name.startsWith("MaF")
            && objectives == Problems.create(name, ProblemSize.DEFAULT).numberOfObjectives());
  }

  private Inputs.ProblemFacts facts(YamlFields fields, YamlValue name, ProblemSpec size) {
    if (!size.external()) {
      String version = fields.optional("version").map(YamlValue::text).orElse(null);
      return name.checked(() -> inputs.problem(size, version));
    }
    fields.forbid(
        "has no effect on an external problem",
        "variables",
        "position-variables",
        "version",
        "population",
        "evaluations",
        "generations",
        "weights");
    Integer objectives = size.objectives();
    if (objectives == null || objectives < 2 || objectives > MAX_EXTERNAL_OBJECTIVES) {
      throw name.error(
          "an external problem needs 'objectives', from 2 to " + MAX_EXTERNAL_OBJECTIVES);
    }
    return new Inputs.ProblemFacts(objectives, 0, null, null);
  }

  private static @Nullable Integer evaluations(
      YamlFields fields, @Nullable Integer population, int objectives) {
    Integer evaluations = count(fields, "evaluations", objectives);
    Integer generations = count(fields, "generations", objectives);
    if (generations == null) {
      return evaluations;
    }
    YamlValue blamed = fields.required("generations");
    if (evaluations != null || population == null) {
      throw blamed.error("'generations' needs 'population' and replaces 'evaluations'");
    }
    if ((long) generations * population > Integer.MAX_VALUE) {
      throw blamed.error("a run has at most " + Integer.MAX_VALUE + " evaluations");
    }
    return generations * population;
  }

  private ScoringSpec scoring(YamlFields fields, ProblemSpec problem, int objectives) {
    Points front = points(fields, "reference-front", objectives);
    Optional<YamlValue> asked = fields.optional("scaling");
    boolean byUnion = asked.filter(value -> !value.isMapping() && value.is("union")).isPresent();
    ScoringSpec.Scaling scaling =
        asked.flatMap(value -> scaling(value, problem, front, objectives)).orElse(null);
    List<Double> referencePoint =
        fields
            .optional("reference-point")
            .map(value -> vector(value, objectives))
            .or(() -> defaultReferencePoint(byUnion || scaling != null, problem, front, objectives))
            .orElse(null);
    return new ScoringSpec(scaling, byUnion, referencePoint, front);
  }

  private static Optional<List<Double>> defaultReferencePoint(
      boolean scaled, ProblemSpec problem, @Nullable Points front, int objectives) {
    if (scaled) {
      return Optional.of(Collections.nCopies(objectives, 1 + ScoringSpec.REFERENCE_MARGIN));
    }
    return problem
        .trueRange()
        .map(range -> new double[][] {range.ideal(), range.nadir()})
        .or(() -> Optional.ofNullable(front).map(Points::toArray))
        .map(ScoringSpec::pointBeyond);
  }

  private static Optional<ScoringSpec.Scaling> scaling(
      YamlValue value, ProblemSpec problem, @Nullable Points front, int objectives) {
    if (value.isMapping()) {
      YamlFields range = value.fields("ideal", "nadir", "description");
      List<Double> ideal = vector(range.required("ideal"), objectives);
      List<Double> nadir = vector(range.required("nadir"), objectives);
      if (IntStream.range(0, objectives).anyMatch(i -> ideal.get(i) >= nadir.get(i))) {
        throw value.error("'nadir' must exceed 'ideal' in every objective");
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
      return Optional.of(rangeOf(front, value));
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

  private static ScoringSpec.Scaling rangeOf(@Nullable Points front, YamlValue blamed) {
    if (front == null) {
      throw blamed.error("'scaling: reference-front' needs the key 'reference-front'");
    }
    OptionalInt constant = ObjectiveVectors.constantObjective(front.toArray());
    if (constant.isPresent()) {
      throw blamed.error(
          "the reference front has no range in objective "
              + constant.getAsInt()
              + "; give 'scaling: {ideal: ..., nadir: ...}'");
    }
    return ScoringSpec.Scaling.of(front.toArray(), "the range of the reference front");
  }

  /** One number for every objective, or a list of them. */
  private static List<Double> vector(YamlValue setting, int objectives) {
    YamlValue value = select(setting, objectives);
    if (!value.isList()) {
      return Collections.nCopies(objectives, value.number());
    }
    if (value.items().size() != objectives) {
      throw value.error(
          "the list has "
              + Names.count(value.items().size(), "value")
              + " for "
              + objectives
              + " objectives");
    }
    return value.items().stream().map(YamlValue::number).toList();
  }

  private @Nullable Points points(YamlFields fields, String key, int objectives) {
    if (fields.optional(key).isEmpty()) {
      return null;
    }
    YamlValue value = select(fields.required(key), objectives);
    String path = value.text();
    Points points = value.checked(() -> inputs.points(path));
    int width = points.toArray()[0].length;
    if (width != objectives) {
      throw value.error(path + " has " + width + " columns for " + objectives + " objectives");
    }
    return points;
  }

  private static @Nullable Integer count(
      YamlFields fields, String key, @Nullable Integer objectives) {
    return fields.optional(key).map(value -> select(value, objectives).positive()).orElse(null);
  }

  /** A setting is one value, or a mapping from the number of objectives to a value. */
  private static YamlValue select(YamlValue setting, @Nullable Integer objectives) {
    if (!setting.isMapping()) {
      return setting;
    }
    if (objectives == null) {
      throw setting.error("a size by number of objectives needs the key 'objectives'");
    }
    return setting.entries().entrySet().stream()
        .filter(entry -> entry.getKey().positive() == objectives)
        .map(Map.Entry::getValue)
        .findFirst()
        .orElseThrow(() -> setting.error("no value is given for " + objectives + " objectives"));
  }
}
