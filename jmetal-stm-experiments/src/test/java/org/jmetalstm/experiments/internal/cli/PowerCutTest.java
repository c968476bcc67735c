package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is left of the files that were being written, repeating the command is enough. */
class PowerCutTest {
  private static final String STUDY =
      """
      extends: ir
      runs: 2
      algorithms: {id: moead-de, name: mine}
      problems:
        - {name: ZDT1, population: 20, evaluations: 100, journal: true, reference-front: front.csv}
      tables:
        - {id: new, algorithms: mine, problems: ZDT1, control: none}
        - {id: 5, algorithms: moead-ir, problems: WFG4}
      """;

  enum Damage {
    EMPTY(bytes -> new byte[0]),
    ZEROS(bytes -> new byte[bytes.length]),
    CUT(bytes -> Arrays.copyOf(bytes, bytes.length / 2)),
    CUT_AND_PADDED(bytes -> Arrays.copyOf(Arrays.copyOf(bytes, bytes.length / 2), bytes.length));

    @SuppressWarnings("ImmutableEnumChecker")
    private final UnaryOperator<byte[]> remains;

    Damage(UnaryOperator<byte[]> remains) {
      this.remains = remains;
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyFileOfAFolderIsMadeAgain(Damage damage, @TempDir Path temp) throws IOException {
    Workspace work = Workspace.in(temp);
    work.write("front.csv", "0,1\n1,0\n");
    work.study(STUDY, "--recorded").succeeded();
    Map<Path, String> undisturbed = work.checksums();
    assertThat(undisturbed)
        .containsKeys(Path.of("inputs/recorded.jsonl"), Path.of("data/mine/ZDT1/JOURNAL0.csv"));
    try (Stream<Path> files = Files.walk(work.out())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Files.write(file, damage.remains.apply(Files.readAllBytes(file)));
      }
    }

    Stm.run("report", work.out()).refused("repeat the study's command");
    work.study(STUDY, "--recorded").succeeded();

    assertThat(work.checksums()).isEqualTo(undisturbed);
  }

  @Test
  void anotherToolsManifestIsLeftAlone(@TempDir Path temp) throws IOException {
    Workspace work = Workspace.in(temp);
    Path manifest = work.write("my results/manifest.json", "{\n  \"name\": \"app\"");
    work.study("{name: s, algorithms: moead-de, problems: ZDT1}", "")
        .refused("not from jmetal-stm");
    assertThat(manifest).hasContent("{\n  \"name\": \"app\"");
  }
}
