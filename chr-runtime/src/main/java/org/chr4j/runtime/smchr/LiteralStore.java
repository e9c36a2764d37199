package org.chr4j.runtime.smchr;

import java.util.List;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Node;
import org.chr4j.runtime.term.Term;

/** For generated code: the store of a constraint's positive or negative literals. */
public abstract class LiteralStore<N extends Node> extends ConstraintStore<N> {
  protected LiteralStore(Program program, String name, int arity) {
    super(program, name, arity);
  }

  /** Returns the atom for the arguments of a goal, converted to the declared types. */
  protected abstract ConstraintAtom atom(List<Term> arguments);

  /** Notes the node that now holds an atom's literal. */
  protected final void stored(ConstraintAtom atom, N node) {
    atom.storedAs(node);
  }
}
