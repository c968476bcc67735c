package org.jmetalstm.experiments.internal.report;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.study.Publication;
import org.jmetalstm.experiments.internal.study.StudySpec;
import org.jmetalstm.experiments.internal.table.SettingsTable;
import org.jmetalstm.experiments.internal.table.Table;
import org.jmetalstm.experiments.internal.table.Table.Entry;
import org.jmetalstm.experiments.internal.table.Table.Row;
import org.jmetalstm.experiments.internal.table.Tables;

/** Tables as LaTeX floats that fit an IEEE page, and a document that holds them. */
final class LatexWriter {
  /** The table is measured, and scaled down only if it is wider than the line. */
  private static final String FLOAT =
      """
      \\begin{%1$s}[tp]
      \\centering
      %2$s\\smallskip\\footnotesize\\setlength{\\tabcolsep}{4pt}
      %% Numbers, flush left in a box as wide as the argument.
      \\newcolumntype{N}[1]{>{\\setbox2\\hbox\\bgroup}c<{\\egroup\\rlap{\\box2}\\hphantom{#1}}}
      \\sbox0{%%
      %3$s}%%
      \\edef\\stmwidth{\\the\\ifdim\\wd0<0.5\\textwidth\\dimexpr0.5\\textwidth\\relax\\else\\wd0\\fi}%%
      \\ifdim\\stmwidth>\\linewidth\\edef\\stmwidth{\\the\\linewidth}\\fi
      \\ifdim\\wd0>\\linewidth\\resizebox{\\linewidth}{!}{\\usebox0}\\else\\usebox0\\fi
      %4$s\\end{%1$s}
      """;

  private LatexWriter() {}

  /**
   * A table that is narrow enough takes one column. One that is too long or too wide for a page
   * becomes several floats under one number.
   */
  static String table(StudySpec study, Table table) {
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
            + (details.isEmpty()
                ? ""
                : (title.endsWith(".") ? "" : ".") + " {\\normalfont " + details + "}")
            + "}\n\\label{"
            + label(study, table.id())
            + "}\n";
    for (Table panel : Panels.of(table)) {
      TableSize size = new TableSize(panel);
      List<List<List<Row>>> pages = size.pages();
      for (int page = 0; page < pages.size(); page++) {
        String tabular = tabular(panel, size, pages.get(page), page == pages.size() - 1);
        latex.append(
            FLOAT.formatted(
                size.fitsColumn() ? "table" : "table*", caption, tabular, notes(study, table)));
        caption = "\\addtocounter{table}{-1}\n\\caption[]{" + title + " (continued)}\n";
      }
    }
    return LatexText.file(latex);
  }

  private static String label(StudySpec study, String id) {
    return "tab:" + study.name() + "-" + id;
  }

  /** They give the number of the settings table if the document has that table. */
  private static String notes(StudySpec study, Table table) {
    String reference =
        "\\ifcsname r@%1$s\\endcsname Table~\\ref{%1$s}\\else %2$s\\fi{}"
            .formatted(label(study, SettingsTable.id(study)), SettingsTable.MENTION);
    return table.notes().isEmpty()
        ? ""
        : "\\par\\smallskip\\parbox{\\stmwidth}{\\scriptsize\\raggedright\n"
            + table.notes().stream()
                .map(LatexText::escape)
                .collect(Collectors.joining("\n"))
                .replace(SettingsTable.MENTION, reference)
            + "}\n";
  }

  /** The tables keep the numbers that the study gives them, and that of the settings leads. */
  static String document(StudySpec study, Tables tables) {
    StringBuilder latex = new StringBuilder();
    Publication paper = study.publication();
    if (paper != null) {
      latex.append("The settings and layout follow " + LatexText.escape(paper.citation()) + "\n");
    }
    tables.settings().ifPresent(table -> latex.append(input("A", table)));
    tables.all().forEach(table -> latex.append(input(table.id(), table)));
    return LatexText.document(
        """
        \\usepackage{booktabs,graphicx}
        \\usepackage[table]{xcolor}
        % With no text to flow around them, the tables need not float.
        \\makeatletter\\let\\stmfloat\\@xfloat\\def\\@xfloat#1[#2]{\\stmfloat{#1}[H]}\\makeatother
        \\renewenvironment{table*}[1][]{\\begin{table}}{\\end{table}}
        """,
        study.title(), latex);
  }

  private static String input(String number, Table table) {
    return "\n\\renewcommand{\\thetable}{"
        + LatexText.escape(number)
        + "}\n\\input{tables/"
        + table.id()
        + ".tex}\n";
  }

  private static String tabular(Table table, TableSize size, List<List<Row>> blocks, boolean last) {
    // Prose is set as labels are.
    boolean prose = table.form() == Table.Form.PROSE;
    int labels = prose ? table.width() : table.labelColumns();
    List<NumberColumn> columns = NumberColumn.of(table);
    Function<List<Row>, String> rows =
        block -> block.stream().map(row -> row(row, labels, columns)).collect(Collectors.joining());
    StringBuilder latex = new StringBuilder("\\begin{tabular}{" + "l".repeat(table.labelColumns()));
    for (int column = table.labelColumns(); column < labels; column++) {
      latex.append(
          ">{\\raggedright\\arraybackslash\\hangindent=1em}p{" + size.points(column) + "pt}");
    }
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
        blocks.stream().map(rows).collect(Collectors.joining(size.isRuled() ? "\\midrule\n" : "")));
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
