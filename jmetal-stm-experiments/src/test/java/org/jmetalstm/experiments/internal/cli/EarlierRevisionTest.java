package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EarlierRevisionTest {
  private static final String STUDY =
      """
      name: earlier
      algorithms: [{id: moead-auto%s}]
      problems: {name: ZDT1, variables: 60, population: 20, evaluations: 60}
      """;
  private static final String BEFORE =
      STUDY.formatted(", parameters: {model: false, local-search: false, axis-scan: false}");
  private static final String SECOND = "data/moead-auto/ZDT1/FUN1.csv";

  @Test
  void aFolderWithAutosRevisionZeroIsFinishedWithIt(@TempDir Path temp) throws IOException {
    Workspace whole = Workspace.in(temp.resolve("whole"));
    whole.study(BEFORE, "--runs 2").succeeded();
    Workspace resumed = Workspace.in(temp.resolve("resumed"));
    resumed.study(BEFORE, "--runs 1").succeeded();
    Workspace fresh = Workspace.in(temp.resolve("fresh"));
    fresh.study(STUDY.formatted(""), "--runs 2").succeeded();

    assertThat(resumed.study(STUDY.formatted(""), "--runs 2").succeeded().err())
        .contains("are of its previous revision");
    assertThat(resumed.read(SECOND)).isEqualTo(whole.read(SECOND)).isNotEqualTo(fresh.read(SECOND));
    assertThat(resumed.read("data/moead-auto/ZDT1/RUN1.json")).doesNotContain("revisions", "model");
    fresh.study(BEFORE, "--runs 3").refused("revision 1 of moead-auto");
  }
}
