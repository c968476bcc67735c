package org.jmetalstm.problem;

/** A problem's size with the defaults filled in, and each family's rules for it. */
record Dimensions(int objectives, int variables, int positionVariables) {
  int distanceVariables() {
    return variables - positionVariables;
  }

  /** For a problem with a fixed number of objectives and any n from {@code leastVariables}. */
  static Dimensions fixedObjectives(
      String name, ProblemSize size, int objectives, int defaultVariables, int leastVariables) {
    refusePositionVariables(name, size);
    requireSame(name, "objectives", objectives, size.objectives().orElse(objectives));
    int variables = size.variables().orElse(defaultVariables);
    requireVariables(name, variables, leastVariables);
    return new Dimensions(objectives, variables, objectives - 1);
  }

  /** For a problem that has one size only. */
  static Dimensions fixed(String name, ProblemSize size, int objectives, int variables) {
    requireSame(name, "variables", variables, size.variables().orElse(variables));
    return fixedObjectives(name, size, objectives, variables, variables);
  }

  /** For a problem with a fixed number of variables and three objectives or more. */
  static Dimensions fixedVariables(
      String name, ProblemSize size, int variables, int defaultObjectives) {
    int objectives = size.objectives().orElse(defaultObjectives);
    if (objectives < 3) {
      throw new IllegalArgumentException(name + " needs at least 3 objectives");
    }
    return fixed(name, size, objectives, variables);
  }

  static Dimensions dtlz(String name, ProblemSize size, int defaultDistanceVariables) {
    refusePositionVariables(name, size);
    int objectives = size.objectives().orElse(3);
    int variables = size.variables().orElse(objectives - 1 + defaultDistanceVariables);
    requireVariables(name + " with " + objectives + " objectives", variables, objectives);
    return new Dimensions(objectives, variables, objectives - 1);
  }

  /** jMetal checks none of these rules: it returns NaN or ignores variables instead. */
  static Dimensions wfg(String name, ProblemSize size, boolean pairsDistanceVariables) {
    int objectives = size.objectives().orElse(2);
    int groups = objectives - 1;
    int position = size.positionVariables().orElse(2 * groups);
    if (position % groups != 0) {
      throw new IllegalArgumentException(
          name
              + " has k = "
              + position
              + " position variables, but k must be a multiple of m - 1 = "
              + groups
              + ", such as "
              + (position / groups + 1) * groups);
    }
    int variables = size.variables().orElse(position + (objectives == 2 ? 4 : 20));
    requireVariables(
        name + " with k = " + position + " position variables",
        variables,
        position + (pairsDistanceVariables ? 2 : 1));
    if (pairsDistanceVariables) {
      requirePairs(name, variables, position);
    }
    return new Dimensions(objectives, variables, position);
  }

  static void requirePairs(String name, int variables, int position) {
    if ((variables - position) % 2 != 0) {
      throw new IllegalArgumentException(
          name
              + " has l = n - k = "
              + (variables - position)
              + " distance variables, but l must be even; use "
              + (variables - 1)
              + " or "
              + (variables + 1)
              + " variables");
    }
  }

  private static void requireSame(String name, String what, int actual, int asked) {
    if (asked != actual) {
      throw new IllegalArgumentException(
          name + " has " + actual + " " + what + " and cannot be built with " + asked);
    }
  }

  private static void requireVariables(String name, int variables, int least) {
    if (variables < least) {
      throw new IllegalArgumentException(
          name + " needs at least " + least + " variables, but got " + variables);
    }
  }

  private static void refusePositionVariables(String name, ProblemSize size) {
    if (size.positionVariables().isPresent()) {
      throw new IllegalArgumentException(
          "the number of position variables can be set for WFG problems only, not for " + name);
    }
  }
}
