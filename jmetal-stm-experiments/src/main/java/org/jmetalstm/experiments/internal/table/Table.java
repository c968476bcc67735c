package org.jmetalstm.experiments.internal.table;

import java.util.List;
import java.util.stream.Stream;

/**
 * A finished table, in no particular format. All text is plain Unicode; each writer escapes it.
 *
 * @param caption the sentences that follow the title
 * @param notes the sentences under the table
 * @param labelColumns how many columns on the left hold labels rather than results
 * @param body blocks of rows that belong together and are never split over pages
 * @param data the same results for programs: a header, then one full-precision record per result
 */
public record Table(
    String id,
    String title,
    List<String> caption,
    List<String> notes,
    int labelColumns,
    List<Row> header,
    List<List<Row>> body,
    List<Row> footer,
    List<List<String>> data) {

  public int width() {
    return header.get(0).entries().stream().mapToInt(Entry::span).sum();
  }

  /** The texts and marks of all entries. */
  public Stream<String> texts() {
    return Stream.concat(Stream.of(header, footer), body.stream())
        .flatMap(List::stream)
        .flatMap(row -> row.entries().stream())
        .flatMap(entry -> Stream.of(entry.text(), entry.mark()));
  }

  /** One line of a table. */
  public record Row(List<Entry> entries) {}

  /**
   * The content of one place.
   *
   * @param mark the outcome of tests, which follows the text
   * @param best whether it is the best result of its row
   * @param span the number of columns that it covers
   */
  public record Entry(String text, String mark, boolean best, int span) {
    public static Entry of(String text) {
      return new Entry(text, "", false, 1);
    }

    public static Entry spanning(String text, int span) {
      return new Entry(text, "", false, span);
    }

    public static Entry result(String text, String mark, boolean best) {
      return new Entry(text, mark, best, 1);
    }
  }
}
