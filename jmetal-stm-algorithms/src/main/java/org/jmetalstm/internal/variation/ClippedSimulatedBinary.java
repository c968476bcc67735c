package org.jmetalstm.internal.variation;

import java.util.List;
import java.util.Objects;
import org.jmetalstm.internal.engine.RandomScope;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** SBX that spreads its children as if there were no bounds, and then clips them. */
@SuppressWarnings("serial")
public final class ClippedSimulatedBinary extends SimulatedBinary {
  public ClippedSimulatedBinary(SimulatedBinary sound) {
    super(sound.crossoverProbability(), sound.distributionIndex());
  }

  /** jMetal has no such crossover, so there is only the quick way. */
  @Override
  public List<DoubleSolution> execute(List<DoubleSolution> parents) {
    return children(
        parents.get(0), parents.subList(1, 2), Objects.requireNonNull(RandomScope.current()));
  }

  @Override
  double mass(double toBound, double gap) {
    return 2;
  }
}
