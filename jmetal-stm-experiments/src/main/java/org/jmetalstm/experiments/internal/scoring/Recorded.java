package org.jmetalstm.experiments.internal.scoring;

import java.io.IOException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.store.RecordedCell;
import org.jmetalstm.experiments.internal.store.Score;
import org.jmetalstm.experiments.internal.store.ScoreRecord;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Tracing;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Warnings;

/** The scores that a record has for the cells of a plan. */
public final class Recorded {
  public static final Recorded NONE = new Recorded(Map.of());

  private final Map<String, Found> found;

  /** The scores are by indicator and then by run, and every indicator has the same runs. */
  private record Found(
      List<RecordedCell> lines, Map<Indicator, SortedMap<Integer, Score>> scores) {}

  private Recorded(Map<String, Found> found) {
    this.found = found;
  }

  /**
   * Those whose seed, settings and way of scoring are the plan's, and whose revision is today's.
   */
  public static Recorded current(ScoreRecord record, Plan plan, Scorers scorers) {
    return of(
        record,
        plan,
        scorers,
        (cell, line) -> line.revisions().differenceFromCurrent(cell.settings()).isEmpty());
  }

  /** Those that a folder has kept. Like its runs, they may be of an earlier revision. */
  public static Recorded kept(StudyFolder folder, Plan plan, Scorers scorers, Warnings warnings)
      throws IOException {
    ScoreRecord record = ScoreRecord.read(folder.recordedScores());
    Recorded kept = of(record, plan, scorers, (cell, line) -> true);
    long lost =
        plan.cells().stream()
            .filter(cell -> kept.runs(cell).isEmpty() && !record.find(cell, plan.seed()).isEmpty())
            .count();
    if (lost > 0) {
      warnings.add(
          "The recorded runs of "
              + Names.count(lost, "cell")
              + " are left out, since the record has scores without fronts, and none for this"
              + " hypervolume method, reference or indicator; keep to the scoring of the record, or"
              + " do the runs by repeating the study's command without --recorded or --top-up");
    }
    return kept;
  }

  private static Recorded of(
      ScoreRecord record, Plan plan, Scorers scorers, BiPredicate<Cell, RecordedCell> fits) {
    Map<String, Found> found = new HashMap<>();
    for (Cell cell : plan.cells()) {
      List<RecordedCell> lines =
          record.find(cell, plan.seed()).stream().filter(line -> fits.test(cell, line)).toList();
      if (!lines.isEmpty() && canHold(cell, scorers)) {
        Map<Indicator, SortedMap<Integer, Score>> scores =
            scores(cell, lines, plan.runs(), scorers);
        if (scores.values().stream().noneMatch(Map::isEmpty)) {
          found.put(cell.key(), new Found(lines, scores));
        }
      }
    }
    return new Recorded(found);
  }

  private static Map<Indicator, SortedMap<Integer, Score>> scores(
      Cell cell, List<RecordedCell> lines, int runs, Scorers scorers) {
    Map<Indicator, SortedMap<Integer, Score>> scores = new TreeMap<>();
    for (Indicator indicator : cell.indicators()) {
      String key = scorers.get(cell, indicator).key();
      SortedMap<Integer, Score> byRun = new TreeMap<>();
      lines.forEach(
          line -> byRun.putAll(line.scores().getOrDefault(key, new TreeMap<>()).headMap(runs)));
      scores.put(indicator, byRun);
    }
    for (SortedMap<Integer, Score> byRun : scores.values()) {
      scores.values().forEach(other -> byRun.keySet().retainAll(Set.copyOf(other.keySet())));
    }
    return scores;
  }

  /** Whether a cell's scores depend on nothing but this library and the run itself. */
  static boolean canHold(Cell cell, Scorers scorers) {
    RunSettings settings = cell.settings();
    return !cell.column().isImported()
        && settings.version() == null
        && settings.problem().version() == null
        && settings.tracing().equals(Tracing.NONE)
        && cell.indicators().stream()
            .allMatch(it -> it.measuresFronts() && !scorers.needsAllRuns(cell, it));
  }

  /** By run; empty if the record lacks the cell. */
  public SortedMap<Integer, Score> scores(Cell cell, Indicator indicator) {
    Found entry = found.get(cell.key());
    return entry == null ? new TreeMap<>() : Objects.requireNonNull(entry.scores().get(indicator));
  }

  public Set<Integer> runs(Cell cell) {
    return scores(cell, cell.indicators().iterator().next()).keySet();
  }

  List<RecordedCell> lines(Cell cell) {
    Found entry = found.get(cell.key());
    return entry == null ? List.of() : entry.lines();
  }

  /**
   * The runs that a folder must hold beside these scores, by cell key. Of a recorded cell, that is
   * the run which figures draw, but only beside a column that has fronts of its own.
   *
   * @param topUp whether a cell with too few recorded runs gets the others
   */
  public Map<String, BitSet> runsToDo(Plan plan, boolean topUp) {
    Set<String> drawn =
        plan.cells().stream()
            .filter(cell -> runs(cell).isEmpty())
            .map(cell -> cell.instance().tag())
            .collect(Collectors.toSet());
    Map<String, BitSet> toDo = new HashMap<>();
    for (Cell cell : plan.cells()) {
      Set<Integer> recorded = runs(cell);
      BitSet runs = new BitSet();
      if (!cell.column().isImported() && (recorded.isEmpty() || topUp)) {
        runs.set(0, plan.runs());
        recorded.forEach(runs::clear);
      }
      // Which run is drawn is known only once the cell has all its scores.
      if (runs.isEmpty() && !recorded.isEmpty() && drawn.contains(cell.instance().tag())) {
        Indicator first = cell.indicators().iterator().next();
        runs.set(new Sample(cell, first, scores(cell, first)).run(plan.study().drawnRun()));
      }
      toDo.put(cell.key(), runs);
    }
    return toDo;
  }

  /** Copies the lines in use into a folder, which then stands alone. */
  public void keepIn(StudyFolder folder) throws IOException {
    if (!found.isEmpty()) {
      ScoreRecord kept = ScoreRecord.salvage(folder.recordedScores());
      found.values().forEach(entry -> entry.lines().forEach(kept::add));
      kept.write(folder.recordedScores());
    }
  }
}
