package org.jmetalstm.internal.engine;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The SplitMix64 generator of Steele, Lea and Flood. Unlike the JDK's, it can be reseeded in place,
 * its bounded draws cannot change between Java versions, and nearby seeds give unrelated numbers.
 */
public final class RunRandom implements RandomGenerator {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private long seed;
  private long state;

  public RunRandom(long seed) {
    reseed(seed);
  }

  void reseed(long newSeed) {
    seed = newSeed;
    state = mix(newSeed);
  }

  /** Goes to the start of one of a run's numbered streams, and returns this generator. */
  RunRandom startStream(long runSeed, long stream) {
    seed = runSeed;
    state = mix(mix(runSeed + GOLDEN_GAMMA) + stream);
    return this;
  }

  long seed() {
    return seed;
  }

  /** Passes over so many draws. */
  public void skip(int draws) {
    state += draws * GOLDEN_GAMMA;
  }

  /** Draws until one is at most the probability, and counts the others, up to a limit. */
  public int missesBeforeHit(double probability, int limit) {
    long highestHit = (long) (probability * 0x1p53);
    int misses = 0;
    for (long next = state + GOLDEN_GAMMA;
        misses < limit && mix(next) >>> 11 > highestHit;
        next += GOLDEN_GAMMA) {
      misses++;
    }
    skip(Math.min(misses + 1, limit));
    return misses;
  }

  @Override
  public long nextLong() {
    state += GOLDEN_GAMMA;
    return mix(state);
  }

  @Override
  public double nextDouble() {
    return (nextLong() >>> 11) * 0x1p-53;
  }

  @Override
  public int nextInt(int bound) {
    if (bound <= 0) {
      throw new IllegalArgumentException("bound is " + bound + ", but must be positive");
    }
    return (int) Math.multiplyHigh(nextLong() >>> 1, 2L * bound);
  }

  /** Moves a uniform sample of the first {@code size} items to the front, in random order. */
  public void sample(int[] items, int size, int count) {
    for (int i = 0; i < count; i++) {
      int other = i + nextInt(size - i);
      int item = items[other];
      items[other] = items[i];
      items[i] = item;
    }
  }

  /** The integers below {@code size} in random order. */
  public int[] permutation(int size) {
    int[] items = new int[size];
    Arrays.setAll(items, i -> i);
    sample(items, size, size);
    return items;
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
