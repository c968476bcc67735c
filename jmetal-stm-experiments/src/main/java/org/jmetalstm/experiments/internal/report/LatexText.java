package org.jmetalstm.experiments.internal.report;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jmetalstm.experiments.internal.support.Resources;

/** Turns any text into LaTeX that sets it as that text, whatever the engine and font encoding. */
final class LatexText {
  private static final Map<Integer, String> COMMANDS = commands();

  /** A Latin letter; a phrase that runs from the right; or a word, whose letters may join. */
  private static final Pattern PIECE =
      Pattern.compile(
          "[\\p{ASCII}\\p{IsLatin}]\\p{M}*"
              + "|[\\p{InArabic}\\p{InHebrew}]++(?: ++[\\p{InArabic}\\p{InHebrew}]++)*+"
              + "|[^\\p{ASCII}\\p{IsLatin}]+");

  /** LuaLaTeX joins and reorders their letters only if it is told the script. */
  private static final List<String> SHAPED_SCRIPTS =
      List.of(
          "arab hebr deva beng guru gujr orya taml telu knda mlym sinh thai khmr mymr tibt"
              .split(" "));

  private static final Pattern BLANK = Pattern.compile("[\\p{Z}\\p{Cc}]");
  private static final String UNICODE = "\\stmunicode";
  private static final String MISSING = "\\stmmissing";

  private LatexText() {}

  /**
   * What pdfLaTeX has no plain command for stands twice: as itself for LuaLaTeX and XeLaTeX, and as
   * a construction or, failing that, a code point. The result must pass through {@link #file}.
   */
  static String escape(String text) {
    String plain = BLANK.matcher(Normalizer.normalize(text, Normalizer.Form.NFC)).replaceAll(" ");
    // Two hyphens would be set as one dash.
    return PIECE
        .matcher(plain)
        .results()
        .map(piece -> piece(piece.group()))
        .collect(Collectors.joining())
        .replaceAll("-(?=-)", "-{}");
  }

  /** In characters, where pdfLaTeX prints a letter that it lacks as "(U+4E2D)". */
  static int printedLength(String text) {
    return text.length() + 7 * (escape(text).split(Pattern.quote(MISSING), -1).length - 1);
  }

  static boolean needsUnicodeEngine(String text) {
    return escape(text).contains(MISSING);
  }

  /** A whole file, with the definitions that its escaped texts need. */
  static String file(CharSequence latex) {
    String content = latex.toString();
    return content.contains(UNICODE)
        ? Resources.text("report/unicode.tex").orElseThrow() + content
        : content;
  }

  /** An IEEEtran document, in Times under each engine. */
  static String document(String preamble, String title, CharSequence body) {
    return file(
        """
        \\documentclass[journal,onecolumn]{IEEEtran}
        \\ifdefined\\Umathcode
          \\usepackage{fontspec}
          \\setmainfont{texgyretermes}[Extension=.otf,UprightFont=*-regular,BoldFont=*-bold,
            ItalicFont=*-italic,BoldItalicFont=*-bolditalic]
        \\fi
        \\usepackage{float}
        %s\\raggedbottom
        \\begin{document}
        \\section*{%s}
        Made with jmetal-stm.
        %s\\end{document}
        """
            .formatted(preamble, escape(title), body));
  }

  private static String piece(String text) {
    if (text.codePoints().allMatch(c -> c < 128 || COMMANDS.containsKey(c))) {
      return characters(text);
    }
    int first = text.codePointAt(0);
    if (first < 128 && !Character.isLetter(first)) {
      return character(first) + piece(text.substring(1));
    }
    String script =
        SHAPED_SCRIPTS.stream()
            .filter(
                tag -> Character.UnicodeScript.forName(tag) == Character.UnicodeScript.of(first))
            .findFirst()
            .orElse("dflt");
    return LatinLetters.plain(text)
        .orElseGet(
            () ->
                UNICODE
                    + "{"
                    + script
                    + "}{"
                    + text
                    + "}{"
                    + LatinLetters.built(text).orElseGet(() -> characters(text))
                    + "}");
  }

  private static String characters(String text) {
    return text.codePoints().mapToObj(LatexText::character).collect(Collectors.joining());
  }

  private static String character(int c) {
    return COMMANDS.getOrDefault(
        c, c < 128 ? Character.toString(c) : String.format(Locale.ROOT, "%s{%04X}", MISSING, c));
  }

  private static Map<Integer, String> commands() {
    Map<Integer, String> commands = new HashMap<>();
    "#$%&_".chars().forEach(c -> commands.put(c, "\\" + Character.toString(c)));
    // After a line break, a bare bracket or star would be read as its option.
    "[]*".chars().forEach(c -> commands.put(c, "{" + Character.toString(c) + "}"));
    commands.put((int) '"', "{''}");
    commands.put((int) '`', "{}`");
    put(commands, "{%s}", "‘’“”", "` ' `` ''");
    put(
        commands,
        "{\\%s}",
        "^–—…ßøØæÆœŒı",
        "textasciicircum textendash textemdash ldots ss o O ae AE oe OE i");
    put(commands, "\\ensuremath{%s}", "<>|−", "< > | -");
    put(
        commands,
        "\\ensuremath{\\%s}",
        "\\{}~≈↑↓∥†‡×±≤≥",
        "backslash { } sim approx uparrow downarrow parallel dagger ddagger times pm leq geq");
    put(
        commands,
        "\\ensuremath{\\%s}",
        "αβγδεζηθϑικλμµνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ",
        "alpha beta gamma delta epsilon zeta eta theta vartheta iota kappa lambda mu mu nu xi pi"
            + " rho sigma tau upsilon phi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi"
            + " Psi Omega");
    return Map.copyOf(commands);
  }

  private static void put(
      Map<Integer, String> commands, String form, String characters, String names) {
    String[] words = names.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      commands.put((int) characters.charAt(i), form.replace("%s", words[i]));
    }
  }
}
