package org.jmetalstm.experiments.internal.study;

import java.util.List;
import java.util.Map;
import org.jmetalstm.experiments.internal.catalog.AlgorithmCatalog;
import org.jmetalstm.experiments.internal.text.Maximised;
import org.jmetalstm.experiments.internal.text.PointFormat;
import org.jspecify.annotations.Nullable;

/**
 * An algorithm with its settings, or fronts that another tool made.
 *
 * @param name unique in the study, and the folder of its runs
 * @param family the name that selects all columns of its grid; otherwise the same as {@code name}
 * @param label free text for table headings
 * @param grid its values of the parameters that its grid varies, in the file's order
 * @param like a column whose parameters it starts from
 * @param optional whether the study goes ahead without it if the catalogue lacks it
 * @param place the file and line, for messages
 */
public record Column(
    String name,
    String family,
    Origin origin,
    String label,
    Map<String, String> parameters,
    Map<String, String> grid,
    @Nullable Column like,
    boolean optional,
    String place) {

  /** Where the runs of a column come from. */
  public sealed interface Origin {}

  /** An algorithm of the catalogue. */
  public record BuiltIn(String id) implements Origin {}

  /**
   * A user's factory.
   *
   * @param version the checksum of its code, or what the study gives in its place
   */
  public record UserClass(String className, String version) implements Origin {}

  /**
   * Files that another tool wrote.
   *
   * @param pattern a path with placeholders such as <code>{run}</code>
   * @param maximised null to follow the problem
   */
  public record Imported(String pattern, PointFormat format, @Nullable Maximised maximised)
      implements Origin {
    /** How to read the files of one instance. */
    public PointFormat format(Instance instance) {
      return new PointFormat(
          format.header(),
          format.sets(),
          format.columns(),
          maximised == null ? instance.scoring().maximised() : maximised,
          format.spelling());
    }
  }

  /** The study's file of scores. */
  public record Scored() implements Origin {}

  /** Whether another tool did its runs. */
  public boolean isImported() {
    return origin instanceof Imported || origin instanceof Scored;
  }

  /** Whether it names an algorithm that the catalogue lacks. */
  public boolean isUnknown() {
    return origin instanceof BuiltIn builtIn && AlgorithmCatalog.find(builtIn.id()).isEmpty();
  }

  /** Everything that selects this column in a list of algorithms. */
  public List<String> selectors() {
    return List.of(name, family);
  }
}
