package org.jmetalstm.experiments.internal.store;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a finished run produced.
 *
 * @param populations the algorithm's result, then any other final population
 * @param traces what was recorded during the run: the text of each file by the start of its name
 */
public record RunResult(
    List<StoredPopulation> populations,
    int populationSize,
    long evaluations,
    double seconds,
    Map<String, String> traces,
    List<String> warnings)
    implements Serializable {

  static final String VALUES = "VALUES";

  /** A front of another tool, with the values that its indicators gave, by their ids. */
  public static RunResult imported(
      StoredPopulation front, Map<String, Double> values, List<String> warnings) {
    StringBuilder text = new StringBuilder();
    values.forEach((id, value) -> text.append(id).append(',').append(value).append('\n'));
    Map<String, String> traces = values.isEmpty() ? Map.of() : Map.of(VALUES, text.toString());
    return new RunResult(List.of(front), front.objectives().size(), 0, 0, traces, warnings);
  }

  /** The text of each file by its name, such as {@code FUN7.csv} and {@code FUN7-2.csv}. */
  public Map<String, String> files(String run) {
    Map<String, String> files = files(populations, run);
    traces.forEach((start, text) -> files.put(start + suffix(run, 0), text));
    return files;
  }

  static Map<String, String> files(List<StoredPopulation> populations, String run) {
    Map<String, String> files = new LinkedHashMap<>();
    for (int i = 0; i < populations.size(); i++) {
      files.putAll(populations.get(i).files(suffix(run, i)));
    }
    return files;
  }

  static String suffix(String run, int population) {
    return run + (population == 0 ? "" : "-" + (population + 1)) + ".csv";
  }
}
