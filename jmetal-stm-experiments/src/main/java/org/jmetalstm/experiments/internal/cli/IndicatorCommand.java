package org.jmetalstm.experiments.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jmetalstm.experiments.internal.scoring.Scorers;
import org.jmetalstm.experiments.internal.study.Indicator;
import org.jmetalstm.experiments.internal.study.ObjectiveVectors;
import org.jmetalstm.experiments.internal.study.ScoringSpec;
import org.jmetalstm.experiments.internal.support.Heartbeat;
import org.jmetalstm.experiments.internal.support.Names;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jmetalstm.experiments.internal.text.PointFile;
import org.jmetalstm.experiments.internal.text.PointFormat;
import org.jmetalstm.indicator.Hypervolume;
import org.jmetalstm.problem.ProblemSize;
import org.jmetalstm.problem.Problems;
import org.jmetalstm.problem.TrueFronts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "indicator",
    description = "Score a front, or each run in a file. The value is the first word of each line.",
    subcommands = {
      IndicatorCommand.Hv.class,
      IndicatorCommand.InvertedDistance.class,
      IndicatorCommand.InvertedDistancePlus.class,
      IndicatorCommand.AdditiveEpsilon.class,
      IndicatorCommand.GenerationalDistance.class,
      IndicatorCommand.Spread.class
    })
final class IndicatorCommand {
  /** The fronts of a file, to be minimised, of which at least one has a point. */
  private record Fronts(Path file, List<double[][]> sets, List<String> warnings) {
    static Fronts read(FrontOptions options, int expected) {
      List<String> warnings = new ArrayList<>();
      List<double[][]> sets = options.read(expected, warnings::add);
      if (sets.stream().allMatch(set -> set.length == 0)) {
        throw new IllegalArgumentException(
            options.file.toAbsolutePath() + ": the set holds no points");
      }
      return new Fronts(options.file.toAbsolutePath(), sets, warnings);
    }

    int objectives() {
      return sets.stream().flatMap(Arrays::stream).findFirst().orElseThrow().length;
    }

    /** Prints a line for each. */
    void score(BaseCommand command, String other, int width, Function<double[][], String> score) {
      if (objectives() != width) {
        throw new IllegalArgumentException(
            file
                + " has "
                + Names.count(objectives(), "objective")
                + ", but "
                + other
                + " has "
                + width
                + "; --columns picks the objectives");
      }
      warnings.forEach(command.warnings::add);
      for (double[][] set : sets) {
        command
            .out()
            .println(
                set.length == 0
                    ? "NaN (no point)"
                    : Heartbeat.during(command::log, "Scoring", () -> score.apply(set)));
      }
    }
  }

  @Command(name = "hv", description = "Hypervolume.")
  @SuppressWarnings("NullAway.Init") // picocli sets the fields.
  static final class Hv extends BaseCommand {
    @Option(
        names = "--reference-point",
        required = true,
        split = ",",
        paramLabel = "R",
        description = "A value for each objective.")
    double[] referencePoint;

    @Option(
        names = "--hypervolume",
        paramLabel = "METHOD",
        description = "exact, estimate, or automatic: exact up to 8 objectives.")
    Hypervolume.Method method = Hypervolume.Method.AUTOMATIC;

    @Mixin FrontOptions input;

    @Override
    public Integer call() {
      Fronts fronts = Fronts.read(input, referencePoint.length);
      double[] point = input.maximised().negate(referencePoint);
      Hypervolume hypervolume = new Hypervolume(point, method);
      int most = fronts.sets().stream().mapToInt(set -> set.length).max().orElseThrow();
      Scorers.slowHypervolume(method, most, point.length).ifPresent(this::log);
      fronts.score(
          this, "the reference point", point.length, front -> describe(hypervolume.measure(front)));
      return Main.DONE;
    }

