package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.multiobjective.NMMin;
import org.uma.jmetal.solution.integersolution.IntegerSolution;

/** Journals, the cache, unfinished runs and constructor arguments, through the commands. */
class LongRunsTest {
  private static final String PROBLEM = Simulated.class.getName();
  private static final AtomicInteger CALLS = new AtomicInteger();
  private static volatile int failAfter;

  private Workspace user;

  /** Integers from 0 to 9. */
  @SuppressWarnings("serial")
  public static final class Simulated extends NMMin {
    public Simulated(int variables, int target) {
      super(variables, 2, target, 0, 9);
    }

    @Override
    public IntegerSolution evaluate(IntegerSolution solution) {
      if (CALLS.get() == failAfter) {
        throw new IllegalArgumentException("the simulator is down");
      }
      CALLS.incrementAndGet();
      return super.evaluate(solution);
    }
  }

  @BeforeEach
  void reset(@TempDir Path temp) {
    user = Workspace.in(temp);
    CALLS.set(0);
    failAfter = -1;
  }

  private Stm run(String arguments, Object... more) {
    return Stm.run(
        "run --algorithm moea-ad --population 20 --evaluations 2000 --problem "
            + PROBLEM
            + " "
            + arguments,
        Stream.concat(Stream.of("--out", user.out()), Stream.of(more)).toArray());
  }

  @Test
  void aFailedRunLeavesItsPopulationAndGoesOnFromItsJournal() throws IOException {
    String size = "--argument 6 --argument 7";
    Path journal = user.root().resolve("journal.csv");
    run(size).succeeded();
    Map<Path, String> undisturbed = user.checksums();

    CALLS.set(0);
    failAfter = 1900;
    Stm failed = run(size, "--journal", journal);
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.err()).contains("the simulator is down", "Repeat the command");
    assertThat(user.read("FUN-partial.csv")).hasLineCount(20);
    assertThat(user.checksums()).containsAllEntriesOf(undisturbed);

    failAfter = -1;
    run(size, "--journal", user.root()).refused("cannot be read or written");
    run("--argument 6 --argument 8", "--journal", journal).refused("argument.2");
    run(size, "--journal", journal).succeeded();
    assertThat(CALLS).hasValue(2000);
    assertThat(user.checksums()).isEqualTo(undisturbed);
  }

  @ParameterizedTest
  @ValueSource(strings = {"VAR.csv", "FUN-partial.csv", "CON-2.csv", "front.html", "x/../fun.csv"})
  void aJournalThatAResultWouldReplaceIsRefused(String name) throws IOException {
    String size = "--argument 6 --argument 7";
    run(size, "--journal", user.out().resolve(name)).refused("would replace the journal");
    Path link =
        Files.createSymbolicLink(user.root().resolve("link"), Files.createDirectories(user.out()));
    run(size, "--journal", link.resolve(name)).refused("would replace the journal");
    assertThat(CALLS).hasValue(0);
  }

  @Test
  void theCacheIsAParameter() throws IOException {
    run("--argument 1 --argument 7 --set cache=true").succeeded();
    assertThat(CALLS.get()).isBetween(1, 10);
  }

  @Test
  void aStudysRunsGoOnFromTheirJournals() throws IOException {
    String study =
        """
        name: long
        runs: 2
        algorithms: [moead-aoostm, moead-ira]
        problems:
          - {name: %s, arguments: [6, 7], journal: true, population: 20, evaluations: 300}
        """
            .formatted(PROBLEM);
    failAfter = 450;
    assertThat(user.study(study, "--threads 1").status()).isEqualTo(1);
    failAfter = -1;
    user.study(study, "--threads 1").succeeded();
    assertThat(CALLS).hasValue(4 * 300);

    Workspace plain = new Workspace(user.root().resolve("plain"));
    plain.study(study.replace("journal: true, ", ""), "").succeeded();
    assertThat(user.read("QualityIndicatorSummary.csv"))
        .isEqualTo(plain.read("QualityIndicatorSummary.csv"));
  }

  @Test
  void filesAreArgumentsThatAFolderKeepsTheChecksumsOf() throws IOException {
    String study =
        """
        name: tours
        runs: 1
        algorithms: moead-aoostm
        problems:
          - {name: MultiobjectiveTSP, variant: small, arguments: [{file: a.tsp}, {file: b.tsp}], evaluations: 200}
          - {name: MultiobjectiveTSP, variant: large, arguments: [{file: c.tsp}, {file: d.tsp}], evaluations: 200}
        """;
    List<Path> maps = List.of(map("a", 6, 3), map("b", 6, 5), map("c", 9, 3), map("d", 9, 5));
    user.study(study, "").succeeded();
    assertThat(user.read("data/moead-aoostm/MultiobjectiveTSP-large/VAR0.csv").lines())
        .allMatch(tour -> tour.split(",").length == 9);

    map("a", 6, 4);
    user.study(study, "").refused("argument.1");
    Map<Path, String> before = user.checksums();
    for (Path file : maps) {
      Files.delete(file);
    }
    Stm.run("report", user.out()).succeeded();
    assertThat(user.checksums()).isEqualTo(before);
    user.study(study, "").refused("a.tsp cannot be read");
  }

  private Path map(String name, int cities, int step) throws IOException {
    StringBuilder text = new StringBuilder("DIMENSION: " + cities + "\nNODE_COORD_SECTION\n");
    for (int city = 1; city <= cities; city++) {
      text.append("%d %d %d\n".formatted(city, 10 * (city * step % 11), 10 * (city * city % 7)));
    }
    return user.write(name + ".tsp", text.toString());
  }

  @Test
  void windowsGetsNoFileThatIsNamedAfterADevice() {
    String system = System.setProperty("os.name", "Windows 11");
    try {
      Stm.run("run --algorithm nsga-ii --problem Tanaka --evaluations 100 --out", user.out())
          .succeeded();
    } finally {
      System.setProperty("os.name", system);
    }
    assertThat(user.out().toFile().list()).contains("CON-1.csv").doesNotContain("CON.csv");
  }
}
