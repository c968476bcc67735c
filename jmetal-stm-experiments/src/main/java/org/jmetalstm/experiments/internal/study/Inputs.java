package org.jmetalstm.experiments.internal.study;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jmetalstm.experiments.internal.support.Checksums;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jmetalstm.experiments.internal.text.PointFile;
import org.jmetalstm.experiments.internal.text.PointFormat;
import org.jmetalstm.experiments.internal.text.TextFile;
import org.jmetalstm.experiments.internal.user.CodeVersions;
import org.jmetalstm.experiments.internal.user.DataFiles;
import org.jmetalstm.experiments.internal.user.UserClasses;
import org.jmetalstm.problem.Problems;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.problem.Problem;

/**
 * Everything outside its own text that a study depends on. A result folder keeps a copy of it all,
 * and a study that is read from there needs neither the user's files nor the user's classes.
 */
final class Inputs {
  static final String STUDY_COPY = "study-copy.yaml";
  static final String BASE_COPY = "base-copy.yaml";
  static final String BUNDLED = "bundled.txt";
  private static final String DATA = "data";
  private static final String WARNINGS = "warnings.txt";
  private static final String CLASSES = "classes.json";
  private static final String EARLIER_TEXT =
      "This folder was begun with another text of the bundled study, and keeps to it; choose a new"
          + " folder for this release's";

  private final StudySource source;
  private final CodeVersions versions = new CodeVersions();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final SortedMap<String, String> copies = new TreeMap<>();
  private final JsonObject classes = new JsonObject();
  private final JsonObject storedClasses;
  private boolean readsFiles;

  /**
   * What is known of a problem without creating it.
   *
   * @param version null unless the problem is a user's class
   */
  record ProblemFacts(
      int objectives, int variables, @Nullable String version, @Nullable String fault) {}

  /** Stands for a problem, which may be too large to keep. */
  private record Created(Class<?> type, int objectives, int variables, @Nullable String fault) {
    static Created of(Problem<?> problem) {
      return new Created(
          problem.getClass(),
          problem.numberOfObjectives(),
          problem.numberOfVariables(),
          Problems.knownFault(problem).orElse(null));
    }
  }

  Inputs(StudySource source) {
    this.source = source;
    storedClasses =
        stored(CLASSES).filter(Files::exists).map(Inputs::json).orElseGet(JsonObject::new);
  }

  private static JsonObject json(Path file) {
    String text = TextFile.read(file);
    try {
      return JsonParser.parseString(text).getAsJsonObject();
    } catch (JsonParseException | IllegalStateException e) {
      throw new IllegalArgumentException(
          file + " is damaged; repeat the study's command, which keeps the runs", e);
    }
  }

