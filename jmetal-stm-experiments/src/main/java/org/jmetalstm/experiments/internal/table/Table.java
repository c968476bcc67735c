package org.jmetalstm.experiments.internal.table;

import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.study.Instance;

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
    Form form,
    int labelColumns,
    List<Row> header,
    List<List<Row>> body,
    List<Row> footer,
    List<List<String>> data) {

  /** How the entries are set. */
  public enum Form {
    /** Lined up at their decimal points. */
    RESULTS,
    /** Centred. */
    PLAIN,
    /** Flush left, and broken into lines. */
    PROSE
  }

  /** One that only the report shows: a line of headings over some blocks of rows. */
  static Table plain(
      String title,
      List<String> notes,
      int labelColumns,
      Stream<String> headings,
      List<List<Row>> body) {
    List<Row> header = List.of(Row.of(headings.map(Entry::of)));
    return new Table(
        "", title, List.of(), notes, Form.PLAIN, labelColumns, header, body, List.of(), List.of());
  }

  public String heading() {
    return form == Form.PROSE ? title : "Table " + id + ": " + title;
  }

  public int width() {
    return header.get(0).entries().stream().mapToInt(Entry::span).sum();
  }

  public Stream<Entry> entries() {
    return Stream.concat(Stream.of(header, footer), body.stream())
        .flatMap(List::stream)
        .flatMap(row -> row.entries().stream());
  }

  /** One line of a table. */
  public record Row(List<Entry> entries) {
    static Row of(Stream<Entry> entries) {
      return new Row(entries.toList());
    }

    static Row of(List<Entry> labels, Stream<Entry> results) {
      return of(Stream.concat(labels.stream(), results));
    }
  }

  /**
   * The content of one place.
   *
   * @param mark the outcome of tests, which follows the text
   * @param span the number of columns that it covers
   * @param link the address in the report that it leads to, or empty
   * @param address its own, or empty
   */
  public record Entry(
      String text, String mark, Shade shade, int span, String link, String address) {
    static Entry of(String text) {
      return spanning(text, 1);
    }

    static Entry spanning(String text, int span) {
      return new Entry(text, "", Shade.NONE, span, "", "");
    }

    static Entry shaded(String text, String mark, Shade shade) {
      return new Entry(text, mark, shade, 1, "", "");
    }

    static Entry result(String text, String mark, boolean best) {
      return shaded(text, mark, best ? Shade.BEST : Shade.NONE);
    }

    /** A problem's name, which leads to its figures. */
    static Entry of(Instance instance) {
      return of(instance.title()).leadingTo(Addresses.problem(instance));
    }

    Entry leadingTo(String target) {
      return new Entry(text, mark, shade, span, target, address);
    }

    Entry at(String own) {
      return new Entry(text, mark, shade, span, link, own);
    }

    public Entry covering(int columns) {
      return new Entry(text, mark, shade, columns, link, address);
    }

    public boolean best() {
      return shade == Shade.BEST;
    }
  }
}
