package org.jmetalstm.internal.geometry;

/** The few items with the smallest keys, in order. Equal keys are ordered by item. */
public final class Shortlist {
  private final int[] items;
  private final double[] keys;
  private int size;

  public Shortlist(int capacity) {
    items = new int[capacity];
    keys = new double[capacity];
  }

  public void clear() {
    size = 0;
  }

  public int size() {
    return size;
  }

  int capacity() {
    return items.length;
  }

  public int item(int position) {
    return items[position];
  }

  public double key(int position) {
    return keys[position];
  }

  /** The key above which nothing can enter. */
  public double threshold() {
    return size < keys.length ? Double.POSITIVE_INFINITY : keys[size - 1];
  }

  /** Adds an item if it belongs. Cheapest when items arrive nearly in order. */
  public void offer(int item, double key) {
    int position = size;
    if (position < items.length) {
      size++;
    } else if (precedes(item, key, position - 1)) {
      position--;
    } else {
      return;
    }
    while (position > 0 && precedes(item, key, position - 1)) {
      items[position] = items[position - 1];
      keys[position] = keys[position - 1];
      position--;
    }
    items[position] = item;
    keys[position] = key;
  }

  /** Offers the first {@code count} indices of an array of keys. */
  public void offerAll(double[] allKeys, int count) {
    double threshold = threshold();
    for (int item = 0; item < count; item++) {
      if (allKeys[item] <= threshold) {
        offer(item, allKeys[item]);
        if (size == keys.length) {
          threshold = keys[size - 1];
        }
      }
    }
  }

  public boolean contains(int item) {
    for (int position = 0; position < size; position++) {
      if (items[position] == item) {
        return true;
      }
    }
    return false;
  }

  public void copyItemsTo(int[] target) {
    System.arraycopy(items, 0, target, 0, size);
  }

  private boolean precedes(int item, double key, int position) {
    return key < keys[position] || (key == keys[position] && item < items[position]);
  }
}
