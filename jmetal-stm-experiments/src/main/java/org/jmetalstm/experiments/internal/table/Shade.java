package org.jmetalstm.experiments.internal.table;

import org.jspecify.annotations.Nullable;

/** A background that says something of an entry. Whoever draws one gives its meaning as a key. */
public enum Shade {
  NONE(""),
  BEST("best"),
  AGREES("agrees with the paper"),
  BETTER("better than published"),
  WORSE("worse than published"),
  NOT_COMPARABLE("not comparable"),
  AHEAD("more wins than losses"),
  BEHIND("more losses than wins"),
  FIRST("first of its row"),
  UPPER("upper half"),
  LOWER("lower half"),
  LAST("last, or infeasible");

  private final String meaning;

  Shade(String meaning) {
    this.meaning = meaning;
  }

  public String meaning() {
    return meaning;
  }

  static Shade of(@Nullable Verdict verdict) {
    return verdict == null ? NONE : valueOf(verdict.name());
  }
}
