package org.jmetalstm.algorithm;

import java.util.function.Function;
import org.jmetalstm.internal.Require;
import org.jmetalstm.internal.allocation.Allocation;
import org.jmetalstm.internal.allocation.ImprovementLottery;
import org.jmetalstm.internal.allocation.UtilityTournament;
import org.jmetalstm.internal.decomposition.Decomposition;
import org.jmetalstm.internal.settings.Resolution;
import org.jmetalstm.internal.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Decides which subproblems breed in each generation. */
public final class ResourceAllocation {
  private final String name;
  private final @Nullable Double improvementShare;
  private final Function<Decomposition<?>, Allocation> factory;

  private ResourceAllocation(
      String name,
      @Nullable Double improvementShare,
      Function<Decomposition<?>, Allocation> factory) {
    this.name = name;
    this.improvementShare = improvementShare;
    this.factory = factory;
  }

  /** All of them, in random order. */
  public static ResourceAllocation all() {
    return new ResourceAllocation("all", null, Allocation::all);
  }

  /** A fifth: those of the single objectives, and winners of tournaments on recent improvement. */
  public static ResourceAllocation dra() {
    return new ResourceAllocation("dra", null, UtilityTournament.WITH_AXES);
  }

  /** Each with a probability in proportion to its recent improvement. */
  public static ResourceAllocation gra() {
    return new ResourceAllocation("gra", null, state -> new ImprovementLottery(state, 1));
  }

  /** {@link #ira(double)} with the paper's share, 0.98. */
  public static ResourceAllocation ira() {
    return ira(0.98);
  }

  /**
   * Each with a probability that also favours subproblems with few solutions around them.
   *
   * @param improvementShare β, the part of the probability that comes from improvement
   */
  public static ResourceAllocation ira(double improvementShare) {
    Require.probability("improvementShare (beta)", improvementShare);
    return new ResourceAllocation(
        "ira", improvementShare, state -> new ImprovementLottery(state, improvementShare));
  }

  /** DRA where a subproblem may hold nothing, so that none can be made to breed. */
  static ResourceAllocation draWithoutAxes() {
    return new ResourceAllocation(Resolution.OWN, null, new UtilityTournament.Form(false));
  }

  void putInto(Settings<?> settings) {
    settings.allocation = factory;
    settings.report("allocation", () -> name);
    settings.report("beta", () -> improvementShare);
  }
}
