package org.chr4j.runtime.search;

import org.chr4j.runtime.engine.HasRecord;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Node;

/** For generated code: the store of a constraint that some rule always removes at once. */
public abstract class EmptyStore<R> extends CallStore<EmptyStore.NoNode<R>> {
  /** The type of its nodes, of which there are none. */
  public abstract static class NoNode<R> extends Node implements HasRecord<R> {
    private NoNode() {}
  }

  protected EmptyStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  @Override
  protected final void unlink(NoNode<R> node) {}
}
