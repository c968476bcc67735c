package org.jmetalstm.experiments.internal.scoring;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.catalog.Prescription;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.store.Effort;
import org.jmetalstm.experiments.internal.store.RevisionCheck;
import org.jmetalstm.experiments.internal.store.RunState;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.ScoreStore;
import org.jmetalstm.experiments.internal.study.Formula;
import org.jmetalstm.experiments.internal.study.GivenScores;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Parallel;
import org.jmetalstm.experiments.internal.support.Progress;
import org.jmetalstm.experiments.internal.support.Warnings;
import org.jmetalstm.experiments.internal.trace.TraceFiles;

/** Scores the stored runs of a plan, one front in memory per thread, and keeps the scores. */
public final class Scoring {
  private static final int MOST_WARNINGS_PRINTED = 10;

  private final Plan plan;
  private final RunStore runs;
  private final ScoreStore store;
  private final Scorers scorers;
  private final Consumer<String> log;
  private final Warnings warnings;
  private final RevisionCheck revisions;
  private final Map<String, Union> unions = new ConcurrentHashMap<>();
  private final Map<String, Scorer> unionScorers = new ConcurrentHashMap<>();
  private final Map<String, SortedMap<Integer, Score>> scores = new ConcurrentHashMap<>();
  private final Map<String, SortedMap<Integer, double[]>> histories = new ConcurrentHashMap<>();
  private final Map<String, Effort> efforts = new ConcurrentHashMap<>();
  private final Map<String, SortedMap<Integer, List<String>>> runWarnings =
      new ConcurrentHashMap<>();
  private final Map<String, String> lacks = new ConcurrentHashMap<>();
  private final AtomicBoolean noticed = new AtomicBoolean();
  private final AtomicInteger skipped = new AtomicInteger();

  private record StoredRun(Cell cell, int number) {}

  private Scoring(
      Plan plan, RunStore runs, Scorers scorers, Consumer<String> log, Warnings warnings) {
    this.plan = plan;
    this.runs = runs;
    this.store = new ScoreStore(runs);
    this.scorers = scorers;
    this.log = log;
    this.warnings = warnings;
    this.revisions = new RevisionCheck(warnings);
  }

  /** A run that is damaged or was made with other settings is named in the log and not counted. */
  public static Results score(
      Plan plan,
      RunStore runs,
      Recorded recorded,
      Scorers scorers,
      int threads,
      Consumer<String> log,
      Warnings warnings)
      throws IOException {
    plan.study().warnings().forEach(warnings::add);
    GivenScores given = plan.study().scores();
    return given == null
        ? new Scoring(plan, runs, scorers, log, warnings).scoreAll(threads, recorded)
        : results(plan, given, warnings);
  }

  private static Results results(Plan plan, GivenScores given, Warnings warnings) {
    List<Sample> samples = new ArrayList<>();
    for (Cell cell : plan.cells()) {
      for (Indicator indicator : cell.indicators()) {
        SortedMap<Integer, Score> scores = new TreeMap<>();
        given.values(cell.column(), cell.instance(), indicator).entrySet().stream()
            .limit(plan.runs())
            .forEach(run -> scores.put(run.getKey(), Score.exact(run.getValue())));
        if (!scores.isEmpty()) {
          samples.add(new Sample(cell, indicator, scores));
        }
      }
    }
    return new Results(plan, samples, Map.of(), Map.of(), Map.of(), Map.of(), warnings.list());
  }

  private Results scoreAll(int threads, Recorded recorded) throws IOException {
    List<StoredRun> stored = new ArrayList<>();
    for (Cell cell : plan.cells()) {
      runs.recordedRuns(cell).stream()
          .filter(run -> run < plan.runs())
          .forEach(run -> stored.add(new StoredRun(cell, run)));
    }
    stored.stream()
        .map(StoredRun::cell)
        .flatMap(cell -> cell.warnings().stream())
        .forEach(warnings::add);
    Parallel.forEach(
        List.copyOf(
            stored.stream()
                .collect(Collectors.groupingBy(run -> run.cell().instance().tag()))
                .values()),
        threads,
        this::unite);

    // Cheap and dear cells alternate in this order, which keeps the estimate of time left steady.
    stored.sort(Comparator.comparingInt(StoredRun::number));
    Progress progress = new Progress(log, "Scores", stored.size(), stored.size());
    progress.watch(
        () ->
            Parallel.forEach(
                stored,
                threads,
                run -> {
                  scoreRun(run.cell(), run.cell().run(run.number(), plan.seed()));
                  progress.advance(1);
                }));
    new TreeMap<>(runWarnings)
        .values()
        .forEach(
            byRun ->
                Warnings.oneOfEachKind(byRun.values().stream().flatMap(List::stream).toList())
                    .forEach(warnings::add));
    if (skipped.get() > 0) {
      warnings.add(
          Names.count(skipped.get(), "stored run")
              + " not counted, being damaged or made with other settings; repeat the study's"
              + " command");
    }
    Map<String, Set<Integer>> fromRecord = fillIn(recorded);
    List<Sample> samples = samples();
    ScoreChecks.afterScoring(samples, unions, plan.study().publication()).forEach(warnings::add);
    return new Results(
        plan,
        samples,
        Map.copyOf(unions),
        Map.copyOf(efforts),
        fromRecord,
        Map.copyOf(lacks),
        warnings.list());
  }

