package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A state as a key, equal to those that differ only in the order of the store, the names of local
 * variables and the numbers of constraints.
 */
public final class StateKey {
  private static final int MAX_TRIES = 200_000;
  private static final int REFINEMENTS = 2;

  /** The state as a multiset of terms. A number that may change is a variable. */
  private final List<Term> items = new ArrayList<>();

  private final List<Integer> hashes = new ArrayList<>();
  private final int hash;

  /**
   * Makes a key.
   *
   * @param tokens which entries of the history count
   * @param pinned which constraints must keep their numbers
   */
  public StateKey(State state, Predicate<State.Token> tokens, Predicate<State.Entry> pinned) {
    items.add(Shapes.build(state.failed() ? "failed" : "globals", state.globals()));
    Map<Integer, Term> numbers = new HashMap<>();
    state.store().stream()
        .filter(pinned)
        .forEach(entry -> numbers.put(entry.id(), Int.of(entry.id())));
    List<Term> history = new ArrayList<>();
    for (State.Token token : state.history().stream().filter(tokens).toList()) {
      history.add(
          Shapes.build(
              "token" + token.rule(),
              token.ids().stream()
                  .map(id -> numbers.computeIfAbsent(id, key -> new Unknown("_", Sort.TERM)))
                  .toList()));
    }
    for (State.Entry entry : state.store()) {
      items.add(
          Compound.of("stored", numbers.getOrDefault(entry.id(), Atom.NIL), entry.constraint()));
    }
    items.addAll(history);
    state.waiting().forEach(goal -> items.add(Compound.of("waiting", goal)));
    hash = colour();
  }

  /** Makes a key of what a user sees of a state, which leaves out the history. */
  public static StateKey answer(State state) {
    return new StateKey(state, token -> false, entry -> false);
  }

  /** Hashes each variable by the places where it occurs, which usually leaves one way to rename. */
  private int colour() {
    Map<Var, Integer> colours = new HashMap<>();
    for (int round = 0; round < REFINEMENTS; round++) {
      Map<Var, Integer> next = new HashMap<>();
      for (Term item : items) {
        int place = hash(item, colours);
        for (Var variable : Terms.variables(item)) {
          place = mix(place + 1);
          next.merge(variable, place, Integer::sum);
        }
      }
      colours = next;
    }
    for (Term item : items) {
      hashes.add(hash(item, colours));
    }
    return hashes.stream().mapToInt(StateKey::mix).sum();
  }

  private static int hash(Term term, Map<Var, Integer> colours) {
    if (!(term instanceof Compound compound) || !compound.hasVariables()) {
      return term instanceof Var variable ? colours.getOrDefault(variable, 0) : term.hashCode();
    }
    int hash = compound.name().hashCode();
    for (int i = 0; i < compound.arity(); i++) {
      hash = mix(hash) + hash(compound.arg(i), colours);
    }
    return hash;
  }

  private static int mix(int value) {
    int mixed = (value + 1) * 0x9E3779B9;
    return mixed ^ (mixed >>> 15);
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof StateKey other
        && hash == other.hash
        && items.size() == other.items.size()
        && isRenamingOf(other);
  }

  /** Backtracks over the pairings of items, without recursion as a store can be long. */
  private boolean isRenamingOf(StateKey other) {
    int size = items.size();
    int[] partner = new int[size + 1];
    int[] marks = new int[size + 1];
    boolean[] used = new boolean[size];
    Map<Var, Var> renaming = new HashMap<>();
    List<Var> trail = new ArrayList<>();
    int at = 0;
    for (int tries = 0; at < size; ) {
      int candidate = partner[at]++;
      if (candidate == size) {
        if (--at < 0) {
          return false;
        }
        used[partner[at] - 1] = false;
      } else if (!used[candidate] && hashes.get(at).equals(other.hashes.get(candidate))) {
        if (++tries > MAX_TRIES) {
          throw new Undecidable("two states are too symmetric to compare");
        }
        while (trail.size() > marks[at]) {
          renaming.remove(trail.remove(trail.size() - 1));
        }
        if (rename(items.get(at), other.items.get(candidate), renaming, trail)) {
          used[candidate] = true;
          at++;
          partner[at] = 0;
          marks[at] = trail.size();
        }
      }
    }
    return true;
  }

  private static boolean rename(Term a, Term b, Map<Var, Var> renaming, List<Var> trail) {
    if (a instanceof Var from && b instanceof Var to) {
      if (!renaming.containsKey(from)
          && !renaming.containsValue(to)
          && Unknown.sortOf(a).equals(Unknown.sortOf(b))) {
        renaming.put(from, to);
        trail.add(from);
      }
      return to.equals(renaming.get(from));
    }
    if (!(a instanceof Compound compound) || !compound.hasVariables()) {
      return a.equals(b);
    }
    return Shapes.sameFunctor(a, b)
        && IntStream.range(0, compound.arity())
            .allMatch(i -> rename(compound.arg(i), Shapes.arg(b, i), renaming, trail));
  }
}
