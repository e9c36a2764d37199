package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table that is looked up by one argument. The newest row with a key lies in the key's slot, so a
 * look-up reads one cache line. Older ones, if there ever are any, are linked behind the slots.
 *
 * <p>While the keys are small numbers close together, each is its own slot and is not kept.
 * Otherwise slots are open-addressed, and hold their key after the row. A vacated slot keeps its
 * key, since rules often put it straight back; rebuilding drops such slots.
 */
public final class KeyedTable extends Table {
  private static final long NEVER_USED = 0;
  private static final long VACATED = -1;
  private static final long GOLDEN = 0x9E3779B97F4A7C15L;
  private static final int SMALLEST = 16;

  /** So many rows count as one more key, which pays for moving them in a rebuild. */
  private static final int ROWS_PER_KEY = 8;

  private final KeyLog added = new KeyLog();

  /** Zero if slots are open-addressed. */
  private int directSlots;

  private int slots;
  private int shift;
  private int spare;

  /** The next older row by the offset of each, or 0. Null until a key has two rows. */
  private int @Nullable [] links;

  /** Where the next row behind the slots goes, unless one is free. */
  private int end;

  private int firstFree;

  /** Makes an empty table whose rows have so many values besides the key. */
  public KeyedTable(Trail trail, Owner owner, int values) {
    super(trail, owner, values);
  }

  /** Returns the newest row with the key, or {@link #NONE}. */
  public int first(long key) {
    int row = slotOf(key);
    return row < 0 || cells[row] > 0 ? row : next(row);
  }

  /** Returns the next older row with the same key, or {@link #NONE}. It frees vacated ones. */
  public int next(int row) {
    return links == null ? NONE : follow(links, row);
  }

  /** Returns the row with the key and the id, or {@link #NONE} if it has gone. */
  public int find(long key, long id) {
    int row = first(key);
    while (row >= 0 && cells[row] != id) {
      row = next(row);
    }
    return row;
  }

  /** Returns whether a row is still there, in a table that has one row at most for each key. */
  public boolean holds(long key, long id) {
    int row = slotOf(key);
    return row >= 0 && cells[row] == id;
  }

  /** Adds a row, whose values the caller sets. */
  public int add(long key) {
    int row = claim(key);
    if (cells[row] > 0) {
      pushBack(row);
    }
    long id = trail.nextId();
    cells[row] = id;
    added.note(key, id, trail, slots);
    return row;
  }

  /** Removes a row. The others stay where they are. */
  public void remove(int row, long key) {
    noteRemoval(row, key);
    cells[row] = VACATED;
  }

  @Override
  public List<Row> rows() {
    List<Row> rows = collect(keys(), 0);
    // Only a new key shrinks the table otherwise, and it must not be walked empty again and again.
    if (8L * (rows.size() + SMALLEST) < slots) {
      rebuild(0);
    }
    return rows;
  }

  @Override
  public List<Row> newerThan(long time) {
    if (!added.hasSince(time)) {
      return List.of();
    }
    return collect(Arrays.stream(keysAddedSince(time)).distinct().toArray(), time);
  }

  @Override
  public void dropNewerThan(long time) {
    if (added.hasSince(time)) {
      for (long key : keysAddedSince(time)) {
        for (int row = first(key); row >= 0 && cells[row] > time; row = first(key)) {
          cells[row] = VACATED;
        }
      }
      added.forgetSince(time);
    }
  }

  @Override
  public void drop(long key, long id) {
    cells[find(key, id)] = VACATED;
  }

  @Override
  public void restore(Row restored) {
    int row = claim(restored.key());
    int newer = NONE;
    for (int at = first(restored.key()); at >= 0 && cells[at] > restored.id(); at = next(at)) {
      newer = at;
    }
    if (newer != NONE) {
      row = linkBehind(newer);
    } else if (cells[row] > 0) {
      pushBack(row);
    }
    System.arraycopy(restored.cells, 0, cells, row, width);
  }

  @Override
  public void redo(Row row) {
    restore(row);
    added.note(row.key(), row.id(), trail, slots);
  }

  private long[] keysAddedSince(long time) {
    long[] keys = added.since(time);
    return keys == null ? keys() : keys;
  }

  private List<Row> collect(long[] keys, long time) {
    List<Row> rows = new ArrayList<>();
    for (long key : keys) {
      for (int row = first(key); row >= 0 && cells[row] > time; row = next(row)) {
        rows.add(copyOf(row, key));
      }
    }
    rows.sort(Row.OLDEST_FIRST);
    return rows;
  }

  /** Returns the offset of the key's slot, or {@link #NONE} if it has none. */
  private int slotOf(long key) {
    if (key >= 0 && key < directSlots) {
      return (int) key * width;
    }
    if (slots == directSlots) {
      return NONE;
    }
    int row = probe(key);
    return cells[row] == NEVER_USED ? NONE : row;
  }

