package org.chr4j.runtime.prolog;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.engine.ConstraintStore;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.NodeSet;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** The database, the global variables and the store. */
public enum StatePrimitive implements Primitive {
  ASSERT("assert", 1, false),
  ASSERTA("asserta", 1, false),
  ASSERTZ("assertz", 1, false),
  DYNAMIC("$dynamic", 1, false),
  NB_SETVAL("nb_setval", 2, false),
  NB_GETVAL("nb_getval", 2, true),
  B_SETVAL("b_setval", 2, false),
  B_GETVAL("b_getval", 2, true),
  /** The list of the stored constraints that could unify with a term. */
  STORED("$stored", 2, true),
  ATTVAR("attvar", 1, false);

  private final String predicate;
  private final int arity;
  private final boolean gives;

  StatePrimitive(String predicate, int arity, boolean gives) {
    this.predicate = predicate;
    this.arity = arity;
    this.gives = gives;
  }

  @Override
  public Signature signature() {
    return new Signature(predicate, arity, gives, true);
  }

  @Override
  public @Nullable Term apply(Machine machine, Term... in) {
    return switch (this) {
      case ASSERT, ASSERTA, ASSERTZ -> {
        machine.database.add(in[0], this == ASSERTA);
        yield Atom.TRUE;
      }
      case DYNAMIC -> {
        machine.database.declare(in[0]);
        yield Atom.TRUE;
      }
      case NB_SETVAL -> {
        machine.globals.put(key(in[0]), machine.copy(in[1]));
        yield Atom.TRUE;
      }
      case B_SETVAL -> setUntilBacktracking(machine, key(in[0]), in[1]);
      case NB_GETVAL, B_GETVAL -> valueOf(machine, in[0]);
      case STORED -> stored(machine, in[0]);
      case ATTVAR ->
          in[0].deref() instanceof Cell cell && NodeSet.watching(cell).size() > 0 ? cell : null;
    };
  }

  private static String key(Term name) {
    if (!(name.deref() instanceof Atom atom)) {
      throw Faults.type("atom", name);
    }
    return atom.name();
  }

  private static Term valueOf(Machine machine, Term name) {
    Term value = machine.globals.get(key(name));
    if (value == null) {
      throw Faults.existence("variable", name, "the global variable " + name + " has no value");
    }
    return value;
  }

  private static Term setUntilBacktracking(Machine machine, String name, Term value) {
    Runnable exchange =
        new Runnable() {
          private @Nullable Term other = value;

          @Override
          public void run() {
            other = other == null ? machine.globals.remove(name) : machine.globals.put(name, other);
          }
        };
    exchange.run();
    machine.trail().onFlip(0, exchange);
    return value;
  }

  /** The newest of each kind comes first, as in SWI-Prolog. */
  private static Term stored(Machine machine, Term qualified) {
    Term pattern = Clause.unqualified(qualified);
    List<Term> found = new ArrayList<>();
    List<Program> programs = new ArrayList<>(List.of(machine.program));
    programs.addAll(machine.program.used());
    for (Program program : programs) {
      for (ConstraintStore<?> store : program.stores()) {
        if (pattern instanceof Var
            || (store.name().equals(Clause.nameOf(pattern))
                && store.arity() == Program.argumentsOf(pattern).size())) {
          List<Term> terms = program.engine().visibleTerms(store);
          for (int i = terms.size() - 1; i >= 0; i--) {
            if (Terms.canUnify(pattern, terms.get(i))) {
              found.add(terms.get(i));
            }
          }
        }
      }
    }
    return Terms.listWithTail(found, Atom.NIL);
  }
}
