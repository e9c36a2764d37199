package org.chr4j.runtime.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * Finds the nodes of one store by their arguments, for calls from Java. Storing costs nothing, as
 * it catches up when it is asked. It may hold nodes that have since died or changed.
 */
public final class Directory<N extends Node> implements Secondary<N> {
  private static final int SLACK = 64;

  private static final class Entry {
    final Node node;
    final long id;

    /** A rollback can bring it back without a word, so it is never dropped. */
    final boolean hidden;

    @Nullable Entry next;

    Entry(Node node, boolean hidden) {
      this.node = node;
      this.id = node.id;
      this.hidden = hidden;
    }
  }

  private final Store<N> store;
  private final ToIntFunction<Node> hash;
  private final HashSlots<Entry> byHash = new HashSlots<>();
  private final Map<Var, List<Node>> byVariable = new HashMap<>();
  private final List<Node> unsorted = new ArrayList<>();
  private long caughtUp;
  private int entries;

  /** Starts to follow a store, given the hash of a node under the present bindings. */
  public Directory(Store<N> store, ToIntFunction<Node> hash) {
    this.store = store;
    this.hash = hash;
    store.follow(this);
  }

  @Override
  public void insert(N node) {
    if (caughtUp > 0) {
      unsorted.add(node);
      forgetIfBloated();
    }
  }

  /** Hears that a variable is bound or unbound. */
  public void rebound(Var variable) {
    List<Node> nodes = byVariable.remove(variable);
    if (nodes != null) {
      unsorted.addAll(nodes);
    }
  }

  /** Takes any variable to have been bound, for a context that does not say which. */
  public void reboundAny() {
    byVariable.values().forEach(unsorted::addAll);
    byVariable.clear();
  }

  /** Returns a stored node that has the hash and passes the test: the oldest, or else any. */
  public @Nullable N find(int ofHash, Predicate<Node> test, boolean oldest) {
    catchUp();
    int slot = Hashing.finish(ofHash);
    Node found = null;
    Entry kept = null;
    for (Entry at = byHash.get(slot); at != null && (oldest || found == null); at = at.next) {
      boolean stored = at.id == at.node.id && store.holds(at.node);
      if (stored && (found == null || at.id < found.id) && test.test(at.node)) {
        found = at.node;
      }
      if (stored || at.hidden) {
        kept = at;
      } else if (kept == null) {
        byHash.put(slot, at.next);
      } else {
        kept.next = at.next;
      }
    }
    return found == null ? null : store.cast(found);
  }

  private void catchUp() {
    forgetIfBloated();
    if (caughtUp == 0) {
      for (Node node = store.newest(); node != null; node = node.older) {
        if (!node.alive) {
          enter(node, true);
        }
      }
    }
    unsorted.addAll(store.newerThan(caughtUp));
    caughtUp = store.trail.now();
    // Of equal ones the newest is then found first, however long ago the last question was.
    unsorted.sort(Node.OLDEST_FIRST.reversed());
    while (!unsorted.isEmpty()) {
      Node node = unsorted.get(unsorted.size() - 1);
      if (store.holds(node)) {
        enter(node, false);
      }
      unsorted.remove(unsorted.size() - 1);
    }
  }

  private void enter(Node node, boolean hidden) {
    Entry entry = new Entry(node, hidden);
    entry.next = byHash.put(Hashing.finish(hash.applyAsInt(node)), entry);
    entries++;
    Term term = node.toTerm();
    if (Cells.occurIn(term)) {
      for (Var variable : Cells.of(term, Cells.Reach.ALL)) {
        byVariable.computeIfAbsent(variable, key -> new ArrayList<>(2)).add(node);
      }
    }
  }

  /** One that is mostly dead is cheaper to make again. */
  private void forgetIfBloated() {
    if (entries + unsorted.size() > 4L * store.bound() + SLACK) {
      byHash.clear();
      byVariable.clear();
      unsorted.clear();
      entries = 0;
      caughtUp = 0;
    }
  }
}
