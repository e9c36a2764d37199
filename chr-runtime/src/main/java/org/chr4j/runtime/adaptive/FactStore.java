package org.chr4j.runtime.adaptive;

import java.util.List;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** For generated code: a store of an adaptive handler. */
public abstract class FactStore<N extends Node> extends ConstraintStore<N> {
  private static final int SLACK = 64;

  private @Nullable Directory directory;

  protected FactStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  /** Converts the arguments of a goal to the declared types. */
  protected abstract Fact fact(Firing maker, List<Term> arguments);

  /** Notes the node that now holds a fact. */
  protected final void stored(Fact fact, N node) {
    fact.node = node;
    if (directory != null) {
      directory.add(node);
      // One that is mostly dead is cheaper to make again.
      directory = directory.size() > 2 * size() + SLACK ? null : directory;
    }
  }

  final Directory directory() {
    if (directory == null) {
      directory = new Directory(nodes());
    }
    return directory;
  }
}
