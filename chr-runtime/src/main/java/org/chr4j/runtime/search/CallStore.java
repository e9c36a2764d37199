package org.chr4j.runtime.search;

import java.util.List;
import java.util.function.Predicate;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Directory;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.store.TrackedNode;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** For generated code: a store of a plain handler. */
public abstract class CallStore<N extends Node> extends ConstraintStore<N> {
  private @Nullable Directory<N> directory;

  protected CallStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  /** Converts the arguments of a goal to the declared types. */
  protected abstract Call call(List<Term> arguments);

  /** Returns whether a rule on this constraint asks another handler in its guard. */
  protected boolean asks() {
    return false;
  }

  /** Returns whether a change to this store means that a goal was not entailed. */
  protected boolean countsForEntailment() {
    return true;
  }

  /** Tries the rules that a removal concerns; returns false if the stack is unwinding. */
  protected boolean announceRemoval(N node) {
    return true;
  }

  /** Returns a stored constraint that is identical to a term, or null. */
  @Nullable N find(Term constraint) {
    if (directory == null) {
      directory = new Directory<>(this, node -> Terms.hash(node.toTerm()));
    }
    Predicate<Node> same = node -> Terms.identical(node.toTerm(), constraint);
    N found = directory.find(Terms.hash(constraint), same, false);
    if (found == null) {
      directory.reboundAny();
      found = directory.find(Terms.hash(constraint), same, false);
    }
    return found;
  }

  /** Stores a constraint without trying its rules. Returns false if its kind is never stored. */
  protected boolean put(Call call) {
    return false;
  }

  /** Stores a saved constraint as one that has tried its rules. */
  final boolean restore(List<Term> arguments) {
    boolean stored = put(call(arguments));
    if (newest() instanceof TrackedNode node) {
      settle(node);
    }
    return stored;
  }

  /** Returns whether a node that had an id is still stored, and has not been renewed. */
  boolean stillHolds(Node node, long id) {
    return node.alive && node.id == id;
  }
}
