package org.chr4j.runtime.prolog;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** What {@code throw/1}, {@code findall/3} and the soft cut are made of. */
public enum ControlPrimitive implements Primitive {
  THROW(Signature.test("throw", 1)),
  NEW_BAG(Signature.function("$new_bag", 1)),
  ADD_TO_BAG(Signature.test("$add_to_bag", 2)),
  BAG_CONTENTS(Signature.function("$bag_contents", 2));

  /** Copies of terms, which backtracking leaves alone. It equals only itself. */
  private static final class Bag {
    final List<Term> terms = new ArrayList<>();
  }

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Signature signature;

  ControlPrimitive(Signature signature) {
    this.signature = signature;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public Term apply(Machine machine, Term... in) {
    return switch (this) {
      case THROW ->
          throw in[0].isUnbound() ? Faults.instantiation() : PrologException.thrown(in[0]);
      case NEW_BAG -> Terms.of(new Bag());
      case ADD_TO_BAG -> Terms.of(in[0].asObject(Bag.class).terms.add(machine.copy(in[1])));
      case BAG_CONTENTS -> Terms.listWithTail(in[0].asObject(Bag.class).terms, Atom.NIL);
    };
  }
}
