package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.util.Set;
import java.util.function.Consumer;
import org.jmetalstm.experiments.internal.support.FastMode;
import org.jmetalstm.experiments.internal.support.JmetalVersion;
import picocli.CommandLine.Option;

/** The options of every command that does runs. */
final class FastOption {
  /** The versions of jMetal whose operators and problems are known to give the same bits. */
  private static final Set<String> COMPARED = Set.of("6.6", "7.4");

  @Option(
      names = "--fast",
      description =
          "Use faster equivalents of jMetal's operators and benchmark problems, with the same"
              + " results to the last bit. The default on a jMetal that they were compared with.")
  boolean fast;

  @Option(names = "--no-fast", description = "Call jMetal's own operators and problems.")
  boolean plain;

  int around(Consumer<String> log, ClassPathOption.Work work) throws IOException {
    String outer = System.getProperty(FastMode.PROPERTY);
    System.setProperty(FastMode.PROPERTY, Boolean.toString(isFast(JmetalVersion.running(), log)));
    try {
      return work.call();
    } finally {
      if (outer == null) {
        System.clearProperty(FastMode.PROPERTY);
      } else {
        System.setProperty(FastMode.PROPERTY, outer);
      }
    }
  }

  boolean isFast(String jmetal, Consumer<String> log) {
    if (fast && plain) {
      throw new IllegalArgumentException("give --fast or --no-fast, not both");
    }
    if (plain) {
      return false;
    }
    if (!fast && System.getProperty(FastMode.PROPERTY) != null) {
      return FastMode.isOn();
    }
    if (COMPARED.contains(jmetal)) {
      return true;
    }
    log.accept(
        "The fast operators and problems have not been compared with this jMetal (version "
            + jmetal
            + (fast
                ? "), so their results may differ from its own, which --no-fast gives"
                : "), so its own classes run; --fast uses the fast ones all the same"));
    return fast;
  }
}
