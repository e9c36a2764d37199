package org.chr4j.processor.random;

import com.google.common.collect.Lists;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * The refined operational semantics of Duck, Stuckey, García de la Banda and Holzbaur, with choice
 * and absence and without any optimisation. Where the order is open, it asks the {@link Oracle}.
 */
final class Interpreter {
  /** Looking at so many tasks of a deep agenda takes about as long as trying a partner. */
  private static final int TASKS_PER_EFFORT = 256;

  /** A constraint in its first activation, which has got as far as a certain rule. */
  private record Busy(Stored constraint, int rule) {}

  /** The work that is left. Immutable, so that a choice point can keep it. */
  private record Agenda(BooleanSupplier first, @Nullable Busy busy, @Nullable Agenda rest) {}

  private record Removal(Stored constraint, List<Stored> together, long time) {}

  /** All that a choice point, a checkpoint or the oracle needs in order to come back. */
  record State(
      List<Stored> store,
      History history,
      Bindings.@Nullable Trail bindings,
      @Nullable Agenda agenda,
      @Nullable State checkpoint) {}

  private final Rules rules;
  private final Oracle oracle;
  private final Bindings bindings = new Bindings();
  private final Map<String, Var> variables = new LinkedHashMap<>();
  private final Deque<State> choices = new ArrayDeque<>();
  private List<Stored> store = new ArrayList<>();
  private History history = new History();
  private @Nullable Agenda agenda;
  private @Nullable State checkpoint;
  private long clock;
  private long stepsLeft;

  Interpreter(Rules rules, Oracle oracle) {
    this.rules = rules;
    this.oracle = oracle;
    Call.VARIABLES.forEach(name -> variables.put(name, bindings.newVar(name)));
  }

  Outcome.Ending make(Call call) {
    switch (call.kind()) {
      case CHECKPOINT -> checkpoint = save();
      case COMMIT -> checkpoint = innermost().checkpoint();
      case ROLLBACK -> restore(innermost());
      case COMMIT_OUTER -> {
        restore(innermost());
        checkpoint = innermost().checkpoint();
      }
      case ROLLBACK_OUTER -> restore(Objects.requireNonNull(innermost().checkpoint()));
      default -> {
        return atomically(call);
      }
    }
    return Outcome.Ending.SUCCESS;
  }

  String state() {
    return Outcome.state(
        rules.program,
        List.copyOf(variables.values()),
        rules.program.symbols().stream()
            .flatMap(
                symbol -> store.stream().filter(one -> one.symbol.name().equals(symbol.name())))
            .map(one -> one.term)
            .toList());
  }

  State save() {
    return new State(List.copyOf(store), history.copy(), bindings.mark(), agenda, checkpoint);
  }

  void restore(State state) {
    store = new ArrayList<>(state.store());
    history = state.history().copy();
    bindings.restore(state.bindings());
    agenda = state.agenda();
    checkpoint = state.checkpoint();
  }

