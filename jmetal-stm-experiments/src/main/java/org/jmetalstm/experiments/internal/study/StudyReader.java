package org.jmetalstm.experiments.internal.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Resources;
import org.jmetalstm.indicator.Hypervolume;

/** Reads a study file. Every complaint is one line that names the file and the line. */
public final class StudyReader {
  /** The newest version of the study file format that this release reads. */
  public static final int FORMAT = 1;

  private static final int DEFAULT_RUNS = 31;
  private static final long DEFAULT_SEED = 1;
  private static final int MAX_SNAPSHOTS = 1_000;
  private static final int MAX_RULES = 1_000;
  private static final int MAX_TRACED_SUBPROBLEMS = 20;
  private static final String NO_COLUMNS =
      "rules hold only for the algorithms that this file adds, and it adds none";

  /** The keys that hold one setting for the whole study, which an extension takes over. */
  private static final List<String> SETTINGS =
      Stream.concat(
              Stream.of(
                  "name",
                  "title",
                  "runs",
                  "seed",
                  "hypervolume",
                  "snapshots",
                  "list-lengths",
                  "drawn-run"),
              TableReader.DEFAULTS.stream())
          .toList();

  private StudyReader() {}

  public static StudySpec read(StudySource source) {
    return read(source, false);
  }

  /** If {@code sound}, as though the file had {@code sound: true}. */
  public static StudySpec read(StudySource source, boolean sound) {
    Inputs inputs = new Inputs(source);
    YamlFields own = fields(inputs.study());
    YamlFields base = base(own, inputs);
    YamlFields study = own.inheriting(base, SETTINGS);
    String name = study.required("name").safeName();
    GivenScores scores =
        own.optional("scores").map(value -> new GivenScores(value, inputs)).orElse(null);
    if (scores != null) {
      own.forbid(
          "has no place beside 'scores', which gives all the results",
          "extends",
          "algorithms",
          "problems",
          "parameters",
          "as-published",
          "sound",
          "runs",
          "seed",
          "hypervolume",
          "snapshots",
          "list-lengths",
          "drawn-run",
          "published");
    } else if (!own.has("extends")) {
      own.required("algorithms");
      own.required("problems");
    }

    if (!own.has("problems")) {
      own.forbid(
          "is for the problems that this file lists, and it lists none",
          "scaling",
          "reference-point",
          IndicatorChoices.EXPERIMENTS);
    }
    ColumnReader columns = new ColumnReader(inputs);
    List<Column> inherited = columns.read(base.items("algorithms"));
    List<Column> added = scores != null ? scores.columns() : columns.read(own.items("algorithms"));
    IdleKeys keys = new IdleKeys(own.owner());
    List<Instance> instances =
        scores != null
            ? scores.instances()
            : new InstanceReader(inputs, own)
                .read(join(base.items("problems"), own.items("problems")), keys::noteProblem);
    Scope scope = new Scope(join(inherited, added), instances);

    // Each file's rules keep to its own columns, so a paper's columns stay those of the paper.
    List<ParameterRule> baseRules = rules(base, new Scope(inherited, instances));
    List<ParameterRule> rules = join(baseRules, rules(own, new Scope(added, instances)));
    List<Reading> readings =
        join(
            readings(base, new Scope(inherited, instances)),
            readings(own, new Scope(added, instances)));
    boolean soundVersions = sound || own.optional("sound").map(YamlValue::flag).orElse(false);
    if (soundVersions && readings.isEmpty()) {
      inputs.warn("'sound' has no effect on " + name + ", which has no 'as-published' rule");
    }
    Tracing tracing = tracing(study);
    IndicatorChoices indicators =
        scores == null
            ? IndicatorChoices.of(study, tracing.snapshots(), inputs)
            : IndicatorChoices.of(scores);
    List<TableSpec> tables = new TableReader(study, base, scope, added, indicators, keys).read();
    if (!sound && !own.has("sound") && !added.isEmpty()) {
      Reading.quirkyRivals(inherited, readings, tables).ifPresent(inputs::warn);
    }
    return new StudySpec(
        name,
        study.optional("title").map(YamlValue::text).orElse(name),
        study
            .optional("runs")
            .map(v -> (int) v.whole(1, StudySpec.MAX_RUNS))
            .orElse(scores == null ? DEFAULT_RUNS : scores.runs()),
        !study.has("runs"),
        study
            .optional("seed")
            .map(v -> v.whole(Long.MIN_VALUE, Long.MAX_VALUE))
            .orElse(DEFAULT_SEED),
        study
            .optional("hypervolume")
            .map(value -> value.constant(Hypervolume.Method.class, "hypervolume method"))
            .orElse(Hypervolume.Method.AUTOMATIC),
        tracing,
        study
            .optional("drawn-run")
            .map(value -> value.constant(StudySpec.DrawnRun.class, "run to draw"))
            .orElse(StudySpec.DrawnRun.MEDIAN),
        scope.columns(),
        instances,
        rules,
        baseRules,
        own.has("extends") ? added : List.of(),
        readings,
        soundVersions && !readings.isEmpty(),
        tables,
        own.optional("published")
            .map(value -> publication(value, scope, added, List.of()))
            .or(
                () ->
                    base.optional("published")
                        .map(
                            value ->
                                publication(
                                    value,
                                    scope,
                                    inherited,
                                    addedInstances(base, instances, inputs))))
            .orElse(null),
        scores,
        join(inputs.warnings(), keys.warnings()),
        inputs.copies());
  }

