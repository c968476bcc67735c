package org.jmetalstm.experiments.internal.catalog;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jmetalstm.algorithm.MoeadAuto;

/** Every algorithm that has an id. */
public final class AlgorithmCatalog {
  private static final Recipe<?> AUTO =
      Recipe.optimizer(MoeadAuto::builder)
          .with(SharedOptions.adaptiveOperators(MoeadAuto.Builder::setAdaptiveOperators))
          .withPart(
              Option.flag(
                  "growing-population",
                  "start with few subproblems",
                  MoeadAuto.Builder::setGrowingPopulation))
          .withPart(
              Option.flag(
                  "adaptive-weights",
                  "aim at the archive's best points",
                  MoeadAuto.Builder::setAdaptiveWeights))
          .withPart(
              Option.flag(
                  "model", "let a model choose what to evaluate", MoeadAuto.Builder::setModel))
          .withPart(
              Option.flag(
                  "local-search",
                  "climb on a few weighted sums",
                  MoeadAuto.Builder::setLocalSearch))
          .withPart(
              Option.flag(
                  "axis-scan",
                  "cross local fronts one variable at a time",
                  MoeadAuto.Builder::setAxisScan))
          .withPart(
              Option.integer(
                  "list-length",
                  "r, subproblems on each solution's list",
                  MoeadAuto.Builder::setListLength))
          .with(SharedOptions.allocation(MoeadAuto.Builder::setResourceAllocation));

  private static final List<AlgorithmEntry> ENTRIES =
      Stream.of(
              List.of(
                  new AlgorithmEntry(
                          "moead-auto",
                          "MOEA/D-Auto",
                          "this library's default for your own problem",
                          AUTO)
                      .revisedByParts("model", "local-search", "axis-scan")),
              PaperAlgorithms.entries(),
              BaselineAlgorithms.entries(),
              JmetalAlgorithms.entries())
          .flatMap(List::stream)
          .toList();

  private AlgorithmCatalog() {}

  public static List<AlgorithmEntry> all() {
    return ENTRIES;
  }

  /** The algorithm with this id, whatever its case. */
  public static Optional<AlgorithmEntry> find(String id) {
    return ENTRIES.stream().filter(entry -> entry.id().equalsIgnoreCase(id)).findFirst();
  }
}
