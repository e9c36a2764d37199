package org.chr4j.processor.random;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The refined operational semantics of Duck, Stuckey, García de la Banda and Holzbaur, with choice
 * and without any optimisation. Where the order is open, it asks the {@link Oracle}.
 */
final class Interpreter {
  /** The work that is left. Immutable, so that a choice point can keep it. */
  private record Agenda(BooleanSupplier first, @Nullable Agenda rest) {}

  private record State(
      List<Rules.Stored> store, Set<Rules.Key> history, int bindings, @Nullable Agenda agenda) {}

  private final Rules rules;
  private final Oracle oracle;
  private final Bindings bindings = new Bindings();
  private final Map<String, Var> variables = new LinkedHashMap<>();
  private final Deque<State> choices = new ArrayDeque<>();
  private final Deque<State> checkpoints = new ArrayDeque<>();
  private List<Rules.Stored> store = new ArrayList<>();
  private Set<Rules.Key> history = new HashSet<>();
  private @Nullable Agenda agenda;
  private long clock;
  private long stepsLeft;

  Interpreter(Rules rules, Oracle oracle) {
    this.rules = rules;
    this.oracle = oracle;
    Call.VARIABLES.forEach(name -> variables.put(name, bindings.newVar(name)));
  }

  Outcome.Ending make(Call call) {
    switch (call.kind()) {
      case CHECKPOINT -> checkpoints.push(save());
      case COMMIT -> checkpoints.pop();
      case ROLLBACK -> restore(checkpoints.pop());
      default -> {
        return atomically(call);
      }
    }
    return Outcome.Ending.SUCCESS;
  }

  String state() {
    List<Term> terms = new ArrayList<>();
    for (RandomProgram.Symbol symbol : rules.symbols()) {
      store.stream()
          .map(Rules.Stored::term)
          .filter(term -> Match.name(term).equals(symbol.name()))
          .forEach(terms::add);
    }
    return Outcome.state(List.copyOf(variables.values()), terms);
  }

  private Outcome.Ending atomically(Call call) {
    State before = save();
    boolean enumerates = call.kind() == Call.Kind.ENUMERATE;
    choices.clear();
    stepsLeft = call.steps();
    if (enumerates) {
      push(
          () -> {
            oracle.note(state());
            stepsLeft = call.steps();
            return false;
          });
    }
    pushGoal(TermReader.parse(call.goal(), Operators.standard(), variables::get));
    try {
      if (run()) {
        return Outcome.Ending.SUCCESS;
      }
      restore(before);
      return enumerates ? Outcome.Ending.SUCCESS : Outcome.Ending.FAILURE;
    } catch (Outcome.Stop stop) {
      restore(before);
      return stop.ending;
    }
  }

  private boolean run() {
    while (agenda != null) {
      BooleanSupplier task = agenda.first();
      agenda = agenda.rest();
      if (!task.getAsBoolean()) {
        if (choices.isEmpty()) {
          return false;
        }
        restore(choices.pop());
      }
    }
    return true;
  }

  private boolean solve(Term goal) {
    List<Term> parts = Match.arguments(goal);
    switch (Match.name(goal)) {
      case "," -> {
        pushGoal(parts.get(1));
        pushGoal(parts.get(0));
      }
      case ";" -> choose(parts.get(0), parts.get(1));
      case "\\+" -> choose(Compound.of("->", parts.get(0), Atom.of("fail")), Atom.TRUE);
      case "note" -> oracle.note(Outcome.show(parts.get(0).asList()));
      case "fresh" -> {}
      case "dive" -> {
        // To save time, the firings on the way down and up again are only counted.
        long depth = Primitives.evaluate(parts.get(0));
        spend(depth);
        push(() -> spend(depth));
        return activate(ProgramGenerator.DIVE, Terms.compound("dive", 0));
      }
      case "=" -> {
        return unify(parts.get(0), parts.get(1));
      }
      case "is" -> {
        return unify(parts.get(0), Terms.of(Primitives.evaluate(parts.get(1))));
      }
      default -> {
        return rules.symbols().stream()
            .filter(symbol -> symbol.name().equals(Match.name(goal)))
            .findAny()
            .map(symbol -> activate(symbol, goal))
            .orElseGet(() -> Primitives.holds(goal));
      }
    }
    return true;
  }

  private void choose(Term first, Term second) {
    int older = choices.size();
    Agenda rest = agenda;
    pushGoal(second);
    choices.push(save());
    agenda = rest;
    if (first instanceof Compound arrow && arrow.is("->", 2)) {
      pushGoal(arrow.arg(1));
      push(() -> cut(older));
      pushGoal(arrow.arg(0));
    } else {
      pushGoal(first);
    }
  }

  private boolean cut(int height) {
    while (choices.size() > height) {
      choices.pop();
    }
    return true;
  }

  private boolean activate(RandomProgram.Symbol symbol, Term goal) {
    Term[] arguments = Match.arguments(goal).toArray(Term[]::new);
    for (int i = 0; i < arguments.length; i++) {
      if (symbol.isTyped(i)) {
        arguments[i] = Terms.of(Primitives.evaluate(arguments[i]));
      }
    }
    Rules.Stored constraint =
        new Rules.Stored(
            ++clock, arguments.length == 0 ? goal : Compound.of(symbol.name(), arguments));
    store.add(constraint);
    return tryOccurrence(constraint, 0, null);
  }

