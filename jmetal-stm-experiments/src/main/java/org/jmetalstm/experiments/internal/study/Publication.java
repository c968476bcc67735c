package org.jmetalstm.experiments.internal.study;

import java.util.List;
import java.util.Set;

/**
 * The paper whose figures a study is compared with.
 *
 * @param figures the name of the bundled file that holds them
 * @param runs the number of runs behind each of them
 * @param columns the paper's own, without those that an extension adds
 * @param addedInstances the tags of those that an extension adds
 */
public record Publication(
    String figures,
    String citation,
    int runs,
    List<Column> columns,
    Set<String> addedInstances,
    List<Exclusion> exclusions) {
  /** Cells whose published figures cannot be compared, and why. */
  public record Exclusion(CellSet cells, String reason) {}

  /** The name of the resource that holds the figures. */
  public String resource() {
    return "published/" + figures + ".csv";
  }
}
