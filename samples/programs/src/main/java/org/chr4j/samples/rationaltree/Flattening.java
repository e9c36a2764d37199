package org.chr4j.samples.rationaltree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.rationaltree.Solver.Eq;

/**
 * Names every subterm with a new variable, so that no function symbol is nested in another. The
 * problem grows by a constant factor, and the {@link Solver} needs at most quadratically many
 * firings for it, where nested terms can take exponentially many.
 */
public final class Flattening {
  private final Supplier<Var> newVariables;
  private final List<Eq> flat = new ArrayList<>();

  private Flattening(Supplier<Var> newVariables) {
    this.newVariables = newVariables;
  }

  /** Returns flat equations that say the same about the variables of the given finite ones. */
  public static List<Eq> flatten(List<Eq> equations, Supplier<Var> newVariables) {
    Flattening flattening = new Flattening(newVariables);
    for (Eq equation : equations) {
      Var both = newVariables.get();
      flattening.define(both, equation.left());
      flattening.define(both, equation.right());
    }
    return List.copyOf(flattening.flat);
  }

  private void define(Term name, Term term) {
    if (!(term.deref() instanceof Compound compound)) {
      flat.add(new Eq(name, term));
      return;
    }
    Term[] names = Stream.generate(newVariables).limit(compound.arity()).toArray(Term[]::new);
    flat.add(new Eq(name, Compound.of(compound.name(), names)));
    for (int i = 0; i < names.length; i++) {
      define(names[i], compound.arg(i));
    }
  }
}
