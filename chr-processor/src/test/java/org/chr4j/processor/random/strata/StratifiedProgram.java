package org.chr4j.processor.random.strata;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;
import org.jspecify.annotations.Nullable;

/**
 * A random adaptive program, with its evaluation from scratch. It is built a relation at a time
 * from the earlier ones, and is confluent: a rule that could see a constraint before its removal is
 * made to read a view, which puts it in a higher stratum.
 */
final class StratifiedProgram extends Program {
  /** What a run from scratch gives, and all that its bodies pass to {@link Probes#tap}. */
  static final class Outcome {
    final Store store = new Store();
    final Set<Object> tapped = new HashSet<>();
    boolean consistent = true;
  }

  private final List<Consumer<Outcome>> steps = new ArrayList<>();
  private final Map<Relation, Integer> strata = new HashMap<>();

  /** The relations that lose duplicates, and those that lose more. */
  private final Set<Relation> sets = new HashSet<>();

  private final Set<Relation> pruned = new HashSet<>();
  private boolean termsAllowed;
  private int ofBindings;

  StratifiedProgram(Dice dice) {
    super(dice, Mode.ADAPTIVE);
    boolean binds = withTerms && dice.percent(40);
    termsAllowed = withTerms && !binds;
    addInput();
    if (binds) {
      addBinder();
    }
    addInput();
    for (int more = 2 + dice.below(3); more > 0; more--) {
      switch (dice.below(10)) {
        case 0 -> addInput();
        case 1, 2 -> addClosure();
        case 3 -> addRelaxation();
        case 4 -> addRewriting();
        default -> addDerived();
      }
    }
    for (int more = dice.pick(List.of(0, 0, 1, 2)); more > 0; more--) {
      addFailure();
    }
    addQuestions(relations);
  }

  @Override
  Run start(Batch batch, String name) {
    return new AdaptiveRun(this, batch.newAdaptiveHandler(name));
  }

  Outcome evaluate(List<Fact> facts) {
    Outcome outcome = new Outcome();
    facts.forEach(fact -> tell(fact, outcome));
    steps.forEach(step -> step.accept(outcome));
    return outcome;
  }

  private static void tell(Fact fact, Outcome outcome) {
    if (fact.relation().equals(Relation.EQUAL)) {
      outcome.consistent &= outcome.store.unify(fact.values().get(0), fact.values().get(1));
    } else if (fact.relation().equals(Clause.FAIL)) {
      outcome.consistent = false;
    } else if (!fact.relation().equals(Clause.TRUE)) {
      outcome.store.add(fact);
    }
  }

  private String nextName() {
    return "r" + relations.size();
  }

  private void addInput() {
    Relation input = Relation.choose(dice, nextName(), termsAllowed);
    inputs.add(input);
    finish(input, dice.percent(15));
  }

  /** Only what comes before the first term may decide a binding, or there would be a cycle. */
  private void addBinder() {
    Relation binder = new Relation(nextName(), List.of(Sort.TERM, Sort.LONG));
    Conjunction match = new Conjunction(dice, relations);
    Expression variable = match.fresh(Sort.TERM);
    match.head(binder, List.of(variable, match.fresh(Sort.LONG)));
    match.variables.remove(variable);
    match.conditions(70);
    ofBindings = stratumOf(match);
    add(
        new Clause(
            match,
            false,
            Relation.EQUAL,
            List.of(variable, match.argument(Sort.LONG, match.variables).orElseThrow())));
    inputs.add(binder);
    relations.add(binder);
    termsAllowed = true;
  }

  private void addDerived() {
    boolean isSet = dice.percent(30);
    Conjunction match = conjunction(isSet, 65);
    Clause first = Clause.defining(dice, nextName(), match, false, match.variables, termsAllowed);
    add(first);
    if (dice.percent(30)) {
      Conjunction other = conjunction(isSet, 50);
      Clause.telling(dice, first.target(), other, false, other.variables).ifPresent(this::add);
    }
    if (dice.percent(15) && first.target().sorts().stream().noneMatch(Sort::isCollection)) {
      inputs.add(first.target());
    }
    finish(first.target(), isSet);
  }

