package org.chr4j.runtime.adaptive;

import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * An equation in the derivation graph. Unifying it is a firing that consumes it and uses the
 * bindings that it passes, so a redundant equation comes back when one of those goes.
 */
final class Equation extends Fact {
  final Term left;
  final Term right;

  Equation(Firing maker, Term left, Term right) {
    super(maker);
    this.left = left;
    this.right = right;
  }

  @Override
  protected @Nullable ConstraintStore<?> store() {
    return null;
  }

  @Override
  public Term toTerm() {
    return Compound.trusted("=", left, right);
  }

  @Override
  public boolean run(Engine engine) {
    AdaptiveEngine adaptive = (AdaptiveEngine) engine;
    return adaptive.postponesBinding(this) || adaptive.solve(this, 0);
  }
}
