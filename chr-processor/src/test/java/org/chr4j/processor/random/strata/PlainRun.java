package org.chr4j.processor.random.strata;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.chr4j.processor.random.Batch;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Compares a plain handler with its oracle, also in each solution of a search. */
final class PlainRun extends Run {
  private final WatchingProgram program;
  private PlainHandler handler;
  private Store store = new Store();

  /** Whether the ages are known, as they are until one of two equal constraints is removed. */
  private boolean ordered = true;

  PlainRun(WatchingProgram program, PlainHandler handler) {
    super(program, handler);
    this.program = program;
    this.handler = handler;
  }

  @Override
  PlainHandler renew(Batch batch, String name) {
    handler = batch.newHandler(name);
    return handler;
  }

  @Override
  Runnable mark() {
    Store saved = store.copy();
    return () -> store = saved.copy();
  }

  @Override
  void check() {
    compare(store, ordered);
  }

  @Override
  void make(Edit edit) {
    switch (edit.kind()) {
      case BATCH, ABANDON -> search(edit);
      case REMOVE ->
          assertThat(
                  driver.callOn(
                      handler,
                      "remove" + edit.fact().relation().capitalised(),
                      edit.fact().values()))
              .isEqualTo(replace(edit, store));
      case REPLACE -> {
        if (edit.number() % 2 == 0 && program.changers.containsKey(edit.fact().relation())) {
          tell(edit);
        } else {
          assertThat(
                  driver.callOn(
                      handler, "replace" + edit.fact().relation().capitalised(), edit.facts()))
              .isEqualTo(replace(edit, store));
        }
      }
      default -> tell(edit);
    }
  }

  private void tell(Edit edit) {
    if (follow(edit, store)) {
      handler.tellGoal(goal(edit));
    } else {
      assertThrows(FailureException.class, () -> handler.tellGoal(goal(edit)));
    }
  }

  /** Returns the goal for an edit, in which a group is a conjunction. */
  private Goal goal(Edit edit) {
    if (edit.facts().isEmpty()) {
      return Goal.allOf(edit.inner().stream().map(this::goal).toList());
    }
    List<Object> values = edit.facts().stream().flatMap(fact -> fact.values().stream()).toList();
    Relation told = toldBy(edit);
    if (Relation.EQUAL.equals(told)) {
      return Goal.equal(driver.term(values.get(0)), driver.term(values.get(1)));
    }
    return told == null
        ? Goal.allOf()
        : (Goal) driver.callOn(handler, told.name() + "Goal", values);
  }

  private @Nullable Relation toldBy(Edit edit) {
    Relation relation = edit.fact().relation();
    return switch (edit.kind()) {
      case REMOVE, DELETE -> program.droppers.get(relation);
      case REPLACE -> program.changers.get(relation);
      default -> relation;
    };
  }

  /** Does to a store what the goal of an edit does, and returns whether that succeeds. */
  private boolean follow(Edit edit, Store state) {
    if (edit.facts().isEmpty()) {
      return edit.inner().stream().allMatch(inner -> follow(inner, state));
    }
    Fact fact = edit.fact();
    if (fact.relation().equals(Relation.EQUAL)) {
      Predicate<Store> unifies = one -> one.unify(fact.values().get(0), fact.values().get(1));
      boolean succeeds = unifies.test(state.copy());
      program.change(state, () -> assertThat(unifies.test(state)).isEqualTo(succeeds));
      return succeeds;
    } else if (fact.relation().equals(toldBy(edit))) {
      program.change(state, () -> state.add(fact));
    } else if (toldBy(edit) != null) {
      replace(edit, state);
    }
    return true;
  }

  private boolean replace(Edit edit, Store state) {
    Optional<Store.Entry> found = state.find(edit.fact());
    found.ifPresent(
        entry -> {
          program.change(state, () -> state.remove(entry));
          ordered &= state.find(edit.fact()).isEmpty();
          edit.facts().stream()
              .skip(1)
              .forEach(successor -> program.change(state, () -> state.add(successor)));
        });
    return found.isPresent();
  }

  /** Searches a tree in which each inner edit is made or left out. */
  private void search(Edit edit) {
    List<Var> marks = edit.inner().stream().map(inner -> handler.newVar()).toList();
    List<Goal> choices = new ArrayList<>();
    Map<List<Boolean>, Store> expected = new HashMap<>(Map.of(List.of(), store));
    for (Edit inner : edit.inner()) {
      Var mark = marks.get(choices.size());
      choices.add(
          Goal.anyOf(
              Goal.allOf(goal(inner), Goal.equal(mark, Terms.of(1))),
              Goal.equal(mark, Terms.of(0))));
      expected = branch(expected, inner);
    }
    int kept = edit.kind() == Edit.Kind.BATCH ? edit.number() % expected.size() : -1;
    try (Stream<Solution> solutions =
        handler.solutions(Goal.allOf(choices), strategy(edit.number()))) {
      for (Solution solution : (Iterable<Solution>) solutions::iterator) {
        List<Boolean> made = marks.stream().map(mark -> mark.asInt() == 1).toList();
        Store state = requireNonNull(expected.remove(made), "an unexpected solution");
        compare(state, ordered);
        if (expected.size() == kept) {
          solution.commit();
          store = state;
          return;
        }
      }
    }
    assertWithMessage("solutions not found").that(expected.keySet()).isEmpty();
  }

  private Map<List<Boolean>, Store> branch(Map<List<Boolean>, Store> states, Edit edit) {
    Map<List<Boolean>, Store> next = new HashMap<>();
    states.forEach(
        (path, state) -> {
          for (boolean made : List.of(true, false)) {
            Store copy = state.copy();
            if (!made || follow(edit, copy)) {
              next.put(Stream.concat(path.stream(), Stream.of(made)).toList(), copy);
            }
          }
        });
    return next;
  }

  private Strategy strategy(int number) {
    return switch (number % 5) {
      case 0 -> Strategy.depthFirst();
      case 1 -> Strategy.breadthFirst();
      case 2 -> Strategy.iterativeDeepening(2);
      case 3 -> Strategy.limitedDiscrepancy();
      default -> Strategy.bestFirst(() -> handler.storedTerms().size() % 5);
    };
  }
}
