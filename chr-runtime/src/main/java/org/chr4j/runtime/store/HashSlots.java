package org.chr4j.runtime.store;

import org.jspecify.annotations.Nullable;

/**
 * An open-addressing table from a finished hash to one value.
 *
 * <p>Probing reads only the hashes, never a value. Keys with one hash share a slot, and whoever
 * follows the chain that starts there compares the keys. A slot set to null keeps its hash, since
 * rules often put a key straight back; rebuilding drops such slots, so the table's size follows the
 * number of live keys.
 */
public final class HashSlots<V> {
  private static final int[] NO_HASHES = new int[2];
  private static final @Nullable Object[] NO_VALUES = new Object[2];
  private static final int SMALLEST = 16;

  private int[] hashes = NO_HASHES;
  private @Nullable Object[] values = NO_VALUES;
  private int shift = Integer.SIZE - 1;
  private int spare;

  /** Makes an empty table, which allocates nothing until it is used. */
  public HashSlots() {}

  /** Returns the value under a hash from {@link Hashing#finish}. */
  @SuppressWarnings("unchecked")
  public @Nullable V get(int hash) {
    return (V) values[slot(hash)];
  }

  /** Sets the value under a hash from {@link Hashing#finish} and returns the previous one. */
  @SuppressWarnings("unchecked")
  public @Nullable V put(int hash, @Nullable V value) {
    int slot = slot(hash);
    if (hashes[slot] == 0) {
      if (spare == 0) {
        rebuild();
        slot = slot(hash);
      }
      spare--;
      hashes[slot] = hash;
    }
    V previous = (V) values[slot];
    values[slot] = value;
    return previous;
  }

  private int slot(int hash) {
    int[] table = hashes;
    int slot = hash >>> shift;
    int found;
    while ((found = table[slot]) != hash && found != 0) {
      slot = (slot + 1) & (table.length - 1);
    }
    return slot;
  }

  private void rebuild() {
    int[] oldHashes = hashes;
    @Nullable Object[] oldValues = values;
    int live = 0;
    for (Object value : oldValues) {
      live += value == null ? 0 : 1;
    }
    int capacity = SMALLEST;
    while (capacity < 3L * live) {
      capacity *= 2;
    }
    hashes = new int[capacity];
    values = new Object[capacity];
    shift = Integer.numberOfLeadingZeros(capacity - 1);
    spare = capacity / 2 - live;
    for (int i = 0; i < oldValues.length; i++) {
      if (oldValues[i] != null) {
        int slot = slot(oldHashes[i]);
        hashes[slot] = oldHashes[i];
        values[slot] = oldValues[i];
      }
    }
  }
}
