package org.chr4j.runtime.adaptive;

import java.util.List;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Term;

/** For generated code: a store of an adaptive handler. */
public abstract class FactStore<N extends Node> extends ConstraintStore<N> {
  protected FactStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  /** Converts the arguments of a goal to the declared types. */
  protected abstract Fact fact(Firing maker, List<Term> arguments);
}
