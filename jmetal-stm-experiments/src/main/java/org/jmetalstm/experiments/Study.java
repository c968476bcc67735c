package org.jmetalstm.experiments;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jmetalstm.experiments.internal.execution.Execution;
import org.jmetalstm.experiments.internal.execution.PendingRuns;
import org.jmetalstm.experiments.internal.execution.ThreadEngine;
import org.jmetalstm.experiments.internal.imports.ExperimentRuns;
import org.jmetalstm.experiments.internal.imports.ExperimentStudy;
import org.jmetalstm.experiments.internal.imports.Imports;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.Selection;
import org.jmetalstm.experiments.internal.report.LabFiles;
import org.jmetalstm.experiments.internal.report.Report;
import org.jmetalstm.experiments.internal.scoring.Recorded;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.scoring.Scoring;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Warnings;
import org.jmetalstm.experiments.internal.table.Table;
import org.uma.jmetal.lab.experiment.Experiment;
import org.uma.jmetal.lab.experiment.component.ExperimentComponent;
import org.uma.jmetal.util.JMetalLogger;

/**
 * A study whose stages are jmetal-lab components, to be run alone or among jmetal-lab's own.
 *
 * <pre>{@code
 * Study study = Study.bundled("astm").withTables("II").withAlgorithms("moead-aoostm").withRuns(5);
 * study.executeAlgorithms(folder).run();
 * study.generateTables(folder).run();
 * }</pre>
 *
 * <p>A study is immutable. Bad input gives an {@link IllegalArgumentException} before any run.
 * Progress goes to jMetal's logger.
 */
public final class Study {
  private final StudySource source;
  private final StudySpec spec;
  private final Imports.Completion completion;
  private final Selection selection;
  private final int runs;
  private final long seed;
  private final int threads;
  private final Warnings warnings = new Warnings(JMetalLogger.logger::warning);

  private Study(
      StudySource source,
      StudySpec spec,
      Imports.Completion completion,
      Selection selection,
      int runs,
      long seed,
      int threads) {
    this.source = source;
    this.spec = spec;
    this.completion = completion;
    this.selection = selection;
    this.runs = runs;
    this.seed = seed;
    this.threads = threads;
  }

  /** One of the papers' studies, such as astm, ir, ira or ad. */
  public static Study bundled(String name) {
    return of(StudySource.bundled(name));
  }

  /**
   * A study file in YAML. Classes that it names are found through the thread's context class
   * loader.
   */
  public static Study read(Path file) {
    return of(StudySource.file(file));
  }

  /** As {@link #read}, from the text of a study. Its paths start from the working directory. */
  public static Study parse(String yaml) {
    return of(text(yaml));
  }

  /**
   * The runs that a jmetal-lab experiment has written, for {@link #computeIndicators} and {@link
   * #generateTables} in a folder other than the experiment's. The reference fronts are the files in
   * its reference front directory or, if it has none, the non-dominated unions of the runs.
   *
   * <p>Only feasible points are scored. jmetal-lab does not write constraints, so a problem that
   * has any evaluates the final solutions once more.
   *
   * <p>With {@code scaling: reference-front}, the experiment's own indicators give the values that
   * jmetal-lab computes. Otherwise this library's formulas give IGD, HV and those of the
   * experiment's indicators that it knows.
   *
   * @param settings further keys of a study file, such as {@code control}, {@code indicators},
   *     {@code scaling} and {@code reference-point}; may be empty
   */
  public static Study of(Experiment<?, ?> experiment, String settings) {
    return of(text(ExperimentStudy.yaml(experiment, settings)), new ExperimentRuns(experiment));
  }

  private static StudySource text(String yaml) {
    return new StudySource("the study", yaml, Path::of);
  }

  private static Study of(StudySource source) {
    return of(source, Imports.Completion.NONE);
  }

  private static Study of(StudySource source, Imports.Completion completion) {
    StudySpec spec = StudyReader.read(source);
    return new Study(
        source,
        spec,
        completion,
        Selection.ALL,
        spec.runs(),
        spec.seed(),
        Runtime.getRuntime().availableProcessors());
  }

  /** Only the tables with these ids. */
  public Study withTables(String... ids) {
    return with(
        new Selection(
            List.of(ids), selection.algorithms(), selection.problems(), selection.objectives()));
  }

  /** Only the columns with these names. */
  public Study withAlgorithms(String... names) {
    return with(
        new Selection(
            selection.tables(), List.of(names), selection.problems(), selection.objectives()));
  }

