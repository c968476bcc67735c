package org.jmetalstm.experiments.internal.study;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jmetalstm.experiments.internal.support.Checksums;
import org.jmetalstm.experiments.internal.support.Points;
import org.jmetalstm.experiments.internal.text.PointFile;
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
  private static final String BASE_COPY = "base-copy.yaml";
  private static final String CLASSES = "classes.json";

  private final StudySource source;
  private final CodeVersions versions = new CodeVersions();
  private final Map<String, Points> points = new HashMap<>();
  private final SortedMap<String, String> copies = new TreeMap<>();
  private final JsonObject classes = new JsonObject();
  private final JsonObject storedClasses;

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
    all.put(STUDY_COPY, source.text());
    return Collections.unmodifiableSortedMap(all);
  }

  Path path(String path) {
    return source.files().apply(path);
  }

  Points points(String path) {
    return points.computeIfAbsent(
        path,
        unused -> {
          String copy = Checksums.of(path).substring(0, 16) + ".csv";
          double[][] rows = PointFile.read(stored(copy).orElseGet(() -> path(path)));
          copies.put(copy, Points.toCsv(rows));
          return new Points(rows);
        });
  }

  /** The bundled study that is extended. A later release may bundle another text. */
  StudySource base(String name) {
    StudySource base =
        stored(BASE_COPY).map(StudySource::file).orElseGet(() -> StudySource.bundled(name));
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
    return version(UserClasses.factoryClass(className), given);
  }

  ProblemFacts problem(ProblemSpec spec, @Nullable String givenVersion) {
    if (storedClasses.get(spec.name()) instanceof JsonObject facts) {
      return new ProblemFacts(
          facts.get("objectives").getAsInt(),
          facts.get("variables").getAsInt(),
          givenVersion != null ? givenVersion : facts.get("checksum").getAsString(),
          facts.has("fault") ? facts.get("fault").getAsString() : null);
    }
    Problem<?> problem = spec.create();
    String fault = Problems.knownFault(problem).orElse(null);
    String version = null;
    if (UserClasses.isUsers(problem.getClass())) {
      version = version(problem.getClass(), givenVersion);
      facts(problem.getClass()).addProperty("objectives", problem.numberOfObjectives());
      facts(problem.getClass()).addProperty("variables", problem.numberOfVariables());
      facts(problem.getClass()).addProperty("fault", fault);
    } else if (givenVersion != null) {
      throw new IllegalArgumentException("'version' is only for a class of your own");
    }
    return new ProblemFacts(
        problem.numberOfObjectives(), problem.numberOfVariables(), version, fault);
  }

  private String version(Class<?> type, @Nullable String given) {
    if (given != null) {
      return given;
    }
    String checksum = versions.of(type);
    facts(type).addProperty("checksum", checksum);
    return checksum;
  }

  private JsonObject facts(Class<?> type) {
    return classes
        .asMap()
        .computeIfAbsent(type.getName(), name -> new JsonObject())
        .getAsJsonObject();
  }

  private Optional<Path> stored(String name) {
    return Optional.ofNullable(source.copies()).map(folder -> folder.resolve(name));
  }
}
