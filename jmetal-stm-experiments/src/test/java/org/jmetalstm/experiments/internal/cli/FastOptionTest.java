package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jmetalstm.experiments.internal.support.FastMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class FastOptionTest {
  private static final String RUN =
      "run --algorithm knea --problem WFG9Minus --objectives 5 --evaluations 1000";

  private final List<String> said = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({", 1", "--fast, 1", "--no-fast, 0"})
  void theChoiceHoldsForOneCommand(String flag, int fast) throws IOException {
    assertThat(option(flag).around(said::add, () -> FastMode.isOn() ? 1 : 0)).isEqualTo(fast);
    assertThat(System.getProperty(FastMode.PROPERTY)).isNull();
    assertThat(said).isEmpty();
  }

  @Test
  void anUncomparedJmetalRunsItsOwnClassesUnlessTheUserInsists() {
    assertThat(option(null).isFast("9.9", said::add)).isFalse();
    assertThat(option("--fast").isFast("9.9", said::add)).isTrue();
    assertThat(option("--no-fast").isFast("9.9", said::add)).isFalse();

    assertThat(said)
        .satisfiesExactly(
            line -> assertThat(line).contains("version 9.9", "its own classes run"),
            line -> assertThat(line).contains("version 9.9", "may differ"));
  }

  @Test
  void noByteDependsOnIt(@TempDir Path folder) {
    Stm.run(RUN + " --out", folder.resolve("fast")).succeeded();
    Stm.run(RUN + " --no-fast --out", folder.resolve("plain")).succeeded();

    for (String file : List.of("FUN.csv", "VAR.csv")) {
      assertThat(folder.resolve("fast").resolve(file))
          .hasSameBinaryContentAs(folder.resolve("plain").resolve(file));
    }
    Stm.run(RUN + " --fast --no-fast --out", folder).refused("not both");
  }

  private static FastOption option(String flag) {
    return CommandLine.populateCommand(
        new FastOption(), flag == null ? new String[0] : new String[] {flag});
  }
}
