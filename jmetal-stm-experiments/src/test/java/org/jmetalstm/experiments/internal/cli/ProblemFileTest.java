package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jmetalstm.design.DesignProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** {@code stm} on a problem whose evaluations are calls of a shell script. */
@EnabledOnOs(OS.LINUX)
public class ProblemFileTest {
  private static final String PROBLEM =
      """
      name: toy
      command: [sh, toy.sh]
      variables:
        n: {from: 0, to: 999, type: integer}
        metal: [steel, copper]
      objectives: {cost: minimise, gain: maximise}
      constraints: {load: {at-most: 1600}}
      """;

  /** Copper costs more for the same gain, so the front is steel with an n of up to 800. */
  private static final String SCRIPT =
      """
      read -r input
      echo "$input" >>calls
      n=${input#*:}
      n=${n%%%%,*}
      case $input in *copper*) more=2000 ;; *) more=0 ;; esac
      %s
      echo "some chatter"
      echo "{\\"cost\\": $((n + more)), \\"gain\\": $n, \\"load\\": $((2 * n)), \\"tag\\": \\"v$n\\"}"
      """;

  private Workspace work;
  private Path file;

  @BeforeEach
  void describe(@TempDir Path temp) throws IOException {
    work = Workspace.in(temp);
    file = work.write("toy.yaml", PROBLEM);
    script("");
  }

  @Test
  void theResultHasNamesWordsAndOwnSigns() throws IOException {
    Stm run = run("--evaluations 60 --workers 4").succeeded();
    List<Map<String, String>> all = work.records("evaluations.csv");
    List<Map<String, String>> front = work.records("designs.csv");

    assertThat(work.read("designs.csv"))
        .startsWith("evaluation,status,compromise,n,metal,cost,gain,load,tag\n");
    assertThat(all).hasSameSizeAs(calls()).hasSizeBetween(40, 60);
    for (Map<String, String> row : all) {
      int n = Integer.parseInt(row.get("n"));
      assertThat(row)
          .containsEntry("gain", n + ".0")
          .containsEntry("tag", "v" + n)
          .containsEntry("status", n <= 800 ? "feasible" : "infeasible");
    }
    List<Integer> steel =
        all.stream()
            .filter(row -> row.get("metal").equals("steel") && row.get("status").equals("feasible"))
            .map(row -> Integer.valueOf(row.get("n")))
            .sorted()
            .toList();
    assertThat(front.stream().map(row -> Integer.valueOf(row.get("n"))))
        .startsWith(steel.toArray(Integer[]::new));
    assertThat(front).filteredOn(row -> row.get("compromise").equals("yes")).hasSize(1);
    assertThat(run.out()).contains("MOEA/D-Auto", "A compromise: n ");
    assertThat(work.read("front.html")).contains("\"cost\",\"gain\"", "\"maximised\"");
    try (Stream<Path> files = Files.list(work.out())) {
      assertThat(
              files
                  .map(path -> path.getFileName().toString())
                  .filter(name -> !name.startsWith(".")))
          .containsExactlyInAnyOrder(
              "designs.csv", "evaluations.csv", "front.html", "journal.csv", "journal-notes.jsonl");
    }
  }