  /** Adds an input that a rule turns into another relation. */
  private void addRewriting() {
    Relation input = Relation.choose(dice, nextName(), termsAllowed);
    Clause rewriting = removal(input, "r" + (relations.size() + 1));
    inputs.add(input);
    relations.add(input);
    finish(rewriting.target(), false);
  }

  private void addClosure() {
    Sort sort = termsAllowed && dice.percent(30) ? Sort.TERM : Sort.LONG;
    Relation closure =
        new Relation(nextName(), dice.percent(50) ? List.of(sort) : List.of(sort, Sort.LONG));
    rules.add(0, closure.general("X") + " \\ " + closure.general("X") + " <=> true");
    sets.add(closure);
    Conjunction base = conjunction(true, 30);
    add(Clause.telling(dice, closure, base, false, base.variables).orElseThrow());
    Conjunction step = new Conjunction(dice, relations);
    step.head(closure);
    step.head(closure.sorts().size() == 2 && dice.percent(30) ? closure : dice.pick(relations));
    // A count that fed itself would have no end.
    List<Expression> candidates = List.copyOf(step.variables);
    step.conditions(35);
    lift(step, true, closure);
    Clause recursion = Clause.telling(dice, closure, step, false, candidates).orElseThrow();
    rules.add(recursion.toString());
    raise(closure, stratumOf(step));
    steps.add(outcome -> close(recursion, outcome));
    relations.add(closure);
  }

  /** Adds distances, of which only the shortest for each key stays. */
  private void addRelaxation() {
    Relation distance = new Relation(nextName(), List.of(Sort.LONG, Sort.LONG));
    rules.add(0, "%1$s(K, A) \\ %1$s(K, B) <=> A =< B | true".formatted(distance.name()));
    Conjunction base = conjunction(true, 30);
    add(Clause.telling(dice, distance, base, false, base.variables).orElseThrow());
    Conjunction step = new Conjunction(dice, relations);
    Expression length = step.fresh(Sort.LONG);
    step.head(distance, List.of(step.fresh(Sort.LONG), length));
    step.variables.remove(length);
    step.head(dice.pick(relations));
    List<Expression> candidates = List.copyOf(step.variables);
    step.conditions(25);
    lift(step, true, distance);
    Clause relaxation =
        new Clause(
            step,
            false,
            distance,
            List.of(
                step.argument(Sort.LONG, candidates).orElseThrow(),
                length.with("+", Expression.constant(1))));
    rules.add(relaxation.toString());
    raise(distance, stratumOf(step));
    steps.add(outcome -> relax(relaxation, outcome));
    pruned.add(distance);
    relations.add(distance);
  }

  private void addFailure() {
    Conjunction match = conjunction(true, 70);
    match
        .argument(Sort.LONG, match.variables)
        .ifPresent(
            value ->
                match.require(Part.compare(value, dice.pick("=:=", ">"), Expression.constant(2))));
    add(new Clause(match, false, Clause.FAIL, List.of()));
  }

  private void finish(Relation relation, boolean isSet) {
    if (isSet) {
      rules.add(
          dice.percent(50) ? 0 : rules.size(),
          relation.general("X") + " \\ " + relation.general("X") + " <=> true");
      sets.add(relation);
      steps.add(outcome -> dropDuplicates(relation, outcome.store));
    }
    if (!relations.isEmpty() && dice.percent(20)) {
      removal(relation, null);
    }
    relations.add(relation);
  }

