package org.jmetalstm.experiments.internal.report;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Accented Latin letters for pdfLaTeX. The commands that start with stm are in unicode.tex. */
final class LatinLetters {
  /** The accents above a letter that every font encoding has, by combining character. */
  private static final Map<Integer, String> STANDARD =
      Map.of(
          0x300, "`", 0x301, "'", 0x302, "^", 0x303, "~", 0x304, "=", 0x306, "u", 0x307, ".", 0x308,
          "\"", 0x30A, "r", 0x30B, "H");

  private static final int CARON = 0x30C;

  /** Each takes the letter as its last argument. */
  private static final Map<Integer, String> OTHERS =
      Map.ofEntries(
          Map.entry(0x309, "\\stmabove{\\raisebox{-.1ex}{\\scalebox{.9}{'}}}"),
          Map.entry(0x30F, "\\stmabove{\\reflectbox{\\H{}}}"),
          Map.entry(0x311, "\\stmabove{\\raisebox{2.7ex}{\\scalebox{1}[-1]{\\u{}}}}"),
          Map.entry(0x31B, "\\stmhorn"),
          Map.entry(0x323, "\\d"),
          Map.entry(0x324, "\\stmbelow{\\\"{}}"),
          Map.entry(0x325, "\\stmbelow{\\r{}}"),
          Map.entry(0x326, "\\textcommabelow"),
          Map.entry(0x327, "\\c"),
          Map.entry(0x328, "\\k"),
          Map.entry(0x32D, "\\stmbelow{\\^{}}"),
          Map.entry(0x32E, "\\stmbelow{\\u{}}"),
          Map.entry(0x330, "\\stmbelow{\\~{}}"),
          Map.entry(0x331, "\\b"));

  /** The letters that Unicode does not take apart, each followed by its commands. */
  private static final Map<Integer, String> WHOLE =
      Stream.of(
              """
              Ł\\L ł\\l Đ\\DJ đ\\dj Ð\\DH ð\\dh Þ\\TH þ\\th Ø\\O ø\\o Æ\\AE æ\\ae ẞ\\SS
              ĲIJ ĳij ĿL\\llap{\\textperiodcentered} ŀl\\textperiodcentered ŉ'n
              Ħ\\stmstroke{1.1}{H} ħ\\stmstroke{1.2}{h} Ŧ\\stmstroke{.7}{T} ŧ\\stmstroke{.45}{t}
              Ɨ\\stmstroke{.7}{I} ɨ\\stmstroke{.45}{i} Ʉ\\stmstroke{.7}{U} ʉ\\stmstroke{.45}{u}
              Ǥ\\stmstroke{.35}{G} ǥ\\stmstroke{-.25}{g} Ƶ\\stmstroke{.7}{Z} ƶ\\stmstroke{.45}{z}
              ə\\stmschwa{1} Ə\\stmschwa{1.45}\
              """
                  .split("\\s"))
          .collect(Collectors.toUnmodifiableMap(w -> w.codePointAt(0), w -> w.substring(1)));

  private LatinLetters() {}

  /** Present if the letter is one that needs nothing but a standard accent. */
  static Optional<String> plain(String letter) {
    int[] parts = parts(letter);
    boolean standard =
        parts.length == 2
            && parts[0] < 128
            && parts[0] != 'j'
            // On a tall letter, a caron is written as an apostrophe.
            && (STANDARD.containsKey(parts[1])
                || (parts[1] == CARON && "dltL".indexOf(parts[0]) < 0));
    return standard ? built(letter) : Optional.empty();
  }

  /** For the T1 encoding. Empty if it is no Latin letter, or has a mark that is not known. */
  static Optional<String> built(String letter) {
    int[] parts = parts(letter);
    String latex = parts[0] < 128 ? Character.toString(parts[0]) : WHOLE.get(parts[0]);
    if (latex == null) {
      return Optional.empty();
    }
    // TeX's own accents need a bare letter, so those above come first; Times has no dotless j.
    boolean bare = parts[0] != 'j';
    for (int mark : Arrays.copyOfRange(parts, 1, parts.length)) {
      String accent = mark == CARON ? "v" : STANDARD.get(mark);
      if (accent != null) {
        latex =
            bare
                ? "\\" + accent + "{" + (latex.equals("i") ? "\\i" : latex) + "}"
                : "\\stmabove{\\" + accent + "{}}{" + latex + "}";
        bare = false;
      } else if (!OTHERS.containsKey(mark)) {
        return Optional.empty();
      }
    }
    for (int mark : parts) {
      String command = OTHERS.get(mark);
      if (command != null) {
        boolean dotless = latex.equals("i") && command.startsWith("\\stmabove");
        latex = command + "{" + (dotless ? "\\i" : latex) + "}";
      }
    }
    return Optional.of(latex);
  }

  private static int[] parts(String letter) {
    return Normalizer.normalize(letter, Normalizer.Form.NFD).codePoints().toArray();
  }
}
