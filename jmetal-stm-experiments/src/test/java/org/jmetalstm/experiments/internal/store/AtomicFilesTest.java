package org.jmetalstm.experiments.internal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void onlyTheFirstClaimIsWritten() throws IOException {
    Path file = folder.resolve("manifest.json");
    AtomicFiles.writeIfAbsent(file, "first");
    AtomicFiles.writeIfAbsent(file, "second");
    assertThat(file).hasContent("first");
    assertThat(folder.toFile().list()).containsExactly("manifest.json");
  }

  @Test
  void sweepTakesOurTemporaryFilesAndNoOthers() throws IOException {
    String ours = "." + new UUID(1, 2) + ".tmp";
    List<Path> left =
        List.of(
            folder.resolve(ours),
            folder.resolve("data/a/b/" + ours),
            folder.resolve("tables/" + ours));
    List<Path> others =
        List.of(folder.resolve("data/a/b/.notes.tmp"), folder.resolve("another-study/" + ours));
    for (Path file : Stream.concat(left.stream(), others.stream()).toList()) {
      AtomicFiles.write(file, "x");
    }
    new StudyFolder(folder).sweep();
    assertThat(left).noneMatch(Files::exists);
    assertThat(others).allMatch(Files::exists);
  }

  @Test
  void aStaleHandleIsTriedAgainButNotForEver() throws IOException {
    AtomicInteger staleReads = new AtomicInteger(2);
    AtomicFiles.Read read =
        () -> {
          if (staleReads.getAndDecrement() > 0) {
            throw new IOException("Stale file handle");
          }
          return new byte[] {7};
        };
    assertThat(AtomicFiles.retried(read)).containsExactly(7);

    staleReads.set(100);
    assertThatIOException().isThrownBy(() -> AtomicFiles.retried(read));
  }
}
