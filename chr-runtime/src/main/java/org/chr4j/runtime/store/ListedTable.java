package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A table that is only ever scanned: its rows lie in order of age.
 *
 * <p>A removal negates the id and leaves a hole, so loops can go on. Holes are closed before the
 * next scan, which a hole would cost a mispredicted branch. That moves only the rows that an
 * earlier scan has walked past.
 */
public final class ListedTable extends Table {
  private static final int SMALLEST = 4;
  private static final int[] NO_HOLES = {};

  private int end;

  private int[] holes = NO_HOLES;
  private int holeCount;
  private boolean untidy;
  private @Nullable Consumer<Row> follower;

  /** Restored rows wait here, since moving the younger ones for each would take quadratic time. */
  private final List<Row> returning = new ArrayList<>();

  /** Makes an empty table whose rows have so many values. */
  public ListedTable(Trail trail, Owner owner, int values) {
    super(trail, owner, values);
  }

  /** Closes the holes, and returns the newest row. Not for use inside another scan. */
  public int first() {
    tidy();
    return newest();
  }

  /** Returns the newest row or hole, or a negative number. */
  public int newest() {
    return end - width;
  }

  /** Returns the rows for a scan, which goes back from {@link #first} and skips negative ids. */
  public long[] cells() {
    return cells;
  }

  /** Adds a row, whose values the caller sets. */
  public int add() {
    tidy();
    reserve(width);
    int row = end;
    cells[row] = trail.nextId();
    end = row + width;
    return row;
  }

  /** Removes a row. */
  public void remove(int row) {
    noteRemoval(row, 0);
    vacate(row);
  }

  /** Returns the row with the id, or {@link #NONE} if it has gone. */
  public int find(long id) {
    mergeReturning();
    int row = firstAfter(id - 1);
    return row < end && cells[row] == id ? row : NONE;
  }

  /** Returns the number of rows and holes. */
  public int bound() {
    return end / width + returning.size();
  }

  /** Sets who hears of each row that a rollback brings back. */
  public void follow(Consumer<Row> listener) {
    follower = listener;
  }

  @Override
  public List<Row> rows() {
    return newerThan(0);
  }

  @Override
  public List<Row> newerThan(long time) {
    // A guard that asks another handler gets here in the middle of a scan, so the holes stay.
    mergeReturning();
    List<Row> rows = new ArrayList<>();
    for (int row = firstAfter(time); row < end; row += width) {
      if (cells[row] > 0) {
        rows.add(copyOf(row, 0));
      }
    }
    return rows;
  }

  @Override
  public void dropNewerThan(long time) {
    mergeReturning();
    while (end > 0 && Math.abs(cells[end - width]) > time) {
      end -= width;
    }
  }

  @Override
  public void drop(long key, long id) {
    mergeReturning();
    vacate(firstAfter(id - 1));
  }

  @Override
  public void restore(Row row) {
    returning.add(row);
    untidy = true;
    if (follower != null) {
      follower.accept(row);
    }
  }

  private void vacate(int row) {
    cells[row] = -cells[row];
    if (holeCount == holes.length) {
      holes = Arrays.copyOf(holes, 2 * holeCount + SMALLEST);
    }
    holes[holeCount++] = row;
    untidy = true;
  }

  private int firstAfter(long time) {
    int low = 0;
    int high = end / width;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (Math.abs(cells[middle * width]) > time) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low * width;
  }

  private void tidy() {
    if (untidy) {
      untidy = false;
      closeHoles();
      mergeReturning();
    }
  }

  private void closeHoles() {
    if (holeCount > 1) {
      Arrays.sort(holes, 0, holeCount);
    }
    int closed = 0;
    // A rollback may have cut some holes off the end.
    for (int i = 0; i < holeCount && holes[i] < end; i++) {
      int from = holes[i] + width;
      int to = i + 1 < holeCount ? Math.min(holes[i + 1], end) : end;
      closed += width;
      if (to > from) {
        System.arraycopy(cells, from, cells, from - closed, to - from);
      }
    }
    end -= closed;
    holeCount = 0;
    if (end < cells.length / 8 - SMALLEST * width) {
      cells = Arrays.copyOf(cells, 2 * end);
      holes = NO_HOLES;
    }
  }

  private void mergeReturning() {
    if (returning.isEmpty()) {
      return;
    }
    closeHoles();
    returning.sort(Row.OLDEST_FIRST);
    reserve(returning.size() * width);
    int source = end - width;
    end += returning.size() * width;
    for (int target = end - width; !returning.isEmpty(); target -= width) {
      int last = returning.size() - 1;
      if (source >= 0 && cells[source] > returning.get(last).id()) {
        System.arraycopy(cells, source, cells, target, width);
        source -= width;
      } else {
        System.arraycopy(returning.remove(last).cells, 0, cells, target, width);
      }
    }
  }

  private void reserve(int more) {
    if (cells.length - end < more) {
      cells = Arrays.copyOf(cells, Math.addExact(end + more, end / 2 + SMALLEST * width));
    }
  }
}
