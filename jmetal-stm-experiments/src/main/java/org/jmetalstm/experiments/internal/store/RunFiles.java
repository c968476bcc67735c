package org.jmetalstm.experiments.internal.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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

  private static Set<String> replace(Path folder, List<StoredPopulation> populations, String tag)
      throws IOException {
    Set<String> written = new LinkedHashSet<>();
    for (var file : RunResult.files(populations, tag).entrySet()) {
      String name = forThisSystem(file.getKey());
      AtomicFiles.write(folder.resolve(name), file.getValue());
      written.add(name);
    }
    // An earlier run's extra files would pass for this run's.
    for (String kind : List.of("FUN", "VAR", "CON")) {
      for (int population = 0; population < 2; population++) {
        String name = forThisSystem(kind + RunResult.suffix(tag, population));
        if (!written.contains(name)) {
          Files.deleteIfExists(folder.resolve(name));
        }
      }
    }
    return written;
  }

  /** On Windows, CON with any extension is the console. */
  private static String forThisSystem(String name) {
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    return windows && name.equals("CON.csv") ? "CON-1.csv" : name;
  }
}
