package example;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jmetalstm.algorithm.MoeadAuto;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Prints the front of {@link Cantilever}, and one compromise from it. */
public final class FindDesigns {
  private FindDesigns() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    var algorithm =
        MoeadAuto.builder(new Cantilever()).setMaxEvaluations(25_000).setSeed(1).build();
    algorithm.run();
    if (algorithm.smallestViolation() > 0) {
      throw new IllegalStateException("no feasible design");
    }
    List<DoubleSolution> front = algorithm.nonDominatedResult();

    System.out.println("mass in kg,deflection in m");
    for (DoubleSolution design : front) {
      System.out.println(design.objectives()[0] + "," + design.objectives()[1]);
    }

    DoubleSolution compromise =
        Collections.min(front, Comparator.comparingDouble(design -> largestLoss(design, front)));
    System.out.println("Width and height of the compromise: " + compromise.variables());
  }

  private static double largestLoss(DoubleSolution design, List<DoubleSolution> front) {
    double largest = 0;
    for (int i = 0; i < design.objectives().length; i++) {
      int objective = i;
      var range = front.stream().mapToDouble(s -> s.objectives()[objective]).summaryStatistics();
      double width = range.getMax() - range.getMin();
      if (width > 0) {
        largest = Math.max(largest, (design.objectives()[i] - range.getMin()) / width);
      }
    }
    return largest;
  }
}
