package org.jmetalstm.experiments.internal.plan;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.InvalidObjectives;
import org.jmetalstm.algorithm.OptimizerBuilder;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.catalog.AlgorithmEntry;
import org.jmetalstm.experiments.internal.catalog.AlgorithmSettings;
import org.jmetalstm.experiments.internal.catalog.Effects;
import org.jmetalstm.experiments.internal.catalog.LibraryAlgorithm;
import org.jmetalstm.experiments.internal.catalog.Prescription;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jmetalstm.experiments.internal.study.ProblemSpec;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.experiments.internal.support.FastMode;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.user.UserAlgorithm;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;

/**
 * All that decides the outcome of a run, apart from its seed.
 *
 * @param algorithm an id of the catalogue or, if there is a {@code version}, a user's class
 * @param population null for the algorithm's default, as is {@code evaluations}
 */
public record RunSettings(
    String algorithm,
    ProblemSpec problem,
    int objectives,
    int variables,
    @Nullable Integer population,
    @Nullable Integer evaluations,
    @Nullable Points weights,
    Map<String, String> parameters,
    Prescription prescription,
    @Nullable String version,
    Tracing tracing)
    implements Serializable {
  static final String IMPORTED = "imported";
  private static final String PRESCRIBED = "prescribed.";

  /** For an algorithm of the catalogue, unobserved. */
  public RunSettings(
      String algorithm,
      ProblemSpec problem,
      int objectives,
      int variables,
      @Nullable Integer population,
      @Nullable Integer evaluations,
      @Nullable Points weights,
      Map<String, String> parameters) {
    this(
        algorithm,
        problem,
        objectives,
        variables,
        population,
        evaluations,
        weights,
        parameters,
        Prescription.NONE,
        null,
        Tracing.NONE);
  }

  /**
   * The settings as they are stored with a run. A stored run counts only while this is unchanged,
   * so a later release may add a key only for a setting that earlier studies could not make.
   */
  public SortedMap<String, String> describe() {
    SortedMap<String, String> values = new TreeMap<>();
    values.put("algorithm", algorithm);
    values.put("problem", problem.name());
    values.put("objectives", Integer.toString(objectives));
    values.put("variables", Integer.toString(variables));
    values.putAll(problem.distinctions());
    if (population != null) {
      values.put("population", population.toString());
    }
    if (evaluations != null) {
      values.put("evaluations", evaluations.toString());
    }
    if (weights != null) {
      values.put("weights", weights.checksum());
    }
    if (version != null) {
      values.put("algorithm-version", version);
      prescription.values().entrySet().stream()
          .filter(value -> !parameters.containsKey(value.getKey()))
          .forEach(value -> values.put(PRESCRIBED + value.getKey(), value.getValue()));
    }
    if (tracing.snapshots() > 0) {
      values.put("snapshots", Integer.toString(tracing.snapshots()));
    }
    if (!tracing.subproblems().isEmpty()) {
      values.put("list-lengths", tracing.subproblems().toString());
    }
    parameters.forEach((name, value) -> values.put("parameter." + name, value));
    // The revision of a stored run says as much.
    entry()
        .filter(entry -> entry.isEarlierForm(parameters))
        .ifPresent(
            entry -> entry.earlierForm().keySet().forEach(it -> values.remove("parameter." + it)));
    return values;
  }

  /** The same with the algorithm's previous revision, as far as this release can still run that. */
  public RunSettings asBefore() {
    Map<String, String> earlier =
        new TreeMap<>(entry().map(AlgorithmEntry::earlierForm).orElse(Map.of()));
    earlier.putAll(parameters);
    return new RunSettings(
        algorithm,
        problem,
        objectives,
        variables,
        population,
        evaluations,
        weights,
        earlier,
        prescription,
        version,
        tracing);
  }

  /** Whether a key of {@link #describe()} is of a setting that this version could not pass on. */
  public static boolean cameAfter(String key, @Nullable String release) {
    return key.startsWith(PRESCRIBED) && "0.1.0".equals(release);
  }

  /** Whether the run is a front that another tool made. */
  public boolean isImported() {
    return algorithm.equals(IMPORTED) && version == null;
  }

  /** What the parameters do to the algorithm that the id names. */
  public Effects effects() {
    return entry()
        .map(entry -> entry.effects(parameters, objectives, variables, population))
        .orElse(Effects.NONE);
  }

  /** How the parameters of an id fall short or mislead. A class has to be built to tell. */
  public List<String> warnings() {
    Effects effects = effects();
    Set<String> given = parameters.keySet();
    String advice =
        "for the same conditions, give it 'like' with one of them, or set its crossover";
    return Stream.concat(
            effects.warnings().stream(),
            effects.equals(Effects.NONE)
                ? Stream.empty()
                : prescription
                    .within(entry().orElseThrow())
                    .warning(algorithm, effects.values(), given, given, advice)
                    .stream())
        .toList();
  }

  /** Whether this library's loop runs, and not that of a user's class or of jMetal's. */
  public boolean isOurs() {
    return version == null && entry().filter(AlgorithmEntry::isAdapted).isEmpty();
  }

  /** Empty for a user's class, even if it is named like an id. */
  public Optional<AlgorithmEntry> entry() {
    return version == null ? AlgorithmCatalog.find(algorithm) : Optional.empty();
  }

  /** A fresh algorithm on a fresh problem. It is cheap, and checks every setting. */
  public ReadyAlgorithm build(long seed) {
    return build(createProblem(null), seed, null, builder -> {});
  }

  /** A journal names the problem's class, and must resume with or without --fast. */
  public Problem<? extends Solution<?>> createProblem(@Nullable Path journal) {
    return FastMode.isOn() && journal == null && isOurs() ? problem.createFast() : problem.create();
  }

  /** Only this library's algorithms can keep a journal, or take the extra settings. */
  public ReadyAlgorithm build(
      Problem<? extends Solution<?>> created,
      long seed,
      @Nullable Path journal,
      Consumer<OptimizerBuilder<?, ?, ?>> extras) {
    double[][] vectors = weights == null ? null : weights.toArray();
    var settings = new AlgorithmSettings(population, evaluations, seed, vectors, parameters);
    if (journal != null && !isOurs()) {
      throw new IllegalArgumentException(
          "only this library's own algorithms keep a journal, and " + algorithm + " is none");
    }
    if (version != null) {
      return new UserAlgorithm(algorithm, created, settings, prescription);
    }
    AlgorithmEntry entry =
        entry().orElseThrow(() -> new IllegalArgumentException(unknownAlgorithm(algorithm)));
    if (entry.isAdapted()) {
      return new UserAlgorithm(entry, created, settings);
    }
    return new LibraryAlgorithm(
        entry.build(created, settings, extras.andThen(builder -> spare(builder, journal))));
  }

  /** What keeps evaluations from being lost or done twice. */
  private void spare(OptimizerBuilder<?, ?, ?> builder, @Nullable Path journal) {
    if (journal != null) {
      builder.setJournal(
          journal,
          problem.distinctions().entrySet().stream()
              .map(String::valueOf)
              .collect(Collectors.joining(" ")));
    }
    if (problem.file() != null && !parameters.containsKey("cache")) {
      builder.setEvaluationCache(true);
    }
    if (problem.file() != null && !parameters.containsKey("invalid-objectives")) {
      builder.setInvalidObjectives(InvalidObjectives.TREAT_AS_WORST);
    }
  }

  static String unknownAlgorithm(String id) {
    return Names.unknown(
        "algorithm", id, AlgorithmCatalog.all().stream().map(AlgorithmEntry::id).toList());
  }
}
