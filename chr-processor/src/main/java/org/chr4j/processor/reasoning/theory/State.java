package org.chr4j.processor.reasoning.theory;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;

/**
 * An execution state. The bindings are applied throughout.
 *
 * @param globals the current values of the variables that are visible from outside
 * @param waiting goals that cannot run yet, and choices that have not been made
 * @param history the firings of propagation rules on constraints that are still stored
 * @param facts what is assumed about the unknowns of a symbolic state
 */
public record State(
    List<Term> globals,
    List<Entry> store,
    List<Term> waiting,
    Set<Token> history,
    List<Term> facts,
    int nextId,
    boolean failed) {
  /** The one failed state. */
  public static final State FAILED =
      new State(List.of(), List.of(), List.of(), Set.of(), List.of(), 1, true);

  /** A numbered constraint. */
  public record Entry(int id, Term constraint) {}

  /** A rule, by its index, with the numbers of the constraints that fill its heads. */
  public record Token(int rule, List<Integer> ids) {}

  /**
   * Returns the state that stores some constraints, numbered from 1, with all variables visible.
   */
  public static State of(List<Term> constraints, List<Term> facts) {
    return new State(
        List.copyOf(Shapes.variables(Shapes.concat(constraints, facts))),
        IntStream.range(0, constraints.size())
            .mapToObj(i -> new Entry(i + 1, constraints.get(i)))
            .toList(),
        List.of(),
        Set.of(),
        facts,
        constraints.size() + 1,
        false);
  }

  /** Returns the stored constraints. */
  public List<Term> constraints() {
    return store.stream().map(Entry::constraint).toList();
  }

  /** Returns roughly what it costs to copy or compare this state. */
  public int weight() {
    return history.size()
        + Stream.of(globals, constraints(), waiting, facts)
            .flatMap(List::stream)
            .mapToInt(Shapes::size)
            .sum();
  }

  /** Returns this state with other visible variables. */
  public State withGlobals(List<? extends Term> others) {
    return new State(List.copyOf(others), store, waiting, history, facts, nextId, failed);
  }

  /** Returns this state with another store. */
  public State withStore(List<Entry> other) {
    return new State(globals, other, waiting, history, facts, nextId, failed);
  }

  /** Returns this state with other waiting goals. */
  public State withWaiting(List<Term> other) {
    return new State(globals, store, other, history, facts, nextId, failed);
  }

  /** Returns this state with another history. */
  public State withHistory(Set<Token> other) {
    return new State(globals, store, waiting, other, facts, nextId, failed);
  }
}
