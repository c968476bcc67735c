package org.jmetalstm.experiments.internal.study;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jmetalstm.experiments.internal.user.UserClasses;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.Problems;
import org.jspecify.annotations.Nullable;

/** Reads the {@code problems} of a study: one instance for each name and number of objectives. */
final class InstanceReader {
  static final int MAX_INSTANCES = 10_000;
  private static final int MAX_TAG_LENGTH = 200;
  private static final int MAX_EXTERNAL_OBJECTIVES = 1_000;

  private final Inputs inputs;

  private final YamlFields file;

  /** The file may state the scoring of all its own problems at once. */
  InstanceReader(Inputs inputs, YamlFields file) {
    this.inputs = inputs;
    this.file = file;
  }

  /** Tells the listener which entry gave each instance. */
  List<Instance> read(List<YamlValue> entries, BiConsumer<YamlFields, Instance> listener) {
    Map<String, Instance> instances = new LinkedHashMap<>();
    for (YamlValue entry : entries) {
      YamlFields fields =
          entry.isMapping()
              ? entry.fields(
                  "name",
                  "objectives",
                  "variables",
                  "position-variables",
                  "arguments",
                  "journal",
                  "variant",
                  "label",
                  "version",
                  "external",
                  "group",
                  "population",
                  "evaluations",
                  "generations",
                  "weights",
                  "maximise",
                  "scaling",
                  "reference-point",
                  "reference-front")
              : new YamlFields(entry, Map.of("name", entry));
      if (entry.sharesFileWith(file.owner())) {
        fields = fields.inheriting(file, List.of("scaling", "reference-point"));
      }
      List<YamlValue> counts = fields.items("objectives");
      if (fields.required("name").items().size() > 1) {
        fields.forbid("is for one problem, not a list of names", "label");
      }
      for (YamlValue name : fields.required("name").items()) {
        for (int i = 0; i < Math.max(1, counts.size()); i++) {
          Instance instance =
              instance(fields, name, counts.isEmpty() ? null : counts.get(i).positive());
          listener.accept(fields, instance);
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
    ProblemSpec size = problem(fields, typed, asked);
    String name = size.name();
    Inputs.ProblemFacts facts = facts(fields, typed, size);
    ProblemSpec spec = size.withVersion(facts.version());
    int objectives = facts.objectives();
    String variant = fields.optional("variant").map(YamlValue::safeName).orElse("");
    boolean scalable =
        size.isOnlyAName() ? fields.items("objectives").size() > 1 : isSized(name, objectives);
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
            .orElse(
                facts.version() == null || size.file() != null
                    ? name
                    : UserClasses.simpleName(name));
    Integer population = count(fields, "population", objectives);
    Points weights =
        fields
            .optional("weights")
            .map(
                value -> inputs.points(value.forObjectives(objectives), objectives, Maximised.NONE))
            .orElse(null);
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
        fields.optional("journal").map(YamlValue::flag).orElse(size.file() != null),
        new ScoringReader(fields, spec, objectives, inputs).read(),
        facts.fault(),
        typed.place());
  }

  private ProblemSpec problem(YamlFields fields, YamlValue typed, @Nullable Integer asked) {
    String name = typed.text();
    boolean external = fields.optional("external").map(YamlValue::flag).orElse(false);
    if (!external && ProblemFile.isPath(name)) {
      fields.forbid(
          "has no effect on a problem file",
          "objectives",
          "variables",
          "position-variables",
          "arguments");
      return ProblemSpec.of(inputs.problemFile(typed));
    }
    return new ProblemSpec(
        external ? name : typed.checked(() -> Problems.canonicalName(name)),
        asked,
        count(fields, "variables", asked),
        count(fields, "position-variables", asked),
        fields.items("arguments").stream().map(inputs::argument).toList(),
        null,
        external);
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
        "arguments",
        "journal",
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

  private static @Nullable Integer count(
      YamlFields fields, String key, @Nullable Integer objectives) {
    return fields
        .optional(key)
        .map(value -> value.forObjectives(objectives).positive())
        .orElse(null);
  }
}
