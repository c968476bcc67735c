package org.jmetalstm.experiments.internal.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.uma.jmetal.problem.multiobjective.dtlz.DTLZ2;

/** Warnings and captions rest on what {@link UsualParts} says of each id. */
class UsualPartsTest {
  static Stream<String> ids() {
    return AlgorithmCatalog.all().stream().map(AlgorithmEntry::id);
  }

  @ParameterizedTest
  @MethodSource("ids")
  void namingTheUsualPartChangesNothing(String id) {
    AlgorithmEntry entry = AlgorithmCatalog.find(id).orElseThrow();
    for (int objectives : new int[] {3, 4}) {
      List<?> usual = result(entry, objectives, Map.of());
      for (Part part : entry.parts()) {
        String choice = entry.usual(part, objectives);
        if (choice.equals(UsualParts.OWN)) {
          part.choices()
              .forEach(
                  other ->
                      assertThat(result(entry, objectives, Map.of(part.parameter(), other)))
                          .isNotEqualTo(usual));
        } else if (!List.of(UsualParts.UNSTATED, UsualParts.ADAPTIVE).contains(choice)
            && !(id.equals("moead-ipbi") && part == Part.SCALARIZING)) {
          assertThat(result(entry, objectives, Map.of(part.parameter(), choice)))
              .as("%s %s", part, choice)
              .isEqualTo(usual);
        }
      }
    }
  }

  private static List<?> result(
      AlgorithmEntry entry, int objectives, Map<String, String> parameters) {
    var algorithm =
        entry.build(new DTLZ2(8, objectives), new AlgorithmSettings(20, 60, 1, null, parameters));
    algorithm.run();
    return algorithm.result();
  }
}
