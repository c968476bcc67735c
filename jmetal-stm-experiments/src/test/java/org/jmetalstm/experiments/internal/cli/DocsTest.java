package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each study file in the manual is run here, or quotes the one that the walk-through runs. */
class DocsTest {

  static List<String> studyFiles() throws IOException {
    String example = Files.readString(Path.of("../examples/adaptive-weights/study.yaml"));
    Pattern block = Pattern.compile("```yaml\\R(.*?)```", Pattern.DOTALL);
    List<String> snippets = new ArrayList<>();
    try (Stream<Path> pages = Files.list(Path.of("../docs"))) {
      for (Path page : pages.filter(path -> path.toString().endsWith(".md")).sorted().toList()) {
        block
            .matcher(Files.readString(page))
            .results()
            .forEach(found -> snippets.add(found.group(1)));
      }
    }
    assertThat(snippets.remove(example)).as("the walk-through quotes its study").isTrue();
    assertThat(snippets.remove(Files.readString(Path.of("../examples/simulator/exchanger.yaml"))))
        .as("the manual quotes the problem file")
        .isTrue();
    return snippets;
  }

  @ParameterizedTest(name = "snippet {index}")
  @MethodSource("studyFiles")
  void studyFileRuns(String yaml, @TempDir Path temp) throws IOException {
    Workspace user = Workspace.in(temp);
    user.write("other-tool/UF1/run1.txt", "0.5 0.5\n");
    user.write(
        "scores.csv",
        "Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue\n"
            + "NSGAII,P,time,0,1\n"
            + "B,P,time,0,2\n");
    user.study(yaml, "--runs 1 --max-evaluations 1").succeeded();
    assertThat(user.records("comparison.csv")).hasSizeGreaterThan(1);
  }
}
