package org.chr4j.runtime.prolog;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Cell;
import org.chr4j.runtime.store.Trail;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/**
 * What the primitives of one handler work on. Of all this, backtracking undoes only {@code
 * b_setval}.
 */
public final class Machine {
  private static final int TICKS_PER_POLL = 1 << 10;

  /** The clauses that are data. */
  public final Database database;

  final Program program;
  final Map<String, Term> globals = new HashMap<>();
  final Output output;

  /** The values of {@code flag/3}, {@code gensym/2} and their like. */
  final Map<Term, Term> settings = new HashMap<>();

  private int ticks;

  /** Makes the state for a program, given where it writes and which predicates it cannot change. */
  public Machine(Program program, Output output, Predicate<String> isStatic) {
    this.program = program;
    this.output = output;
    this.database = new Database(isStatic);
  }

  /** Returns the dynamic predicates and the global variables, as terms for {@link #resume}. */
  public List<Term> state() {
    List<Term> state = database.contents();
    new TreeMap<>(globals)
        .forEach((name, value) -> state.add(Compound.trusted("global", Atom.of(name), value)));
    return state;
  }

  /** Sets what a state has, and leaves the rest. A rollback takes that back. */
  public void resume(List<Term> state) {
    List<Term> before = state();
    trail()
        .onUndo(
            () -> {
              database
                  .contents()
                  .forEach(old -> database.replace(old.asCompound().arg(0), List.of()));
              globals.clear();
              before.forEach(this::set);
            });
    state.forEach(this::set);
  }

  private void set(Term part) {
    Compound entry = part.asCompound();
    if (entry.is("global", 2)) {
      globals.put(((Atom) entry.arg(0)).name(), entry.arg(1));
    } else {
      database.replace(entry.arg(0), entry.arg(1).asList());
    }
  }

  /** Makes a variable. */
  Cell fresh() {
    return program.engine().fresh();
  }

  /** Returns a copy of a term with new variables, which no backtracking changes. */
  Term copy(Term term) {
    return Terms.copy(term, this::fresh);
  }

  /** Throws if the time is up or the thread is interrupted. */
  void poll() {
    program.engine().poll();
  }

  /** Counts a turn of a loop, and polls now and then. */
  void tick() {
    if (++ticks % TICKS_PER_POLL == 0) {
      poll();
    }
  }

  Trail trail() {
    return program.engine().trail;
  }
}
