package org.jmetalstm.experiments.internal.table;

import org.jmetalstm.experiments.internal.study.Instance;

/** What follows the # in a link to a view of the report, or to a place in one. */
public final class Addresses {
  public static final String OVERVIEW = "overview";
  public static final String RANKS = "ranks";
  public static final String COMPARISON = "comparison";

  private Addresses() {}

  public static String table(String id) {
    return "table/" + id;
  }

  public static String problem(Instance instance) {
    return "problem/" + instance.tag();
  }

  public static String standing(Standing standing) {
    return RANKS + "/" + standing.tables().get(0) + "/" + standing.indicator().id();
  }

  static String cell(ComparedCell cell) {
    return table(cell.table())
        + "/"
        + cell.sample().cell().key()
        + "/"
        + cell.sample().indicator().id();
  }
}
