package org.jmetalstm.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.uma.jmetal.problem.Problem;

class ConstructorCallTest {
  /** Keeps what it was given. */
  public record Overloaded(Object value, String type) {
    public Overloaded(int value) {
      this(value, "int");
    }

    public Overloaded(Long value) {
      this(value, "long");
    }

    public Overloaded(double value) {
      this(value, "double");
    }

    public Overloaded(boolean value) {
      this(value, "boolean");
    }

    public Overloaded(Path value) {
      this(value, "path");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-7, int",
    "3000000000, long",
    "0.5, double",
    "true, boolean",
    "5d, path",
    "no, path"
  })
  void theNarrowestTypeThatFitsIsTaken(String text, String type) throws Exception {
    Overloaded made = (Overloaded) ConstructorCall.of(Overloaded.class, List.of(text)).call();
    assertThat(made.type()).isEqualTo(type);
    assertThat(made.value()).hasToString(text);
  }

  @Test
  void argumentsReachAProblemOrAreRefused() {
    assertThat(create("NMMin", "3", "5", "-5", "-9", "9").numberOfVariables()).isEqualTo(3);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> create("NMMin", "3", "5.5", "-5", "-9", "9"))
        .withMessageContaining("() or (int, int, int, int, int)");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> create("DTLZ2", "7", "3"))
        .withMessageContaining("takes no arguments");
  }

  private Problem<?> create(String name, String... arguments) {
    return Problems.create(
        name, ProblemSize.DEFAULT, getClass().getClassLoader(), List.of(arguments));
  }
}
