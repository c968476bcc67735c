package org.jmetalstm.experiments.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.table.Table;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;

/** Tables as LaTeX floats that fit an IEEE page, and a document that holds them. */
final class LatexWriter {
  /** Lines of table and caption that safely fit a page; a rule counts as a part of one. */
  private static final double ROWS_PER_PAGE = 62;

  private static final double CAPTION_CHARACTERS_PER_LINE = 130;

  private static final double NOTE_CHARACTERS_PER_LINE = 90;

  private static final double RULE_HEIGHT = 0.55;

  private LatexWriter() {}

  /** A table that is too long or too wide for a page becomes several floats under one number. */
  static String table(String study, Table table) {
    StringBuilder latex =
        new StringBuilder(
            "% Needs \\usepackage{booktabs,graphicx} and \\usepackage[table]{xcolor}.\n");
    String title = LatexText.escape(table.title());
    String details = LatexText.escape(String.join(" ", table.caption()));
    String caption =
        "\\caption[{"
            + title
            + "}]{"
            + title
            + ". {\\normalfont "
            + details
            + "}}\n"
            + "\\label{tab:"
            + study
            + "-"
            + table.id()
            + "}\n";
    for (Table panel : Panels.of(table)) {
      List<List<List<Row>>> pages = pages(panel);
      for (int page = 0; page < pages.size(); page++) {
        latex.append(
            floating(
                caption, tabular(panel, pages.get(page), page == pages.size() - 1), table.notes()));
        caption = "\\addtocounter{table}{-1}\n\\caption[]{" + title + " (continued)}\n";
      }
    }
    return LatexText.file(latex);
  }

  /** The table is measured, and scaled down only if it is wider than the page. */
  private static String floating(String caption, String tabular, List<String> notes) {
    return """
    \\begin{table*}[tp]
    \\centering
    %s\\smallskip\\footnotesize\\setlength{\\tabcolsep}{4pt}
    %% Numbers, flush left in a box as wide as the argument.
    \\newcolumntype{N}[1]{>{\\setbox2\\hbox\\bgroup}c<{\\egroup\\rlap{\\box2}\\hphantom{#1}}}
    \\sbox0{%%
    %s}%%
    \\edef\\stmwidth{\\the\\ifdim\\wd0>\\linewidth\\linewidth\\else\\wd0\\fi}%%
    \\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi
    \\par\\smallskip
    \\ifdim\\stmwidth>0.5\\linewidth\\expandafter\\parbox\\expandafter\\stmwidth\\fi{%s}
    \\end{table*}
    """
        .formatted(caption, tabular, LatexText.escape(String.join(" ", notes)));
  }

  /** The tables keep the numbers that the study gives them. */
  static String document(StudySpec study, List<Table> tables) {
    StringBuilder latex = new StringBuilder();
    Publication paper = study.publication();
    if (paper != null) {
      latex.append("The settings and layout follow " + LatexText.escape(paper.citation()) + "\n");
    }
    for (Table table : tables) {
      latex.append("\n\\renewcommand{\\thetable}{" + LatexText.escape(table.id()) + "}\n");
      latex.append("\\input{tables/" + table.id() + ".tex}\n");
    }
    return LatexText.document(
        """
        \\usepackage{booktabs,graphicx}
        \\usepackage[table]{xcolor}
        % With no text to flow around them, the tables need not float.
        \\renewenvironment{table*}[1][]{\\begin{table}[H]}{\\end{table}}
        """,
        study.title(), latex);
  }

  private static List<List<List<Row>>> pages(Table table) {
    List<List<List<Row>>> pages = new ArrayList<>();
    double room = 0;
    double caption = String.join(" ", table.caption()).length() / CAPTION_CHARACTERS_PER_LINE;
    double notes = String.join(" ", table.notes()).length() / NOTE_CHARACTERS_PER_LINE;
    for (List<Row> block : table.body()) {
      double height = block.size() + (isRuled(table) ? RULE_HEIGHT : 0);
      if (height > room) {
        pages.add(new ArrayList<>());
        room = ROWS_PER_PAGE - table.header().size() - table.footer().size() - notes - caption;
        caption = 0;
      }
      pages.get(pages.size() - 1).add(block);
      room -= height;
    }
    return pages;
  }

