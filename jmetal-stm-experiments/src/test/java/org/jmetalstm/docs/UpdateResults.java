package org.jmetalstm.docs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jmetalstm.experiments.internal.scoring.Recording;
import org.jmetalstm.experiments.internal.store.StudyFolder;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.support.Warnings;

/** Behind {@code scripts/update-results}. The first argument is the root of the repository. */
public final class UpdateResults {
  private static final String RECORD =
      "jmetal-stm-experiments/src/main/resources/org/jmetalstm/experiments/recorded";
  private static final List<String> PAGES = List.of("README.md", "docs/results.md", "docs/auto.md");
  private static final Pattern FIGURE =
      Pattern.compile("(<!-- recorded: ([a-z ]+) -->).*?(<!-- end -->)", Pattern.DOTALL);

  private UpdateResults() {}

  public static void main(String[] arguments) throws IOException {
    Path root = Path.of(arguments[0]);
    List<String> words = List.of(arguments).subList(1, arguments.length);
    boolean checking = words.equals(List.of("--check"));
    try {
      if (!checking) {
        add(words, root.resolve(RECORD));
      }
      update(root, checking);
    } catch (IllegalArgumentException e) {
      System.err.println(e.getMessage());
      System.exit(1);
    }
  }

  private static void add(List<String> folders, Path record) throws IOException {
    if (folders.stream().anyMatch(word -> word.startsWith("-"))) {
      throw new IllegalArgumentException("usage: update-results [--check | FOLDER...]");
    }
    Warnings warnings = new Warnings(System.err::println);
    for (String folder : folders) {
      int added = Recording.add(new StudyFolder(Path.of(folder)), record, warnings);
      System.out.println(folder + ": " + Names.count(added, "new run"));
    }
  }

  private static void update(Path root, boolean checking) throws IOException {
    RecordedFigures figures = new RecordedFigures(root.resolve("docs/results/auto"));
    Map<String, String> texts = new TreeMap<>();
    figures.comparisons().forEach((study, csv) -> texts.put("docs/results/" + study + ".csv", csv));
    for (String page : PAGES) {
      texts.put(
          page,
          FIGURE
              .matcher(Files.readString(root.resolve(page)))
              .replaceAll(
                  part ->
                      Matcher.quoteReplacement(
                          part.group(1) + figures.named(part.group(2)) + part.group(3))));
    }
    List<String> stale = new ArrayList<>();
    for (Map.Entry<String, String> text : texts.entrySet()) {
      Path file = root.resolve(text.getKey());
      if (!Files.readString(file).equals(text.getValue())) {
        stale.add(text.getKey());
        if (!checking) {
          Files.writeString(file, text.getValue());
        }
      }
    }
    String names = String.join(", ", stale);
    if (checking && !stale.isEmpty()) {
      throw new IllegalArgumentException(
          "Not what the record gives: " + names + ". Run scripts/update-results");
    }
    System.out.println(stale.isEmpty() ? "The docs agree with the record" : "Wrote " + names);
  }
}
