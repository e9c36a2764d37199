package org.chr4j.runtime.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The keys under which a table has gained rows, by time, so that a rollback can find those rows.
 * Where there are many between two marks, one entry says that the whole table must be searched.
 * That bounds the log, and the rows added have paid for the search.
 */
final class KeyLog {
  private static final int SLOTS_PER_ENTRY = 8;
  private static final int FEWEST = 16;
  private static final int LARGEST_TO_KEEP = 4096;

  /** Pairs of a time and a key. A negated time stands for all keys. */
  private long[] entries = Table.EMPTY;

  private int size;

  /** The time of the last entry that stands for all keys, or 0. */
  private long wholeAt;

  void note(long key, long time, Trail trail, int slots) {
    // Askers need to know what was added since any time, not only since a mark.
    if (wholeAt > trail.boundary && !trail.hasAskers) {
      return;
    }
    if (!hasSince(trail.outermost)) {
      size = 0;
      if (entries.length > LARGEST_TO_KEEP) {
        entries = Table.EMPTY;
      }
    }
    if (size == entries.length) {
      makeRoom(trail, 2 * (slots / SLOTS_PER_ENTRY + FEWEST));
    }
    entries[size] = time;
    entries[size + 1] = key;
    size += 2;
  }

  boolean hasSince(long time) {
    return size > 0 && timeAt(size - 2) > time;
  }

  /** Returns the keys noted since a time, perhaps with repeats, or null for all keys. */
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

  /** Replaces each long run of entries with no mark in between by one, or else grows. */
  private void makeRoom(Trail trail, int longest) {
    int kept = 0;
    int level = 0;
    for (int start = 0, end; start < size; start = end) {
      while (level < trail.depth && trail.markTimes[level] < timeAt(start)) {
        level++;
      }
      long nextMark = level < trail.depth ? trail.markTimes[level] : Long.MAX_VALUE;
      end = start + 2;
      while (end < size && timeAt(end) < nextMark) {
        end += 2;
      }
      if (end - start < longest) {
        System.arraycopy(entries, start, entries, kept, end - start);
        kept += end - start;
      } else {
        wholeAt = timeAt(end - 2);
        entries[kept] = -wholeAt;
        kept += 2;
      }
    }
    size = kept;
    // Room for as many entries as this took steps pays for the next time.
    int needed = 2 * (size + trail.depth + FEWEST);
    if (entries.length < needed) {
      entries = Arrays.copyOf(entries, needed);
    }
  }

  private long timeAt(int index) {
    return Math.abs(entries[index]);
  }

  private int startOf(long time) {
    int start = size;
    while (start > 0 && timeAt(start - 2) > time) {
      start -= 2;
    }
    return start;
  }
}