  private static boolean isRuled(Table table) {
    return table.body().stream().anyMatch(block -> block.size() > 1);
  }

  private static String tabular(Table table, List<List<Row>> blocks, boolean last) {
    int labels = table.labelColumns();
    List<NumberColumn> columns = NumberColumn.of(table);
    Function<List<Row>, String> rows =
        block -> block.stream().map(row -> row(row, labels, columns)).collect(Collectors.joining());
    StringBuilder latex = new StringBuilder("\\begin{tabular}{" + "l".repeat(labels));
    for (NumberColumn column : columns.subList(labels, columns.size())) {
      latex.append(column.widest().map(e -> "N{" + number(e, column) + "}").orElse("c"));
    }
    latex.append("}\n\\toprule\n");
    for (int i = 0; i < table.header().size(); i++) {
      Row row = table.header().get(i);
      latex.append(centred(row, labels));
      latex.append(i < table.header().size() - 1 ? underlines(row, labels) : "");
    }
    latex.append("\\midrule\n");
    latex.append(
        blocks.stream().map(rows).collect(Collectors.joining(isRuled(table) ? "\\midrule\n" : "")));
    if (last && !table.footer().isEmpty()) {
      latex.append("\\midrule\n");
      table.footer().forEach(row -> latex.append(centred(row, labels)));
    }
    return latex.append("\\bottomrule\n\\end{tabular}").toString();
  }

  /** Shows which columns each heading covers. */
  private static String underlines(Row row, int labels) {
    StringBuilder latex = new StringBuilder();
    int column = 0;
    for (Entry entry : row.entries()) {
      if (column >= labels) {
        latex.append("\\cmidrule(lr){" + (column + 1) + "-" + (column + entry.span()) + "}");
      }
      column += entry.span();
    }
    return latex.append('\n').toString();
  }

  private static String centred(Row row, int labels) {
    return row(row, labels, List.of());
  }

  /** Without {@code columns}, no entry is lined up with the numbers. */
  private static String row(Row row, int labels, List<NumberColumn> columns) {
    StringJoiner latex = new StringJoiner(" & ", "", " \\\\\n");
    int column = 0;
    for (Entry entry : row.entries()) {
      String shade = entry.best() ? "\\cellcolor[gray]{0.85}" : "";
      if (!columns.isEmpty() && columns.get(column).holds(entry)) {
        latex.add(shade + number(entry, columns.get(column)));
      } else if (column < labels && entry.span() == 1) {
        latex.add(LatexText.escape(entry.text()));
      } else {
        latex.add(
            String.format(
                Locale.ROOT,
                "\\multicolumn{%d}{%s}{%s%s}",
                entry.span(),
                column < labels ? "l" : "c",
                shade,
                LatexText.escape(entry.text()) + mark(entry)));
      }
      column += entry.span();
    }
    return latex.toString();
  }

  /** The series b, unlike bx, keeps the width of the digits. */
  private static String number(Entry entry, NumberColumn column) {
    String padding = column.padding(entry);
    String text = digits(entry.text());
    return (padding.isEmpty() ? "" : "\\hphantom{" + digits(padding) + "}")
        + (entry.best() ? "{\\fontseries{b}\\selectfont " + text + "}" : text)
        + mark(entry);
  }

  /** A hyphen is too short for a minus sign, and a formula's is wider than the plus of the text. */
  private static String digits(String text) {
    return LatexText.escape(text).replace("-", "--");
  }

  /** At full size, since raised daggers cannot be told apart in print. */
  private static String mark(Entry entry) {
    String mark = LatexText.escape(entry.mark()).replace("+", "\\ensuremath{+}");
    return mark.isEmpty() || entry.text().isEmpty() ? mark : "\\ " + mark;
  }
}
