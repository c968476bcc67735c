import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.locks.LockSupport;
import org.jmetalstm.algorithm.MoeadAoostm;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.fileoutput.SolutionListOutput;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** A slow and noisy problem that repairs a variable. Each call adds a byte to the file in CALLS. */
@SuppressWarnings("serial")
public final class Simulator extends ZDT1 {
  public Simulator(int variables) {
    super(variables);
  }

  /** A run with a parallel evaluator. The arguments are: FOLDER [--journal FILE]. */
  public static void main(String[] args) throws IOException {
    var builder =
        MoeadAoostm.builder(new Simulator(5))
            .setMaxEvaluations(600)
            .setSeed(1)
            .setSolutionListEvaluator(new MultiThreadedSolutionListEvaluator<>(3));
    if (args.length > 1) {
      builder.setJournal(Path.of(args[2]));
    }
    var algorithm = builder.build();
    algorithm.run();
    Path folder = Files.createDirectories(Path.of(args[0]));
    new SolutionListOutput(algorithm.result()).printObjectivesToFile(folder + "/FUN.csv");
  }

  @Override
  public DoubleSolution evaluate(DoubleSolution solution) {
    try (OutputStream calls = new FileOutputStream(System.getenv("CALLS"), true)) {
      calls.write('.');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    LockSupport.parkNanos(Long.getLong("pause", 0) * 1_000_000);
    solution.variables().set(1, Math.rint(10 * solution.variables().get(1)) / 10);
    super.evaluate(solution).objectives()[1] += JMetalRandom.getInstance().nextDouble(0, 0.01);
    return solution;
  }
}
