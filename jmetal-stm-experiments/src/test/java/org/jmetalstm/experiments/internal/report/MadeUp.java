package org.jmetalstm.experiments.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.table.PublishedFigures;

/** Reports on made-up scores. */
final class MadeUp {
  private static final Path FOR_LATEX = Path.of("target", "test-tables");

  private MadeUp() {}

  static Report report(StudySpec study, BiFunction<Cell, Indicator, List<Score>> scores) {
    Plan plan = Plan.toReport(study, 1, null);
    List<Sample> samples = new ArrayList<>();
    for (Cell cell : plan.cells()) {
      for (Indicator indicator : cell.indicators()) {
        SortedMap<Integer, Score> byRun = new TreeMap<>();
        scores.apply(cell, indicator).forEach(score -> byRun.put(byRun.size(), score));
        if (!byRun.isEmpty()) {
          samples.add(new Sample(cell, indicator, byRun));
        }
      }
    }
    return Report.of(new Results(plan, samples));
  }

  /** Five runs close around a mean, so that any two distinct means differ significantly. */
  static List<Score> around(double mean) {
    return IntStream.rangeClosed(-2, 2)
        .mapToObj(i -> new Score(mean * (1 + i * 1e-9), false, 0))
        .toList();
  }

  /** Every cell gets the mean that its first table prints. */
  static Report echoOfThePaper(String name) {
    StudySpec study = StudyReader.read(StudySource.bundled(name));
    PublishedFigures figures = new PublishedFigures(study.publication());
    return report(
        study,
        (cell, indicator) ->
            around(
                study.tables().stream()
                    .filter(table -> table.instances().contains(cell.instance()))
                    .flatMap(
                        t ->
                            figures
                                .find(t.id(), cell.column(), cell.instance(), indicator)
                                .stream())
                    .mapToDouble(figure -> Double.parseDouble(figure.mean()))
                    .findFirst()
                    .orElse(1)));
  }

  static String markdown(Report report, String id) {
    return MarkdownWriter.table(
        report.tables().stream().filter(t -> t.id().equals(id)).findFirst().orElseThrow());
  }

  static void leaveForLatex(Report report) throws IOException {
    report.writeTables(FOR_LATEX.resolve(report.results().plan().study().name()));
  }

  static StudySpec study(String name, String rest) {
    return StudyReader.read(new StudySource(name, "name: " + name + "\n" + rest, Path::of));
  }

  static List<Score> scores(double... values) {
    return Arrays.stream(values).mapToObj(value -> new Score(value, false, 0)).toList();
  }
}
