package org.jmetalstm.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jmetalstm.indicator.Pareto;
import org.jmetalstm.internal.engine.ForwardingProblem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.uma.jmetal.operator.crossover.impl.CompositeCrossover;
import org.uma.jmetal.operator.crossover.impl.IntegerSBXCrossover;
import org.uma.jmetal.operator.crossover.impl.SBXCrossover;
import org.uma.jmetal.operator.mutation.impl.CompositeMutation;
import org.uma.jmetal.operator.mutation.impl.IntegerPolynomialMutation;
import org.uma.jmetal.operator.mutation.impl.PolynomialMutation;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.problem.multiobjective.MixedIntegerDoubleProblem;
import org.uma.jmetal.problem.multiobjective.NMMin;
import org.uma.jmetal.problem.multiobjective.Osyczka2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT1;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT2;
import org.uma.jmetal.problem.multiobjective.zdt.ZDT5;
import org.uma.jmetal.problem.permutationproblem.impl.FakeIntegerPermutationProblem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.solution.compositesolution.CompositeSolution;
import org.uma.jmetal.solution.doublesolution.DoubleSolution;
import org.uma.jmetal.solution.integersolution.IntegerSolution;
import org.uma.jmetal.util.ConstraintHandling;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.MultiThreadedSolutionListEvaluator;
import org.uma.jmetal.util.evaluator.impl.SequentialSolutionListEvaluator;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;

/** Stopped runs against undisturbed ones, with the calls of the problem counted. */
@SuppressWarnings("serial")
class JournalTest {
  private static final int BUDGET = 401;
  private static final Set<Contenders> PLAN_BY_BUDGET =
      Set.of(Contenders.RVEA, Contenders.AGR, Contenders.M2M);

  private Path file;

  @BeforeEach
  void chooseFile(@TempDir Path folder) {
    file = folder.resolve("new folder/journal.csv");
  }

  /** Counts the evaluations that end well, and fails from one of them on. */
  private static final class Counted<S extends Solution<?>> extends ForwardingProblem<S> {
    final AtomicInteger calls = new AtomicInteger();
    private final Consumer<S> afterwards;
    private volatile int limit = Integer.MAX_VALUE;

    Counted(Problem<S> problem, Consumer<S> afterwards) {
      super(problem);
      this.afterwards = afterwards;
    }

    Counted(Problem<S> problem) {
      this(problem, solution -> {});
    }

