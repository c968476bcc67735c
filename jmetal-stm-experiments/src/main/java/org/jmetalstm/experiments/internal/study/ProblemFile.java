package org.jmetalstm.experiments.internal.study;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jmetalstm.experiments.internal.outside.CommandProblem;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jmetalstm.experiments.internal.text.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A file that describes a problem, and names the command that evaluates it. It has been checked.
 *
 * @param path for messages
 * @param folder where the command starts; null for a copy in a result folder, which starts none
 * @param identity stands for the name, variables, objectives and constraints
 */
public record ProblemFile(
    String path, String text, @Nullable String folder, String name, String identity)
    implements Serializable {
  private static final int MOST_BYTES = 1 << 20;

  /** Whether a problem that is named so is a file. */
  public static boolean isPath(String problem) {
    return Names.lowerCase(problem).matches("(?s).*\\.(yaml|yml)");
  }

  /** Throws an {@link IllegalArgumentException} that names the line of a fault. */
  public static ProblemFile read(Path file, Consumer<String> warnings) {
    String text = TextFile.read(file, MOST_BYTES);
    var reader = new ProblemFileReader(file.toString(), text, warnings);
    Path folder = Objects.requireNonNull(file.toAbsolutePath().getParent());
    return new ProblemFile(
        file.toString(), text, folder.toString(), reader.name(), reader.identity());
  }

  ProblemFile withoutCommand() {
    return new ProblemFile(path, text, null, name, identity);
  }

  Maximised maximised() {
    CommandProblem problem = create();
    List<String> names = problem.objectiveNames();
    return new Maximised(
        false,
        names.stream().filter(problem::isMaximized).map(name -> names.indexOf(name) + 1).toList());
  }

  CommandProblem create() {
    return new ProblemFileReader(path, text, warning -> {})
        .problem(folder == null ? null : Path.of(folder));
  }
}
