package org.chr4j.runtime.store;

import java.util.Arrays;

/** A variable gained watchers. One entry covers all that it gains under one mark. */
final class Watch extends Change {
  private static final int LARGE = 32;

  private final Cell cell;
  private TrackedNode[] otherWatchers;
  private int otherCount;
  private long otherSavedAt;

  Watch(Cell cell) {
    this.cell = cell;
    this.otherWatchers = cell.watchers;
    this.otherCount = cell.watcherCount;
    this.otherSavedAt = cell.savedAt;
  }

  @Override
  long subjectAge() {
    return otherSavedAt;
  }

  @Override
  void flip() {
    TrackedNode[] watchers = cell.watchers;
    int count = cell.watcherCount;
    long savedAt = cell.savedAt;
    // Back in a nearly full array, the next call would have to make room all over again.
    boolean cramped =
        watchers != otherWatchers
            && otherCount > LARGE
            && otherCount > otherWatchers.length / 4 * 3;
    cell.watchers = cramped ? Arrays.copyOf(otherWatchers, 2 * otherCount) : otherWatchers;
    cell.watcherCount = otherCount;
    cell.savedAt = otherSavedAt;
    otherWatchers = watchers;
    otherCount = count;
    otherSavedAt = savedAt;
  }

  @Override
  void preserve() {
    // Other branches will append to the array that both states may share.
    cell.watchers = Arrays.copyOf(cell.watchers, cell.watcherCount);
  }
}
