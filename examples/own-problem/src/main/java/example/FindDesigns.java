package example;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jmetalstm.algorithm.MoeadAuto;
import org.jmetalstm.design.Design;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;

/** Prints the front of {@link Cantilever}, and one compromise from it. */
public final class FindDesigns {
  private FindDesigns() {}

  /** Takes no arguments. */
  public static void main(String[] arguments) {
    var problem = new Cantilever();
    var algorithm = MoeadAuto.builder(problem).setMaxEvaluations(25_000).setSeed(1).build();
    algorithm.run();
    if (algorithm.smallestViolation() > 0) {
      throw new IllegalStateException("no feasible design");
    }
    List<DoubleSolution> front = algorithm.nonDominatedResult();

    System.out.println("mass in kg,stiffness in N/m");
    for (DoubleSolution solution : front) {
      Design design = problem.design(solution);
      System.out.println(design.number("mass") + "," + design.number("stiffness"));
    }

    DoubleSolution compromise =
        Collections.min(front, Comparator.comparingDouble(design -> largestLoss(design, front)));
    System.out.println("A compromise: " + problem.design(compromise));
  }

  /** Each objective is scaled from 0, its best value on the front, to 1, its worst. */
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