  private static YamlFields fields(StudySource source) {
    YamlValue root = YamlValue.parse(source.origin(), source.text());
    refuseNewerFormat(root);
    List<String> keys =
        join(
            SETTINGS,
            List.of(
                "format",
                "extends",
                "algorithms",
                "problems",
                "scores",
                "parameters",
                "as-published",
                "sound",
                "scaling",
                "reference-point",
                IndicatorChoices.EXPERIMENTS,
                "tables",
                "published"));
    return root.fields(keys.toArray(String[]::new));
  }

  /** The study that is extended, or no keys at all. */
  private static YamlFields base(YamlFields own, Inputs inputs) {
    if (!own.has("extends")) {
      return new YamlFields(own.owner(), Map.of());
    }
    own.forbid("comes from the study that is extended", "published");
    YamlValue value = own.required("extends");
    String name = value.text();
    return fields(value.checked(() -> inputs.base(name)));
  }

  private static List<Instance> addedInstances(YamlFields base, List<Instance> all, Inputs inputs) {
    int inherited =
        new InstanceReader(inputs, base)
            .read(base.items("problems"), (entry, instance) -> {})
            .size();
    return all.subList(inherited, all.size());
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  private static Tracing tracing(YamlFields study) {
    List<Integer> subproblems =
        study.items("list-lengths").stream().map(YamlValue::positive).distinct().toList();
    if (subproblems.size() > MAX_TRACED_SUBPROBLEMS) {
      throw study
          .required("list-lengths")
          .error("at most " + MAX_TRACED_SUBPROBLEMS + " subproblems can be traced");
    }
    return new Tracing(
        study.optional("snapshots").map(v -> (int) v.whole(0, MAX_SNAPSHOTS)).orElse(0),
        subproblems);
  }

  /** Comes first, because a newer file would otherwise be refused for its unknown keys. */
  private static void refuseNewerFormat(YamlValue root) {
    root.entries()
        .forEach(
            (key, value) -> {
              if (key.text().equals("format") && value.positive() > FORMAT) {
                throw value.error(
                    "format "
                        + value.text()
                        + " needs a newer jmetal-stm; this one reads "
                        + FORMAT);
              }
            });
  }

  private static List<ParameterRule> rules(YamlFields file, Scope scope) {
    List<YamlValue> entries = file.items("parameters");
    if (entries.size() > MAX_RULES) {
      throw file.required("parameters").error("a study has at most " + MAX_RULES + " rules");
    }
    if (!entries.isEmpty() && scope.columns().isEmpty()) {
      throw file.required("parameters").error(NO_COLUMNS);
    }
    return entries.stream().map(entry -> rule(entry, scope)).toList();
  }

  private static List<Reading> readings(YamlFields file, Scope scope) {
    return file.items("as-published").stream()
        .map(
            entry -> {
              Reading reading = Reading.of(entry, scope);
              if (scope.columns().isEmpty() && reading.problem() == null) {
                throw entry.error(NO_COLUMNS);
              }
              return reading;
            })
        .toList();
  }

  private static ParameterRule rule(YamlValue entry, Scope scope) {
    YamlFields fields = entry.fields("algorithms", "except", "problems", "objectives", "set");
    return new ParameterRule(
        scope.cells(fields),
        fields.optional("algorithms").isEmpty(),
        ColumnReader.parameters(fields.required("set")));
  }

  private static Publication publication(
      YamlValue value, Scope scope, List<Column> columns, List<Instance> added) {
    YamlFields fields = value.fields("figures", "citation", "runs", "not-comparable");
    List<Publication.Exclusion> exclusions = new ArrayList<>();
    for (YamlValue entry : fields.items("not-comparable")) {
      YamlFields cells = entry.fields("algorithms", "except", "problems", "objectives", "reason");
      exclusions.add(
          new Publication.Exclusion(scope.cells(cells), cells.required("reason").text()));
    }
    YamlValue figures = fields.required("figures");
    Publication publication =
        new Publication(
            figures.safeName(),
            fields.required("citation").text(),
            fields.required("runs").positive(),
            columns,
            added.stream().map(Instance::tag).collect(Collectors.toUnmodifiableSet()),
            List.copyOf(exclusions));
    if (Resources.text(publication.resource()).isEmpty()) {
      throw figures.error(Names.unknown("paper", figures.text(), StudySource.bundledNames()));
    }
    return publication;
  }
}