  /** Takes the recorded runs that the folder lacks, and returns their numbers by cell key. */
  private Map<String, Set<Integer>> fillIn(Recorded recorded) {
    Map<String, Set<Integer>> filled = new HashMap<>();
    for (Cell cell : plan.cells()) {
      recorded
          .lines(cell)
          .forEach(line -> revisions.admit(cell.run(0, plan.seed()), line.revisions()));
      for (Indicator indicator : cell.indicators()) {
        String key = cell.key() + "/" + indicator;
        for (var score : recorded.scores(cell, indicator).entrySet()) {
          if (scores
                  .computeIfAbsent(key, k -> new TreeMap<>())
                  .putIfAbsent(score.getKey(), score.getValue())
              == null) {
            filled.computeIfAbsent(cell.key(), unused -> new HashSet<>()).add(score.getKey());
          }
        }
      }
    }
    return filled;
  }

  private List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    for (Cell cell : plan.cells()) {
      for (Indicator indicator : cell.indicators()) {
        String key = cell.key() + "/" + indicator;
        SortedMap<Integer, Score> byRun = scores.get(key);
        if (byRun != null) {
          samples.add(
              new Sample(
                  cell,
                  indicator,
                  new TreeMap<>(byRun),
                  List.copyOf(histories.getOrDefault(key, Collections.emptySortedMap()).values())));
        }
      }
    }
    return samples;
  }

  /** Makes the scale and the references that come from the runs of one instance, if any do. */
  private void unite(List<StoredRun> stored) throws IOException {
    Cell cell = stored.get(0).cell();
    Instance instance = cell.instance();
    Set<Indicator> needy = new TreeSet<>();
    stored.forEach(run -> needy.addAll(run.cell().indicators()));
    needy.removeIf(indicator -> !scorers.needsAllRuns(cell, indicator));
    if (needy.isEmpty()) {
      return;
    }
    Union union =
        Union.of(
            stored.stream().map(run -> run.cell().run(run.number(), plan.seed())).toList(),
            runs,
            needy.stream()
                .filter(i -> scorers.lacksReference(cell, i))
                .collect(Collectors.toSet()));
    unions.put(instance.tag(), union);
    if (union.front().size() == 0) {
      return;
    }
    for (Indicator indicator : needy) {
      unionScorers.put(
          instance.tag() + "/" + indicator,
          scorers.create(cell, indicator, union.complete(instance.scoring(), indicator)));
    }
  }

  private void scoreRun(Cell cell, RunSpec run) throws IOException {
    RunState state = runs.inspect(run);
    if (state.kind() != RunState.Kind.COMPLETE) {
      if (skipped.incrementAndGet() <= MOST_WARNINGS_PRINTED) {
        log.accept(run.title() + " is not counted: " + state.detail());
      }
      return;
    }
    revisions.admit(run, state.revisions());
    String source = cell.column().isImported() ? "" : run.title() + ": ";
    List<String> ofRun = new ArrayList<>();
    for (String warning : state.warnings()) {
      Optional<String> lack = Prescription.lackIn(warning);
      lack.ifPresent(text -> lacks.put(cell.key(), text));
      // What was known before the run has been said of the whole column, in the same words.
      boolean foreseen = lack.isPresent() || cell.warnings().contains(warning);
      ofRun.add(foreseen ? warning : source + warning);
    }
    put(runWarnings, cell.key(), run, ofRun);
    efforts.merge(cell.key(), state.effort(), Effort::max);
    RunScores known = new RunScores(runs, run, store.read(run, state.detail()));
    if (known.all().isEmpty()) {
      scorers
          .slowHypervolume(cell, state.effort().population())
          .filter(notice -> !noticed.getAndSet(true))
          .ifPresent(log);
    }
    for (Indicator indicator : cell.indicators()) {
      Optional<Score> score =
          indicator.measuresFronts()
              ? measured(cell, indicator, run, state, known)
              : stored(indicator, run, state);
      if (score.isPresent()) {
        put(scores, cell.key() + "/" + indicator, run, score.get());
      } else {
        warnings.add(
            indicator
                + " is not known for runs of "
                + cell.column().name()
                + (cell.column().isImported()
                    ? ", which are read from files"
                    : ", which cannot be watched or end earlier")
                + "; they are left out of it");
      }
    }
    if (known.grew()) {
      store.write(run, state.detail(), known.all());
    }
  }

  private Optional<Score> measured(
      Cell cell, Indicator indicator, RunSpec run, RunState state, RunScores known)
      throws IOException {
    int snapshots = run.settings().tracing().snapshots();
    long budget = Objects.requireNonNullElse(run.settings().evaluations(), 0);
    if (!indicator.isFinal()
        && (!TraceFiles.hasSnapshots(runs, run)
            || state.effort().evaluations() * snapshots < budget * indicator.snapshot(snapshots))) {
      return Optional.empty();
    }
    Scorer scorer =
        scorers.needsAllRuns(cell, indicator)
            ? unionScorers.get(cell.instance().tag() + "/" + indicator)
            : scorers.get(cell, indicator);
    if (scorer == null) {
      // An empty union has no scorer, and means that no run is feasible.
      return Optional.of(Score.INFEASIBLE);
    }
    if (!indicator.isFinal()) {
      return Optional.of(known.snapshot(scorer, indicator.snapshot(snapshots)));
    }
    if (snapshots > 0) {
      put(histories, cell.key() + "/" + indicator, run, known.history(scorer));
    }
    return Optional.of(known.result(scorer));
  }

  private Optional<Score> stored(Indicator indicator, RunSpec run, RunState state)
      throws IOException {
    Optional<Double> value =
        indicator.formula() == Formula.TIME
            ? Optional.of(state.seconds()).filter(seconds -> !run.settings().isImported())
            : runs.value(run, indicator.id());
    return value.map(Score::exact);
  }

  private static <T> void put(
      Map<String, SortedMap<Integer, T>> values, String key, RunSpec run, T value) {
    values
        .computeIfAbsent(key, unused -> Collections.synchronizedSortedMap(new TreeMap<>()))
        .put(run.run(), value);
  }
}
