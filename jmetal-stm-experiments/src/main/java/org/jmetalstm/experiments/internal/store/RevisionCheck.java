package org.jmetalstm.experiments.internal.store;

import java.util.HashMap;
import java.util.Map;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.plan.RunSpec;
import org.jmetalstm.experiments.internal.support.Warnings;

/** Keeps a report from mixing runs made before and after a correction. Thread-safe. */
public final class RevisionCheck {
  private final Map<String, Integer> seen = new HashMap<>();
  private final Map<String, String> jmetalByProblem = new HashMap<>();
  private final Warnings warnings;

  public RevisionCheck(Warnings warnings) {
    this.warnings = warnings;
  }

  /**
   * Takes a run that is about to be counted, and warns of a revision other than this release's.
   *
   * @throws IllegalArgumentException if its algorithm or problem has come up in another revision
   */
  public synchronized void admit(RunSpec run, Revisions revisions) {
    RunSettings settings = run.settings();
    if (settings.isImported()) {
      return;
    }
    // A correction may have reached only the runs with some parameters.
    requireOne(settings.algorithm(), Revisions.algorithmOf(settings), revisions.algorithm(), run);
    requireOne(settings.problem().name(), 0, revisions.problem(), run);
    if (settings.version() == null) {
      requireOne("the operators for " + settings.problem().name(), 0, revisions.operators(), run);
    }
    compareJmetal(run, revisions.jmetal());
    revisions
        .differenceFromCurrent(settings)
        .ifPresent(
            difference ->
                warnings.add(
                    "The stored runs were made with "
                        + difference
                        + "; for corrected results, delete them and repeat the study's command"));
  }

  private void requireOne(String name, int group, int revision, RunSpec run) {
    Integer other = seen.putIfAbsent(group + " " + name, revision);
    if (other != null && other != revision) {
      throw mixed("revisions " + other + " and " + revision + " of " + name, run);
    }
  }

  private void compareJmetal(RunSpec run, String version) {
    String problem = run.settings().problem().name();
    String other = jmetalByProblem.putIfAbsent(problem, version);
    if (other == null || other.equals(version)) {
      return;
    }
    if (Revisions.dependsOnJmetal(run.settings())) {
      throw mixed("the " + problem + " of jMetal " + other + " and of " + version, run);
    }
    warnings.add(
        "The runs on "
            + problem
            + " were made with more than one version of jMetal; the RUN*.json files name them, so"
            + " that one version's runs can be deleted and made again");
  }

  private static IllegalArgumentException mixed(String what, RunSpec run) {
    return new IllegalArgumentException(
        "the folder mixes "
            + what
            + " (the latter in "
            + run.title()
            + "); move the runs of one of them out of it");
  }
}
