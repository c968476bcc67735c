package org.jmetalstm.experiments.internal.store;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.support.Checksums;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Points;

/**
 * The runs of a folder. A run's record is written after its other files and holds its settings and
 * their checksums. Nothing else is needed for the run to count, so processes may share the folder,
 * and folders may be merged by copying.
 */
public final class RunStore {
  private static final Pattern RECORD = Pattern.compile("RUN(0|[1-9][0-9]{0,8})\\.json");

  private final Path root;

  public RunStore(Path root) {
    this.root = root;
  }

  public Path folder(String column, String instance) {
    return root.resolve("data").resolve(column).resolve(instance);
  }

  Path file(RunSpec run, String prefix, String extension) {
    return folder(run.column(), run.instance()).resolve(prefix + run.run() + extension);
  }

  /** The numbers of the runs that have a record, sound or not, in order. */
  public List<Integer> recordedRuns(Cell cell) throws IOException {
    Path folder = folder(cell.column().name(), cell.instance().tag());
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .map(file -> RECORD.matcher(String.valueOf(file.getFileName())))
          .filter(Matcher::matches)
          .map(name -> Integer.valueOf(name.group(1)))
          .sorted()
          .toList();
    }
  }

  public Path record(RunSpec run) {
    return file(run, "RUN", ".json");
  }

  public Path journal(RunSpec run) {
    return file(run, "JOURNAL", ".csv");
  }

  /** The file of one of a result's {@link RunResult#traces()}. */
  public Path trace(RunSpec run, String kind) {
    return file(run, kind, ".csv");
  }

  /** The value that another tool's indicator gave an imported run, if it has one. */
  public Optional<Double> value(RunSpec run, String id) throws IOException {
    Path file = trace(run, RunResult.VALUES);
    return !Files.exists(file)
        ? Optional.empty()
        : AtomicFiles.readText(file)
            .lines()
            .filter(line -> line.startsWith(id + ","))
            .map(line -> Double.valueOf(line.substring(id.length() + 1)))
            .findFirst();
  }

  public Path failure(RunSpec run) {
    return file(run, "FAILED", ".txt");
  }

  /**
   * Stores a run, and returns the checksum that {@link #inspect} will give it.
   *
   * @param versions those of the process that did the run
   */
  public String save(RunSpec run, RunResult result, Map<String, String> versions)
      throws IOException {
    Path record = record(run);
    JsonObject checksums = new JsonObject();
    for (var file : result.files(Integer.toString(run.run())).entrySet()) {
      AtomicFiles.write(record.resolveSibling(file.getKey()), file.getValue());
      checksums.addProperty(file.getKey(), Checksums.of(file.getValue()));
    }
    JsonObject content = new JsonObject();
    content.addProperty("format", Manifest.FORMAT);
    content.add("settings", SealedJson.object(run.describe()));
    content.addProperty("population", result.populationSize());
    content.addProperty("evaluations", result.evaluations());
    content.addProperty("seconds", Math.round(result.seconds() * 1000) / 1000.0);
    content.add("versions", SealedJson.object(versions));
    Revisions.current(run.settings()).writeTo(content);
    if (!result.warnings().isEmpty()) {
      content.add("warnings", SealedJson.PRETTY.toJsonTree(result.warnings()));
    }
    content.add("files", checksums);
    SealedJson.write(record, content);
    Files.deleteIfExists(failure(run));
    return checksum(SealedJson.strings(checksums));
  }

  /** Whether the run is stored with this very result. */
  public boolean holds(RunSpec run, RunResult result) throws IOException {
    SortedMap<String, String> checksums = new TreeMap<>(result.files(Integer.toString(run.run())));
    checksums.replaceAll((name, text) -> Checksums.of(text));
    RunState state = inspect(run);
    return state.kind() == RunState.Kind.COMPLETE
        && state.detail().equals(checksum(checksums))
        && state.warnings().equals(result.warnings());
  }

  /** Keeps the cause of a failure beside the place of the run. */
  public void saveFailure(RunSpec run, String stackTrace) throws IOException {
    AtomicFiles.write(failure(run), run.title() + "\n" + run.describe() + "\n" + stackTrace);
  }

  /** Reads every file of the run, and checks it against the record. */
  public RunState inspect(RunSpec run) throws IOException {
    Path recordFile = record(run);
    if (!Files.exists(recordFile)) {
      return new RunState(RunState.Kind.MISSING, "");
    }
    Optional<JsonObject> record = SealedJson.read(recordFile);
    if (record.isEmpty()) {
      return new RunState(RunState.Kind.DAMAGED, recordFile + " was cut or changed");
    }
    Manifest.requireKnownFormat(recordFile, record.get().get("format").getAsInt());
    SortedMap<String, String> versions =
        SealedJson.strings(record.get().getAsJsonObject("versions"));
    SortedMap<String, String> wanted = run.describe();
    wanted.keySet().removeIf(key -> RunSettings.cameAfter(key, versions.get("jmetal-stm")));
    Optional<String> difference =
        difference(SealedJson.strings(record.get().getAsJsonObject("settings")), wanted);
    if (difference.isPresent()) {
      return new RunState(
          RunState.Kind.OTHER_SETTINGS, recordFile + " was made with " + difference.get());
    }
    SortedMap<String, String> checksums = SealedJson.strings(record.get().getAsJsonObject("files"));
    for (var expected : checksums.entrySet()) {
      Path file = recordFile.resolveSibling(expected.getKey());
      if (!Names.isSafe(expected.getKey()) || !Files.isRegularFile(file)) {
        return new RunState(RunState.Kind.DAMAGED, file + " is missing");
      }
      if (!Checksums.of(AtomicFiles.read(file)).equals(expected.getValue())) {
        return new RunState(RunState.Kind.DAMAGED, file + " was cut or changed");
      }
    }
    return new RunState(
        RunState.Kind.COMPLETE,
        checksum(checksums),
        record.get().get("seconds").getAsDouble(),
        new Effort(
            record.get().get("population").getAsInt(), record.get().get("evaluations").getAsLong()),
        Revisions.readFrom(record.get()),
        versions,
        record.get().get("warnings") instanceof JsonArray warnings
            ? warnings.asList().stream().map(JsonElement::getAsString).toList()
            : List.of());
  }

  private static String checksum(SortedMap<String, String> files) {
    return Checksums.of(files.toString());
  }

  /** The final populations of a complete run, without their variables. */
  public List<StoredPopulation> populations(RunSpec run) throws IOException {
    Path recordFile = record(run);
    JsonObject files =
        SealedJson.read(recordFile)
            .orElseThrow(() -> new IOException(recordFile + " changed while it was in use"))
            .getAsJsonObject("files");
    List<StoredPopulation> populations = new ArrayList<>();
    String suffix;
    while (files.has("FUN" + (suffix = RunResult.suffix("" + run.run(), populations.size())))) {
      Points objectives =
          new Points(
              Points.fromCsv(AtomicFiles.readText(recordFile.resolveSibling("FUN" + suffix))));
      List<String> violations =
          files.has("CON" + suffix)
              ? AtomicFiles.readText(recordFile.resolveSibling("CON" + suffix)).lines().toList()
              : List.of();
      populations.add(
          new StoredPopulation(
              objectives, List.of(), violations.stream().map(Double::valueOf).toList()));
    }
    return populations;
  }

  private static Optional<String> difference(
      Map<String, String> stored, Map<String, String> wanted) {
    return Stream.concat(stored.keySet().stream(), wanted.keySet().stream())
        .filter(key -> !Objects.equals(stored.get(key), wanted.get(key)))
        .findFirst()
        .map(
            key ->
                key
                    + " "
                    + stored.getOrDefault(key, "unset")
                    + ", not "
                    + wanted.getOrDefault(key, "unset"));
  }
}
