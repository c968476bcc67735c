package org.jmetalstm.internal.ranking;

import java.util.Arrays;
import org.jmetalstm.internal.geometry.Vectors;

/** Non-dominated sorting that is kept up to date as single points come and go. */
public final class Levels {
  private final double[][] points;
  private final int[] levels;
  private final int[] affected;
  private int size;

  /** Starts with these points, and has room for one more. */
  public Levels(double[][] initial) {
    size = initial.length;
    points = Arrays.copyOf(initial, size + 1);
    levels = new int[size + 1];
    affected = new int[size + 1];
    Fronts fronts = new Fronts(initial);
    for (int i = 0; i < size; i++) {
      levels[i] = fronts.rank(i);
    }
  }

  /** A point's front, counted from 0. */
  public int level(int point) {
    return levels[point];
  }

  public int lastLevel() {
    int last = 0;
    for (int i = 0; i < size; i++) {
      last = Math.max(last, levels[i]);
    }
    return last;
  }

  /** Appends a point. Those that it dominates fall by at most one level. */
  public void add(double[] point) {
    int level = 0;
    for (int i = 0; i < size; i++) {
      if (Vectors.dominates(points[i], point) && levels[i] >= level) {
        level = levels[i] + 1;
      }
    }
    int count = dominatedBy(point, level, 1);
    points[size] = point;
    levels[size] = level;
    affected[0] = size++;
    // Those that have just arrived at a level stand in affected from start up to end.
    int start = 0;
    for (int end = 1; start < end; level++) {
      int next = end;
      for (int i = end; i < count; i++) {
        int other = affected[i];
        if (levels[other] == level && dominatedByAny(other, start, end)) {
          levels[other]++;
          affected[i] = affected[next];
          affected[next++] = other;
        }
      }
      start = end;
      end = next;
    }
  }

  /** Removes a point, whose index passes to the last one. */
  public void remove(int index) {
    double[] point = points[index];
    int level = levels[index];
    size--;
    points[index] = points[size];
    levels[index] = levels[size];
    if (lastLevel() <= level) {
      return;
    }
    int count = dominatedBy(point, level + 1, 0);
    for (boolean risen = true; risen; level++) {
      risen = false;
      for (int i = 0; i < count; i++) {
        int other = affected[i];
        if (levels[other] == level + 1 && !dominatedFrom(level, other)) {
          levels[other]--;
          risen = true;
        }
      }
    }
  }

  private int dominatedBy(double[] point, int lowestLevel, int start) {
    int count = start;
    for (int i = 0; i < size; i++) {
      if (Vectors.dominates(point, points[i]) && levels[i] >= lowestLevel) {
        affected[count++] = i;
      }
    }
    return count;
  }

  private boolean dominatedByAny(int point, int start, int end) {
    for (int i = start; i < end; i++) {
      if (Vectors.dominates(points[affected[i]], points[point])) {
        return true;
      }
    }
    return false;
  }

  private boolean dominatedFrom(int level, int point) {
    for (int i = 0; i < size; i++) {
      if (levels[i] == level && Vectors.dominates(points[i], points[point])) {
        return true;
      }
    }
    return false;
  }
}
