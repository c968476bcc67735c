package org.jmetalstm.experiments.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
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
  private static final Pattern LEAD = Pattern.compile("(~?)(-?)([0-9]+)");

  private final List<Entry> numbers = new ArrayList<>();
  private final String[] longestLead = {"", "", ""};

  /** One for each column of the table. Those of the labels stay empty. */
  static List<NumberColumn> of(Table table) {
    List<NumberColumn> columns = Stream.generate(NumberColumn::new).limit(table.width()).toList();
    for (Table.Row row : table.body().stream().flatMap(List::stream).toList()) {
      int column = 0;
      for (Entry entry : row.entries()) {
        if (column >= table.labelColumns()) {
          columns.get(column).add(entry);
        }
        column += entry.span();
      }
    }
    return columns;
  }

  private void add(Entry entry) {
    Matcher lead = LEAD.matcher(entry.text());
    if (entry.span() == 1 && lead.lookingAt()) {
      numbers.add(entry);
      for (int part = 0; part < longestLead.length; part++) {
        if (lead.group(part + 1).length() > longestLead[part].length()) {
          longestLead[part] = lead.group(part + 1).replaceAll("[0-9]", "0");
        }
      }
    }
  }

  boolean holds(Entry entry) {
    return numbers.contains(entry);
  }

  /** What must stand, unseen, before this number. */
  String padding(Entry number) {
    Matcher lead = LEAD.matcher(number.text());
    return !lead.lookingAt()
        ? ""
        : IntStream.range(0, longestLead.length)
            .mapToObj(part -> longestLead[part].substring(lead.group(part + 1).length()))
            .collect(Collectors.joining());
  }

  /** Empty if the column has no numbers. */
  Optional<Entry> widest() {
    return numbers.stream()
        .max(
            Comparator.<Entry>comparingInt(e -> (padding(e) + e.text() + e.mark()).length())
                .thenComparing(entry -> entry.mark().length()));
  }
}
