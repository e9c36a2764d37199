package org.chr4j.runtime.trace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The store as the trace last saw it. The engines say that work was undone but not which, so the
 * difference between this and the real stores is what an undoing changed.
 */
final class Mirror {
  private final Program program;
  private final Journal journal;
  private final Set<Tracked> stored = new LinkedHashSet<>();
  private final List<Tracked> remembered = new ArrayList<>();
  private final IdentityHashMap<Node, Tracked> byNode = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Tracked> byOrigin = new IdentityHashMap<>();
  private final IdentityHashMap<Var, Set<Tracked>> byVariable = new IdentityHashMap<>();
  private long numbered;

  Mirror(Program program, Journal journal) {
    this.program = program;
    this.journal = journal;
  }

  @Nullable Tracked of(Node node) {
    return byNode.get(node);
  }

  /** Returns the latest constraint that had the node's origin. */
  @Nullable Tracked sameOrigin(Node node) {
    return node.origin() == null ? null : byOrigin.get(node.origin());
  }

  /** Starts to track a node as a new constraint. */
  Tracked add(ConstraintStore<?> store, Node node, Function<Snapshot, Derivation> derive) {
    Snapshot first = snapshot(++numbered, store, node);
    Tracked tracked = new Tracked(store, node, derive.apply(first), !journal.isFull());
    if (tracked.lasting) {
      remembered.add(tracked);
    }
    place(tracked, node);
    return tracked;
  }

  /** Notes that a known constraint is back, perhaps in a new node. */
  void bringBack(Tracked tracked, Node node) {
    if (journal.isFull() && tracked.node != node) {
      byNode.remove(tracked.node);
    }
    tracked.latest = snapshot(tracked.latest.number(), tracked.store, node);
    place(tracked, node);
  }

  void remove(Tracked tracked, String fate) {
    stored.remove(tracked);
    watch(tracked, List.of());
    tracked.fate = fate;
    if (!tracked.lasting) {
      byNode.remove(tracked.node);
      byOrigin.remove(tracked.node.origin(), tracked);
    }
  }

  /** Returns the constraints that have left their stores unreported. */
  List<Tracked> missing() {
    return stored.stream().filter(tracked -> !tracked.node.alive).toList();
  }

  /** Returns the stored constraints that read differently now that the variable is bound. */
  List<Snapshot> afterBinding(Var variable) {
    List<Snapshot> changed = new ArrayList<>();
    for (Tracked tracked : List.copyOf(byVariable.getOrDefault(variable, Set.of()))) {
      refresh(tracked, changed);
    }
    return inOrder(changed);
  }

  /**
   * Catches up with the stores and returns the difference.
   *
   * @param originsLast whether a node with a known origin is that same constraint
   */
  TraceEvent.Undoing reconcile(boolean originsLast) {
    List<Snapshot> dropped = new ArrayList<>();
    List<Snapshot> restored = new ArrayList<>();
    List<Snapshot> changed = new ArrayList<>();
    for (Tracked tracked : missing()) {
      dropped.add(tracked.latest);
      remove(tracked, journal.isCut() ? "no longer stored" : "since undone");
    }
    for (ConstraintStore<?> store : program.stores()) {
      for (Node node : store.nodes()) {
        Tracked tracked = of(node) == null && originsLast ? sameOrigin(node) : of(node);
        if (tracked == null) {
          restored.add(add(store, node, Mirror::unrecorded).latest);
        } else if (!stored.contains(tracked)) {
          bringBack(tracked, node);
          restored.add(tracked.latest);
        } else if (node.toTerm() instanceof Compound term && term.hasVariables()) {
          refresh(tracked, changed);
        }
      }
    }
    return new TraceEvent.Undoing(inOrder(dropped), inOrder(restored), inOrder(changed));
  }

  /** Forgets all but the stored constraints, and how rules derived those. Returns them. */
  List<Snapshot> restart() {
    remembered.clear();
    byNode.clear();
    byOrigin.clear();
    List<Snapshot> snapshots = new ArrayList<>();
    for (Tracked tracked : List.copyOf(stored)) {
      if (tracked.derivation.source() == Derivation.Source.RULE) {
        tracked.derivation = unrecorded(tracked.latest);
      }
      tracked.lasting = true;
      remembered.add(tracked);
      place(tracked, tracked.node);
      snapshots.add(tracked.latest);
    }
    return inOrder(snapshots);
  }

  /** Returns a stored constraint that passes the test, or else the latest that has left. */
  @Nullable Tracked find(Predicate<Tracked> test) {
    for (Tracked tracked : stored) {
      if (test.test(tracked)) {
        return tracked;
      }
    }
    for (int i = remembered.size() - 1; i >= 0; i--) {
      if (test.test(remembered.get(i))) {
        return remembered.get(i);
      }
    }
    return null;
  }

  private static Derivation unrecorded(Snapshot constraint) {
    return Derivation.leaf(constraint, Derivation.Source.UNRECORDED);
  }

  private void place(Tracked tracked, Node node) {
    tracked.node = node;
    tracked.fate = "";
    stored.add(tracked);
    byNode.put(node, tracked);
    if (node.origin() != null) {
      byOrigin.put(node.origin(), tracked);
    }
    watch(tracked, Terms.variables(tracked.latest.term()));
  }

  private void refresh(Tracked tracked, List<Snapshot> changed) {
    Snapshot before = tracked.latest;
    if (!Terms.resolve(tracked.store.describe(tracked.node)).equals(before.term())) {
      tracked.latest = snapshot(before.number(), tracked.store, tracked.node);
      watch(tracked, Terms.variables(tracked.latest.term()));
      if (!tracked.latest.text().equals(before.text())) {
        changed.add(tracked.latest);
      }
    }
  }

  private void watch(Tracked tracked, List<Var> variables) {
    for (Var variable : tracked.variables) {
      Set<Tracked> watchers = byVariable.get(variable);
      if (watchers != null && watchers.remove(tracked) && watchers.isEmpty()) {
        byVariable.remove(variable);
      }
    }
    tracked.variables = variables;
    for (Var variable : variables) {
      byVariable.computeIfAbsent(variable, unused -> new LinkedHashSet<>()).add(tracked);
    }
  }

  private Snapshot snapshot(long number, ConstraintStore<?> store, Node node) {
    Term term = Terms.resolve(store.describe(node));
    return new Snapshot(number, term, TermText.of(term, program.operators()));
  }

  private static List<Snapshot> inOrder(List<Snapshot> snapshots) {
    snapshots.sort(Comparator.comparingLong(Snapshot::number));
    return List.copyOf(snapshots);
  }
}
