package example;

import java.util.Map;
import org.jmetalstm.design.Design;
import org.jmetalstm.design.DesignProblem;

/**
 * A bar of rectangular section, loaded at its free end: light and stiff, but not overstressed. All
 * units are SI. It is a class so that the command line and studies can name it.
 */
public final class Cantilever extends DesignProblem {
  private static final double LENGTH = 1;
  private static final double LOAD = 2_000;

  /** Describes the problem. */
  public Cantilever() {
    super(
        builder("Cantilever")
            .real("width", 0.005, 0.1)
            .real("height", 0.005, 0.2)
            .category("material", "steel", "aluminium")
            .minimize("mass")
            .maximize("stiffness")
            .atMost("stress", 200e6)
            .atMost("slenderness", 4),
        Cantilever::analyse);
  }

  private static Map<String, Double> analyse(Design design) {
    double width = design.number("width");
    double height = design.number("height");
    boolean steel = design.category("material").equals("steel");
    return Map.of(
        "mass", (steel ? 7_850 : 2_700) * LENGTH * width * height,
        "stiffness", (steel ? 210e9 : 70e9) * width * Math.pow(height / LENGTH, 3) / 4,
        "stress", 6 * LOAD * LENGTH / (width * height * height),
        "slenderness", height / width);
  }
}