  private State innermost() {
    return Objects.requireNonNull(checkpoint);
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
    push(this::requireQuiet);
    Term goal = call.read(variables::get);
    pushGoal(call.kind() == Call.Kind.METHOD ? goal : withoutLiterals(Value.of(goal).term()));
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

  /** The numbers in a goal from outside are terms, which are not boxed as a rule's literals are. */
  private static Term withoutLiterals(Term goal) {
    if (goal instanceof Compound compound) {
      return Compound.of(
          compound.name(),
          compound.args().stream().map(Interpreter::withoutLiterals).toArray(Term[]::new));
    }
    return goal instanceof Int ? new Value(Value.Kind.TERM, goal).embedded() : goal;
  }

  /** However its last blocker went, an instance must have fired by the end of the call. */
  private boolean requireQuiet() {
    for (ParsedRule rule : rules.withAbsence) {
      if (!rule.hasPassiveHead() && !owed(rule.instances(store)).isEmpty()) {
        throw oracle.mismatch("must still fire r" + rule.number);
      }
    }
    return true;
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
      case "note" -> oracle.note(noted(goal));
      case "fresh" -> {}
      case "dive" -> {
        // To save time, the firings on the way down and up again are only counted.
        long depth = Value.of(parts.get(0)).term().asLong();
        spend(depth);
        push(() -> spend(depth));
        return add(ProgramGenerator.DIVE, List.of(Terms.of(0)));
      }
      case "=" -> {
        Value left = Value.of(parts.get(0));
        Value right = Value.of(parts.get(1));
        return left.isTyped() && right.kind() != Value.Kind.TERM
            ? left.sameAs(right)
            : unify(left.term(), right.term());
      }
      case "is" -> {
        Value result = Arithmetic.evaluate(parts.get(1));
        return parts.get(0) instanceof Var name
            ? bindings.unify(name, result.embedded(), unused -> false)
            : unify(Value.of(parts.get(0)).term(), result.term());
      }
      default -> {
        RandomProgram.Symbol symbol = rules.program.symbol(Match.name(goal));
        return symbol == null ? Primitives.holds(goal) : add(symbol, parts);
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

  private boolean add(RandomProgram.Symbol symbol, List<Term> arguments) {
    Stored constraint = new Stored(++clock, symbol, symbol.convert(arguments));
    store.add(constraint);
    allowErrorInAbsence();
    history.forgetBlockedBy(constraint, store);
    return activate(constraint, true);
  }

  /** Afterwards, the rules that negate it may be tried, since a binding can unblock them. */
  private boolean activate(Stored active, boolean isNew) {
    for (ParsedRule rule : Lists.reverse(rules.negating(active))) {
      push(() -> !store.contains(active) || tryRule(rule, Set.of()));
    }
    return tryOccurrence(active, isNew, 0, null);
  }

  /**
   * Fires some instance at an occurrence, or moves on if none is owed. A rule with a passive head
   * owes only those that have been there since the active constraint reached the occurrence.
   */
  private boolean tryOccurrence(
      Stored active, boolean isNew, int index, @Nullable Set<ParsedRule.Key> before) {
    if (!store.contains(active) || index == rules.occurrences(active).size()) {
      return true;
    }
    Rules.Occurrence occurrence = rules.occurrences(active).get(index);
    List<ParsedRule.Instance> instances = instances(active, occurrence);
    Set<ParsedRule.Key> owed = owed(instances);
    if (before != null && occurrence.rule().hasPassiveHead()) {
      owed.retainAll(before);
    }
    ParsedRule.Instance instance = pick(instances, owed, rules.commutes(occurrence));
    if (instance == null) {
      return push(() -> tryOccurrence(active, isNew, index + 1, null));
    }
    owed.remove(instance.key());
    Busy busy = isNew ? new Busy(active, occurrence.rule().number) : null;
    agenda = new Agenda(() -> tryOccurrence(active, isNew, index, owed), busy, agenda);
    return fire(instance);
  }

  /**
   * A removal may try any instance of a rule. It must try those that it has unblocked, and those of
   * a new constraint that has yet to reach the rule.
   */
  private boolean tryAfter(Removal removal, ParsedRule rule) {
    List<Stored> before = Stream.concat(store.stream(), removal.together().stream()).toList();
    return tryRule(
        rule,
        owed(
            rule.instances(store).stream()
                .filter(one -> one.key().heads().stream().allMatch(h -> h.age <= removal.time()))
                .filter(one -> one.prospect().isOwed())
                .filter(one -> isDue(one.key()) || rule.waitsFor(removal.constraint(), one, before))
                .toList()));
  }

  private boolean isDue(ParsedRule.Key key) {
    if (key.rule().hasPassiveHead()) {
      return false;
    }
    int depth = 0;
    for (Agenda next = agenda; next != null; next = next.rest()) {
      if (++depth % TASKS_PER_EFFORT == 0) {
        rules.effort.spend();
      }
      Busy busy = next.busy();
      if (busy != null
          && busy.rule() < key.rule().number
          && key.heads().contains(busy.constraint())) {
        return true;
      }
    }
    return false;
  }

  private boolean tryRule(ParsedRule rule, Set<ParsedRule.Key> wanted) {
    List<ParsedRule.Instance> instances = unfired(rule.instances(store));
    Set<ParsedRule.Key> owed = owed(instances);
    owed.retainAll(wanted);
    ParsedRule.Instance instance = pick(instances, owed, false);
    if (instance == null) {
      return true;
    }
    owed.remove(instance.key());
    push(() -> tryRule(rule, owed));
    return fire(instance);
  }

  private ParsedRule.@Nullable Instance pick(
      List<ParsedRule.Instance> instances, Set<ParsedRule.Key> owed, boolean commute) {
    if (instances.isEmpty()) {
      return null;
    }
    if (oracle.expectsEnding(Outcome.Ending.ERROR) && anyThrows(instances)) {
      throw new Outcome.Stop(Outcome.Ending.ERROR);
    }
    List<ParsedRule.Instance> likeliestFirst = candidates(instances, owed);
    return commute && !likeliestFirst.isEmpty() && owed.contains(likeliestFirst.get(0).key())
        ? likeliestFirst.get(0)
        : oracle.choose(likeliestFirst, owed.isEmpty());
  }

  private boolean fire(ParsedRule.Instance instance) {
    ParsedRule rule = instance.key().rule();
    spend(1);
    if (rule.propagates()) {
      history.add(instance.key());
    }
    List<Stored> removed = instance.key().removed();
    store.removeAll(removed);
    pushGoal(instantiate(instance, rule.body));
    for (Stored gone : Lists.reverse(removed)) {
      Removal removal = new Removal(gone, removed, clock);
      Lists.reverse(rules.negating(gone)).forEach(next -> push(() -> tryAfter(removal, next)));
    }
    return true;
  }

  /** To notice that an instance is blocked, a handler may run its guards after any change. */
  private void allowErrorInAbsence() {
    if (oracle.expectsEnding(Outcome.Ending.ERROR)
        && rules.withAbsence.stream().anyMatch(rule -> anyThrows(rule.instances(store)))) {
      throw new Outcome.Stop(Outcome.Ending.ERROR);
    }
  }

  private static boolean anyThrows(List<ParsedRule.Instance> instances) {
    return instances.stream().anyMatch(one -> !one.prospect().canFire());
  }

  private List<ParsedRule.Instance> instances(Stored active, Rules.Occurrence occurrence) {
    return unfired(occurrence.rule().instances(store, active, occurrence.head()));
  }

  private List<ParsedRule.Instance> unfired(List<ParsedRule.Instance> instances) {
    return instances.stream()
        .filter(one -> !one.prospect().canFire() || !history.forbids(one.key()))
        .toList();
  }

  private Set<ParsedRule.Key> owed(List<ParsedRule.Instance> instances) {
    return instances.stream()
        .filter(one -> one.prospect().isOwed())
        .map(ParsedRule.Instance::key)
        .filter(key -> !history.excuses(key))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Leaves out those that the oracle would turn down a step later, which only saves time. */
  private List<ParsedRule.Instance> candidates(
      List<ParsedRule.Instance> instances, Set<ParsedRule.Key> owed) {
    IdentityHashMap<ParsedRule.Instance, Integer> distances = new IdentityHashMap<>();
    List<ParsedRule.Instance> candidates = new ArrayList<>();
    for (ParsedRule.Instance one : oracle.arrange(instances)) {
      if (one.prospect().canFire()) {
        int distance = distance(one);
        if (distance == 0 || stepsLeft == 0 || mayUnblock(one)) {
          distances.put(one, distance);
          candidates.add(one);
        }
      }
    }
    candidates.sort(
        Comparator.<ParsedRule.Instance, Integer>comparing(distances::get)
            .thenComparing(one -> !owed.contains(one.key())));
    return candidates;
  }

  /** Returns how many notes the handler took before the one that an instance starts with. */
  private int distance(ParsedRule.Instance instance) {
    Term first = instance.key().rule().body;
    first = Match.name(first).equals(",") ? Match.arguments(first).get(0) : first;
    return Match.name(first).equals("note")
        ? oracle.notesBefore(noted(instantiate(instance, first)))
        : 0;
  }

  /** Returns whether its removals could fire other rules before its body starts. */
  private boolean mayUnblock(ParsedRule.Instance instance) {
    List<Stored> removed = instance.key().removed();
    return removed.stream()
        .flatMap(one -> rules.negating(one).stream())
        .anyMatch(rule -> !unfired(rule.instances(storeWithout(removed))).isEmpty());
  }

  private List<Stored> storeWithout(List<Stored> removed) {
    return store.stream().filter(one -> !removed.contains(one)).toList();
  }

  private static String noted(Term note) {
    return Outcome.show(Value.of(Match.arguments(note).get(0)).term().asList());
  }

  private Term instantiate(ParsedRule.Instance instance, Term part) {
    Map<Var, Term> fresh = new HashMap<>();
    return instance
        .match()
        .instantiate(part, name -> fresh.computeIfAbsent(name, unused -> bindings.newVar(null)));
  }

  /**
   * The constraints on a variable that gets bound must wake. Those on the variable that it is
   * aliased to must wake if it had any of its own, and otherwise may.
   */
  private boolean unify(Term a, Term b) {
    Map<Var, List<Stored>> holders = new HashMap<>();
    for (Stored constraint : store) {
      for (Var variable : Terms.variables(constraint.term)) {
        holders.computeIfAbsent(variable, unused -> new ArrayList<>()).add(constraint);
      }
    }
    Bindings.Trail mark = bindings.mark();
    // A younger variable that is much watched stays, and how much is the runtime's business.
    Predicate<Var> survives =
        younger -> holders.containsKey(younger) && oracle.choose(List.of(younger), true) == null;
    if (!bindings.unify(a, b, survives)) {
      return false;
    }
    Set<Stored> must = new HashSet<>();
    Set<Stored> may = new HashSet<>();
    for (Var bound : bindings.boundSince(mark)) {
      must.addAll(holders.getOrDefault(bound, List.of()));
      if (bound.deref() instanceof Var survivor) {
        (holders.containsKey(bound) ? must : may).addAll(holders.getOrDefault(survivor, List.of()));
      }
    }
    may.addAll(must);
    allowErrorInAbsence();
    List<ParsedRule.Key> blocked = history.doubtBlocked(store);
    push(
        () -> {
          history.forgetIfBlocked(blocked, store);
          return true;
        });
    return wake(may, must);
  }

  /** Wakes in any order. One that has nothing to do now could be woken now, so it is not owed. */
  private boolean wake(Set<Stored> may, Set<Stored> must) {
    List<Stored> busy = new ArrayList<>();
    Set<Stored> owed = new HashSet<>();
    for (Stored one : store.stream().filter(may::contains).toList()) {
      List<ParsedRule.Instance> own =
          rules.occurrences(one).stream().flatMap(at -> instances(one, at).stream()).toList();
      if (must.contains(one) && !owed(own).isEmpty()) {
        owed.add(one);
      }
      if (!own.isEmpty()
          || rules.negating(one).stream().anyMatch(at -> !unfired(at.instances(store)).isEmpty())) {
        busy.add(one);
      }
    }
    Stored next = oracle.choose(busy, owed.isEmpty());
    if (next == null) {
      return true;
    }
    Set<Stored> others = new HashSet<>(may);
    others.remove(next);
    push(() -> wake(others, owed));
    return activate(next, false);
  }

  private boolean spend(long steps) {
    stepsLeft -= steps;
    if (stepsLeft < 0) {
      throw new Outcome.Stop(Outcome.Ending.STEP_LIMIT);
    }
    return true;
  }

  private boolean pushGoal(Term goal) {
    return push(() -> solve(goal));
  }

  private boolean push(BooleanSupplier task) {
    agenda = new Agenda(task, null, agenda);
    return true;
  }
}
