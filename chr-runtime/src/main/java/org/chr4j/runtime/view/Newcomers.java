package org.chr4j.runtime.view;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes that a view has still to look at. One that has gone or come again is passed over. */
final class Newcomers {
  private static final int SMALLEST = 8;
  private static final int LARGEST_TO_KEEP = 1024;

  private @Nullable ViewedNode[] nodes = new ViewedNode[SMALLEST];
  private long[] times = new long[SMALLEST];
  private int start;
  private int end;

  void add(ViewedNode node) {
    if (end == nodes.length) {
      makeRoom();
    }
    nodes[end] = node;
    times[end++] = node.since;
  }

  @Nullable ViewedNode peek() {
    while (start < end && !isCurrent(start)) {
      remove();
    }
    return start < end ? nodes[start] : null;
  }

  void remove() {
    nodes[start++] = null;
    if (start == end) {
      start = 0;
      end = 0;
      if (nodes.length > LARGEST_TO_KEEP) {
        makeRoom();
      }
    }
  }

  private boolean isCurrent(int at) {
    return Objects.requireNonNull(nodes[at]).since == times[at];
  }

  private void makeRoom() {
    int kept = 0;
    for (int i = start; i < end; i++) {
      if (isCurrent(i)) {
        nodes[kept] = nodes[i];
        times[kept++] = times[i];
      }
    }
    Arrays.fill(nodes, kept, end, null);
    nodes = Arrays.copyOf(nodes, 2 * kept + SMALLEST);
    times = Arrays.copyOf(times, nodes.length);
    start = 0;
    end = kept;
  }
}