    private String describe(Hypervolume.Measurement volume) {
      if (volume.value() == 0) {
        warnings.add(
            input.file.toAbsolutePath()
                + ": no point of a front beats the reference point, so its hypervolume is 0; give a"
                + " worse --reference-point, or --maximise if more is better");
      }
      return volume.value()
          + (volume.estimated()
              ? " (estimate, standard error " + volume.standardError() + ")"
              : "");
    }
  }

  @Command(
      name = "igd",
      description = "Inverted generational distance: the mean distance from a reference front.")
  static final class InvertedDistance extends Distance {}

  @Command(
      name = "igd+",
      description = "IGD that counts only the objectives in which a point is worse.")
  static final class InvertedDistancePlus extends Distance {}

  @Command(
      name = "epsilon",
      description = "Additive epsilon: the shift that makes the front cover the reference front.")
  static final class AdditiveEpsilon extends Distance {}

  @Command(
      name = "gd",
      description = "Generational distance: the mean distance to a reference front.")
  static final class GenerationalDistance extends Distance {}

  @Command(
      name = "spread",
      description =
          "How uneven the gaps are between the non-dominated points and to the front's ends.")
  static final class Spread extends Distance {}

  /** The indicator that has the name of the command. */
  @SuppressWarnings("NullAway.Init") // picocli sets the fields.
  abstract static class Distance extends BaseCommand {
    @Option(names = "--reference-front", paramLabel = "FILE", description = "The reference front.")
    @Nullable Path referenceFront;

    @Option(
        names = "--problem",
        paramLabel = "NAME",
        description = "Use this problem's true front, with as many objectives as FILE has.")
    @Nullable String problem;

    @Option(
        names = "--scaling",
        paramLabel = "BY",
        description =
            "reference-front maps that front's range to [0, 1] first; none is the default.")
    @Nullable String scaling;

    @Mixin FrontOptions input;

    @Override
    public Integer call() {
      if ((referenceFront == null) == (problem == null)) {
        throw new IllegalArgumentException(
            command.name() + " needs either --reference-front FILE or --problem NAME");
      }
      // Either file may have columns of variables, and the other's width then says so.
      boolean byPlace = input.columns.stream().anyMatch(column -> column.matches("(?i)first|last"));
      boolean fixedSize = problem != null && !Problems.isScalable(problem);
      Fronts fronts = Fronts.read(input, byPlace || fixedSize ? reference(0)[0].length : 0);
      double[][] reference = reference(fronts.objectives());
      if (fronts.objectives() != reference[0].length) {
        fronts = Fronts.read(input, reference[0].length);
      }
      UnaryOperator<double[][]> scale = scale(reference);
      var distance =
          Indicator.parse(command.name())
              .formula()
              .against(scale.apply(reference), Hypervolume.Method.AUTOMATIC);
      fronts.score(
          this,
          "the reference front",
          reference[0].length,
          front -> Double.toString(distance.apply(scale.apply(front)).value()));
      return Main.DONE;
    }

    private double[][] reference(int objectives) {
      if (referenceFront == null) {
        return TrueFronts.require(
            Objects.requireNonNull(problem),
            objectives == 0 ? ProblemSize.DEFAULT : ProblemSize.DEFAULT.withObjectives(objectives));
      }
      Maximised maximised = input.maximised();
      return maximised.negate(
          PointFile.read(referenceFront, PointFormat.oneSet(maximised), objectives, warnings::add)
              .get(0));
    }

    private UnaryOperator<double[][]> scale(double[][] reference) {
      if (scaling == null) {
        ObjectiveVectors.unequalRanges(reference)
            .ifPresent(
                ranges ->
                    warnings.add(
                        "In the reference front, "
                            + ranges
                            + "; give --scaling reference-front, or --scaling none if that is"
                            + " meant"));
      } else if (scaling.equalsIgnoreCase("reference-front")) {
        return ScoringSpec.Scaling.ofReferenceFront(reference)::apply;
      } else if (!scaling.equalsIgnoreCase("none")) {
        throw new IllegalArgumentException("--scaling is reference-front or none, not " + scaling);
      }
      return points -> points;
    }
  }
}
