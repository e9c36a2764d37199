package org.chr4j.runtime.store;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Tuples of numbers in one array. Appending is cheap, and the hash table that finds them is only
 * built if somebody asks, which for most constraints never happens.
 *
 * <p>A tuple is a header (its tag, its length and a bit for presence) and then its numbers.
 */
class TupleLog {
  private static final long PRESENT = 1;

  private long[] data = new long[8];
  private int size;

  /** Offsets plus one, of the tuples before {@link #indexed}. */
  private int @Nullable [] table;

  private int indexed;
  private int indexedTuples;

  /** Starts a tuple past the end, for the caller to fill with {@link #set} and keep or look up. */
  final void draft(int tag, int length) {
    if (size + 1 + length > data.length) {
      data = Arrays.copyOf(data, 2 * data.length + length);
    }
    data[size] = (long) tag << 32 | (long) length << 1;
  }

  final void set(int position, long number) {
    data[size + 1 + position] = number;
  }

  /** Keeps the draft, as absent, and returns its offset. It hides an equal earlier tuple. */
  final int keep() {
    int offset = size;
    size = end(offset);
    return offset;
  }

  /** Returns the offset of the tuple that equals the draft, or -1. */
  final int find() {
    int[] slots = index();
    return slots[slot(slots, size)] - 1;
  }

  final boolean isPresent(int offset) {
    return (data[offset] & PRESENT) != 0;
  }

  final void toggle(int offset) {
    data[offset] ^= PRESENT;
  }

  private int end(int offset) {
    return offset + 1 + ((int) data[offset] >>> 1);
  }

  private int[] index() {
    // No tuple is shorter than one number, so this bounds how many there are.
    int most = indexedTuples + size - indexed;
    if (table == null || 2 * most >= table.length) {
      table = new int[Integer.highestOneBit(4 * most + 4)];
      indexed = 0;
      indexedTuples = 0;
    }
    for (; indexed < size; indexed = end(indexed)) {
      table[slot(table, indexed)] = indexed + 1;
      indexedTuples++;
    }
    return table;
  }

  private int slot(int[] slots, int offset) {
    int end = end(offset);
    int hash = (int) (data[offset] >>> 32);
    for (int i = offset + 1; i < end; i++) {
      hash = Hashing.combine(hash, Hashing.of(data[i]));
    }
    int slot = Hashing.finish(hash) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] != 0 && !equal(slots[slot] - 1, offset)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean equal(int a, int b) {
    return (data[a] | PRESENT) == (data[b] | PRESENT)
        && Arrays.equals(data, a + 1, end(a), data, b + 1, end(b));
  }
}
