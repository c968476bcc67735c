package org.jmetalstm.experiments.internal.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jmetalstm.experiments.internal.plan.RunSettings;
import org.jmetalstm.experiments.internal.report.RunFigure;
import org.jmetalstm.experiments.internal.store.RunFiles;
import org.jmetalstm.experiments.internal.store.RunResult;
import org.jmetalstm.experiments.internal.store.StoredPopulation;

/** The result of any jMetal problem: its populations as jMetal's files, and a figure. */
record FrontOutput(Path folder, RunSettings settings) implements RunOutput {
  @Override
  public List<String> names() {
    return RunFigure.FILES;
  }

  @Override
  public boolean write(String algorithm, RunResult result, PrintWriter out) throws IOException {
    StoredPopulation front = result.populations().get(0);
    if (front.objectives().size() == 0) {
      return false;
    }
    Set<String> files = RunFiles.write(folder, result.populations());
    out.println(
        String.format(
            Locale.ROOT,
            "%s: %d solutions after %d evaluations in %.1f s",
            algorithm,
            front.objectives().size(),
            result.evaluations(),
            result.seconds()));
    if (front.smallestViolation() > 0) {
      out.println(
          "No solution is feasible; the smallest violation is " + front.smallestViolation());
    }
    out.println("Wrote " + String.join(", ", files) + " in " + folder);
    out.println("Drew the front in " + RunFigure.write(folder, algorithm, settings, result));
    return true;
  }

  @Override
  public String writePartial(String algorithm, List<StoredPopulation> soFar) throws IOException {
    return soFar.isEmpty()
        ? ""
        : "Wrote the population so far as "
            + String.join(", ", RunFiles.writePartial(folder, soFar))
            + " in "
            + folder;
  }
}
