package org.jmetalstm.experiments.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.support.Csv;

/** The indicator files that jmetal-lab's LaTeX and R generators read. */
public final class LabFiles {
  private LabFiles() {}

  public static void write(Results results, StudyFolder folder) throws IOException {
    // These would be the very files that the scores came from.
    if (results.plan().study().scores() != null) {
      return;
    }
    StringBuilder summary =
        new StringBuilder("Algorithm,Problem,IndicatorName,ExecutionId,IndicatorValue\n");
    Map<Path, String> files = new HashMap<>();
    for (Sample sample : results.samples()) {
      String column = sample.cell().column().name();
      String instance = sample.cell().instance().tag();
      String indicator = sample.indicator().label();
      StringBuilder values = new StringBuilder();
      sample
          .scores()
          .forEach(
              (run, score) -> {
                String value = Double.toString(score.value());
                values.append(value).append('\n');
                summary.append(
                    Csv.line(List.of(column, instance, indicator, run.toString(), value)));
              });
      files.put(folder.runs().folder(column, instance).resolve(indicator), values.toString());
    }
    files.put(folder.root().resolve("QualityIndicatorSummary.csv"), summary.toString());
    AtomicFiles.writeAll(files);
  }
}
