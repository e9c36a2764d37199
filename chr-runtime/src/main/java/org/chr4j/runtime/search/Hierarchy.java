package org.chr4j.runtime.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.engine.Task;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The handlers that share a context, and the waking of those that ask others in their guards. */
final class Hierarchy {
  private static final long EVERYONE = -1;

  private final List<PlainHandler> handlers = new ArrayList<>(1);

  void add(PlainHandler handler) {
    handlers.add(handler);
    for (ConstraintStore<?> store : handler.rules.stores()) {
      handler.context.trail.hasAskers |= asks(store);
    }
  }

  <H extends PlainHandler> @Nullable H find(Class<H> type) {
    for (PlainHandler handler : handlers) {
      if (type.isInstance(handler)) {
        return type.cast(handler);
      }
    }
    return null;
  }

  /**
   * Returns the task that wakes the askers whom the constraints stored since then, or rebound,
   * concern.
   */
  Task announcement(long since, @Nullable NodeSet rebound) {
    return new Task() {
      @Override
      public boolean run(Engine engine) {
        Entailment check = ((PlainEngine) engine).check;
        NodeSet woken = new NodeSet();
        for (PlainHandler handler : handlers) {
          if (check == null || check.involves(handler.rules)) {
            collect(handler.rules, since, rebound, woken);
          }
        }
        woken.normalise();
        long now = engine.trail.now();
        // What the woken constraints learn may in turn concern the handlers above theirs.
        return woken.size() == 0
            || ((PlainEngine) engine).thenAnnounce(engine.wake(woken, 0, 0), now, null);
      }
    };
  }

  /** Returns the task that wakes all askers, for news whose reach cannot be traced. */
  Task announcementToAll() {
    return announcement(EVERYONE, null);
  }

  private static void collect(Program asker, long since, @Nullable NodeSet rebound, NodeSet woken) {
    if (since == EVERYONE || !followVariables(asker, news(asker, since, rebound), woken)) {
      for (ConstraintStore<?> store : asker.stores()) {
        if (asks(store)) {
          store.nodes().forEach(node -> woken.add((TrackedNode) node));
        }
      }
    }
  }

  private static Deque<Node> news(Program asker, long since, @Nullable NodeSet rebound) {
    Deque<Node> news = new ArrayDeque<>();
    for (int i = 0; rebound != null && i < rebound.size(); i++) {
      TrackedNode node = rebound.get(i);
      if (node.alive && asker.used().contains(((ConstraintStore<?>) node.store).program())) {
        news.add(node);
      }
    }
    for (Program used : asker.used()) {
      for (ConstraintStore<?> store : used.stores()) {
        news.addAll(store.newerThan(since));
      }
    }
    return news;
  }

  /**
   * Collects the askers that are connected to the news by variables. Returns false on meeting a
   * constraint about a term that is no variable, since anyone may be asking about that, or a
   * variable whose constraints do not all watch it.
   */
  private static boolean followVariables(Program asker, Deque<Node> pending, NodeSet woken) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    while (!pending.isEmpty()) {
      // Only a constraint with a variable is tracked.
      if (!(pending.pop() instanceof TrackedNode learnt) || learnt.toTerm().isGround()) {
        return false;
      }
      List<Term> arguments = Program.argumentsOf(learnt.toTerm());
      NodeSet neighbours = new NodeSet();
      for (int i = 0; i < arguments.size(); i++) {
        if (arguments.get(i).deref() instanceof Cell cell) {
          if (cell.isOverlooked()) {
            return false;
          } else if (seen.add(cell)) {
            neighbours.addWatchers(cell);
          }
        } else if (!((ConstraintStore<?>) learnt.store).isTyped(i)) {
          return false;
        }
      }
      for (int i = 0; i < neighbours.size(); i++) {
        TrackedNode node = neighbours.get(i);
        ConstraintStore<?> store = (ConstraintStore<?>) node.store;
        if (store.program() == asker && asks(store)) {
          woken.add(node);
        } else if (asker.used().contains(store.program()) && seen.add(node)) {
          pending.add(node);
        }
      }
    }
    return true;
  }

  private static boolean asks(ConstraintStore<?> store) {
    return ((CallStore<?>) store).asks();
  }
}
