package org.jmetalstm.experiments.internal.scoring;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.catalog.Prescription;
import org.jmetalstm.experiments.internal.plan.Cell;
import org.jmetalstm.experiments.internal.plan.Plan;
import org.jmetalstm.experiments.internal.store.Effort;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;

/** The samples of a plan: all that the tables are made from. It holds no run's front. */
public final class Results {
  private final Plan plan;
  private final Map<String, Union> unions;
  private final Map<String, Effort> efforts;
  private final Map<String, Set<Integer>> recordedRuns;
  private final Map<String, String> lacks;
  private final List<String> warnings;
  private final Map<String, Sample> samples = new LinkedHashMap<>();

  public Results(Plan plan, List<Sample> samples) {
    this(plan, samples, Map.of(), Map.of(), Map.of(), Map.of(), List.of());
  }

  Results(
      Plan plan,
      List<Sample> samples,
      Map<String, Union> unions,
      Map<String, Effort> efforts,
      Map<String, Set<Integer>> recordedRuns,
      Map<String, String> lacks,
      List<String> warnings) {
    this.recordedRuns = recordedRuns;
    this.lacks = lacks;
    this.plan = plan;
    this.warnings = warnings;
    this.unions = unions;
    this.efforts = efforts;
    samples.forEach(
        sample -> this.samples.put(sample.cell().key() + "/" + sample.indicator(), sample));
  }

  public Plan plan() {
    return plan;
  }

  public List<Sample> samples() {
    return List.copyOf(samples.values());
  }

  /** Those that have a sample, in the study's order. */
  public List<Instance> instances() {
    Set<String> tags =
        samples.values().stream()
            .map(sample -> sample.cell().instance().tag())
            .collect(Collectors.toSet());
    return plan.study().instances().stream().filter(i -> tags.contains(i.tag())).toList();
  }

  /** Those that have a sample, in their usual order. */
  public List<Indicator> indicators() {
    return samples.values().stream().map(Sample::indicator).distinct().sorted().toList();
  }

  /** Empty if the cell was not selected or has no run that counts. */
  public Optional<Sample> sample(Column column, Instance instance, Indicator indicator) {
    return Optional.ofNullable(samples.get(Cell.key(column, instance) + "/" + indicator));
  }

  /** Whether any of the cell's scores comes from the record, and so has no front. */
  public boolean isRecorded(Cell cell) {
    return recordedRuns.containsKey(cell.key());
  }

  /** Whether the folder holds a run that has a score. */
  public boolean hasFront(Cell cell, int run) {
    return !recordedRuns.getOrDefault(cell.key(), Set.of()).contains(run);
  }

  /** What the study prescribes and the cell's algorithm went without, such as "crossover de". */
  public Optional<String> lack(Cell cell) {
    return Optional.ofNullable(lacks.get(cell.key()))
        .or(
            () ->
                cell.warnings().stream().flatMap(it -> Prescription.lackIn(it).stream()).findAny());
  }

  /** The population that the runs had, and their budget or, without one, what they spent. */
  public Effort effort(Cell cell) {
    if (cell.column().isImported()) {
      return Effort.UNKNOWN;
    }
    Effort recorded = efforts.getOrDefault(cell.key(), Effort.UNKNOWN);
    Integer budget = cell.settings().evaluations();
    return new Effort(
        recorded.population() > 0
            ? recorded.population()
            : Objects.requireNonNullElse(cell.settings().population(), 0),
        budget == null ? recorded.evaluations() : budget);
  }

  /** What a reader of the tables should know; each is one line without a final stop. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Present if this instance was scaled by its runs, or some indicator's reference came from them.
   */
  public Optional<Union> union(Instance instance) {
    return Optional.ofNullable(unions.get(instance.tag()));
  }
}