  /**
   * Adds a rule that removes some of a relation, and with a name tells a new one in their place.
   */
  private Clause removal(Relation relation, @Nullable String successor) {
    Conjunction match = new Conjunction(dice, relations);
    if (dice.percent(35)) {
      match.head(dice.pick(relations));
    }
    List<Expression> own = match.head(relation);
    match.conditions(70);
    lift(match, true, relation);
    boolean unique = match.heads.size() == 1 && !match.left(0).contains("each");
    Clause clause =
        successor == null
            ? new Clause(match, true, Clause.TRUE, List.of())
            : Clause.defining(
                dice, successor, match, true, unique ? match.variables : own, termsAllowed);
    add(clause);
    raise(relation, stratumOf(match));
    pruned.add(relation);
    return clause;
  }

  private Conjunction conjunction(boolean forSet, int chance) {
    Conjunction match = new Conjunction(dice, relations);
    match.head(dice.pick(relations));
    if (dice.percent(25)) {
      match.head(dice.pick(relations));
    }
    match.conditions(chance);
    lift(match, forSet, Clause.TRUE);
    return match;
  }

  /** Puts a rule above whatever could still change its heads, other than the given one. */
  private void lift(Conjunction match, boolean forSet, Relation own) {
    for (Relation head : match.heads) {
      boolean shrinks =
          pruned.contains(head)
              || (sets.contains(head) && (!forSet || Collections.frequency(match.heads, head) > 1));
      if (shrinks && !head.equals(own) && stratumOf(match) <= stratumOf(head)) {
        match.view(head);
      }
    }
    if (match.reads()
        && stratumOf(match) <= ofBindings
        && match.heads.stream().anyMatch(Relation::hasTerms)) {
      match.view(relations.stream().filter(Relation::hasTerms).findFirst().orElseThrow());
    }
  }

  private int stratumOf(Relation relation) {
    return Math.max(strata.getOrDefault(relation, 0), relation.hasTerms() ? ofBindings : 0);
  }

  private int stratumOf(Conjunction match) {
    return IntStream.concat(
            match.heads.stream().mapToInt(this::stratumOf),
            match.viewed.stream().mapToInt(one -> stratumOf(one) + 1))
        .max()
        .orElseThrow();
  }

  private void raise(Relation relation, int stratum) {
    strata.merge(relation, stratum, Math::max);
  }

  private void add(Clause clause) {
    rules.add(dice.below(rules.size() + 1), clause.toString());
    raise(clause.target(), stratumOf(clause.match()));
    steps.add(
        outcome -> {
          for (Frame frame : clause.matches(outcome.store)) {
            Store.Entry last = Iterables.getLast(frame.heads());
            if (!clause.removes() || outcome.store.of(last.fact().relation()).remove(last)) {
              clause.tapped(frame).forEach(outcome.tapped::add);
              tell(clause.result(frame), outcome);
            }
          }
        });
  }

  private static void dropDuplicates(Relation relation, Store store) {
    Set<Fact> seen = new HashSet<>();
    store.of(relation).removeIf(entry -> !seen.add(store.resolve(entry.fact())));
  }

  private static void close(Clause recursion, Outcome outcome) {
    Store store = outcome.store;
    dropDuplicates(recursion.target(), store);
    for (int size = -1; size != store.of(recursion.target()).size(); ) {
      size = store.of(recursion.target()).size();
      for (Frame frame : recursion.matches(store)) {
        recursion.tapped(frame).forEach(outcome.tapped::add);
        if (store.find(recursion.result(frame)).isEmpty()) {
          store.add(recursion.result(frame));
        }
      }
    }
  }

  private static void relax(Clause relaxation, Outcome outcome) {
    List<Store.Entry> entries = outcome.store.of(relaxation.target());
    Map<Object, Long> best = new HashMap<>();
    for (Map<Object, Long> before = null; !best.equals(before); ) {
      before = Map.copyOf(best);
      Stream.concat(
              entries.stream().map(Store.Entry::fact),
              relaxation.matches(outcome.store).stream().map(relaxation::result))
          .forEach(
              fact -> best.merge(fact.values().get(0), (Long) fact.values().get(1), Math::min));
      entries.clear();
      best.forEach(
          (key, length) -> outcome.store.add(new Fact(relaxation.target(), List.of(key, length))));
    }
  }
}
