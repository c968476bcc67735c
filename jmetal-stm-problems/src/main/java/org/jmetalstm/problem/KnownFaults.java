package org.jmetalstm.problem;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.reflect.FieldUtils;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.zcat.ZCAT1;
import org.uma.jmetal.problem.multiobjective.zcat.ZCAT20;
import org.uma.jmetal.problem.multiobjective.zcat.ZCAT3;
import org.uma.jmetal.problem.multiobjective.zcat.gfunction.G0;

/** What is wrong with jMetal 6.6's problem classes. */
final class KnownFaults {
  private static final String BY_NAME = "; its simple name gives a corrected problem";
  private static final String OWN_CLASS = "; write a class of your own to compare with other work";

  /** By a pattern for the simple name of the class. */
  private static final Map<String, String> FAULTS =
      Map.ofEntries(
          Map.entry("MOP4", "doubles the front" + BY_NAME),
          Map.entry("CRE\\d+", "counts every solution as feasible" + BY_NAME),
          Map.entry("CF([2-9]|1\\d)|RCM01.*", "has its constraints inverted" + BY_NAME),
          Map.entry("CF1|RCM0[23].*", "has its constraints inverted" + OWN_CLASS),
          Map.entry(
              ".*C\\d_DTLZ\\d|FourBarTruss|LIRCMOP([5-9]|1\\d)", "has a wrong formula" + BY_NAME),
          Map.entry("MaF08", "has wrong bounds" + BY_NAME),
          Map.entry("RE41", "rounds its real variables" + BY_NAME),
          Map.entry(
              "RE91", "has 2.265 for the bound 2.625, and noise that no seed controls" + OWN_CLASS),
          Map.entry(
              "LSMOP[1-4]", "has the variable linkage of LSMOP5, not the linear one" + OWN_CLASS),
          Map.entry("LSMOP9", "does not divide its distance terms by their lengths" + OWN_CLASS),
          Map.entry("FDA\\d", "stays at time 0 unless a program updates it" + OWN_CLASS),
          Map.entry("OneZeroMax", "does not count the zeros after the last one" + OWN_CLASS));

  private KnownFaults() {}

  /** A subclass inherits the fault. */
  static Optional<String> of(Problem<?> problem) {
    if ((problem instanceof ZCAT3 || problem instanceof ZCAT20)
        && hasSimpleSet(problem)
        && !hasSimpleSet(new ZCAT1())) {
      return Optional.of(
          "jMetal 6.6's class "
              + problem.name()
              + " has the simple Pareto set by default, where the other 18 have the complicated"
              + " one; the arguments 3, 30, true, 1, false, false give that");
    }
    return Stream.<Class<?>>iterate(problem.getClass(), Objects::nonNull, Class::getSuperclass)
        .filter(type -> type.getName().startsWith("org.uma.jmetal."))
        .map(Class::getSimpleName)
        .flatMap(
            name ->
                FAULTS.entrySet().stream()
                    .filter(fault -> name.matches(fault.getKey()))
                    .map(fault -> "jMetal 6.6's class " + name + " " + fault.getValue()))
        .findFirst();
  }

  private static boolean hasSimpleSet(Problem<?> zcat) {
    try {
      return FieldUtils.readField(zcat, "gFunction", true) instanceof G0;
    } catch (IllegalAccessException | IllegalArgumentException ofAnotherJmetal) {
      return false;
    }
  }
}
