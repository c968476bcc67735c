package org.jmetalstm.internal.engine;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jmetalstm.algorithm.ConstraintRule;
import org.jmetalstm.algorithm.InvalidObjectives;
import org.jmetalstm.algorithm.ResultKind;
import org.jmetalstm.internal.journal.JournalSettings;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.evaluator.SolutionListEvaluator;

/** The checked settings that every algorithm has. */
public record RunConfiguration<S extends Solution<?>>(
    Problem<S> problem,
    int populationSize,
    int maxEvaluations,
    long seed,
    List<S> initialPopulation,
    @Nullable SolutionListEvaluator<S> evaluator,
    @Nullable JournalSettings journal,
    boolean cache,
    @Nullable Duration timeLimit,
    @Nullable InvalidObjectives invalidObjectives,
    ResultKind result,
    boolean archived,
    ConstraintRule constraintRule,
    Predicate<Algorithm<List<S>>> stopCondition,
    @Nullable Consumer<? super S> evaluationListener) {}
