package org.jmetalstm.experiments.internal.imports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Instance;

/** Finds the files of one cell from the pattern of its column. */
final class FrontFiles {
  private static final String RUN = "{run}";
  private static final String LAB_LAYOUT = "/{problem}/FUN{run}.csv";

  private FrontFiles() {}

  /** The pattern with everything but the run filled in. A plain folder has jmetal-lab's layout. */
  static String pattern(Column.Imported origin, Instance instance) {
    String path = fill(origin.pattern(), instance);
    // A path with an extension that is no folder is meant as a file, even where that is missing.
    boolean file =
        Files.isRegularFile(Path.of(path))
            || (!Files.isDirectory(Path.of(path)) && path.matches(".*\\.[A-Za-z]+"));
    return path.contains(RUN) || file ? path : path + fill(LAB_LAYOUT, instance);
  }

  private static String fill(String pattern, Instance instance) {
    return pattern
        .replace("{problem}", instance.tag())
        .replace("{name}", instance.name())
        .replace("{objectives}", Integer.toString(instance.objectives()));
  }

  /** In the order of their numbers, which may start anywhere and may have gaps. */
  static List<Path> find(String pattern) throws IOException {
    Path path = Path.of(pattern).toAbsolutePath().normalize();
    if (!pattern.contains(RUN)) {
      return Files.exists(path) ? List.of(path) : List.of();
    }
    Path numbered = path;
    for (Path part = path; part != null; part = part.getParent()) {
      if (String.valueOf(part.getFileName()).contains(RUN)) {
        numbered = part;
      }
    }
    Path folder = numbered.getParent();
    if (folder == null || !Files.isDirectory(folder)) {
      return List.of();
    }
    Pattern name =
        Pattern.compile(
            Arrays.stream(String.valueOf(numbered.getFileName()).split(Pattern.quote(RUN), -1))
                .map(Pattern::quote)
                .collect(Collectors.joining("([0-9]{1,18})")));
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .map(entry -> name.matcher(String.valueOf(entry.getFileName())))
          .filter(match -> match.matches() && match.groupCount() > 0)
          .map(match -> match.group(1))
          .distinct()
          .sorted(
              Comparator.<String>comparingLong(Long::parseLong)
                  .thenComparing(Comparator.naturalOrder()))
          .map(number -> Path.of(path.toString().replace(RUN, number)))
          .filter(Files::exists)
          .toList();
    }
  }
}
