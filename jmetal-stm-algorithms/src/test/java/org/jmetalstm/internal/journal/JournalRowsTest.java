package org.jmetalstm.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.uma.jmetal.solution.AbstractSolution;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;

@SuppressWarnings("serial")
class JournalRowsTest {
  /** An encoding of a user's, of any length. */
  private static final class Listed<T> extends AbstractSolution<T> {
    Listed(List<T> values) {
      super(0, 2, 0);
      variables().addAll(values);
    }

    @Override
    public Solution<T> copy() {
      return new Listed<>(variables());
    }
  }

  @Property(seed = "1", tries = 200)
  void aRowRestoresACompositeOfAnyLength(
      @ForAll @Size(max = 6) List<Double> reals, @ForAll @Size(max = 6) List<Character> letters) {
    CompositeSolution repaired = composite(reals, letters);
    repaired.objectives()[0] = Double.NEGATIVE_INFINITY;
    repaired.objectives()[1] = -0.0;
    CompositeSolution child =
        composite(reals.stream().map(x -> 0.5).toList(), letters.stream().map(c -> 'a').toList());
    JournalRows rows = new JournalRows(5, 2, 0);

    String row = rows.write(7, VariableValues.of(child), Evaluated.of(repaired));
    assertThat(JournalRows.hasInput(row, VariableValues.of(child))).isTrue();
    rows.read(row).applyTo(child);

    assertThat(row.split(",", -1)).hasSameSizeAs(rows.columns().split(",", -1));
    assertThat(child.variables().get(0).variables()).isEqualTo(reals);
    assertThat(child.variables().get(1).variables()).isEqualTo(letters);
    assertThat(child.objectives()).isEqualTo(repaired.objectives());
  }

  @Test
  void theSameValuesInOtherPartsAreAnotherInput() {
    assertThat(VariableValues.of(composite(List.of(1, 2), List.of(3))))
        .isNotEqualTo(VariableValues.of(composite(List.of(1), List.of(2, 3))));
  }

  @Test
  void aVariableThatCouldNotBeRestoredIsNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> VariableValues.of(new Listed<>(List.of(new StringBuilder()))))
        .withMessageContaining("StringBuilder");
  }

  private static CompositeSolution composite(List<?> first, List<?> second) {
    return new CompositeSolution(List.of(new Listed<>(first), new Listed<>(second)));
  }
}
