package org.jmetalstm.experiments.internal.study;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a table shows and how.
 *
 * @param caption replaces the title and the sentence after it; empty for those
 * @param labels headings that replace the columns' own in this table, by column name
 * @param alpha the significance level of its tests
 * @param effectSize whether A12 against each control stands beside the mark
 * @param by what divides the rows of a table of performance scores
 */
public record TableSpec(
    String id,
    String title,
    String caption,
    Layout layout,
    List<Indicator> indicators,
    List<Column> columns,
    Map<String, String> labels,
    List<Instance> instances,
    List<Control> controls,
    SignificanceTest test,
    Correction correction,
    double alpha,
    Average average,
    boolean effectSize,
    Set<Footer> footers,
    Grouping by,
    Map<Indicator, NumberStyle> meanStyles,
    NumberStyle deviationStyle) {

  public String label(Column column) {
    return labels.getOrDefault(column.name(), column.label());
  }

  /** The arrangement of a table. */
  public enum Layout {
    /** Mean, standard deviation and rank on three lines. */
    STACKED,
    /** Mean with the standard deviation in brackets. */
    INLINE,
    /** Mean alone. */
    MEANS,
    /** Mean, standard deviation and test in three columns. */
    SPLIT,
    /** Ranks of the means, summed over the problems. */
    TOTAL_RANKS,
    /** The number of significantly better algorithms, averaged over the problems. */
    PERFORMANCE_SCORES;

    /** Whether the table condenses many problems into each figure. */
    public boolean isSummary() {
      return this == TOTAL_RANKS || this == PERFORMANCE_SCORES;
    }
  }

  /** A two-sided test of two independent samples. */
  public enum SignificanceTest {
    RANK_SUM,
    KOLMOGOROV_SMIRNOV
  }

  /** Rows under the last problem. */
  public enum Footer {
    RANKS,
    COUNTS,
    FRIEDMAN,
    SIGNED_RANK
  }

  /** How p-values are adjusted for the number of tests in a row. */
  public enum Correction {
    NONE,
    HOLM
  }

  /** What stands for a sample, and with it what measures its spread. */
  public enum Average {
    MEAN("Mean", "Std", "standard deviation"),
    MEDIAN("Median", "IQR", "interquartile range");

    private final String heading;
    private final String spreadHeading;
    private final String spreadName;

    Average(String heading, String spreadHeading, String spreadName) {
      this.heading = heading;
      this.spreadHeading = spreadHeading;
      this.spreadName = spreadName;
    }

    public String heading() {
      return heading;
    }

    public String spreadHeading() {
      return spreadHeading;
    }

    public String spreadName() {
      return spreadName;
    }
  }

  /** A way to divide problems. */
  public enum Grouping {
    GROUP,
    OBJECTIVES
  }

  /**
   * A column that others are tested against.
   *
   * @param tested the names of those others
   * @param marks for significantly better, significantly worse and neither; the last may be empty
   */
  public record Control(Column column, Set<String> tested, List<String> marks) {}
}