  private int probe(long key) {
    int slot = (int) (key * GOLDEN >>> shift);
    int row = slot * (width + 1);
    while (cells[row] != NEVER_USED && cells[row + width] != key) {
      slot = (slot + 1) & (slots - 1);
      row = slot * (width + 1);
    }
    return row;
  }

  private int claim(long key) {
    return key >= 0 && key < directSlots ? (int) key * width : claimByProbing(key);
  }

  private int claimByProbing(long key) {
    if (slots != directSlots) {
      int row = probe(key);
      if (cells[row] != NEVER_USED) {
        return row;
      }
      if (spare > 0) {
        spare--;
        cells[row] = VACATED;
        cells[row + width] = key;
        return row;
      }
    }
    rebuild(key);
    return claim(key);
  }

  private int follow(int[] older, int row) {
    int next = older[row];
    while (next != 0 && cells[next] == VACATED) {
      older[row] = older[next];
      older[next] = firstFree;
      firstFree = next;
      next = older[row];
    }
    return next == 0 ? NONE : next;
  }

  private void pushBack(int row) {
    int behind = linkBehind(row);
    System.arraycopy(cells, row, cells, behind, width);
  }

  /** Returns a new row that comes next after the given one. */
  private int linkBehind(int newer) {
    if (links == null) {
      links = new int[cells.length];
    }
    int row = firstFree;
    if (row != 0) {
      firstFree = links[row];
    } else {
      if (end + width > cells.length) {
        cells = Arrays.copyOf(cells, Math.addExact(end, end / 2));
        links = Arrays.copyOf(links, cells.length);
      }
      row = end;
      end += width;
    }
    links[row] = links[newer];
    links[newer] = row;
    return row;
  }

  /** Returns the keys that have rows. */
  private long[] keys() {
    long[] keys = new long[slots];
    int count = 0;
    for (int slot = 0; slot < slots; slot++) {
      if (firstIn(slot) >= 0) {
        keys[count++] = keyIn(slot);
      }
    }
    return Arrays.copyOf(keys, count);
  }

  private int firstIn(int slot) {
    int row = slot * (slots == directSlots ? width : width + 1);
    return cells[row] > 0 ? row : next(row);
  }

  private long keyIn(int slot) {
    return slots == directSlots ? slot : cells[slot * (width + 1) + width];
  }

  /** Makes room for one more key. */
  private void rebuild(long key) {
    long keys = 1;
    long rows = 1;
    long highest = key < 0 ? Long.MAX_VALUE : key;
    for (int slot = 0; slot < slots; slot++) {
      int row = firstIn(slot);
      if (row >= 0) {
        keys++;
        highest = keyIn(slot) < 0 ? Long.MAX_VALUE : Math.max(highest, keyIn(slot));
      }
      for (; row >= 0; row = next(row)) {
        rows++;
      }
    }
    KeyedTable fresh = new KeyedTable(trail, owner, width - 1);
    fresh.allocate(keys + (rows - keys) / ROWS_PER_KEY, highest);
    if (links == null && directSlots > 0 && fresh.directSlots > 0) {
      System.arraycopy(cells, 0, fresh.cells, 0, Math.min(end, fresh.end));
    } else {
      copyTo(fresh);
    }
    takeOver(fresh);
  }

  private void copyTo(KeyedTable fresh) {
    for (int slot = 0; slot < slots; slot++) {
      int target = NONE;
      for (int row = firstIn(slot); row >= 0; row = next(row)) {
        target = target == NONE ? fresh.claim(keyIn(slot)) : fresh.linkBehind(target);
        for (int i = 0; i < width; i++) {
          fresh.cells[target + i] = cells[row + i];
        }
      }
    }
  }

  private void allocate(long keys, long highest) {
    directSlots = DirectSlots.count(keys, highest, trail.mostDirectSlots);
    if (directSlots > 0) {
      slots = directSlots;
      trail.mostDirectSlots = Math.max(trail.mostDirectSlots, DirectSlots.earned(keys, slots));
      end = Math.multiplyExact(slots, width);
    } else {
      // From a third to seven tenths of the slots are in use.
      slots = Math.toIntExact(Math.max(SMALLEST, Long.highestOneBit(keys * 10 / 3)));
      shift = Long.numberOfLeadingZeros(slots - 1L);
      spare = (int) (slots * 7L / 10);
      end = Math.multiplyExact(slots, width + 1);
    }
    cells = new long[end];
  }

  private void takeOver(KeyedTable other) {
    cells = other.cells;
    directSlots = other.directSlots;
    slots = other.slots;
    shift = other.shift;
    spare = other.spare;
    links = other.links;
    end = other.end;
    firstFree = 0;
  }
}
