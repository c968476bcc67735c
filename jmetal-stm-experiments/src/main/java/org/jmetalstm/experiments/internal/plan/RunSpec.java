package org.jmetalstm.experiments.internal.plan;

import java.io.Serializable;
import java.util.SortedMap;
import org.jmetalstm.experiments.internal.support.Checksums;

/**
 * One run, described so fully that any process can do it.
 *
 * @param column the name of the column, and its folder
 * @param instance the tag of the instance, and its folder
 * @param run counts from 0
 */
public record RunSpec(String column, String instance, int run, long studySeed, RunSettings settings)
    implements Serializable {

  /** Follows from the study seed, column, instance and run number alone. */
  public long seed() {
    String key = studySeed + "/" + column + "/" + instance + "/" + run;
    return Long.parseUnsignedLong(Checksums.of(key).substring(0, 16), 16);
  }

  /** The settings with the seed: what a stored run must match to count. */
  public SortedMap<String, String> describe() {
    SortedMap<String, String> values = settings.describe();
    values.put("seed", Long.toString(seed()));
    return values;
  }

  /** With {@link RunSettings#asBefore()}. */
  public RunSpec asBefore() {
    return new RunSpec(column, instance, run, studySeed, settings.asBefore());
  }

  /** Names the run in messages. */
  public String title() {
    return column + " on " + instance + ", run " + run;
  }
}
