package org.jmetalstm.experiments.internal.table;

import java.util.List;
import java.util.Locale;

/** Small pieces of English. */
final class Words {
  private static final int MOST_NAMES_LISTED = 8;

  private Words() {}

  /** Such as "A, B and C", or "A and 11 others". */
  static String list(List<String> names) {
    int last = names.size() - 1;
    if (names.size() > MOST_NAMES_LISTED) {
      return names.get(0) + " and " + last + " others";
    }
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }

  /** With commas between the thousands. */
  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String meanRank(double rank) {
    return Double.isNaN(rank) ? ResultEntries.NO_RESULT : String.format(Locale.ROOT, "%.2f", rank);
  }
}
