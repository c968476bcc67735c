package org.jmetalstm.experiments.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Small pieces of English. */
final class Words {
  private static final int MOST_NAMES_LISTED = 8;

  private static final Pattern NUMBERED = Pattern.compile("(.*?)([0-9]{1,6})([^0-9]*)");

  private Words() {}

  /** Such as "A, B and C", or "A and 11 others". */
  static String list(List<String> names) {
    int last = names.size() - 1;
    if (names.size() > MOST_NAMES_LISTED) {
      return names.get(0) + " and " + last + " others";
    }
    return (last == 0 ? "" : String.join(", ", names.subList(0, last)) + " and ") + names.get(last);
  }

  /** Such as "UF1 to UF7, ZDT1": three or more names that are numbered in a row become a range. */
  static String ranges(List<String> names) {
    List<String> parts = new ArrayList<>();
    int first = 0;
    for (int end = 1; end <= names.size(); end++) {
      if (end == names.size() || !names.get(end).equals(successor(names.get(end - 1)))) {
        parts.addAll(
            end - first > 2
                ? List.of(names.get(first) + " to " + names.get(end - 1))
                : names.subList(first, end));
        first = end;
      }
    }
    return String.join(", ", parts);
  }

  private static String successor(String name) {
    Matcher parts = NUMBERED.matcher(name);
    return parts.matches()
        ? parts.group(1) + (Integer.parseInt(parts.group(2)) + 1) + parts.group(3)
        : "";
  }

  /** With commas between the thousands. */
  static String number(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  static String meanRank(double rank) {
    return Double.isNaN(rank) ? ResultEntries.NO_RESULT : String.format(Locale.ROOT, "%.2f", rank);
  }
}