  /** The text of each copy by its file name. */
  SortedMap<String, String> copies() {
    SortedMap<String, String> all = new TreeMap<>(copies);
    if (!classes.isEmpty()) {
      all.put(CLASSES, new GsonBuilder().setPrettyPrinting().create().toJson(classes) + "\n");
    }
    if (readsFiles) {
      all.put(WARNINGS, String.join("\n", warnings));
    }

    return Collections.unmodifiableSortedMap(all);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  Path path(String path) {
    return source.files().apply(path);
  }

  /** What was doubtful in the files, even if they are now read from their clean copies. */
  List<String> warnings() {
    return stored(WARNINGS)
        .filter(Files::exists)
        .filter(file -> readsFiles)
        .map(file -> TextFile.read(file).lines().toList())
        .orElseGet(() -> List.copyOf(warnings));
  }

  /** The points of the file that a value names, with the maximised objectives negated. */
  Points points(YamlValue value, int objectives, Maximised maximised) {
    String path = value.text();
    Path file = value.checked(() -> locate(path));
    PointFormat format = PointFormat.oneSet(maximised);
    double[][] rows =
        value.checked(
            () ->
                once(
                    doubts -> PointFile.read(file, format, objectives, doubts).get(0),
                    "points",
                    path));
    copies.computeIfAbsent(copyName(path), name -> Points.toCsv(rows));
    if (rows[0].length != objectives) {
      throw value.error(
          path + " has " + rows[0].length + " columns for " + objectives + " objectives");
    }
    return new Points(maximised.negate(rows));
  }

  /** Reads a table, whose text is kept as it is. */
  <T> T table(String kind, YamlValue value, BiFunction<Path, Consumer<String>, T> reader) {
    String path = value.text();
    return value.checked(
        () -> {
          Path file = locate(path);
          copies.put(copyName(path), once(unused -> TextFile.read(file), "text", path));
          return once(doubts -> reader.apply(file, doubts), "table", kind, path);
        });
  }

  ProblemFile problemFile(YamlValue path) {
    ProblemFile file = table("problem", path, ProblemFile::read);
    return source.copies() == null ? file : file.withoutCommand();
  }

  private <T> T once(Function<Consumer<String>, T> lookUp, Object... question) {
    return source.findings().once(List.of(question), lookUp, warnings::add);
  }

  private Path locate(String path) {
    readsFiles = true;
    return stored(copyName(path)).orElseGet(() -> path(path));
  }

  private static String copyName(String path) {
    return Checksums.of(path).substring(0, 16) + ".csv";
  }

  /** The text of the study itself. */
  StudySource study() {
    StudySource study = source.bundledName().map(this::bundled).orElse(source);
    copies.put(STUDY_COPY, study.text());
    return study;
  }

  /** The bundled study that is extended. */
  StudySource base(String name) {
    StudySource base = stored(BASE_COPY).map(StudySource::file).orElseGet(() -> bundled(name));
    copies.put(BASE_COPY, base.text());
    return base;
  }

  /** A later release may bundle another text, and a folder keeps to the one it was begun with. */
  private StudySource bundled(String name) {
    Optional<StudySource> earlier = source.earlier(name);
    earlier.ifPresent(copy -> warn(EARLIER_TEXT));
    StudySource study = earlier.orElseGet(() -> StudySource.bundled(name));
    copies.put(BUNDLED, StudySource.fingerprint(name, study.text()) + "\n");
    return study;
  }

  /** The version that the study gives, or else the checksum of the code. */
  String factoryVersion(String className, @Nullable String given) {
    if (source.copies() != null && given != null) {
      return given;
    }
    if (storedClasses.get(className) instanceof JsonObject facts && facts.has("checksum")) {
      return facts.get("checksum").getAsString();
    }
    return version(
        className, once(unused -> UserClasses.factoryClass(className), "class", className), given);
  }

  /** A file is not copied, so the folder keeps its checksum. */
  Argument argument(YamlValue value) {
    if (!value.isMapping()) {
      return Argument.of(value.text());
    }
    String path = value.fields("file").required("file").text();
    String key = "file " + path;
    if (storedClasses.has(key)) {
      return new Argument(path, storedClasses.get(key).getAsString());
    }
    Argument file =
        value.checked(
            () -> once(unused -> Argument.file(path(path).toAbsolutePath()), "argument", path));
    classes.addProperty(key, file.identity());
    return file;
  }

  ProblemFacts problem(ProblemSpec spec, @Nullable String givenVersion) {
    if (spec.file() != null) {
      Created problem = Created.of(spec.create());
      return new ProblemFacts(problem.objectives(), problem.variables(), givenVersion, null);
    }
    List<String> arguments = spec.arguments().stream().map(Argument::identity).toList();
    String key = spec.name() + (arguments.isEmpty() ? "" : arguments.toString());
    if (storedClasses.get(key) instanceof JsonObject facts) {
      readsFiles |= facts.has(DATA);
      return new ProblemFacts(
          facts.get("objectives").getAsInt(),
          facts.get("variables").getAsInt(),
          givenVersion == null && facts.has("checksum")
              ? facts.get("checksum").getAsString()
              : givenVersion,
          facts.has("fault") ? facts.get("fault").getAsString() : null);
    }
    Created problem = once(unused -> Created.of(spec.create()), "problem", spec);
    String version = null;
    if (UserClasses.isUsers(problem.type())) {
      version = version(key, problem.type(), givenVersion);
    } else if (givenVersion != null) {
      throw new IllegalArgumentException("'version' is only for a class of your own");
    }
    if (version != null || !arguments.isEmpty()) {
      facts(key).addProperty("objectives", problem.objectives());
      facts(key).addProperty("variables", problem.variables());
      facts(key).addProperty("fault", problem.fault());
      List<String> plain =
          spec.arguments().stream()
              .filter(it -> it.value().equals(it.identity()))
              .map(Argument::value)
              .toList();
      noteData(spec.name(), key, once(unused -> DataFiles.of(problem.type(), plain), DATA, key));
    }
    return new ProblemFacts(problem.objectives(), problem.variables(), version, problem.fault());
  }

  /** A problem may also write a file that it names, so a change is no reason to refuse. */
  private void noteData(String problem, String key, Map<String, String> checksums) {
    if (checksums.isEmpty()) {
      return;
    }
    readsFiles = true;
    JsonObject data = new JsonObject();
    checksums.forEach(data::addProperty);
    if (source.resumed() != null
        && resumedClasses(source.resumed()).get(key) instanceof JsonObject facts
        && facts.get(DATA) instanceof JsonObject first) {
      for (String file : checksums.keySet()) {
        if (first.has(file) && !first.get(file).equals(data.get(file))) {
          data.add(file, first.get(file));
          warn(
              file
                  + ", which "
                  + problem
                  + " names, has changed since this folder was begun, so its runs may be of two"
                  + " problems; choose another folder, or delete inputs/"
                  + CLASSES
                  + " if the results cannot depend on it");
        }
      }
    }
    facts(key).add(DATA, data);
  }

  private static JsonObject resumedClasses(Path inputs) {
    try {
      return json(inputs.resolve(CLASSES));
    } catch (IllegalArgumentException missingOrCut) {
      return new JsonObject();
    }
  }

  private String version(String key, Class<?> type, @Nullable String given) {
    if (given != null) {
      return given;
    }
    String checksum = once(unused -> versions.of(type), "version", type);
    facts(key).addProperty("checksum", checksum);
    return checksum;
  }

  private JsonObject facts(String key) {
    return classes.asMap().computeIfAbsent(key, name -> new JsonObject()).getAsJsonObject();
  }

  private Optional<Path> stored(String name) {
    return Optional.ofNullable(source.copies()).map(folder -> folder.resolve(name));
  }
}
