package org.chr4j.runtime.engine;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** The stores of one handler instance. The generated subclass has a field for each. */
public abstract class Program {
  /** Null, unless the program is being restored or was saved under another plan. */
  public @Nullable Past past;

  private final Engine owner;
  private final List<ConstraintStore<?>> stores = new ArrayList<>();
  private List<Program> used = List.of();
  private @Nullable Operators operators;

  protected Program(Engine engine) {
    this.owner = engine;
  }

  /** Adds the operators that the rules declare. */
  protected void declareOperators(Operators table) {}

  /** Returns what the flag {@code double_quotes} makes of a string in a goal. */
  public DoubleQuotes doubleQuotes() {
    return DoubleQuotes.STRING;
  }

  protected final <S extends ConstraintStore<?>> S declare(S store) {
    stores.add(store);
    owner.trail.add(store);
    return store;
  }

  /** Returns the context that the program runs in. */
  public final Engine engine() {
    return owner;
  }

  /** Returns its stores in the order of their declarations. */
  public final List<ConstraintStore<?>> stores() {
    return stores;
  }

  /** Returns the programs that it uses, directly or not. */
  public final List<Program> used() {
    return used;
  }

  /** Notes that it uses another program. */
  public final void use(Program other) {
    Set<Program> all = new LinkedHashSet<>(used);
    all.add(other);
    all.addAll(other.used);
    used = List.copyOf(all);
  }

  /** Returns the operators in which its terms are read and printed. */
  public final Operators operators() {
    if (operators == null) {
      operators = Operators.standard();
      declareOperators(operators);
    }
    return operators;
  }

  /** Returns the store that a goal belongs in, or null if no such constraint is declared. */
  public final @Nullable ConstraintStore<?> storeOf(Term goal) {
    Term term = goal.deref();
    if (!(term instanceof Compound || term instanceof Atom)) {
      throw new EvaluationException(term + " is not a goal");
    }
    String name = term instanceof Compound compound ? compound.name() : ((Atom) term).name();
    int arity = term instanceof Compound compound ? compound.arity() : 0;
    return storeOf(name, arity);
  }

  /** Returns the store of a constraint of its own or of a used program, or null. */
  public final @Nullable ConstraintStore<?> storeOf(String name, int arity) {
    ConstraintStore<?> store = find(name, arity);
    for (int i = 0; store == null && i < used.size(); i++) {
      store = used.get(i).find(name, arity);
    }
    return store;
  }

  /** Returns the arguments of a goal. */
  public static List<Term> argumentsOf(Term goal) {
    return goal.deref() instanceof Compound compound ? compound.args() : List.of();
  }

  private @Nullable ConstraintStore<?> find(String name, int arity) {
    for (ConstraintStore<?> store : stores) {
      if (store.arity() == arity && store.name().equals(name) && !store.isNegative()) {
        return store;
      }
    }
    return null;
  }
}