    @Override
    public S evaluate(S solution) {
      if (calls.getAndUpdate(count -> count < limit ? count + 1 : count) >= limit) {
        throw new IllegalStateException("the simulator is down");
      }
      afterwards.accept(problem().evaluate(solution));
      return solution;
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyAlgorithmGoesOnWhereItStopped(Contenders contender) {
    checkResuming(contender, new Counted<>(new ZDT1(5)));
  }

  static Stream<Counted<?>> awkwardProblems() {
    JMetalRandom random = JMetalRandom.getInstance();
    return Stream.of(
        new Counted<>(new Osyczka2()),
        new Counted<>(new NMMin(), s -> s.variables().set(0, s.variables().get(1) / 2)),
        new Counted<>(new ZDT5(), s -> s.variables().get(1).flip(random.nextInt(0, 4))),
        new Counted<>(
            new FakeIntegerPermutationProblem(9, 2),
            s -> {
              Collections.rotate(s.variables(), -s.variables().indexOf(0));
              s.objectives()[0] = s.variables().indexOf(1) + s.variables().get(3);
              s.objectives()[1] = s.variables().get(8) - s.variables().get(3);
            }),
        new Counted<>(new ZDT1(5), s -> s.objectives()[1] += random.nextDouble()),
        new Counted<>(new ZDT1(5), s -> s.variables().set(2, random.nextDouble())),
        new Counted<>(
            new ZDT1(5),
            s -> {
              if (s.variables().get(0) < 0.97) {
                ConstraintHandling.overallConstraintViolationDegree(s, -1 - s.variables().get(1));
                ConstraintHandling.numberOfViolatedConstraints(s, 2);
              }
            }),
        new Counted<>(
            new ZDT1(5), s -> s.objectives()[0] += Math.sqrt(s.variables().get(1) - 0.2)));
  }

  @ParameterizedTest(name = "problem {index}")
  @MethodSource("awkwardProblems")
  void encodingsConstraintsRepairsAndNoiseAreRestored(Counted<?> problem) throws IOException {
    checkResuming(Contenders.AOOSTM, problem);
    Files.delete(file);
    checkResuming(Contenders.IRA, problem);
  }

  @Test
  void thePartsOfACompositeAreRestored() {
    Counted<CompositeSolution> problem =
        new Counted<>(
            new MixedIntegerDoubleProblem(),
            s -> Collections.swap(s.variables().get(1).variables(), 0, 1));
    checkResuming(
        problem,
        () ->
            Contenders.AOOSTM
                .builder(problem, BUDGET)
                .setCrossover(
                    new CompositeCrossover(
                        List.of(new IntegerSBXCrossover(1, 20), new SBXCrossover(1, 20))))
                .setMutation(
                    new CompositeMutation(
                        List.of(
                            new IntegerPolynomialMutation(0.1, 20),
                            new PolynomialMutation(0.1, 20)))));
  }

  private <S extends Solution<?>> void checkResuming(Contenders contender, Counted<S> problem) {
    checkResuming(
        problem,
        () ->
            contender
                .builder(problem, BUDGET)
                .setInvalidObjectives(InvalidObjectives.TREAT_AS_WORST));
  }

  private <S extends Solution<?>> void checkResuming(
      Counted<S> problem, Supplier<OptimizerBuilder<S, ?, ?>> builder) {
    List<String> undisturbed = outcome(builder.get());
    problem.calls.set(0);
    for (int stop : new int[] {7, 150, BUDGET - 1}) {
      failAfter(stop, problem, journalled(builder.get()));
    }
    assertThat(outcome(journalled(builder.get()))).isEqualTo(undisturbed);
    assertThat(outcome(journalled(builder.get()))).isEqualTo(undisturbed);
    assertThat(problem.calls).hasValue(BUDGET);
  }

  @ParameterizedTest
  @ValueSource(strings = {"none", "threads", "own"})
  void gapsThatParallelEvaluationsLeaveAreFilled(String evaluator) throws IOException {
    JMetalRandom random = JMetalRandom.getInstance();
    Counted<DoubleSolution> problem =
        new Counted<>(
            new ZDT1(5),
            s -> s.objectives()[1] += evaluator.equals("own") ? 0 : random.nextDouble());
    var builder = Contenders.NSGA_II.builder(problem, BUDGET);
    List<String> undisturbed = outcome(builder);
    if (!evaluator.equals("none")) {
      builder.setSolutionListEvaluator(
          evaluator.equals("own") ? reversed() : new MultiThreadedSolutionListEvaluator<>(0));
    }
    assertThat(outcome(journalled(builder))).isEqualTo(undisturbed);
    keepRows(number -> number <= 72 || (number <= 108 && number % 3 != 1));

    problem.calls.set(0);
    assertThat(outcome(builder)).isEqualTo(undisturbed);
    assertThat(problem.calls).hasValue(BUDGET - 72 - 24);
    assertThat(Files.readAllLines(file)).hasSize(1 + BUDGET);
  }

  @Test
  void aStockEvaluatorRecordsEachEvaluationAsItEnds() {
    Counted<DoubleSolution> problem = new Counted<>(new ZDT1(5));
    var builder = journalled(Contenders.NSGA_II.builder(problem, BUDGET));
    builder.setSolutionListEvaluator(new SequentialSolutionListEvaluator<>());
    failAfter(50, problem, builder);
    outcome(builder);
    assertThat(problem.calls).hasValue(BUDGET);
  }

  @ParameterizedTest
  @EnumSource
  void aLargerBudgetContinuesUnlessTheAlgorithmPlansByIt(Contenders contender) throws IOException {
    Counted<DoubleSolution> problem = new Counted<>(new ZDT1(5));
    List<String> undisturbed = outcome(contender.builder(problem, 2 * BUDGET));
    problem.calls.set(0);
    outcome(journalled(contender.builder(problem, BUDGET)));

    var longer = journalled(contender.builder(problem, 2 * BUDGET));
    if (PLAN_BY_BUDGET.contains(contender)) {
      assertRefused(longer, "budget of " + BUDGET);
    } else if (contender == Contenders.AUTO) {
      assertThat(Logged.during(() -> outcome(longer)))
          .singleElement()
          .asString()
          .contains("It goes on from them");
      assertThat(problem.calls).hasValue(2 * BUDGET);
    } else {
      assertThat(outcome(longer)).isEqualTo(undisturbed);
      assertThat(problem.calls).hasValue(2 * BUDGET);
    }
  }

  @Test
  void aFileCutAtAnyByteEndsAsTheWholeOne() throws IOException {
    Counted<DoubleSolution> problem = new Counted<>(new ZDT1(2));
    var builder = journalled(Contenders.DE.builder(problem, 8));
    builder.setPopulationSize(4);
    outcome(builder);
    String whole = Files.readString(file);
    for (int length = 0; length < whole.length(); length++) {
      String cut = whole.substring(0, length);
      Files.delete(file);
      Files.writeString(file, cut);
      problem.calls.set(0);
      outcome(builder);
      long rows = Math.max(0, cut.chars().filter(c -> c == '\n').count() - 1);
      assertThat(problem.calls).hasValue(8 - (int) rows);
      assertThat(Files.readString(file)).isEqualTo(whole);
    }
  }

  @Test
  void blocksThatAPowerCutHasLeftUnwrittenCostOnlyTheirRows() throws IOException {
    Counted<DoubleSolution> problem = new Counted<>(new ZDT1(2));
    var builder = journalled(Contenders.DE.builder(problem, 8));
    builder.setPopulationSize(4);
    List<String> undisturbed = outcome(builder);
    String whole = Files.readString(file);
    int third = whole.indexOf("\n3,") + 1;
    int fifth = whole.indexOf("\n5,") + 1;
    int end = whole.length();
    // From, to, and the rows that are lost.
    int[][] holes = {{0, end, 8}, {9, end, 8}, {third, end, 6}, {third + 9, fifth + 9, 3}};
    for (int[] hole : holes) {
      Files.writeString(
          file,
          whole.substring(0, hole[0]) + "\0".repeat(hole[1] - hole[0]) + whole.substring(hole[1]));
      problem.calls.set(0);
      assertThat(outcome(builder)).isEqualTo(undisturbed);
      assertThat(outcome(builder)).isEqualTo(undisturbed);
      assertThat(problem.calls).hasValue(hole[2]);
      assertThat(Files.readString(file).split("\n+")).containsExactlyInAnyOrder(whole.split("\n"));
    }
  }

  @Test
  void anotherRunsJournalIsRefusedAndLeftAsItIs() throws IOException {
    Supplier<OptimizerBuilder<DoubleSolution, ?, ?>> same =
        () -> journalled(Contenders.NSGA_II.builder(new ZDT1(5), BUDGET));
    outcome(same.get());
    keepRows(number -> number <= 36 || (number > 40 && number < 60));
    Files.writeString(file, Files.readString(file) + "60,0.25");

    assertRefused(same.get().setSeed(2), "seed '1', not '2'");
    assertRefused(same.get().setPopulationSize(40), "population '36', not '40'");
    assertRefused(same.get().setEvaluationCache(true), "cache 'false'");
    assertRefused(same.get().setJournal(file, "a,b"), "instance '', not 'a%2cb'");
    assertRefused(same.get().setMutation(new PolynomialMutation(1, 5)), "evaluation 41");
    assertRefused(journalled(Contenders.STM.builder(new ZDT1(5), BUDGET)), "algorithm 'NSGA-II'");
    assertRefused(journalled(Contenders.NSGA_II.builder(new ZDT2(5), BUDGET)), "problem 'ZDT1'");
    assertRefused(journalled(Contenders.NSGA_II.builder(new ZDT1(5) {}, BUDGET)), "class");
    assertRefused(journalled(Contenders.NSGA_II.builder(new ZDT1(6), BUDGET)), "numbers of var");

    String sound = Files.readString(file);
    Files.writeString(file, sound.replace("\n3,0.", "\n3,1."));
    assertRefused(same.get(), "damaged in line 4");
    Files.writeString(file, sound.replace("journal 1", "journal 2"));
    assertRefused(same.get(), "newer jmetal-stm");
    for (String foreign : List.of("my notes", "\0\0binary", "evaluation,x1\n1,2\n")) {
      Files.writeString(file, foreign);
      assertRefused(same.get(), "does not start as a journal");
    }
  }

  @Test
  void aJournalOfTheFirstFormatIsReplayed() throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(
        file, Files.readString(Path.of("src/test/resources/journal-1.csv")).replace("\n", "\r\n"));
    Counted<DoubleSolution> problem = new Counted<>(new ZDT1(2));
    var builder = Contenders.DE.builder(problem, 4).setPopulationSize(4);
    List<String> undisturbed = outcome(builder);
    problem.limit = 0;
    assertThat(outcome(builder.setJournal(file))).isEqualTo(undisturbed);
  }

