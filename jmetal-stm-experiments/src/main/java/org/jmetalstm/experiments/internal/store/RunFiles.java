package org.jmetalstm.experiments.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The files of {@code stm run}. The methods return the names of those that they wrote. */
public final class RunFiles {
  private static final String PARTIAL = "-partial";

  private RunFiles() {}

  public static Set<String> write(Path folder, List<StoredPopulation> populations)
      throws IOException {
    Set<String> written = replace(folder, populations, "");
    replace(folder, List.of(), PARTIAL);
    return written;
  }

  /** Under other names, so that an unfinished run neither passes for a result nor replaces one. */
  public static Set<String> writePartial(Path folder, List<StoredPopulation> populations)
      throws IOException {
    return replace(folder, populations, PARTIAL);
  }

  /** Refuses a journal that one of these files, or of the given ones, would replace. */
  public static void requireApart(Path journal, Path folder, List<String> others)
      throws IOException {
    Path file = resolved(journal);
    for (String name :
        Stream.of(names(""), names(PARTIAL), others).flatMap(List::stream).toList()) {
      // Some file systems ignore case.
      if (resolved(folder.resolve(name)).toString().equalsIgnoreCase(file.toString())) {
        throw new IllegalArgumentException(
            "the run's "
                + name
                + " would replace the journal "
                + journal
                + "; choose another name");
      }
    }
  }

  /** Without links, as far as the path exists. */
  private static Path resolved(Path path) throws IOException {
    Path absolute = path.toAbsolutePath();
    Path parent = absolute.getParent();
    return parent == null || Files.exists(absolute)
        ? absolute.toRealPath()
        : resolved(parent).resolve(String.valueOf(absolute.getFileName())).normalize();
  }

  private static Set<String> replace(Path folder, List<StoredPopulation> populations, String tag)
      throws IOException {
    Set<String> written = new LinkedHashSet<>();
    for (var file : RunResult.files(populations, tag).entrySet()) {
      String name = forThisSystem(file.getKey());
      AtomicFiles.write(folder.resolve(name), file.getValue());
      written.add(name);
    }
    // An earlier run's extra files would pass for this run's.
    for (String name : names(tag)) {
      if (!written.contains(name)) {
        Files.deleteIfExists(folder.resolve(name));
      }
    }
    return written;
  }

  private static List<String> names(String tag) {
    return Stream.of("FUN", "VAR", "CON")
        .flatMap(
            kind -> Stream.of(0, 1).map(population -> kind + RunResult.suffix(tag, population)))
        .map(RunFiles::forThisSystem)
        .toList();
  }

  /** On Windows, CON with any extension is the console. */
  private static String forThisSystem(String name) {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    return windows && name.equals("CON.csv") ? "CON-1.csv" : name;
  }
}
