package org.jmetalstm.experiments.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** A line of a file that is not blank. Numbers count from 1. */
record Line(int number, String text) {
  private static final int MAX_LINES = 1_000_000;
  private static final int MAX_LENGTH = 100_000;
  private static final Pattern BLANK = Pattern.compile("[\\s,;|\"]*+");

  /** Spreadsheets write errors such as #N/A, which must not vanish as comments. */
  private static final Pattern COMMENT =
      Pattern.compile(
          "\\s*+\"?(?:#(?!N/A|DIV/0!|VALUE!|NUM!|REF!|NAME\\?|#*+[,;\\t][^ ]|##++"
              + " ++[-\\d])|%|//|```)");

  static List<Line> readAll(Path file, Consumer<Line> comments) {
    List<Line> lines = new ArrayList<>();
    Iterator<String> texts = TextFile.readIgnoringCodePage(file).lines().iterator();
    for (int number = 1; texts.hasNext(); number++) {
      String text = texts.next();
      if (number > MAX_LINES) {
        throw new BadFileException(
            file, "the file has more than the limit of " + MAX_LINES + " lines");
      }
      if (text.length() > MAX_LENGTH) {
        throw new BadFileException(
            file,
            number,
            "the line is longer than the limit of "
                + MAX_LENGTH
                + " characters; put each point on a line of its own");
      }
      text = plain(text);
      if (COMMENT.matcher(text).lookingAt()) {
        comments.accept(new Line(number, text));
      } else if (!BLANK.matcher(text).matches()) {
        lines.add(new Line(number, text));
      }
    }
    return lines;
  }

  /** Undoes what word processors and web pages do to signs, quotes and spaces. */
  private static String plain(String text) {
    StringBuilder plain = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char character = text.charAt(i);
      if (Character.getType(character) != Character.FORMAT) {
        plain.append(
            switch (character) {
              case '\u2212', '\u2013' -> '-';
              case '\u201c', '\u201d' -> '"';
              case '\u2018', '\u2019' -> '\'';
              default -> Character.isSpaceChar(character) ? ' ' : character;
            });
      }
    }
    return plain.toString();
  }
}
