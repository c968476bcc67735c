package org.jmetalstm.experiments.internal.study;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jmetalstm.experiments.internal.support.Checksums;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jmetalstm.experiments.internal.text.PointFile;
import org.jmetalstm.experiments.internal.text.PointFormat;
import org.jmetalstm.experiments.internal.text.TextFile;
import org.jmetalstm.experiments.internal.user.CodeVersions;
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
  private static final String WARNINGS = "warnings.txt";
  private static final String CLASSES = "classes.json";
  static final String EARLIER_TEXT =
      "This folder was begun with another text of the bundled study, and keeps to it; choose a new"
          + " folder for this release's";

  private final StudySource source;
  private final CodeVersions versions = new CodeVersions();
  private final Map<String, double[][]> points = new HashMap<>();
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
    all.put(STUDY_COPY, source.text());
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
    double[][] rows =
        value.checked(
            () ->
                points.computeIfAbsent(
                    path,
                    unused -> {
                      double[][] read =
                          PointFile.read(
                                  locate(path),
                                  PointFormat.oneSet(maximised),
                                  objectives,
                                  warnings::add)
                              .get(0);
                      copies.put(copyName(path), Points.toCsv(read));
                      return read;
                    }));
    if (rows[0].length != objectives) {
      throw value.error(
          path + " has " + rows[0].length + " columns for " + objectives + " objectives");
    }
    return new Points(maximised.negate(rows));
  }

  /** Reads a table, whose text is kept as it is. */
  <T> T table(YamlValue value, BiFunction<Path, Consumer<String>, T> reader) {
    String path = value.text();
    return value.checked(
        () -> {
          Path file = locate(path);
          copies.put(copyName(path), TextFile.read(file));
          return reader.apply(file, warnings::add);
        });
  }

  private Path locate(String path) {
    readsFiles = true;
    return stored(copyName(path)).orElseGet(() -> path(path));
  }

  private static String copyName(String path) {
    return Checksums.of(path).substring(0, 16) + ".csv";
  }

  /** The bundled study that is extended. A later release may bundle another text. */
  StudySource base(String name) {
    Optional<StudySource> earlier = source.earlier(name);
    earlier.ifPresent(copy -> warn(EARLIER_TEXT));
    StudySource base =
        stored(BASE_COPY)
            .map(StudySource::file)
            .or(() -> earlier)
            .orElseGet(() -> StudySource.bundled(name));
    copies.put(BASE_COPY, base.text());
    return base;
  }

  /** The version that the study gives, or else the checksum of the code. */
  String factoryVersion(String className, @Nullable String given) {
    if (source.copies() != null && given != null) {
      return given;
    }
    if (storedClasses.get(className) instanceof JsonObject facts && facts.has("checksum")) {
      return facts.get("checksum").getAsString();
    }
    return version(className, UserClasses.factoryClass(className), given);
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
    Argument file = value.checked(() -> Argument.file(path(path).toAbsolutePath()));
    classes.addProperty(key, file.identity());
    return file;
  }

  ProblemFacts problem(ProblemSpec spec, @Nullable String givenVersion) {
    List<String> arguments = spec.arguments().stream().map(Argument::identity).toList();
    String key = spec.name() + (arguments.isEmpty() ? "" : arguments.toString());
    if (storedClasses.get(key) instanceof JsonObject facts) {
      return new ProblemFacts(
          facts.get("objectives").getAsInt(),
          facts.get("variables").getAsInt(),
          givenVersion == null && facts.has("checksum")
              ? facts.get("checksum").getAsString()
              : givenVersion,
          facts.has("fault") ? facts.get("fault").getAsString() : null);
    }
    Problem<?> problem = spec.create();
    String fault = Problems.knownFault(problem).orElse(null);
    String version = null;
    if (UserClasses.isUsers(problem.getClass())) {
      version = version(key, problem.getClass(), givenVersion);
    } else if (givenVersion != null) {
      throw new IllegalArgumentException("'version' is only for a class of your own");
    }
    if (version != null || !arguments.isEmpty()) {
      facts(key).addProperty("objectives", problem.numberOfObjectives());
      facts(key).addProperty("variables", problem.numberOfVariables());
      facts(key).addProperty("fault", fault);
    }
    return new ProblemFacts(
        problem.numberOfObjectives(), problem.numberOfVariables(), version, fault);
  }

  private String version(String key, Class<?> type, @Nullable String given) {
    if (given != null) {
      return given;
    }
    String checksum = versions.of(type);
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
