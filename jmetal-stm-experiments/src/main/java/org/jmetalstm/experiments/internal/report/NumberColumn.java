package org.jmetalstm.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.table.Table;
import org.jmetalstm.experiments.internal.table.Table.Entry;

/**
 * Lines up the numbers of one column at their decimal points, whatever follows them. Each is set
 * flush left, after invisible stand-ins for the signs and digits that others have before the point.
 */
final class NumberColumn {
  /** The three parts before the point: the mark of an estimate, the sign and the digits. */
  private static final Pattern LEAD = Pattern.compile("(~?)(-?)([0-9]+)");

  private final Set<Entry> numbers;
  private final List<String> longestLead;
  private final Optional<Entry> widest;

  private NumberColumn(List<Entry> entries) {
    numbers =
        entries.stream()
            .filter(entry -> entry.span() == 1 && LEAD.matcher(entry.text()).lookingAt())
            .collect(Collectors.toCollection(LinkedHashSet::new));
    longestLead = IntStream.range(0, 3).mapToObj(this::longestPart).toList();
    widest =
        numbers.stream()
            .max(
                Comparator.<Entry>comparingInt(e -> (padding(e) + e.text() + e.mark()).length())
                    .thenComparing(entry -> entry.mark().length())
                    .thenComparing(Entry::best));
  }

  /**
   * One for each column of the table. Those of the labels stay empty, as do all unless they hold
   * results.
   */
  static List<NumberColumn> of(Table table) {
    List<List<Entry>> columns =
        Stream.<List<Entry>>generate(ArrayList::new).limit(table.width()).toList();
    for (Table.Row row : table.body().stream().flatMap(List::stream).toList()) {
      int column = 0;
      for (Entry entry : row.entries()) {
        if (column >= table.labelColumns() && table.form() == Table.Form.RESULTS) {
          columns.get(column).add(entry);
        }
        column += entry.span();
      }
    }
    return columns.stream().map(NumberColumn::new).toList();
  }

  boolean holds(Entry entry) {
    return numbers.contains(entry);
  }

  /** What must stand, unseen, before this number. */
  String padding(Entry number) {
    return IntStream.range(0, longestLead.size())
        .mapToObj(part -> longestLead.get(part).substring(lead(number, part).length()))
        .collect(Collectors.joining());
  }

  /** Empty if the column has no numbers. */
  Optional<Entry> widest() {
    return widest;
  }

  private String longestPart(int part) {
    return numbers.stream()
        .map(number -> lead(number, part).replaceAll("[0-9]", "0"))
        .max(Comparator.comparingInt(String::length))
        .orElse("");
  }

  private static String lead(Entry number, int part) {
    return LEAD.matcher(number.text()).results().findFirst().orElseThrow().group(part + 1);
  }
}
