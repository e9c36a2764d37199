package org.chr4j.runtime.store;

import java.util.Arrays;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Tuples of numbers in one array. Appending is cheap, and the hash table that finds them is only
 * built if somebody asks, which for most constraints never happens.
 *
 * <p>A tuple is a header (its tag, its length and a bit for presence) and then its numbers. One
 * that does not fit an {@code int} takes two, of which the first is negative. A small tag with one
 * small number, which is the usual case, is a negative header alone.
 */
class TupleLog {
  private static final int PRESENT = 1;
  private static final int LENGTH_BITS = 7;
  private static final int LENGTH_MASK = (1 << LENGTH_BITS) - 1;

  private static final int SMALL_NUMBER_BITS = 18;
  private static final int SMALL_TAGS = 1 << (Integer.SIZE - 2 - SMALL_NUMBER_BITS);

  private int[] data = new int[8];
  private int size;

  /** Offsets plus one, of the tuples before {@link #indexed}. */
  private int @Nullable [] table;

  private int indexed;
  private int indexedTuples;

  /** Starts a tuple of so many numbers past the end, for the caller to fill and keep or look up. */
  final void draft(int tag, int count) {
    if (size + 1 + 2 * count > data.length) {
      data = Arrays.copyOf(data, 2 * (data.length + count));
    }
    data[size] = tag << (LENGTH_BITS + 1);
  }

  /** Drafts a tuple of one number. */
  final void draftOne(int tag, long number) {
    if (tag < SMALL_TAGS && number >>> SMALL_NUMBER_BITS == 0) {
      if (size == data.length) {
        data = Arrays.copyOf(data, size < 128 ? 4 * size : 2 * size);
      }
      data[size] = Integer.MIN_VALUE | (tag << SMALL_NUMBER_BITS | (int) number) << 1;
    } else {
      draft(tag, 1);
      append(number);
    }
  }

  /** Adds a number that is not negative to the draft. */
  final void append(long number) {
    if (number > Integer.MAX_VALUE) {
      put(~(int) (number >>> Integer.SIZE));
    }
    put((int) number);
  }

  private void put(int word) {
    data[end(size)] = word;
    data[size] += 2;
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

  /** Passes on the numbers and the tag of each tuple that is present. */
  final void forEachPresent(ObjIntConsumer<long[]> action) {
    for (int offset = 0; offset < size; offset = end(offset)) {
      int header = data[offset];
      if (isPresent(offset) && header < 0) {
        int both = header << 1 >>> 2;
        action.accept(
            new long[] {both & ((1 << SMALL_NUMBER_BITS) - 1)}, both >>> SMALL_NUMBER_BITS);
      } else if (isPresent(offset)) {
        action.accept(numbersAt(offset), header >>> (LENGTH_BITS + 1));
      }
    }
  }

  private long[] numbersAt(int offset) {
    long[] numbers = new long[end(offset) - offset - 1];
    int count = 0;
    for (int i = offset + 1; i < end(offset); i++) {
      long high = data[i] < 0 ? ~data[i++] : 0;
      numbers[count++] = high << Integer.SIZE | Integer.toUnsignedLong(data[i]);
    }
    return Arrays.copyOf(numbers, count);
  }

  private int end(int offset) {
    return offset + 1 + (data[offset] < 0 ? 0 : data[offset] >>> 1 & LENGTH_MASK);
  }

  private int[] index() {
    int tuples = indexedTuples;
    for (int offset = indexed; offset < size; offset = end(offset)) {
      tuples++;
    }
    if (table == null || 2 * tuples >= table.length) {
      table = new int[Integer.highestOneBit(4 * tuples + 4)];
      indexed = 0;
    }
    for (; indexed < size; indexed = end(indexed)) {
      table[slot(table, indexed)] = indexed + 1;
    }
    indexedTuples = tuples;
    return table;
  }

  private int slot(int[] slots, int offset) {
    int hash = data[offset] | PRESENT;
    for (int i = offset + 1, end = end(offset); i < end; i++) {
      hash = Hashing.combine(hash, data[i]);
    }
    int slot =
        Hashing.slot(
            Hashing.finish(hash ^ hash >>> 16), Integer.numberOfLeadingZeros(slots.length - 1));
    while (slots[slot] != 0 && !equal(slots[slot] - 1, offset)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  private boolean equal(int a, int b) {
    boolean same = (data[a] | PRESENT) == (data[b] | PRESENT);
    for (int i = 1; same && a + i < end(a); i++) {
      same = data[a + i] == data[b + i];
    }
    return same;
  }
}
