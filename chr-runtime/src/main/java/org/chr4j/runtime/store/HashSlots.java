package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table from a finished hash to one value.
 *
 * <p>While the hashes are small numbers close together, as those of one integer key often are, each
 * is its own slot. So is a pair of them, once its rows are cut down to the columns in use: a grid,
 * a table of subproblems or a small graph is then an array. Otherwise the table is open-addressed,
 * and probing reads only the hashes, never a value. Keys with one hash share a slot, and whoever
 * follows the chain that starts there compares the keys. A slot set to null keeps its hash, since
 * rules often put a key straight back; rebuilding drops such slots, so the table's size follows the
 * number of live keys.
 */
public final class HashSlots<V> {
  private static final @Nullable Object[] NO_VALUES = {};
  private static final int SMALLEST = 16;
  private static final int COLUMNS = (1 << Hashing.COLUMN_BITS) - 1;

  /** Up to so many slots stay in the cache, and so may be sparse. */
  private static final int CACHED = 1 << 16;

  /** Null while slots are direct. */
  private int @Nullable [] hashes;

  private @Nullable Object[] values = NO_VALUES;

  /** A row of direct slots has two to this power. */
  private int columnBits = Hashing.COLUMN_BITS;

  private int shift;
  private int spare;

  /** Makes an empty table, which allocates nothing until it is used. */
  public HashSlots() {}

  /** Returns the value under a hash from {@link Hashing#finish}. */
  @SuppressWarnings("unchecked")
  public @Nullable V get(int hash) {
    int[] table = hashes;
    int slot = table == null ? direct(hash, columnBits) : probe(table, hash);
    return slot < values.length ? (V) values[slot] : null;
  }

  /** Sets the value under a hash from {@link Hashing#finish} and returns the previous one. */
  @SuppressWarnings("unchecked")
  public @Nullable V put(int hash, @Nullable V value) {
    int[] table = hashes;
    int slot = table == null ? direct(hash, columnBits) : probe(table, hash);
    if (table == null ? slot >= values.length : table[slot] == 0) {
      slot = claim(slot, hash);
    }
    V previous = (V) values[slot];
    values[slot] = value;
    return previous;
  }

  void clear() {
    hashes = null;
    values = NO_VALUES;
  }

  /** Returns the values, in no useful order. */
  @SuppressWarnings("unchecked")
  public List<V> values() {
    List<V> all = new ArrayList<>();
    for (Object value : values) {
      if (value != null) {
        all.add((V) value);
      }
    }
    // Only a new key shrinks the table otherwise, and it must not be walked empty again and again.
    if (2L * DirectSlots.SPARSEST * (all.size() + SMALLEST) < values.length) {
      rebuild(Hashing.finish(0));
    }
    return all;
  }

  /** Returns the direct slot of a hash, which is past all others if its column is too great. */
  private static int direct(int hash, int columnBits) {
    int column = hash >>> 1 & COLUMNS;
    return column >>> columnBits == 0
        ? hash >>> Hashing.COLUMN_BITS + 1 << columnBits | column
        : Integer.MAX_VALUE;
  }

  private static int hashOf(int slot, int columnBits) {
    return Hashing.finish(
        slot >>> columnBits << Hashing.COLUMN_BITS | slot & (1 << columnBits) - 1);
  }

  private int probe(int[] table, int hash) {
    int slot = Hashing.slot(hash, shift);
    int found;
    while ((found = table[slot]) != hash && found != 0) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private int claim(int free, int hash) {
    if (hashes == null || spare == 0) {
      rebuild(hash);
      return place(hash);
    }
    spare--;
    hashes[free] = hash;
    return free;
  }

  private int place(int hash) {
    if (hashes == null) {
      return direct(hash, columnBits);
    }
    int slot = probe(hashes, hash);
    spare--;
    hashes[slot] = hash;
    return slot;
  }

  /** Makes room for one more hash. */
  private void rebuild(int hash) {
    int[] oldHashes = hashes;
    @Nullable Object[] oldValues = values;
    int oldBits = columnBits;
    long live = 1;
    int highest = hash >>> 1;
    int bits = highest;
    // Without branches, as there is no telling which slots are in use.
    for (int i = 0; i < oldValues.length; i++) {
      int used = oldValues[i] == null ? 0 : 1;
      int key = -used & (oldHashes == null ? hashOf(i, oldBits) : oldHashes[i]) >>> 1;
      live += used;
      highest = Math.max(highest, key);
      bits |= key;
    }
    columnBits =
        highest <= COLUMNS
            ? Hashing.COLUMN_BITS
            : Integer.SIZE - Integer.numberOfLeadingZeros(bits & COLUMNS);
    int direct = DirectSlots.count(live, direct(Hashing.finish(highest), columnBits), CACHED);
    if (direct > 0) {
      hashes = null;
      values = new Object[direct];
      if (oldHashes == null && oldBits == columnBits) {
        System.arraycopy(oldValues, 0, values, 0, Math.min(oldValues.length, values.length));
        return;
      }
    } else {
      int capacity = SMALLEST;
      while (2L * capacity < 5 * live) {
        capacity *= 2;
      }
      hashes = new int[capacity];
      values = new Object[capacity];
      shift = Integer.numberOfLeadingZeros(capacity - 1);
      spare = capacity / 16 * 9;
    }
    for (int i = 0; i < oldValues.length; i++) {
      if (oldValues[i] != null) {
        values[place(oldHashes == null ? hashOf(i, oldBits) : oldHashes[i])] = oldValues[i];
      }
    }
  }
}
