package org.jmetalstm.experiments.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.catalog.AlgorithmEntry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** The ids that run jMetal's own classes. */
class JmetalAlgorithmsTest {
  private static final String RUN = "run --population 15 --evaluations 300 --algorithm ";

  private Workspace user;

  /** DTLZ2 with every objective less 8. */
  @SuppressWarnings("serial")
  public static final class Shifted extends DTLZ2 {
    @Override
    public DoubleSolution evaluate(DoubleSolution solution) {
      double[] values = super.evaluate(solution).objectives();
      for (int k = 0; k < values.length; k++) {
        values[k] -= 8;
      }
      return solution;
    }
  }

  @BeforeEach
  void start(@TempDir Path temp) {
    user = Workspace.in(temp);
  }

  static Stream<String> ids() {
    return AlgorithmCatalog.all().stream()
        .filter(AlgorithmEntry::isAdapted)
        .map(AlgorithmEntry::id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void givesCurveAndTheSameFrontWithAnOddPopulationInThreeObjectives(String id) throws IOException {
    String cell = "data/" + id + "/DTLZ2-m3/";
    String study =
        "{name: s, runs: 1, snapshots: 4, algorithms: %s, problems: {name: DTLZ2, objectives: 3,"
            + " population: 15, evaluations: 300}}";
    user.study(study.formatted(id), "--shard 1/1").succeeded();
    String front = user.read(cell + "FUN0.csv");
    String seed = user.read(cell + "RUN0.json").replaceAll("(?s).*\"seed\": \"([-0-9]+)\".*", "$1");

    assertThat(
            user.read(cell + "SNAPSHOTS0.csv")
                .lines()
                .skip(1)
                .map(row -> row.split(",", -1)[1])
                .distinct())
        .containsExactly("15", "75", "150", "225");
    Stm.run(RUN + id + " --problem DTLZ2 --seed " + seed + " --out", user.out()).succeeded();
    assertThat(user.read("FUN.csv")).isEqualTo(front);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void heedsConstraintsOrRefusesThem(String id) throws IOException {
    Stm stm = Stm.run(RUN + id + " --problem Tanaka --out", user.out());

    if (List.of("sms-emoa", "ibea", "moead").contains(id)) {
      stm.refused("would ignore the constraints");
    } else {
      stm.succeeded();
      assertThat(user.read("CON.csv").lines()).isNotEmpty().containsOnly("0.0");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ibea --problem ZDT5                         | only problems of real variables
          ibea --problem ZDT1 --set crossover=de      | has no crossover but sbx
          moead --problem ZDT1 --set crossover=sbx    | has no crossover but de
          smpso --problem ZDT1 --set crossover=sbx    | smpso has no parameter crossover
          gde3 --problem ZDT1 --workers 2             | only this library's own algorithms
          gde3 --problem ZDT1 --journal journal.csv   | only this library's own algorithms
          """)
  void whatJmetalsClassCannotDoIsRefused(String words, String reason) {
    Stm.run(RUN + words + " --out", user.out()).refused(reason);
  }

  /** Rounding differs with the shift, so the run is too short for it to change a decision. */
  @ParameterizedTest
  @ValueSource(strings = {"age-moea", "age-moea-ii"})
  void ageMoeaDoesNotDependOnWhereTheOriginIs(String id) throws IOException {
    Stm.run(RUN + id + " --problem DTLZ2 --out", user.out()).succeeded();
    String variables = user.read("VAR.csv");

    Stm.run(RUN + id + " --problem " + Shifted.class.getName() + " --out", user.out()).succeeded();

    assertThat(user.read("VAR.csv")).isEqualTo(variables);
  }

  @Test
  void smpsoIsTheReleasedFactory() throws IOException {
    Stm.run(RUN + "smpso --problem ZDT1 --out", user.out()).succeeded();
    String front = user.read("FUN.csv");

    Stm.run(RUN + "org.jmetalstm.experiments.JmetalSmpso --problem ZDT1 --out", user.out())
        .succeeded();

    assertThat(user.read("FUN.csv")).isEqualTo(front);
  }
}
