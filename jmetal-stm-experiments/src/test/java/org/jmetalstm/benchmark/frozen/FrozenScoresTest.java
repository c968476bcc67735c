package org.jmetalstm.benchmark.frozen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrozenScoresTest {
  @Test
  void comparesMeansWithTheBestRivalAndRefusesAGap(@TempDir Path folder) throws IOException {
    String recorded = Files.readString(Path.of("../docs/results/auto/frozen.csv"));
    Path file = folder.resolve("frozen.csv");
    Files.writeString(file, recorded.replaceAll("(?m),[0-9. ]+$", ",0.5"));
    FrozenScores scores = new FrozenScores(folder);
    Task<?> first = FrozenSet.TASKS.get(0);
    Task<?> second = FrozenSet.TASKS.get(1);
    scores.record("optuna-tpe", first, 200, new double[] {1, 1});
    scores.record("moead-auto", second, 200, new double[] {0.5, 0.6});
    scores.record("random", second, 200, new double[] {1});

    assertThat(new FrozenScores(folder).summary())
        .contains(
            List.of("Mixed, 200 evaluations", "6", "5", "1", "93%", "1 of 6"),
            List.of("All, without the model and local search", "31", "30", "1", "98%", "0 of 12"));

    Files.writeString(file, recorded.replaceAll("climber,bits-1,.*\n", ""));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new FrozenScores(folder).summary())
        .withMessageContaining("no scores of climber,bits-1");
  }
}
