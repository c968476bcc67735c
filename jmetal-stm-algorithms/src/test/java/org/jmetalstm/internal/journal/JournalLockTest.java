package org.jmetalstm.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalLockTest {
  private static final int REFUSED = 3;

  @TempDir Path folder;

  /** Another process, which claims the file and then ends as a killed one does. */
  public static final class Rival {
    private Rival() {}

    public static void main(String[] args) throws IOException {
      Runtime.getRuntime().halt(new LineFile(Path.of(args[0])).claim() ? 0 : REFUSED);
    }
  }

  private static int rival(Path file) throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String classes = System.getProperty("java.class.path");
    return new ProcessBuilder(java, "-cp", classes, Rival.class.getName(), file.toString())
        .start()
        .waitFor();
  }

  private static boolean canClaim(Path file) throws IOException {
    try (LineFile lines = new LineFile(file)) {
      return lines.claim();
    }
  }

  @Test
  void theLockSurvivesWhatItsOwnerDoesWithTheFiles(@TempDir Path backup) throws Exception {
    Path file = folder.resolve("journal.csv");
    try (LineFile owner = new LineFile(file)) {
      assertThat(owner.claim()).isTrue();
      owner.add("first");

      assertThat(Files.readAllLines(file)).containsExactly("first");
      assertThat(canClaim(file)).isFalse();
      assertThat(rival(Files.createSymbolicLink(backup.resolve("link"), file))).isEqualTo(REFUSED);

      try (Stream<Path> files = Files.list(folder)) {
        for (Path each : files.toList()) {
          Files.copy(each, backup.resolve(each.getFileName()));
        }
      }
      assertThat(rival(file)).isEqualTo(REFUSED);
      assertThat(rival(backup.resolve("journal.csv"))).isZero();
    }
    assertThat(folder.toFile().list()).containsExactly("journal.csv");
  }

  @Test
  void aKilledOwnerLeavesNothingToClear() throws Exception {
    Path file = folder.resolve("journal.csv");
    assertThat(rival(file)).isZero();
    assertThat(canClaim(file)).isTrue();
    assertThat(folder.toFile().list()).containsExactly("journal.csv");
  }

  @Test
  void linesThatAnotherWriterHasAddedAreNotWrittenOver() throws IOException {
    Path file = folder.resolve("journal.csv");
    try (LineFile owner = new LineFile(file)) {
      assertThat(owner.claim()).isTrue();
      owner.add("first");
      Files.writeString(file, "another's\n", StandardOpenOption.APPEND);
      assertThatIOException()
          .isThrownBy(() -> owner.add("second"))
          .withMessageContaining("changed");
    }
    assertThat(Files.readAllLines(file)).containsExactly("first", "another's");
  }
}
