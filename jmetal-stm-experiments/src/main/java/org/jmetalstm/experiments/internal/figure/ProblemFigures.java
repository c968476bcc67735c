package org.jmetalstm.experiments.internal.figure;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.RunStore;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.trace.TraceFiles;

/** The figures of one instance. They are made one instance at a time, since they hold fronts. */
public record ProblemFigures(
    String id,
    String title,
    String note,
    List<FrontPlot> fronts,
    List<BoxPlot> boxPlots,
    List<LinePlot> linePlots) {

  public static ProblemFigures of(Instance instance, Results results, RunStore store)
      throws IOException {
    Map<String, Sample> firstOfColumn = new HashMap<>();
    List<BoxPlot> boxPlots = new ArrayList<>();
    List<LinePlot> linePlots = new ArrayList<>();
    List<Column> columns = results.plan().study().columns();
    for (Indicator indicator : results.indicators()) {
      List<Sample> row =
          columns.stream()
              .flatMap(column -> results.sample(column, instance, indicator).stream())
              .toList();
      row.forEach(sample -> firstOfColumn.putIfAbsent(sample.cell().column().name(), sample));
      BoxPlot.of(indicator, row).ifPresent(boxPlots::add);
      Curves.convergence(indicator, row).ifPresent(linePlots::add);
      linePlots.addAll(Curves.grids(indicator, row));
    }
    List<Sample> shown =
        columns.stream()
            .flatMap(column -> Stream.ofNullable(firstOfColumn.get(column.name())))
            .toList();
    StudySpec.DrawnRun drawn = results.plan().study().drawnRun();
    for (Sample sample : shown) {
      RunSpec run = sample.cell().run(sample.run(drawn), results.plan().seed());
      if (!run.settings().tracing().subproblems().isEmpty()) {
        linePlots.addAll(
            Curves.listLengths(
                sample.cell(), drawn, run.run(), TraceFiles.listLengths(store, run)));
      }
    }
    return new ProblemFigures(
        instance.tag(),
        instance.title(),
        note(shown),
        results.plan().study().scores() == null
            ? FrontPlots.of(instance, shown, results, store)
            : List.of(),
        boxPlots,
        linePlots);
  }

  /** Makes a figure's caption one that can stand alone. */
  public String caption(String own) {
    return title + ". " + own + " " + note;
  }

  private static String note(List<Sample> samples) {
    var runs = samples.stream().mapToInt(Sample::runs).summaryStatistics();
    return (samples.stream().anyMatch(sample -> sample.cell().cut())
            ? "Trial on a cut budget: these are not the study's results. "
            : "")
        + "Each algorithm has "
        + (runs.getMin() == runs.getMax() ? "" : runs.getMin() + " to ")
        + Names.count(runs.getMax(), "run")
        + ".";
  }
}