  /**
   * Fires some instance at an occurrence, or moves on if none is owed. A rule with a passive head
   * owes only those that have been there since the active constraint reached the occurrence.
   */
  private boolean tryOccurrence(Rules.Stored active, int index, @Nullable Set<Rules.Key> before) {
    if (!isStored(active) || index == rules.occurrences(active).size()) {
      return true;
    }
    Rules.Occurrence occurrence = rules.occurrences(active).get(index);
    List<Rules.Instance> instances = instances(active, occurrence);
    Set<Rules.Key> owed = new HashSet<>();
    instances.forEach(instance -> owed.add(instance.key()));
    owed.removeAll(history);
    if (before != null && rules.hasPassiveHead(occurrence)) {
      owed.retainAll(before);
    }
    List<Rules.Instance> likeliestFirst =
        instances.stream()
            .filter(this::mayBeNext)
            .sorted(Comparator.comparing(one -> !owed.contains(one.key())))
            .toList();
    Rules.Instance instance = oracle.choose(likeliestFirst, owed.isEmpty());
    if (instance == null) {
      return push(() -> tryOccurrence(active, index + 1, null));
    }
    if (instance.guardThrows()) {
      throw new Outcome.Stop(Outcome.Ending.ERROR);
    }
    spend(1);
    if (instance.removed().isEmpty()) {
      history.add(instance.key());
    }
    instance.removed().forEach(head -> store.removeIf(other -> other == head));
    push(() -> tryOccurrence(active, index, owed));
    return pushGoal(instantiate(instance, instance.body()));
  }

  private List<Rules.Instance> instances(Rules.Stored active, Rules.Occurrence occurrence) {
    return rules.instances(active, occurrence, store).stream()
        .filter(instance -> instance.guardThrows() || !history.contains(instance.key()))
        .toList();
  }

  /** Only saves time: the oracle would turn down the others a step later. */
  private boolean mayBeNext(Rules.Instance instance) {
    if (instance.guardThrows()) {
      return oracle.expectsEnding(Outcome.Ending.ERROR);
    }
    Term first = instance.body();
    first = Match.name(first).equals(",") ? Match.arguments(first).get(0) : first;
    return stepsLeft == 0
        || !Match.name(first).equals("note")
        || oracle.expectsNote(
            Outcome.show(instantiate(instance, Match.arguments(first).get(0)).asList()));
  }

  private Term instantiate(Rules.Instance instance, Term part) {
    return instance.match().instantiate(part, () -> bindings.newVar(null));
  }

  /**
   * The constraints on a variable that gets bound must wake. Those on the variable that it is
   * aliased to must wake if it had any of its own, and otherwise may.
   */
  private boolean unify(Term a, Term b) {
    Map<Var, List<Rules.Stored>> holders = new HashMap<>();
    for (Rules.Stored constraint : store) {
      for (Var variable : Terms.variables(constraint.term())) {
        holders.computeIfAbsent(variable, unused -> new ArrayList<>()).add(constraint);
      }
    }
    int mark = bindings.mark();
    if (!bindings.unify(a, b)) {
      return false;
    }
    Set<Long> must = new HashSet<>();
    Set<Long> may = new HashSet<>();
    for (Var bound : bindings.boundSince(mark)) {
      holders.getOrDefault(bound, List.of()).forEach(holder -> must.add(holder.id()));
      if (bound.deref() instanceof Var survivor) {
        holders
            .getOrDefault(survivor, List.of())
            .forEach(holder -> (holders.containsKey(bound) ? must : may).add(holder.id()));
      }
    }
    may.addAll(must);
    return wake(may, must);
  }

  /** Wakes in any order. One that has nothing to do now could be woken now, so it is not owed. */
  private boolean wake(Set<Long> may, Set<Long> must) {
    List<Rules.Stored> busy =
        store.stream()
            .filter(one -> may.contains(one.id()))
            .filter(
                one ->
                    rules.occurrences(one).stream().anyMatch(at -> !instances(one, at).isEmpty()))
            .toList();
    Set<Long> owed =
        busy.stream().map(Rules.Stored::id).filter(must::contains).collect(Collectors.toSet());
    Rules.Stored next = oracle.choose(busy, owed.isEmpty());
    if (next == null) {
      return true;
    }
    Set<Long> others = new HashSet<>(may);
    others.remove(next.id());
    push(() -> wake(others, owed));
    return tryOccurrence(next, 0, null);
  }

  private boolean spend(long steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw new Outcome.Stop(Outcome.Ending.STEP_LIMIT);
    }
    return true;
  }

  private boolean isStored(Rules.Stored constraint) {
    return store.stream().anyMatch(other -> other == constraint);
  }

  private boolean pushGoal(Term goal) {
    return push(() -> solve(goal));
  }

  private boolean push(BooleanSupplier task) {
    agenda = new Agenda(task, agenda);
    return true;
  }

  private State save() {
    return new State(List.copyOf(store), Set.copyOf(history), bindings.mark(), agenda);
  }

  private void restore(State state) {
    store = new ArrayList<>(state.store());
    history = new HashSet<>(state.history());
    bindings.undo(state.bindings());
    agenda = state.agenda();
  }
}
