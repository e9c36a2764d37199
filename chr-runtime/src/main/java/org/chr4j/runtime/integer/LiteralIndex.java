package org.chr4j.runtime.integer;

import java.util.Arrays;
import org.chr4j.runtime.sat.Literals;

/** Literals by number, in ascending order. While the numbers leave no gap, a look-up is direct. */
final class LiteralIndex {
  long[] keys = new long[2];
  int[] literals = new int[2];
  int size;

  /** Returns the place of the first key that is at least this one, or the size. */
  int ceiling(long key) {
    if (size == 0 || key <= keys[0]) {
      return 0;
    }
    long last = keys[size - 1];
    if (key > last) {
      return size;
    }
    if (last - keys[0] == size - 1) {
      return (int) (key - keys[0]);
    }
    int place = Arrays.binarySearch(keys, 0, size, key);
    return place < 0 ? ~place : place;
  }

  /** Returns the key's literal, or {@link Literals#NONE}. */
  int get(long key) {
    int place = ceiling(key);
    return place < size && keys[place] == key ? literals[place] : Literals.NONE;
  }

  void put(long key, int literal) {
    int place = ceiling(key);
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 4 * size);
      literals = Arrays.copyOf(literals, 4 * size);
    }
    if (place < size) {
      System.arraycopy(keys, place, keys, place + 1, size - place);
      System.arraycopy(literals, place, literals, place + 1, size - place);
    }
    keys[place] = key;
    literals[place] = literal;
    size++;
  }
}
