package org.jmetalstm.experiments.internal.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jspecify.annotations.Nullable;

/**
 * One column on one instance. Every table that shows it shares its runs.
 *
 * @param indicators those that the selected tables show for it
 * @param cut whether its budget is less than the study gives it
 */
public record Cell(
    Column column,
    Instance instance,
    RunSettings settings,
    Set<Indicator> indicators,
    boolean cut) {

  /** Identifies a cell in maps. */
  public static String key(Column column, Instance instance) {
    return column.name() + "/" + instance.tag();
  }

  public String key() {
    return key(column, instance);
  }

  /** How its runs are not what the names of its algorithm and problem promise. */
  public List<String> warnings() {
    return column.isImported()
        ? List.of()
        : Stream.concat(Stream.ofNullable(instance.fault()), settings.warnings().stream()).toList();
  }

  /** Whether the paper has this column and this instance, at this budget. */
  public boolean isOf(@Nullable Publication paper) {
    return paper != null
        && !cut
        && paper.columns().contains(column)
        && !paper.addedInstances().contains(instance.tag());
  }

  public RunSpec run(int run, long studySeed) {
    return new RunSpec(column.name(), instance.tag(), run, studySeed, settings);
  }
}
