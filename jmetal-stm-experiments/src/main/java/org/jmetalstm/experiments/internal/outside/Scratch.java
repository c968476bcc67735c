package org.jmetalstm.experiments.internal.outside;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The folders that evaluations work in. They lie beside the journal, where the nodes of a cluster
 * can reach them, and without one in the system's temporary folder.
 */
final class Scratch {
  private static final String RUNNING = "running-";
  private static final String FAILED = "failed-";

  private final @Nullable Path parent;

  Scratch(@Nullable Path journal) {
    parent =
        journal == null ? null : Logbook.sibling(journal, "-scratch").toAbsolutePath().normalize();
  }

  Path create() throws IOException {
    return parent == null
        ? Files.createTempDirectory("stm-")
        : Files.createTempDirectory(Files.createDirectories(parent), RUNNING);
  }

  /** Moves a failed evaluation's files aside for the user to look at, if it has left any. */
  Optional<Path> keep(Path folder) throws IOException {
    if (parent == null || contents(folder).length == 0) {
      return Optional.empty();
    }
    String name = String.valueOf(folder.getFileName()).replace(RUNNING, FAILED);
    return Optional.of(Files.move(folder, parent.resolve(name)));
  }

  /** Removes the folders that a kill has left, and then their parent if it is empty. */
  void sweep() {
    if (parent != null) {
      for (File folder : contents(parent)) {
        if (folder.getName().startsWith(RUNNING)) {
          delete(folder.toPath());
        }
      }
      parent.toFile().delete();
    }
  }

  /** Follows no link. What cannot be deleted stays, as that is no reason to lose a result. */
  static void delete(Path path) {
    if (!Files.isSymbolicLink(path)) {
      for (File child : contents(path)) {
        delete(child.toPath());
      }
    }
    path.toFile().delete();
  }

  private static File[] contents(Path folder) {
    return Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]);
  }
}
