package org.jmetalstm.experiments.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.Instance;

/** Puts into few words a setting that may differ from one row of a table to the next. */
public record RowPhrases(List<Instance> rows) {
  private static final int MOST_PHRASES = 9;

  /** Whether a caption has room for all the different phrases. */
  boolean areFew(Function<Instance, String> phrase) {
    return rows.stream().map(phrase).distinct().count() <= MOST_PHRASES;
  }

  /** One phrase if it holds for every row; otherwise each phrase with the rows that it is for. */
  public String join(Function<Instance, String> phrase) {
    Map<String, List<Instance>> parts =
        rows.stream()
            .collect(Collectors.groupingBy(phrase, LinkedHashMap::new, Collectors.toList()));
    if (parts.size() == 1) {
      return parts.keySet().iterator().next();
    }
    return parts.entrySet().stream()
        .map(part -> part.getKey() + " for " + names(part.getValue()))
        .collect(Collectors.joining("; "));
  }

  /** Names some rows by group, by problem or by size, wherever that takes in no other row. */
  public String names(List<Instance> part) {
    Set<String> tags = part.stream().map(Instance::tag).collect(Collectors.toSet());
    List<Instance> others = rows.stream().filter(row -> !tags.contains(row.tag())).toList();
    Set<String> taken =
        others.stream()
            .flatMap(row -> Stream.concat(row.selectors().stream(), Stream.of(row.label())))
            .collect(Collectors.toSet());
    List<String> names =
        part.stream()
            .map(
                row ->
                    Stream.concat(row.groups().stream(), Stream.of(row.label()))
                        .filter(name -> !taken.contains(name))
                        .findFirst()
                        .orElse(row.tag()))
            .distinct()
            .toList();
    List<Integer> sizes = part.stream().map(Instance::objectives).distinct().sorted().toList();
    return sizes.size() < names.size()
            && others.stream().noneMatch(row -> sizes.contains(row.objectives()))
        ? sizes.stream().map(String::valueOf).collect(Collectors.joining(", ", "m = ", ""))
        : String.join(", ", names);
  }
}
