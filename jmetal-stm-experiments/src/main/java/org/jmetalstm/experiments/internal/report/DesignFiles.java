package org.jmetalstm.experiments.internal.report;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jmetalstm.experiments.internal.outside.DesignTable;
import org.jmetalstm.experiments.internal.outside.DesignTable.Column;
import org.jmetalstm.experiments.internal.outside.DesignTable.Row;
import org.jmetalstm.experiments.internal.store.AtomicFiles;
import org.jmetalstm.experiments.internal.support.Csv;
import org.jmetalstm.experiments.internal.support.Names;

/** The result of a single run on a problem with names: two CSV files, and a page to choose from. */
public final class DesignFiles {
  private DesignFiles() {}

  /** All that it may write. */
  public static List<String> names() {
    return Stream.concat(names(true).stream(), names(false).stream()).toList();
  }

  private static List<String> names(boolean whole) {
    return Stream.of("evaluations%s.csv", "designs%s.csv", "front%s.html")
        .map(name -> name.formatted(whole ? "" : "-partial"))
        .toList();
  }

  /**
   * Returns the names of the files. Without a front, there are only the evaluations.
   *
   * @param whole false for other names, so that a part neither passes for a result nor replaces one
   */
  public static List<String> write(Path folder, String algorithm, DesignTable table, boolean whole)
      throws IOException {
    List<String> written = names(whole).subList(0, table.front().isEmpty() ? 1 : 3);
    writeCsv(folder.resolve(written.get(0)), table.columns(), table.rows());
    if (!table.front().isEmpty()) {
      writeCsv(folder.resolve(written.get(1)), table.frontColumns(), table.front());
      AtomicFiles.stream(folder.resolve(written.get(2)), out -> writePage(out, algorithm, table));
    }
    for (String earlier : whole ? names() : names(false)) {
      if (!written.contains(earlier)) {
        Files.deleteIfExists(folder.resolve(earlier));
      }
    }
    return written;
  }

  /** A row is one line, whatever the command has printed. */
  private static void writeCsv(Path file, List<Column> columns, List<Row> rows) throws IOException {
    AtomicFiles.stream(
        file,
        out -> {
          out.write(line(columns.stream().map(Column::name).toList()));
          for (Row row : rows) {
            out.write(line(cells(columns, row)));
          }
        });
  }

  private static String line(List<?> cells) {
    return Csv.line(cells.stream().map(cell -> cell.toString().replaceAll("\\R", " | ")).toList());
  }

  private static List<Object> cells(List<Column> columns, Row row) {
    return columns.stream().map(column -> column.cell().apply(row)).toList();
  }

  private static void writePage(Writer out, String algorithm, DesignTable table)
      throws IOException {
    List<Column> columns =
        table.columns().stream().filter(column -> column.role() != DesignTable.Role.NOTE).toList();
    long failed = table.rows().stream().filter(row -> row.design().failed()).count();
    HtmlPage.begin(out, table.problemName());
    out.write("<main class=\"designs\">" + HtmlText.element("h1", table.problemName()));
    out.write(
        HtmlText.element(
            "p",
            "%s made %s, of which %d failed. No feasible design beats one of these in every objective."
                .formatted(algorithm, Names.count(table.rows().size(), "evaluation"), failed)));
    if (table.front().get(0).violation() > 0) {
      out.write(
          "<div class=\"warning\"><p>No design keeps the constraints. Those shown come"
              + " nearest.</p></div>");
    }
    out.write(
        HtmlFigures.data(
            "front",
            List.of(
                columns.stream().map(Column::name).toList(),
                columns.stream().map(column -> Names.of(column.role())).toList(),
                table.front().stream().map(row -> cells(columns, row)).toList())));
    out.write("<style>\n" + HtmlPage.own("designs.css") + "</style>\n");
    HtmlPage.end(out, List.of("designs.js"));
  }
}
