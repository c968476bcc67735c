package org.jmetalstm.experiments.internal.user;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.apache.commons.lang3.reflect.TypeUtils;
import org.jmetalstm.algorithm.Optimizer;
import org.jmetalstm.algorithm.SeededRandom;
import org.jmetalstm.experiments.AlgorithmFactory;
import org.jmetalstm.experiments.internal.catalog.AlgorithmEntry;
import org.jmetalstm.experiments.internal.catalog.AlgorithmSettings;
import org.jmetalstm.experiments.internal.catalog.Observers;
import org.jmetalstm.experiments.internal.catalog.Prescription;
import org.jmetalstm.experiments.internal.catalog.ReadyAlgorithm;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.algorithm.Algorithm;
import org.uma.jmetal.algorithm.impl.AbstractEvolutionaryAlgorithm;
import org.uma.jmetal.algorithm.impl.AbstractParticleSwarmOptimization;
import org.uma.jmetal.algorithm.multiobjective.ibea.IBEA;
import org.uma.jmetal.algorithm.multiobjective.moead.AbstractMOEAD;
import org.uma.jmetal.problem.Problem;
import org.uma.jmetal.solution.Solution;
import org.uma.jmetal.util.observable.ObservableEntity;

/**
 * An algorithm of a user's or of jMetal's, with a generator of its own and its evaluations counted.
 */
public final class UserAlgorithm implements ReadyAlgorithm {
  private static final int[] NO_LISTS = {};
  private static final @Nullable Method POPULATION = populationAccessor();

  private final SeededRandom random;
  private final Meter meter;
  private final int populationSize;
  private final String name;
  private final Algorithm<List<Solution<?>>> algorithm;
  private final List<String> warnings;
  private List<Solution<?>> result = List.of();

  /**
   * Calls the factory.
   *
   * @throws IllegalArgumentException if the factory fails or leaves a setting unused
   */
  public UserAlgorithm(
      String className,
      Problem<? extends Solution<?>> problem,
      AlgorithmSettings settings,
      Prescription prescription) {
    random = new SeededRandom(settings.seed());
    meter = new Meter(settings);
    populationSize = Objects.requireNonNullElse(settings.population(), 0);
    name = UserClasses.simpleName(className);
    UserSettings offered = new UserSettings(settings, prescription, problem);
    Problem<? extends Solution<?>> watched = meter.watch(problem);
    algorithm = random.call(() -> create(className, watched, offered));
    offered.requireAllUsed(className);
    warnings =
        offered.warnings(name, algorithm instanceof Optimizer<?> ours ? ours.settings() : Map.of());
  }

  /** Sets up the class of jMetal's that an id stands for. */
  @SuppressWarnings("unchecked") // Its solutions are only read.
  public UserAlgorithm(
      AlgorithmEntry entry, Problem<? extends Solution<?>> problem, AlgorithmSettings given) {
    AlgorithmSettings settings = entry.complete(problem, given);
    random = new SeededRandom(settings.seed());
    meter = new Meter(settings);
    populationSize = Objects.requireNonNull(settings.population());
    name = entry.label();
    Algorithm<?> adapted = random.call(() -> entry.adapt(meter.watch(problem), settings));
    algorithm = (Algorithm<List<Solution<?>>>) adapted;
    warnings = List.of();
  }

  @SuppressWarnings("unchecked") // The solution type is checked first.
  private static Algorithm<List<Solution<?>>> create(
      String className, Problem<? extends Solution<?>> problem, UserSettings settings) {
    var factory = (AlgorithmFactory<Solution<?>>) UserClasses.factory(className);
    try {
      requireSolutionType(factory.getClass(), problem);
      return Objects.requireNonNull(
          factory.create((Problem<Solution<?>>) problem, settings), "create returned null");
    } catch (IllegalArgumentException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new IllegalArgumentException(className + " could not create its algorithm: " + e, e);
    }
  }

