package org.chr4j.runtime.trace;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.chr4j.runtime.store.Node;
import org.jspecify.annotations.Nullable;

/** Works out which firing told a constraint, which each mode reports in its own way. */
final class Causes {
  private record Recorded(
      TraceEvent.Firing firing, List<Derivation> premises, List<Observation> observations) {}

  private final boolean solving;
  private final Map<Long, Recorded> firings = new HashMap<>();

  /** Weak, so that it holds no more than the engine does. Origins are equal only to themselves. */
  private final Map<Object, Long> tellers = new WeakHashMap<>();

  /** In SAT mode: removed by a rule since the last backjump, and therefore still true. */
  private final Set<Tracked> stillTrue = Collections.newSetFromMap(new WeakHashMap<>());

  /** In plain mode: the firing that tells the next constraint, or 0. */
  private long next;

  Causes(boolean solving) {
    this.solving = solving;
  }

  /** Returns whether an origin stands for one constraint for good, unlike an atom in SAT mode. */
  boolean originsLast() {
    return !solving;
  }

  void fired(TraceEvent.Firing firing, List<Derivation> premises, List<Observation> observations) {
    firings.put(firing.number(), new Recorded(firing, List.copyOf(premises), observations));
  }

  void told(long firing, @Nullable Object origin) {
    if (origin == null) {
      next = firing;
    } else {
      tellers.put(origin, firing);
    }
  }

  void removed(Tracked tracked) {
    if (solving) {
      stillTrue.add(tracked);
    }
  }

  void undone() {
    next = 0;
    if (solving) {
      // What a rule told before a backjump, the solver may set afterwards for reasons of its own.
      tellers.clear();
      stillTrue.clear();
    }
  }

  /** Returns whether a new node with the constraint's origin is that constraint coming back. */
  boolean isRevived(Tracked earlier) {
    return !solving || stillTrue.remove(earlier);
  }

  /** Returns the number of the firing that told a node that is being activated, or 0. */
  long takeTeller(Node node) {
    long teller = node.origin() == null ? next : tellers.getOrDefault(node.origin(), 0L);
    next = 0;
    return teller;
  }

  Derivation derive(Snapshot constraint, long teller) {
    if (teller == 0) {
      return Derivation.leaf(
          constraint, solving ? Derivation.Source.SOLVER : Derivation.Source.GOAL);
    }
    Recorded recorded = firings.get(teller);
    return recorded == null
        ? Derivation.leaf(constraint, Derivation.Source.UNRECORDED)
        : Derivation.byRule(constraint, recorded.firing, recorded.premises, recorded.observations);
  }

  void forgetFirings() {
    firings.clear();
  }
}
