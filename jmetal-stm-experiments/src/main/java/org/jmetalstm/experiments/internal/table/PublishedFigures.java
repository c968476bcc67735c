package org.jmetalstm.experiments.internal.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jmetalstm.experiments.internal.study.Column;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.Instance;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.support.Resources;

/** The result tables of a paper, as bundled in the jar. */
public final class PublishedFigures {
  private final Map<String, Figure> figures = new HashMap<>();

  /**
   * One published cell, in the digits that were printed.
   *
   * @param deviation empty if none was printed or it could not be read
   */
  public record Figure(String mean, String deviation, String note) {
    boolean isSuspect() {
      return note.startsWith("suspect:");
    }
  }

  public PublishedFigures(Publication publication) {
    Resources.text(publication.resource())
        .orElseThrow()
        .lines()
        .skip(1)
        .map(line -> line.split(",", 8))
        .forEach(
            fields ->
                figures.put(
                    String.join(",", Arrays.copyOf(fields, 5)),
                    new Figure(fields[5], fields[6], fields[7].replace("<comma>", ","))));
  }

  public Optional<Figure> find(
      String table, Column column, Instance instance, Indicator indicator) {
    String objectives = Integer.toString(instance.objectives());
    String key =
        String.join(",", table, instance.name(), objectives, column.name(), indicator.label());
    return Optional.ofNullable(figures.get(key));
  }
}
