package org.chr4j.runtime.search;

import org.chr4j.runtime.engine.Program;

/** For generated code: the store of a constraint that some rule always removes at once. */
public abstract class EmptyStore<R> extends CallStore<NoNode<R>> {
  protected EmptyStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  @Override
  protected final void unlink(NoNode<R> node) {}
}
