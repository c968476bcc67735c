package org.jmetalstm.problem;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.uf.UF1;
import org.uma.jmetal.solution.Solution;

/** Problems that are not built in: the rest of jMetal's, and any class on the class path. */
final class ProblemClasses {
  private static final String JMETAL_FOLDER = "org/uma/jmetal/problem/multiobjective";

  private ProblemClasses() {}

  /** jMetal's multi-objective problems by simple name, case ignored. */
  static SortedMap<String, Class<?>> ofJmetal() {
    return Listing.CLASSES;
  }

  /** Loads a problem class without running any of its code. */
  static Optional<Class<?>> load(String name, ClassLoader loader) {
    Class<?> type;
    try {
      type = Class.forName(name, false, loader);
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    } catch (LinkageError e) {
      throw new IllegalArgumentException("class " + name + " cannot be loaded: " + e, e);
    }
    if (!Problem.class.isAssignableFrom(type)) {
      throw new IllegalArgumentException(
          "class " + name + " does not implement " + Problem.class.getName());
    }
    return Optional.of(type);
  }

  @SuppressWarnings("unchecked") // Problem does not bound its parameter, but its users all do.
  static Problem<? extends Solution<?>> instantiate(Class<?> type, List<String> arguments) {
    try {
      return (Problem<? extends Solution<?>>) ConstructorCall.of(type, arguments).call();
    } catch (InvocationTargetException | LinkageError e) {
      Throwable cause = e.getCause() == null ? e : e.getCause();
      throw new IllegalArgumentException(
          "constructing " + type.getName() + " failed: " + cause, cause);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(type.getName() + " must be a public, concrete class", e);
    }
  }

  /** Read on first use from the jar at hand, so that it is right for every version of jMetal. */
  private static final class Listing {
    static final SortedMap<String, Class<?>> CLASSES = Collections.unmodifiableSortedMap(read());

    private static SortedMap<String, Class<?>> read() {
      CodeSource source = UF1.class.getProtectionDomain().getCodeSource();
      if (source == null) {
        return new TreeMap<>();
      }
      try {
        Path location = Path.of(source.getLocation().toURI());
        if (Files.isDirectory(location)) {
          return problemsUnder(location);
        }
        try (FileSystem jar = FileSystems.newFileSystem(location)) {
          return problemsUnder(jar.getPath("/"));
        }
      } catch (IOException | URISyntaxException | FileSystemNotFoundException e) {
        // A jar nested in another cannot be listed. Full class names still work.
        return new TreeMap<>();
      }
    }

    private static SortedMap<String, Class<?>> problemsUnder(Path root) throws IOException {
      SortedMap<String, Class<?>> classes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      try (Stream<Path> files = Files.walk(root.resolve(JMETAL_FOLDER))) {
        files
            .map(file -> root.relativize(file).toString().replace('\\', '.').replace('/', '.'))
            .filter(file -> file.endsWith(".class") && !file.contains("$"))
            .sorted()
            .flatMap(file -> concreteProblem(file.substring(0, file.lastIndexOf('.'))).stream())
            .forEach(type -> classes.putIfAbsent(type.getSimpleName(), type));
      }
      return classes;
    }

    private static Optional<Class<?>> concreteProblem(String name) {
      try {
        return load(name, UF1.class.getClassLoader())
            .filter(type -> !Modifier.isAbstract(type.getModifiers()));
      } catch (IllegalArgumentException notAProblem) {
        return Optional.empty();
      }
    }
  }
}
