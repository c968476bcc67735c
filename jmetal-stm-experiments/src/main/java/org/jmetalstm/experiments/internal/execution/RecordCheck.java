package org.jmetalstm.experiments.internal.execution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.scoring.Recorded;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.ScoreRecord;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.StudySpec;

/** Does recorded runs again, and compares their scores. */
public final class RecordCheck {
  /** Leaves room for a hypervolume that adds its boxes in another order. */
  private static final double TOLERANCE = 1e-12;

  private final List<Candidate> candidates = new ArrayList<>();

  private record Candidate(Plan plan, Scorers scorers, Recorded recorded, Cell cell, int run) {}

  /** Takes every run of these studies that the record has, once. */
  public RecordCheck(ScoreRecord record, List<StudySpec> studies) {
    Set<Map<String, String>> seen = new HashSet<>();
    for (StudySpec study : studies) {
      Plan plan = Plan.toReport(study, study.seed(), null);
      Scorers scorers = new Scorers(study.hypervolume());
      Recorded recorded = Recorded.current(record, plan, scorers);
      for (Cell cell : plan.cells()) {
        if (seen.add(cell.run(0, plan.seed()).describe())) {
          recorded
              .runs(cell)
              .forEach(run -> candidates.add(new Candidate(plan, scorers, recorded, cell, run)));
        }
      }
    }
  }

  public int size() {
    return candidates.size();
  }

  /** Says how each score of a random sample of the runs compares, and returns how many differ. */
  public int redo(int count, long seed, Consumer<String> print) {
    Collections.shuffle(candidates, new Random(seed));
    int differing = 0;
    for (Candidate candidate : candidates.subList(0, Math.min(count, candidates.size()))) {
      Cell cell = candidate.cell();
      RunSpec run = cell.run(candidate.run(), candidate.plan().seed());
      RunResult result = Runner.run(run, null);
      for (Indicator indicator : cell.indicators()) {
        double found = candidate.scorers().get(cell, indicator).score(result.populations()).value();
        double expected =
            Objects.requireNonNull(candidate.recorded().scores(cell, indicator).get(run.run()))
                .value();
        boolean same =
            Double.compare(found, expected) == 0
                || Math.abs(found - expected) <= TOLERANCE * Math.abs(expected);
        differing += same ? 0 : 1;
        print.accept(
            "%s, %s: %s is %s, %s"
                .formatted(
                    candidate.plan().study().name(),
                    run.title(),
                    indicator,
                    found,
                    same ? "as recorded" : "but the record has " + expected));
      }
    }
    return differing;
  }
}
