package org.chr4j.runtime.adaptive;

import java.util.List;
import java.util.function.Consumer;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Directory;
import org.chr4j.runtime.store.HashSlots;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** For generated code: a store of an adaptive handler. */
public abstract class FactStore<N extends Node> extends ConstraintStore<N> {
  /** The chains of the facts that are inserted, by their arguments. */
  @Nullable HashSlots<Fact> inserted;

  private @Nullable Directory<N> directory;

  protected FactStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  /** Converts the arguments of a goal to the declared types. */
  protected abstract Fact fact(Firing maker, List<Term> arguments);

  /** Notes the node that now holds a fact. */
  protected final void stored(Fact fact, N node) {
    fact.node = node;
  }

  /** Returns the oldest stored fact with the record. */
  final @Nullable Fact find(Object record) {
    if (directory == null) {
      Directory<N> made = new Directory<>(this, node -> Fact.of(node).record().hashCode());
      Consumer<Cell> others = trail.onRebinding;
      trail.onRebinding = others == null ? made::rebound : others.andThen(made::rebound);
      directory = made;
    }
    N node = directory.find(record.hashCode(), at -> Fact.of(at).record().equals(record), true);
    return node == null ? null : Fact.of(node);
  }

  /** Stores a fact without trying its rules. A store overrides this unless it never holds one. */
  protected void put(Fact fact) {
    throw new IllegalStateException(name() + " is never stored");
  }
}
