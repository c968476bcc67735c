package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import org.jmetalstm.experiments.internal.support.FastMode;
import picocli.CommandLine.Option;

/** The option of every command that does runs. */
final class FastOption {
  @Option(
      names = "--fast",
      description =
          "Use faster equivalents of jMetal's operators and benchmark problems. The results are"
              + " the same to the last bit.")
  boolean fast;

  int around(ClassPathOption.Work work) throws IOException {
    if (!fast || FastMode.isOn()) {
      return work.call();
    }
    System.setProperty(FastMode.PROPERTY, "true");
    try {
      return work.call();
    } finally {
      System.clearProperty(FastMode.PROPERTY);
    }
  }
}
