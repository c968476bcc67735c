package org.jmetalstm.internal.journal;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A journal's first line. The format and the run are in the name of the last column, so that the
 * file is plain CSV.
 *
 * @param columns the names of the other columns, each followed by a comma
 * @param run what tells this run from others, by name
 */
record JournalHeader(String columns, int format, Map<String, String> run) {
  static final int FORMAT = 1;

  private static final String MARK = "checksum (jmetal-stm journal ";
  private static final Pattern LINE =
      Pattern.compile("(.*,)" + Pattern.quote(MARK) + "(\\d{1,9})(.*)\\)", Pattern.DOTALL);
  private static final Pattern ENTRY = Pattern.compile("; ([^=;]+)=([^;]*)");
  private static final Pattern RESERVED = Pattern.compile("[%,;\"\\p{Cntrl}]");

  static JournalHeader of(String columns, Map<String, ?> run) {
    Map<String, String> escaped = new LinkedHashMap<>();
    run.forEach((name, value) -> escaped.put(name, escape(value.toString())));
    return new JournalHeader(columns, FORMAT, escaped);
  }

  /** Empty if the line is not that of a journal. */
  static Optional<JournalHeader> parse(String line) {
    Matcher parts = LINE.matcher(line);
    if (!parts.matches()) {
      return Optional.empty();
    }
    Map<String, String> run = new LinkedHashMap<>();
    ENTRY.matcher(parts.group(3)).results().forEach(it -> run.put(it.group(1), it.group(2)));
    return Optional.of(new JournalHeader(parts.group(1), Integer.parseInt(parts.group(2)), run));
  }

  String line() {
    return run.entrySet().stream()
        .map(entry -> "; " + entry)
        .collect(Collectors.joining("", columns + MARK + format, ")"));
  }

  /** Whether the text may be what is left of such a line, whatever its run. */
  boolean beginsLike(String text) {
    return (columns + MARK).startsWith(text) || text.startsWith(columns + MARK);
  }

  private static String escape(String text) {
    return RESERVED
        .matcher(text)
        .replaceAll(found -> "%" + HexFormat.of().toHexDigits((byte) found.group().charAt(0)));
  }
}
