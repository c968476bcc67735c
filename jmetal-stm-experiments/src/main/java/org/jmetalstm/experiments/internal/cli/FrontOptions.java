package org.jmetalstm.experiments.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jmetalstm.experiments.internal.text.PointFile;
import org.jmetalstm.experiments.internal.text.PointFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A file of fronts to be scored, and how to read it. */
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class FrontOptions {
  @Parameters(paramLabel = "FILE", description = "A front, one point a line.")
  Path file;

  @Option(
      names = "--header",
      description = "The first line names the columns, even if it is numbers.")
  boolean header;

  @Option(names = "--no-header", description = "The first line is a point, even if it is 0,1.")
  boolean noHeader;

  @Option(
      names = "--sets",
      paramLabel = "HOW",
      description =
          "For sets of points parted by blank lines: runs scores each, union all together, and last"
              + " the last.")
  PointFormat.@Nullable Sets sets;

  @Option(
      names = "--columns",
      split = ",",
      paramLabel = "C",
      description = "The objectives' columns: names, numbers from 1, first or last.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--maximise",
      description = "More is better in every objective, also in the reference that you give.")
  boolean maximise;

  @Option(
      names = "--maximise-only",
      split = ",",
      paramLabel = "I",
      description = "The same for these objectives, counted from 1.")
  List<Integer> maximiseOnly = new ArrayList<>();

  Maximised maximised() {
    if (maximise && !maximiseOnly.isEmpty()) {
      throw new IllegalArgumentException("give either --maximise or --maximise-only");
    }
    return new Maximised(maximise, maximiseOnly);
  }

  /** The fronts, to be minimised. The number of objectives may be 0 for unknown. */
  List<double[][]> read(int objectives, Consumer<String> warnings) {
    if (header && noHeader) {
      throw new IllegalArgumentException("give either --header or --no-header");
    }
    PointFormat format =
        new PointFormat(
            (header || noHeader) ? Boolean.valueOf(header) : null,
            sets,
            columns,
            maximised(),
            PointFormat.Spelling.OPTIONS);
    return PointFile.read(file, format, objectives, warnings).stream()
        .map(maximised()::negate)
        .toList();
  }
}
