package org.jmetalstm.experiments.internal.plan;

import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.execution.Runner;
import org.jmetalstm.experiments.internal.scoring.Scorer;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.indicator.Hypervolume;

/**
 * Prints {@code run-costs.csv}: the processor time of every algorithm and indicator at each size
 * that the bundled studies use. It is a program, not a test. After {@code mvn verify}, run it in
 * jmetal-stm-experiments with the class path {@code target/stm.jar:target/test-classes}.
 */
public final class CostMeasurement {
  private static final double SECONDS_PER_SAMPLE = 0.2;
  private static final int FEWEST_GENERATIONS = 8;

  private CostMeasurement() {}

  /** Measures the algorithms and indicators that are named, or all. */
  public static void main(String[] names) {
    Map<String, List<Cell>> groups = new TreeMap<>();
    for (String study : List.of("astm", "ir", "ira", "ad")) {
      StudySpec spec = StudyReader.read(StudySource.bundled(study));
      for (Cell cell : Plan.toRun(spec, Selection.ALL, 1, 1, null).cells()) {
        RunSettings run = cell.settings();
        String size = "," + run.objectives() + "," + run.population();
        Stream.concat(
                Stream.of(run.algorithm()),
                cell.indicators().stream().map(it -> it.formula().name()))
            .filter(name -> names.length == 0 || List.of(names).contains(name))
            .forEach(
                name -> groups.computeIfAbsent(name + size, key -> new ArrayList<>()).add(cell));
      }
    }
    addLaterRivals(groups, List.of(names));
    System.out.println("name,objectives,population,microseconds");
    Set<String> warm = new HashSet<>();
    groups.forEach(
        (key, cells) -> {
          String name = key.substring(0, key.indexOf(','));
          // The first and the last differ most in the bundled studies, such as DTLZ1 and WFG9Minus.
          Cell first = cells.get(0);
          Cell last = cells.get(cells.size() - 1);
          if (warm.add(name)) {
            seconds(name, first);
            seconds(name, last);
          }
          double mean = (seconds(name, first) + seconds(name, last)) / 2;
          System.out.println(
              key + "," + new BigDecimal(1e6 * mean, new MathContext(2)).toPlainString());
        });
  }

  /** They are in no bundled study, and some would take hours at its larger sizes. */
  private static void addLaterRivals(Map<String, List<Cell>> groups, List<String> names) {
    String study =
        """
        name: rivals
        algorithms: [rvea, smpso, sms-emoa, age-moea, age-moea-ii, gde3, ibea, moead]
        problems: {name: WFG4, objectives: [2, 3], population: {2: 100, 3: 91}, generations: 250}
        """;
    StudySpec spec = StudyReader.read(new StudySource("rivals", study, Path::of));
    for (Cell cell : Plan.toRun(spec, Selection.ALL, 1, 1, null).cells()) {
      RunSettings run = cell.settings();
      if (names.isEmpty() || names.contains(run.algorithm())) {
        groups.put(
            run.algorithm() + "," + run.objectives() + "," + run.population(), List.of(cell));
      }
    }
  }

  private static double seconds(String name, Cell cell) {
    return name.equals(cell.settings().algorithm())
        ? secondsPerEvaluation(cell.settings())
        : secondsPerFront(Indicator.parse(name.replace("_PLUS", "+")), cell);
  }

  private static double secondsPerEvaluation(RunSettings run) {
    int pilot = 2 * run.population();
    double affordable = SECONDS_PER_SAMPLE * pilot / secondsOf(run, pilot);
    int budget =
        (int)
            Math.min(
                run.evaluations(), Math.max(FEWEST_GENERATIONS * run.population(), affordable));
    return secondsOf(run, budget) / budget;
  }

  private static double secondsOf(RunSettings run, int evaluations) {
    var algorithm = cut(run, run.algorithm(), evaluations, run.parameters()).build(1);
    return processorSeconds(() -> Runner.run(algorithm, null));
  }

  /** The front is that of a quick algorithm, well on its way. */
  private static double secondsPerFront(Indicator indicator, Cell cell) {
    RunSettings run = cell.settings();
    RunResult result =
        Runner.run(cut(run, "moead-pbi", 30_000, Map.of("crossover", "sbx")).build(1), null);
    Scorer scorer = new Scorers(Hypervolume.Method.AUTOMATIC).get(cell, indicator);
    return processorSeconds(() -> scorer.score(result.populations()));
  }

  private static RunSettings cut(
      RunSettings run, String algorithm, int evaluations, Map<String, String> parameters) {
    return new RunSettings(
        algorithm,
        run.problem(),
        run.objectives(),
        run.variables(),
        run.population(),
        evaluations,
        run.weights(),
        parameters);
  }

  private static double processorSeconds(Runnable work) {
    long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    work.run();
    return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e9;
  }
}
