package org.jmetalstm.experiments.internal.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Warnings;
import org.jmetalstm.experiments.internal.user.ClassPath;
import picocli.CommandLine.Option;

/** The option of every command that may run a user's classes. */
final class ClassPathOption {
  @Option(
      names = "--classpath",
      paramLabel = "PATH",
      description =
          "Jars or class folders with your algorithms and problems, separated as for java.")
  List<String> paths = new ArrayList<>();

  /** The work of a command. */
  @FunctionalInterface
  interface Work {
    int call() throws IOException;
  }

  /** As for {@code java}, a last part {@code *} stands for every jar in the folder. */
  List<Path> entries() throws IOException {
    List<Path> entries = new ArrayList<>();
    for (String part : String.join(File.pathSeparator, paths).split(File.pathSeparator, -1)) {
      if (part.endsWith("*")) {
        entries.addAll(jarsIn(Main.path(part.substring(0, part.length() - 1)).toAbsolutePath()));
      } else if (!part.isEmpty()) {
        entries.add(Main.path(part).toAbsolutePath().normalize());
      }
    }
    return entries;
  }

  private static List<Path> jarsIn(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      throw new IllegalArgumentException("--classpath: " + folder + " is not a folder");
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Names.lowerCase(file.toString()).endsWith(".jar"))
          .sorted()
          .toList();
    }
  }

  /** Does the work with the user's classes in reach of this thread and of those that it starts. */
  int around(Warnings warnings, Work work) throws IOException {
    if (paths.isEmpty()) {
      return work.call();
    }
    Thread thread = Thread.currentThread();
    ClassLoader outer = thread.getContextClassLoader();
    try (ClassPath loader = ClassPath.open(entries())) {
      loader.hiddenJmetal().ifPresent(warnings::add);
      thread.setContextClassLoader(loader);
      return work.call();
    } finally {
      thread.setContextClassLoader(outer);
    }
  }
}
