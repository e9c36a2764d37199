package org.chr4j.runtime.sat;

import java.util.Arrays;

/** Not for users: a growing list of {@code int}s. */
public final class IntList {
  int[] items = new int[8];
  int size;

  /** Makes an empty list. */
  public IntList() {}

  /** Returns a list of the values. */
  public static IntList of(int... values) {
    IntList list = new IntList();
    for (int value : values) {
      list.add(value);
    }
    return list;
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Returns a value. */
  public int get(int index) {
    return items[index];
  }

  /** Appends a value. */
  public void add(int value) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = value;
  }

  /** Appends the values of another list. */
  public void addAll(IntList other) {
    for (int i = 0; i < other.size; i++) {
      add(other.items[i]);
    }
  }

  /** Keeps only so many values. */
  public void truncate(int newSize) {
    size = newSize;
  }

  /** Removes the first value; the last takes its place. */
  public void removeFirst() {
    items[0] = items[--size];
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** Returns the values, taken as literals, in DIMACS form. */
  public int[] toDimacs() {
    int[] literals = new int[size];
    Arrays.setAll(literals, i -> Literals.toDimacs(items[i]));
    return literals;
  }

  int pop() {
    return items[--size];
  }

  void swap(int i, int j) {
    int value = items[i];
    items[i] = items[j];
    items[j] = value;
  }
}
