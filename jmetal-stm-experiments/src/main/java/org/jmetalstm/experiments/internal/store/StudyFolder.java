package org.jmetalstm.experiments.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.study.TableSpec;
import org.jmetalstm.indicator.Hypervolume;

/** A result folder. It keeps the study and the files that it refers to, so it stands alone. */
public final class StudyFolder {
  private final Path root;

  public StudyFolder(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  public Path root() {
    return root;
  }

  public RunStore runs() {
    return new RunStore(root);
  }

  public Manifest manifest() throws IOException {
    if (!Files.isRegularFile(manifestFile())) {
      throw new IllegalArgumentException(
          root + " is not the folder of a study: it has no manifest.json");
    }
    return Manifest.read(manifestFile());
  }

  /** The study as the latest command that wrote here had it. */
  public StudySpec study() throws IOException {
    return StudyReader.read(StudySource.stored(inputs()), manifest().sound());
  }

  /** A study as it is to run here. */
  public StudySpec resume(StudySource source, boolean sound) {
    return StudyReader.read(source.resuming(inputs()), sound);
  }

  /** Refuses a folder whose runs could not stand in one table with those of the plan. */
  public void requireCompatible(Plan plan) throws IOException {
    // Each run names its own seed and settings, so nothing can be mixed without the manifest.
    if (!Files.exists(manifestFile()) || Manifest.isLost(manifestFile())) {
      return;
    }
    Manifest stored = manifest();
    String difference = null;
    if (!stored.study().equals(plan.study().name())) {
      difference = "of the study " + stored.study();
    } else if (stored.seed() != plan.seed()) {
      difference = "made with --seed " + stored.seed();
    } else if (stored.sound() != plan.study().sound()) {
      difference = stored.sound() ? "made with --sound" : "made without --sound";
    } else if (!Objects.equals(stored.maxEvaluations(), plan.maxEvaluations())) {
      difference =
          stored.maxEvaluations() == null
              ? "made without --max-evaluations"
              : "made with --max-evaluations " + stored.maxEvaluations();
    }
    if (difference != null) {
      throw new IllegalArgumentException(
          root + " holds runs " + difference + "; keep to that, or choose another folder");
    }
  }

  /** Claims the folder for the plan, then writes the study and its input files. */
  public void prepare(Plan plan, Hypervolume.Method hypervolume) throws IOException {
    AtomicFiles.requireWritable(root);
    StudySpec study = plan.study();
    String manifest =
        new Manifest(study.name(), plan.seed(), plan.maxEvaluations(), hypervolume, study.sound())
            .toJson(Plan.toReport(study, plan.seed(), plan.maxEvaluations()).cells());
    // Of two commands that start together with different seeds, the second is refused here.
    AtomicFiles.writeIfAbsent(manifestFile(), manifest);
    requireCompatible(plan);
    for (Cell cell : plan.cells()) {
      Path folder = runs().folder(cell.column().name(), cell.instance().tag());
      if (Files.exists(folder) && !Files.isWritable(folder)) {
        AtomicFiles.requireWritable(folder);
      }
    }
    for (var copy : study.copies().entrySet()) {
      AtomicFiles.write(inputs().resolve(copy.getKey()), copy.getValue());
    }
    AtomicFiles.write(manifestFile(), manifest);
  }

  /**
   * A warning if the plan's report would replace one here, and leave out results that the folder
   * has.
   */
  public Optional<String> narrowing(Plan plan) throws IOException {
    if (!Files.exists(root.resolve("report.html"))) {
      return Optional.empty();
    }
    Set<String> selected = plan.cells().stream().map(Cell::key).collect(Collectors.toSet());
    ScoreRecord kept = ScoreRecord.salvage(recordedScores());
    boolean leavesOut =
        plan.study().tables().stream()
            .anyMatch(
                table ->
                    !plan.tables().contains(table)
                        && Files.exists(root.resolve("tables").resolve(table.id() + ".tex")));
    for (Cell cell : Plan.toReport(plan.study(), plan.seed(), plan.maxEvaluations()).cells()) {
      boolean shown = selected.contains(cell.key());
      leavesOut =
          leavesOut
              || (!shown
                  && (plan.study().scores() != null || !kept.find(cell, plan.seed()).isEmpty()))
              || runs().recordedRuns(cell).stream().anyMatch(run -> !shown || run >= plan.runs());
    }
    if (!leavesOut) {
      return Optional.empty();
    }
    String tables = plan.tables().stream().map(TableSpec::id).collect(Collectors.joining(", "));
    return Optional.of(
        "This command selects only a part of the folder's results, and replaces report.html,"
            + " tables.tex and the tables "
            + tables
            + " with that part; no run is lost, and 'stm report' on the folder writes the whole"
            + " again");
  }

  /**
   * A warning if the folder has tables that the study no longer makes. They stay, since a paper may
   * include them, or another study that shares the folder may have made them.
   *
   * @param written the ids of those that have just been written
   */
  public Optional<String> droppedTables(StudySpec study, List<String> written) {
    Path folder = root.resolve("tables");
    Set<String> current = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    current.addAll(written);
    study.tables().forEach(table -> current.add(table.id()));
    String dropped =
        Stream.ofNullable(folder.toFile().list())
            .flatMap(Stream::of)
            .filter(name -> name.endsWith(".tex"))
            .map(name -> name.substring(0, name.lastIndexOf('.')))
            .filter(id -> !current.contains(id) && Files.exists(folder.resolve(id + ".md")))
            .sorted()
            .collect(Collectors.joining(", "));
    return dropped.isEmpty()
        ? Optional.empty()
        : Optional.of(
            folder
                + " still has the tables "
                + dropped
                + ", which this study does not make and which may be out of date; delete their"
                + " files unless you need them");
  }

  /** Deletes the temporary files that killed commands have left. */
  public void sweep() throws IOException {
    AtomicFiles.sweep(root, 0);
    for (String folder : List.of("data", "inputs", "tables", "figures", "reference-fronts")) {
      AtomicFiles.sweep(root.resolve(folder), 2);
    }
  }

  /** The lines of the record that commands with {@code --recorded} have used here. */
  public Path recordedScores() {
    return inputs().resolve("recorded" + ScoreRecord.EXTENSION);
  }

  private Path manifestFile() {
    return root.resolve("manifest.json");
  }

  /** A folder of its own, so that no copy can replace a file that the user keeps here. */
  private Path inputs() {
    return root.resolve("inputs");
  }
}
