package org.jmetalstm.experiments.internal.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What a study has found in the user's files and classes. A study is read again for each folder,
 * and by then the files may be gone and the class loader another. Thread-safe.
 */
final class Findings {
  private final Map<List<?>, Finding> findings = new HashMap<>();

  private record Finding(Object value, List<String> warnings) {}

  /**
   * Looks something up the first time, and afterwards repeats the answer with its warnings.
   *
   * @param question starts with a word that stands for the type of the answer
   */
  @SuppressWarnings("unchecked")
  synchronized <T> T once(
      List<?> question, Function<Consumer<String>, T> lookUp, Consumer<String> warnings) {
    Finding finding = findings.get(question);
    if (finding == null) {
      List<String> doubts = new ArrayList<>();
      finding = new Finding(lookUp.apply(doubts::add), doubts);
      findings.put(question, finding);
    }
    finding.warnings().forEach(warnings);
    return (T) finding.value();
  }
}
