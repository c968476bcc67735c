package org.jmetalstm.docs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.scoring.Recorded;
import org.jmetalstm.experiments.internal.scoring.Results;
import org.jmetalstm.experiments.internal.scoring.Sample;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.ScoreRecord;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.StudyReader;
import org.jmetalstm.experiments.internal.study.StudySource;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.table.Summary;

/** Compares studies with their papers from the record alone, as {@code --recorded} would. */
final class RecordedStudies {
  private final ScoreRecord record = ScoreRecord.bundled();

  /** Empty if the record lacks a cell. */
  Optional<Summary> whole(String name, boolean sound) {
    Plan plan = plan(StudyReader.read(StudySource.bundled(name), sound));
    List<Sample> samples = samples(plan);
    return samples.size() < plan.cells().stream().mapToInt(cell -> cell.indicators().size()).sum()
        ? Optional.empty()
        : Optional.of(Summary.of(new Results(plan, samples)));
  }

  /** A study that extends a paper's, with the means of its added column from a comparison file. */
  Summary extended(Path study, Path comparison) {
    Map<String, Double> means = new HashMap<>();
    try {
      List<String> lines = Files.readAllLines(comparison);
      int mean = List.of(lines.get(0).split(",", -1)).indexOf("mean");
      lines.stream()
          .skip(1)
          .map(line -> line.split(",", -1))
          .forEach(
              fields ->
                  means.put(
                      String.join(",", Arrays.copyOfRange(fields, 1, 5)),
                      Double.valueOf(fields[mean])));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Plan plan = plan(StudyReader.read(StudySource.file(study)));
    List<Sample> samples = samples(plan);
    for (Cell cell : plan.cells()) {
      for (Indicator indicator : cell.indicators()) {
        Instance row = cell.instance();
        Double mean =
            means.get(
                String.join(
                    ",",
                    row.name(),
                    row.objectivesText(),
                    cell.column().name(),
                    indicator.label()));
        if (mean != null) {
          samples.add(
              new Sample(cell, indicator, new TreeMap<>(Map.of(0, new Score(mean, false, 0)))));
        }
      }
    }
    return Summary.of(new Results(plan, samples));
  }

  private static Plan plan(StudySpec study) {
    return Plan.toReport(study, study.seed(), null);
  }

  private List<Sample> samples(Plan plan) {
    int runs = Objects.requireNonNull(plan.study().publication()).runs();
    Recorded recorded = Recorded.current(record, plan, new Scorers(plan.study().hypervolume()));
    List<Sample> samples = new ArrayList<>();
    for (Cell cell : plan.cells()) {
      for (Indicator indicator : cell.indicators()) {
        SortedMap<Integer, Score> scores = recorded.scores(cell, indicator).headMap(runs);
        if (!scores.isEmpty()) {
          samples.add(new Sample(cell, indicator, scores));
        }
      }
    }
    return samples;
  }
}
