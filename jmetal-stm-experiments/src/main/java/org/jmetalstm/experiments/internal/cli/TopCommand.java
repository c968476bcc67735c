package org.jmetalstm.experiments.internal.cli;

import org.jmetalstm.experiments.internal.support.Resources;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** What {@code stm} is without its commands, which inherit its options. */
@Command(
    name = "stm",
    description =
        "Runs matching-based decomposition algorithms and regenerates their papers' tables.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = TopCommand.Version.class)
class TopCommand {
  /** Answers {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return Resources.versions().entrySet().stream()
          .map(version -> version.getKey() + " " + version.getValue())
          .toArray(String[]::new);
    }
  }
}
