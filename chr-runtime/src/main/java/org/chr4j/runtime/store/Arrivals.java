package org.chr4j.runtime.store;

import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Nodes that wait to enter chains of an index, by the hash of the chain. Some may be dead. */
final class Arrivals {
  private static final int FEWEST_TO_SWEEP = 64;

  /** While any wait, each look-up costs a probe more. So many of those cost what a move may. */
  private static final int LOOK_UPS_PER_NODE = 8;

  private final Map<Integer, NodeSet> byHash = new HashMap<>();
  private int count;
  private int sweepAt = FEWEST_TO_SWEEP;
  private long patience;

  void add(int hash, TrackedNode node) {
    NodeSet nodes = byHash.get(hash);
    if (nodes == null) {
      nodes = new NodeSet();
      byHash.put(hash, nodes);
    }
    nodes.add(node);
    patience += LOOK_UPS_PER_NODE;
    if (++count >= sweepAt) {
      sweep();
    }
  }

  /** Returns the nodes that wait for a chain, and lets go of them. */
  @Nullable NodeSet take(int hash) {
    NodeSet nodes = byHash.remove(hash);
    if (nodes != null) {
      count -= nodes.size();
    }
    patience--;
    return nodes;
  }

  /** Returns whether it is no longer worth keeping. */
  boolean isOverdue() {
    return count == 0 || patience < 0;
  }

  Collection<NodeSet> all() {
    return byHash.values();
  }

  private void sweep() {
    count = 0;
    for (Iterator<NodeSet> all = all().iterator(); all.hasNext(); ) {
      NodeSet nodes = all.next();
      nodes.dropDead();
      nodes.normalise();
      count += nodes.size();
      if (nodes.size() == 0) {
        all.remove();
      }
    }
    sweepAt = 4 * count + FEWEST_TO_SWEEP;
    patience = Math.min(patience, (long) LOOK_UPS_PER_NODE * count);
  }
}