  @Test
  void aRunWithoutASeedTakesItsJournals() {
    Counted<DoubleSolution> problem = new Counted<>(new ZDT1(5));
    var builder = MoeadStm.builder(problem).setMaxEvaluations(BUDGET).setJournal(file);
    failAfter(150, problem, builder);
    outcome(builder);
    assertThat(problem.calls).hasValue(BUDGET);
  }

  @Test
  void aJournalServesOneRunAtATime() {
    var second = journalled(Contenders.DE.builder(new ZDT1(5), 40)).build();
    var first = journalled(Contenders.DE.builder(new ZDT1(5), 40));
    first.setStopCondition(
        run ->
            assertThatThrownBy(second::run).hasMessageContaining("in use by another run") != null);
    outcome(first);
    second.run();
    assertThat(second.evaluations()).isEqualTo(40);
  }

  @Test
  void anEvaluationThatStoppedTheRunOrWasInterruptedIsDoneAgain() {
    Altered flaky =
        new Altered(
            (solution, call) -> {
              if (call == 50) {
                solution.objectives()[0] = Double.NaN;
              } else if (call == 90) {
                solution.objectives()[0] = -1;
                Thread.currentThread().interrupt();
              }
            });
    var builder = journalled(Contenders.DE.builder(flaky, BUDGET));
    assertThatThrownBy(() -> outcome(builder)).hasMessageContaining("NaN");
    outcome(builder);
    assertThat(Thread.interrupted()).isTrue();

    assertThat(outcome(builder)).isEqualTo(outcome(Contenders.DE.builder(Altered.plain(), BUDGET)));
    assertThat(flaky.calls).hasValue(BUDGET + 2);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theCacheEvaluatesAnInputOnceAndChangesNoResult(boolean parallel) {
    Set<List<Integer>> inputs = ConcurrentHashMap.newKeySet();
    Counted<IntegerSolution> problem =
        new Counted<>(
            new NMMin(4, 2, 7, 0, 9),
            solution -> {
              inputs.add(List.copyOf(solution.variables()));
              solution.attributes().put("note", solution.variables().toString());
            });
    var builder = Contenders.AOOSTM.builder(problem, 1000);
    List<String> uncached = outcome(builder);
    problem.calls.set(0);
    builder.setEvaluationCache(true);
    if (parallel) {
      builder.setSolutionListEvaluator(reversed());
    }
    assertThat(outcome(builder)).isEqualTo(uncached);
    assertThat(problem.calls).hasValue(inputs.size()).hasValueLessThan(1000);
    assertThat(Contenders.run(builder).result())
        .allMatch(s -> s.attributes().get("note").equals(s.variables().toString()));

    problem.calls.set(0);
    failAfter(parallel ? 36 : 60, problem, journalled(builder));
    assertThat(outcome(builder)).isEqualTo(uncached);
    assertThat(problem.calls).hasValue(inputs.size());
  }

  @ParameterizedTest
  @ValueSource(ints = {60, 150, 300})
  void anAttributeOfTheProblemsIsRightOrAbsent(int stop) {
    Counted<IntegerSolution> problem =
        new Counted<>(
            new NMMin(3, 2, 7, 0, 9),
            solution -> solution.attributes().put("note", solution.variables().toString()));
    List<IntegerSolution> seen = new ArrayList<>();
    var builder = Contenders.AOOSTM.builder(problem, 2_000);
    builder.setEvaluationCache(true).setMaxEvaluations(stop);
    Contenders.run(journalled(builder));
    builder.setMaxEvaluations(2_000).setEvaluationListener(seen::add);
    Contenders.run(builder);

    assertThat(seen)
        .filteredOn(solution -> solution.attributes().containsKey("note"))
        .isNotEmpty()
        .allMatch(s -> s.attributes().get("note").equals(s.variables().toString()));
  }

  /** An evaluator of a user's, which is given the real problem. */
  private static <S> SolutionListEvaluator<S> reversed() {
    return new SequentialSolutionListEvaluator<>() {
      @Override
      public List<S> evaluate(List<S> solutions, Problem<S> problem) {
        for (int i = solutions.size() - 1; i >= 0; i--) {
          problem.evaluate(solutions.get(i));
        }
        return solutions;
      }
    };
  }

  private <S extends Solution<?>> OptimizerBuilder<S, ?, ?> journalled(
      OptimizerBuilder<S, ?, ?> builder) {
    builder.setJournal(file);
    return builder;
  }

  private static void failAfter(int calls, Counted<?> problem, OptimizerBuilder<?, ?, ?> builder) {
    problem.limit = calls;
    assertThatThrownBy(() -> outcome(builder)).hasRootCauseMessage("the simulator is down");
    problem.limit = Integer.MAX_VALUE;
  }

  private void assertRefused(OptimizerBuilder<?, ?, ?> builder, String reason) throws IOException {
    byte[] before = Files.readAllBytes(file);
    assertThatThrownBy(() -> outcome(builder))
        .isInstanceOf(JournalException.class)
        .hasNoCause()
        .hasMessageContainingAll(file.toString(), reason);
    assertThat(file).hasBinaryContent(before);
  }

  private void keepRows(IntPredicate kept) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    lines.subList(1, lines.size()).removeIf(row -> !kept.test(Integer.parseInt(row.split(",")[0])));
    Files.write(file, lines);
  }

  private static List<String> outcome(OptimizerBuilder<?, ?, ?> builder) {
    return Contenders.run(builder).populations().stream()
        .flatMap(List::stream)
        .map(
            s ->
                s.variables().stream()
                        .map(v -> v instanceof Solution<?> part ? part.variables() : v)
                        .toList()
                    + Arrays.toString(s.objectives())
                    + Arrays.toString(s.constraints())
                    + Pareto.violation(s)
                    + ConstraintHandling.numberOfViolatedConstraints(s))
        .toList();
  }
}
