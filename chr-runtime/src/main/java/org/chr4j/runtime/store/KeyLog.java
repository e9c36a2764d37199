package org.chr4j.runtime.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The keys under which a table has gained rows, by time, so that a rollback can find those rows.
 * Once a mark has seen many, one entry says that the whole table must be searched. That bounds the
 * log, and the rows added have paid for the search.
 */
final class KeyLog {
  private static final int SLOTS_PER_ENTRY = 8;
  private static final int FEWEST = 16;

  /** Pairs of a time and a key. A negated time stands for all keys. */
  private long[] entries = Table.EMPTY;

  private int size;

  /** The time of the last entry that stands for all keys, or 0. */
  private long wholeAt;

  void note(long key, long time, Trail trail, int slots) {
    if (wholeAt > trail.boundary) {
      entries[size - 2] = -time;
      return;
    }
    if (!hasSince(trail.outermost)) {
      size = 0;
    }
    if (size == entries.length && collapses(time, trail.boundary, slots)) {
      return;
    }
    entries[size] = time;
    entries[size + 1] = key;
    size += 2;
  }

  boolean hasSince(long time) {
    return size > 0 && Math.abs(entries[size - 2]) > time;
  }

  /** Returns the keys noted since a mark, perhaps with repeats, or null for all keys. */
  long @Nullable [] since(long time) {
    int start = startOf(time);
    long[] keys = new long[(size - start) / 2];
    for (int i = 0; i < keys.length; i++) {
      if (entries[start + 2 * i] < 0) {
        return null;
      }
      keys[i] = entries[start + 2 * i + 1];
    }
    return keys;
  }

  void forgetSince(long time) {
    size = startOf(time);
    if (wholeAt > time) {
      wholeAt = 0;
    }
  }

  /** Replaces the entries since the newest mark by one if they are many, or else makes room. */
  private boolean collapses(long time, long boundary, int slots) {
    int start = startOf(boundary);
    if ((size - start) / 2 < slots / SLOTS_PER_ENTRY + FEWEST) {
      entries = Arrays.copyOf(entries, 2 * size + FEWEST);
      return false;
    }
    entries[start] = -time;
    size = start + 2;
    wholeAt = time;
    return true;
  }

  private int startOf(long time) {
    int start = size;
    while (start > 0 && Math.abs(entries[start - 2]) > time) {
      start -= 2;
    }
    return start;
  }
}