  /** Erasure would otherwise let the mismatch through, to fail in every run. */
  private static void requireSolutionType(
      Class<?> factory, Problem<? extends Solution<?>> problem) {
    Type declared =
        TypeUtils.getTypeArguments(factory, AlgorithmFactory.class)
            .get(AlgorithmFactory.class.getTypeParameters()[0]);
    Class<?> wanted = declared == null ? null : TypeUtils.getRawType(declared, null);
    Object sample = new SeededRandom(0).call(problem::createSolution);
    if (wanted != null && !wanted.isInstance(sample)) {
      throw new IllegalArgumentException(
          factory.getName()
              + " is for a problem of "
              + wanted.getSimpleName()
              + ", but this one has "
              + sample.getClass().getSimpleName());
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public void run(@Nullable Listener listener) {
    if (listener != null) {
      observe(listener);
    }
    // Some algorithms draw random numbers to choose their result.
    result =
        random.call(
            () -> {
              algorithm.run();
              return List.copyOf(
                  Objects.requireNonNull(algorithm.result(), "result() returned null"));
            });
    meter.check();
    if (listener != null && !(algorithm instanceof ObservableEntity) && showsPopulation()) {
      // No evaluation follows the last generation.
      listener.progressed(meter.evaluations(), this::populations, NO_LISTS);
    }
  }

  /** An algorithm that is neither observable nor of a kind that jMetal has cannot be watched. */
  private void observe(Listener listener) {
    if (algorithm instanceof ObservableEntity<?> entity) {
      Observers.attach(
          entity.observable(),
          data -> {
            if (data instanceof Map<?, ?> attributes
                && attributes.get("POPULATION") instanceof List<?> population) {
              listener.progressed(
                  meter.evaluations(),
                  () -> currentPopulations(population),
                  Observers.listLengths(attributes));
            }
          });
    } else if (showsPopulation()) {
      Thread own = Thread.currentThread();
      meter.beforeEachEvaluation(
          () -> {
            if (Thread.currentThread().equals(own) && meter.evaluations() > 0) {
              reportIfGenerationEnded(listener);
            }
          });
    }
  }

  private boolean showsPopulation() {
    return algorithm instanceof AbstractEvolutionaryAlgorithm
        || algorithm instanceof AbstractParticleSwarmOptimization
        || algorithm instanceof AbstractMOEAD
        || algorithm instanceof IBEA;
  }

  /** A generation ends after as many evaluations as the population has members. */
  private void reportIfGenerationEnded(Listener listener) {
    long done = meter.evaluations();
    if (algorithm instanceof AbstractEvolutionaryAlgorithm) {
      if (POPULATION != null
          && read(POPULATION) instanceof List<?> population
          && !population.isEmpty()
          && done % population.size() == 0) {
        listener.progressed(done, () -> currentPopulations(population), NO_LISTS);
      }
    } else if (populationSize > 0 && done % populationSize == 0) {
      // These keep their population to themselves. Picking a result may draw random numbers.
      listener.progressed(
          done, () -> currentPopulations(new SeededRandom(0).call(algorithm::result)), NO_LISTS);
    }
  }

  /** By name, so that nothing breaks on a version of jMetal that has dropped the "get". */
  private static @Nullable Method populationAccessor() {
    Method method =
        MethodUtils.getAccessibleMethod(AbstractEvolutionaryAlgorithm.class, "getPopulation");
    return method != null
        ? method
        : MethodUtils.getAccessibleMethod(AbstractEvolutionaryAlgorithm.class, "population");
  }

  private @Nullable Object read(Method accessor) {
    try {
      return accessor.invoke(algorithm);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("the population of " + name + " cannot be read", e);
    }
  }

  private List<? extends List<? extends Solution<?>>> currentPopulations(List<?> population) {
    if (algorithm instanceof Optimizer<?> optimizer) {
      return optimizer.populations();
    }
    return List.of(population.stream().<Solution<?>>map(member -> (Solution<?>) member).toList());
  }

  @Override
  public List<? extends Solution<?>> result() {
    return result;
  }

  @Override
  public List<? extends List<? extends Solution<?>>> populations() {
    return currentPopulations(result);
  }

  @Override
  public int populationSize() {
    return populationSize;
  }

  @Override
  public long evaluations() {
    return meter.evaluations();
  }

  @Override
  public List<String> warnings() {
    return warnings;
  }
}