  @Test
  void valuesReachTheCommandAsData() throws IOException {
    work.write(
        "toy.yaml",
        PROBLEM
            .replace(
                "[steel, copper]",
                "['$(touch x); \"é\"']\n  gauge: [8]\n  code: ['8']\n  on: [true]")
            .replace("toy.sh]", "toy.sh, '* ', '']"));
    script("printf '<%s>' \"$@\" >arguments");
    run("--evaluations 3").succeeded();
    assertThat(calls().get(0))
        .endsWith(",\"metal\":\"$(touch x); \\\"é\\\"\",\"gauge\":8,\"code\":\"8\",\"on\":true}");
    assertThat(work.root().resolve("arguments")).hasContent("<* ><>");
    assertThat(work.root().resolve("x")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          echo one >&2; echo two >&2; exit 3 # exit status 3,one | two
          kill -s SEGV $$ # exit status 139
          exit 0 # the command printed nothing
          echo '{"cost": 1, "gain": 1, "load": 1}'; echo bye; exit # is not a JSON object: bye
          echo '[1, 2]'; exit # is not a JSON object: [1, 2]
          echo '{"cost": 1, "gain": 1}'; exit # load is missing from
          echo '{"cost": NaN, "gain": 1, "load": 1}'; exit # cost is not a finite number
          echo '{"cost": 1, "gain": null, "load": 1}'; exit # gain is not a finite number: null
          echo '{"cost": 1e999, "gain": 1, "load": 1}'; exit # cost is not a finite number
          head -c 3000000 /dev/zero | tr '\\0' x | tee /dev/stderr; exit # longer than 65536 bytes
          """)
  void aFailureCostsOneEvaluation(String fault, String cause) throws IOException {
    script("if [ $(wc -l <calls) = 2 ]; then " + fault + "; fi");
    Stm run = run("--evaluations 6").succeeded();
    assertThat(run.err()).contains("An evaluation failed", "1 of 6 evaluations failed");
    assertThat(work.read("evaluations.csv").lines().filter(line -> line.contains(",failed,")))
        .singleElement()
        .asString()
        .contains(cause)
        .hasSizeLessThan(3000);
  }

  @Test
  void aTimeoutEndsTheWholeFamilyAndKeepsItsFiles() throws IOException {
    work.write("toy.yaml", PROBLEM + "timeout: 1.5\n");
    // One child ignores SIGTERM, one has lost its parent, and one has left the group.
    script(
        """
        echo mesh >"$STM_SCRATCH/log"
        (sleep 600 & echo $! >>pids)
        if [ $(wc -l <calls) = 1 ]; then
          setsid sleep 600 & echo $! >>pids
          trap '' TERM
          sleep 600 & echo $! >>pids
          wait
        fi
        """);
    run("--evaluations 3").succeeded();
    Map<String, String> first = work.records("evaluations.csv").get(0);
    assertThat(first).containsEntry("cause", "timeout after 1.5 s");
    assertThat(Path.of(first.get("scratch"), "log")).hasContent("mesh");
    assertThat(work.out().resolve("journal-scratch").toFile().list()).hasSize(1);
    requireEnded(5);
  }

  @Test
  void theTimeLimitEndsTheCommandsAndLosesOnlyThose() throws IOException {
    run("--evaluations 4").succeeded();
    script("sleep 600 & echo $! >>pids; wait");
    Stm run = run("--evaluations 30 --time-limit 2s").succeeded();
    assertThat(run.err()).contains("The time is up");
    assertThat(work.records("evaluations.csv")).hasSize(4);
    requireEnded(1);
  }

  @Test
  void nothingIsEvaluatedTwice() throws IOException {
    script("[ $((n % 5)) != 0 ] || exit 3");
    run("--evaluations 40 --workers 5").succeeded();
    String before = work.read("evaluations.csv");
    int called = calls().size();
    work.write("toy.yaml", PROBLEM + "timeout: 10m\n");
    run("--evaluations 40").succeeded();
    assertThat(calls()).hasSize(called);
    assertThat(work.read("evaluations.csv")).isEqualTo(before).contains("exit status 3");

    // As after a power cut.
    work.write("my results/journal-notes.jsonl", work.read("journal-notes.jsonl") + "{\"varia");
    run("--evaluations 160 --workers 3").succeeded();
    assertThat(calls()).doesNotHaveDuplicates().hasSizeBetween(called + 40, called + 120);
    assertThat(work.read("evaluations.csv")).startsWith(before).hasLineCount(calls().size() + 1);

    Files.delete(work.out().resolve("journal-notes.jsonl"));
    run("--evaluations 160").succeeded();
    assertThat(work.records("evaluations.csv")).hasSameSizeAs(calls());
  }

  @ParameterizedTest
  @CsvSource({"1600,1500", "999,998", "maximise,minimise", "copper,tin"})
  void theJournalOfAnotherProblemIsRefused(String old, String changed) throws IOException {
    run("--evaluations 3").succeeded();
    var before = work.checksums();
    work.write("toy.yaml", PROBLEM.replace(old, changed));
    run("--evaluations 3").refused("other variables, objectives or constraints", "--start");
    assertThat(work.checksums()).isEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "0,200,the first 20 evaluations all failed",
    "0,5,no evaluation succeeded",
    "30,200,the first 20"
  })
  void aBrokenProgramStopsTheRunAndIsTriedAgain(int done, int budget, String reason)
      throws IOException {
    if (done > 0) {
      run("--evaluations " + done).succeeded();
    }
    script("echo 'No module named numpy' >&2; exit 1");
    Stm broken = run("--workers 4 --evaluations " + budget);
    assertThat(broken.status()).isEqualTo(1);
    assertThat(broken.err())
        .contains(reason, "No module named numpy", "Mend")
        .doesNotContain("\tat ");
    assertThat(work.read("evaluations.csv")).contains("No module named numpy");

    script("");
    run("--evaluations " + Math.min(budget, 60)).succeeded();
    assertThat(work.read("evaluations.csv")).doesNotContain("failed");
  }

  @Test
  void soIsAFileWhoseNamesWereWrong() throws IOException {
    work.write("toy.yaml", PROBLEM.replace("load", "stress"));
    assertThat(run("--evaluations 5").err())
        .contains("no evaluation succeeded", "stress is missing");
    work.write("toy.yaml", PROBLEM);
    run("--evaluations 5").succeeded();
  }

  @Test
  void aClassWithoutAnySuccessFailsToo() {
    Stm run =
        Stm.run(
            "run --evaluations 5 --population 5 --set invalid-objectives=treat-as-worst --problem "
                + Hopeless.class.getName(),
            "--out",
            work.out());
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("no evaluation succeeded");
    assertThat(work.out().resolve("FUN.csv")).doesNotExist();
  }

  /** Gives no finite value. */
  @SuppressWarnings("serial")
  public static final class Hopeless extends ZDT1 {
    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      solution.objectives()[0] = Double.POSITIVE_INFINITY;
      return solution;
    }
  }

  @Test
  void quickCrashesAmongManyWorkersAreNoReasonToStop() throws IOException {
    script(
        "if mkdir slow 2>/dev/null; then until [ $(wc -l <calls) -ge 30 ]; do sleep 0.1; done; else"
            + " exit 1; fi");
    run("--evaluations 40 --population 40 --workers 2").succeeded();
    assertThat(work.records("designs.csv")).hasSize(1);
  }

  @Test
  void aRunStartsFromTheEvaluationsOfAnother() throws IOException {
    script("[ $((n % 5)) != 0 ] || { echo 'a, \"b\"' >&2; exit 3; }");
    run("--evaluations 40").succeeded();
    run("--evaluations 50 --start", work.out().resolve("evaluations.csv")).refused("would replace");
    Path earlier =
        Files.move(work.out(), work.root().resolve("earlier")).resolve("evaluations.csv");
    List<String> kept =
        Files.readAllLines(earlier).stream()
            .filter(line -> !line.contains(",failed,"))
            .skip(1)
            .map(line -> line.substring(line.indexOf(',')))
            .toList();
    int called = calls().size();

    script("");
    for (int repeat = 0; repeat < 2; repeat++) {
      Stm run = run("--evaluations 10 --start", earlier).succeeded();
      assertThat(run.err()).contains("Starting from " + kept.size(), "it has no result");
    }
    assertThat(calls()).hasSizeBetween(called + 1, called + 10);
    assertThat(
            work.read("evaluations.csv")
                .lines()
                .map(line -> line.substring(line.indexOf(',')) + ",,"))
        .containsSequence(kept)
        .hasSize(1 + kept.size() + calls().size() - called);
  }

  @Test
  void earlierEvaluationsMayComeFromAnotherTool() throws IOException {
    Path table =
        work.write(
            "trials.csv",
            """
            Gain;values_cost;params_metal;params_n;LOAD;operator
            700,5;1;steel;7;14;me
            9;9;tin;9;9;me
            9;9;steel;1000;9;me
            nan;;steel;9;9;me
            """);
    assertThat(run("--evaluations 3 --start", table).succeeded().err())
        .contains("2 of 4 rows, such as line 3: metal is tin", "1 of 4 rows, such as line 5");
    assertThat(work.read("designs.csv")).contains(",7,steel,1.0,700.5,14.0,me,");
    run("--start", work.write("t.csv", "n,metal,cost,gain\n1,steel,1,1\n"))
        .refused("no column load");
    run("--start", work.write("t.csv", "n,metal,cost,gain,load\n1.5,steel,1,1,1\n"))
        .refused("no row can be used", "whole number");
  }

  @Test
  void aProblemMayHaveTheNamesOfTheTablesOwnColumns() throws IOException {
    work.write("toy.yaml", PROBLEM.replace("cost", "seconds").replace("load", "status"));
    script("echo '{\"seconds\": 1, \"gain\": 2, \"status\": 3, \"n\": '$n', \"metal\": 4}'; exit");
    run("--evaluations 3").succeeded();
    assertThat(work.read("evaluations.csv"))
        .startsWith(
            "evaluation,stm-status,n,metal,seconds,gain,status,metal"
                + " (output),started,stm-seconds\n");
  }

  @Test
  void aClassWithNamesGetsTheSameFilesAndWorkers() throws IOException {
    Stm.run(
            "run --evaluations 300 --workers 3 --time-limit 1h --problem " + Named.class.getName(),
            "--out",
            work.out())
        .succeeded();
    assertThat(work.read("designs.csv")).startsWith("evaluation,status,compromise,x,cost,gain\n");
    assertThat(work.records("evaluations.csv"))
        .anyMatch(row -> row.get("status").equals("failed"))
        .allMatch(
            row -> row.get("status").equals("failed") || row.get("gain").equals(row.get("x")));
  }

  /** Fails in a part of its range. */
  @SuppressWarnings("serial")
  public static final class Named extends DesignProblem {
    public Named() {
      super(
          builder("named").real("x", -1, 9).minimize("cost").maximize("gain"),
          design -> Map.of("cost", Math.sqrt(design.number("x")), "gain", design.number("x")));
    }
  }

  @Test
  void anotherAlgorithmSaysHowManyWorkersItCanUse() throws IOException {
    Stm run = run("--algorithm moead-ira --population 10 --evaluations 30 --workers 4").succeeded();
    assertThat(run.err()).contains("can use 1 of the 4 workers");
  }

  @Test
  void aStudyRunsItAndItsReportDoesNot() throws IOException {
    String study =
        """
        name: toys
        algorithms: [moead-auto, nsga-ii]
        runs: 2
        indicators: hv
        problems: {name: toy.yaml, population: 10, evaluations: 20, reference-point: [3000, -1]}
        """;
    script("[ $((n % 7)) != 0 ] || exit 3");
    work.study(study, "--dry-run").succeeded();
    assertThat(work.root().resolve("calls")).doesNotExist();
    assertThat(work.study(study, "").succeeded().err())
        .contains("evaluations failed, the first with: exit status 3");
    assertThat(work.records("tables/HV.csv"))
        .hasSize(2)
        .allMatch(row -> Double.parseDouble(row.get("mean")) > 1e6);

    Files.delete(work.root().resolve("calls"));
    Files.delete(file);
    Stm.run("report", work.out()).succeeded();
    assertThat(work.root().resolve("calls")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          [sh, toy.sh] # sh toy.sh # line 2: 'command' is a list of words
          [sh, toy.sh] # [sh toy.sh] # part the words with commas
          [sh, toy.sh] # [toy.sh] # make that file executable
          [sh, toy.sh] # [./absent] # cannot be started from
          command: # comand: # did you mean 'command'?
          name: toy # `name: toy\\ntimeout: 1:30` # line 2: 'timeout' must be a positive time
          name: toy # `name: toy\\ntimeout: 3.600` # 'timeout' must be a positive time
          from: 0 # from: 1000 # line 4: the range of n
          from: 0 # from: 0.5 # must be a whole number
          from: 0 # from: 0,5 # unknown key '5'
          type: integer # type: int # the choices are real, integer
          type: integer # scale: log # must be above 0
          type: integer # type: integer, scale: log # has no logarithmic scale
          [steel, copper] # steel # line 5: a variable is a range
          [steel, copper] # [steel, steel] # none twice
          metal: # n: # 'n' is given twice
          metal: # cost: # needs one of its own
          gain: maximise # gain: max # 'minimise' or 'maximise'
          `, gain: maximise` # `` # the number of objectives is 1
          {at-most: 1600} # 1600 # a constraint is
          at-most: 1600 # equal: 1600 # 'tolerance' is missing
          at-most: 1600 # at-most: 1, tolerance: 1 # goes with 'equal'
          at-most: 1600 # at-most: 1, at-least: 2 # no value can
          {load: # {n: # needs one of its own
          """)
  void aBadFileIsRefusedBeforeAnyCommand(String good, String bad, String message)
      throws IOException {
    work.write("toy.yaml", PROBLEM.replace(good, bad.replace("\\n", "\n")));
    run("--evaluations 3").refused(message);
    assertThat(work.root().resolve("calls")).doesNotExist();
  }

  @Test
  void twoNumbersAreNotTakenForARangeInSilence() throws IOException {
    work.write("toy.yaml", PROBLEM.replace("[steel, copper]", "[0.5, 6]"));
    assertThat(run("--evaluations 3").succeeded().err()).contains("{from: 0.5, to: 6}");
  }

  @ParameterizedTest
  @CsvSource({
    "--workers 0,workers",
    "--time-limit soon,--time-limit must be",
    "--variables 3,not for a problem file"
  })
  void aBadFlagIsRefused(String flag, String message) {
    run(flag).refused(message);
  }

  private Stm run(String flags, Object... more) {
    return Stm.run(
        (flags.contains("--population") ? "run " : "run --population 3 ") + flags,
        Stream.concat(Stream.of(more), Stream.of("--problem", file, "--out", work.out()))
            .toArray());
  }

  private void script(String middle) throws IOException {
    work.write("toy.sh", SCRIPT.formatted(middle));
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(work.root().resolve("calls"));
  }

  /** A process that nobody has collected yet has no command. */
  private void requireEnded(int count) throws IOException {
    List<String> pids = Files.readAllLines(work.root().resolve("pids"));
    assertThat(pids).hasSize(count);
    for (int wait = 0; wait < 100 && pids.stream().anyMatch(ProblemFileTest::runs); wait++) {
      LockSupport.parkNanos(100_000_000);
    }
    assertThat(pids).noneMatch(ProblemFileTest::runs);
  }

  private static boolean runs(String pid) {
    return ProcessHandle.of(Long.parseLong(pid)).flatMap(it -> it.info().command()).isPresent();
  }
}
