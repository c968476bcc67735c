package org.jmetalstm.internal.engine;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.uma.jmetal.util.pseudorandom.JMetalRandom;
import org.uma.jmetal.util.pseudorandom.PseudoRandomGenerator;

/**
 * Sends one thread's draws from the {@link JMetalRandom} singleton to a run's own generator.
 *
 * <p>jMetal's problems and operators draw from that singleton, so runs would disturb each other and
 * the host program. While any scope is open, the singleton holds a router: threads inside a scope
 * get their run's numbers, all others the host's generator. The last scope to close puts the host's
 * generator back.
 */
public final class RandomScope implements AutoCloseable {
  private static final ThreadLocal<@Nullable RandomScope> CURRENT = new ThreadLocal<>();
  private static int openScopes;

  private final @Nullable RandomScope outer;
  private @Nullable RunRandom random;

  private RandomScope(RunRandom random) {
    this.outer = CURRENT.get();
    this.random = random;
  }

  public static RandomScope open(RunRandom random) {
    synchronized (RandomScope.class) {
      JMetalRandom singleton = JMetalRandom.getInstance();
      if (!(singleton.getRandomGenerator() instanceof Router)) {
        singleton.setRandomGenerator(new Router(singleton.getRandomGenerator()));
      }
      openScopes++;
    }
    RandomScope scope = new RandomScope(random);
    CURRENT.set(scope);
    return scope;
  }

  /** Does some work inside a scope. */
  public static <T> T call(RunRandom random, Supplier<T> work) {
    RandomScope scope = open(random);
    try (scope) {
      return work.get();
    }
  }

  public static void run(RunRandom random, Runnable work) {
    RandomScope scope = open(random);
    try (scope) {
      work.run();
    }
  }

  /**
   * Calls the user's code in such a way that its use of jMetal's generator cannot alter the run.
   */
  public static void outside(Runnable userCode) {
    RandomScope scope = innermost();
    RunRandom random = scope.random;
    scope.use(null);
    try {
      userCode.run();
    } finally {
      scope.use(random);
    }
  }

  /** For a thread that is inside a scope. */
  static RandomScope innermost() {
    return Objects.requireNonNull(CURRENT.get());
  }

  /** A uniform draw for operators, which does not depend on what the singleton holds. */
  public static Double uniform() {
    RunRandom random = current();
    return random == null ? JMetalRandom.getInstance().nextDouble() : random.nextDouble();
  }

  /** A seed from the host's generator, so that seeding jMetal makes unseeded runs repeat. */
  public static synchronized long seedFromHost() {
    JMetalRandom host = JMetalRandom.getInstance();
    return (long) (host.nextDouble() * 0x1p53);
  }

  /** Switches to another generator, or with null to the host's. */
  void use(@Nullable RunRandom replacement) {
    random = replacement;
  }

  @Override
  public void close() {
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
    }
    synchronized (RandomScope.class) {
      JMetalRandom singleton = JMetalRandom.getInstance();
      if (--openScopes == 0 && singleton.getRandomGenerator() instanceof Router router) {
        singleton.setRandomGenerator(router.host);
      }
    }
  }

  /** The generator of this thread's run, if it is in one. */
  public static @Nullable RunRandom current() {
    RandomScope scope = CURRENT.get();
    return scope == null ? null : scope.random;
  }

  private record Router(PseudoRandomGenerator host) implements PseudoRandomGenerator {
    @Override
    public int nextInt(int lowerBound, int upperBound) {
      RunRandom random = current();
      if (random == null) {
        return host.nextInt(lowerBound, upperBound);
      }
      double width = (double) upperBound - lowerBound + 1;
      return (int) (lowerBound + (long) (random.nextDouble() * width));
    }

    @Override
    public double nextDouble(double lowerBound, double upperBound) {
      RunRandom random = current();
      return random == null
          ? host.nextDouble(lowerBound, upperBound)
          : lowerBound + random.nextDouble() * (upperBound - lowerBound);
    }

    @Override
    public double nextDouble() {
      RunRandom random = current();
      return random == null ? host.nextDouble() : random.nextDouble();
    }

    @Override
    public void setSeed(long seed) {
      RunRandom random = current();
      if (random == null) {
        host.setSeed(seed);
      } else {
        random.reseed(seed);
      }
    }

    @Override
    public long getSeed() {
      RunRandom random = current();
      return random == null ? host.getSeed() : random.seed();
    }

    @Override
    public String getName() {
      return host.getName();
    }
  }
}