  /** Only these problems or groups of problems. */
  public Study withProblems(String... names) {
    return with(
        new Selection(
            selection.tables(), selection.algorithms(), List.of(names), selection.objectives()));
  }

  /** Only the problems with these numbers of objectives. */
  public Study withObjectives(int... counts) {
    List<Integer> objectives = Arrays.stream(counts).boxed().toList();
    return with(
        new Selection(
            selection.tables(), selection.algorithms(), selection.problems(), objectives));
  }

  private Study with(Selection narrowed) {
    return new Study(source, spec, completion, narrowed, runs, seed, threads);
  }

  /** This many runs of each cell, in place of the study's own number. */
  public Study withRuns(int count) {
    return new Study(source, spec, completion, selection, positive("runs", count), seed, threads);
  }

  /** This seed, in place of the study's own. */
  public Study withSeed(long studySeed) {
    return new Study(source, spec, completion, selection, runs, studySeed, threads);
  }

  /** This many threads, in place of one for each core. Results do not depend on it. */
  public Study withThreads(int count) {
    return new Study(source, spec, completion, selection, runs, seed, positive("threads", count));
  }

  /**
   * The stage that does the runs which the folder lacks. If some fail, it finishes the others and
   * then throws an {@link IllegalStateException}.
   */
  public ExperimentComponent executeAlgorithms(Path folder) {
    Plan plan = plan(folder);
    Scorers scorers = new Scorers(spec.hypervolume());
    scorers.check(plan);
    StudyFolder store = new StudyFolder(folder);
    return () -> {
      PendingRuns pending = PendingRuns.find(plan, store, threads, Study::log);
      scorers.unionNotice(plan).ifPresent(Study::log);
      plan.warnings().forEach(warnings::add);
      prepare(plan, store);
      int failures =
          Execution.execute(
              pending,
              new ThreadEngine(threads, null),
              store,
              scorers,
              Execution.USUAL_PATIENCE,
              Study::log);
      store.sweep();
      if (failures > 0) {
        throw new IllegalStateException(
            Names.count(failures, "run")
                + " failed; FAILED*.txt files under "
                + store.root()
                + " hold the causes");
      }
    };
  }

  /** The stage that scores the stored runs, and writes the files that jmetal-lab's reports read. */
  public ExperimentComponent computeIndicators(Path folder) {
    Plan plan = plan(folder);
    StudyFolder store = new StudyFolder(folder);
    return () -> LabFiles.write(score(plan, store), store);
  }

  /**
   * The stage that writes the tables, figures and report.html. It scores the runs that have no
   * score.
   */
  public ExperimentComponent generateTables(Path folder) {
    Plan plan = plan(folder);
    StudyFolder store = new StudyFolder(folder);
    return () -> {
      store.narrowing(plan).ifPresent(warnings::add);
      Report report = Report.of(score(plan, store));
      report.warnings().forEach(warnings::add);
      report.write(store);
      store
          .droppedTables(plan.study(), report.tables().stream().map(Table::id).toList())
          .ifPresent(warnings::add);
    };
  }

  private static int positive(String name, int count) {
    if (count < 1) {
      throw new IllegalArgumentException(name + " is " + count + ", but must be at least 1");
    }
    return count;
  }

  private Plan plan(Path folder) {
    return Plan.toRun(new StudyFolder(folder).resume(source, false), selection, seed, runs, null);
  }

  private void prepare(Plan plan, StudyFolder store) throws IOException {
    Imports imports = Imports.check(plan, store, completion, warnings);
    store.prepare(plan, spec.hypervolume());
    imports.copy();
  }

  private Results score(Plan plan, StudyFolder store) throws IOException {
    // Such a study has nothing to execute, so that stage may have been left out.
    if (plan.cells().stream().allMatch(cell -> cell.column().isImported())) {
      PendingRuns.find(plan, store, threads, Study::log);
      prepare(plan, store);
    }
    store.requireCompatible(plan);
    Results results =
        Scoring.score(
            plan,
            store.runs(),
            Recorded.NONE,
            new Scorers(spec.hypervolume()),
            threads,
            Study::log,
            warnings);
    if (results.samples().isEmpty()) {
      throw new IllegalArgumentException(store.root() + " holds no complete run of this study");
    }
    return results;
  }

  private static void log(String line) {
    JMetalLogger.logger.info(line);
  }
}
