package org.chr4j.processor.random.values;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimaps;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Terms;

/**
 * Checks every call on a plain handler. The propagations must be just those that each change made
 * possible. Which partners a removal takes is open, so those are checked and then followed.
 */
final class PlainRun {
  private static final int MOST_FIRINGS = 2500;

  private record Saved(Checkpoint checkpoint, Map<Long, Fact> store, List<Firing> firings) {}

  private final ValueProgram program;
  private final PlainHandler handler;
  private final Teller teller;
  private final Deque<Saved> checkpoints = new ArrayDeque<>();
  private final List<ValueRule.Match> owed = new ArrayList<>();
  private Map<Long, Fact> store = new TreeMap<>();
  private List<Firing> firings = List.of();

  PlainRun(ValueProgram program, PlainHandler handler) {
    this.program = program;
    this.handler = handler;
    this.teller = new Teller(handler);
  }

  /** Returns the firings that stand at the end. */
  List<Firing> check(List<Edit> edits) {
    for (int i = 0; i < edits.size() && firings.size() < MOST_FIRINGS; i++) {
      make(edits.get(i));
      assertWithMessage("facts")
          .that(Firing.factsIn(handler))
          .isEqualTo(List.copyOf(store.keySet()));
    }
    return firings;
  }

  private void make(Edit edit) {
    Fact fact = edit.fact();
    boolean stored = store.containsKey(fact.id());
    switch (edit.kind()) {
      case TELL -> tell(fact);
      case DROP -> {
        if (stored) {
          handler.tellTerm(Terms.compound("drop", fact.id()));
          remove(List.of(fact.id()));
          follow(rule -> rule.hasAbsence() ? rule.matches(store.values()) : List.of(), false);
        }
      }
      case CLOSE -> {
        if (stored) {
          handler.equal(teller.ends(fact), teller.rests(fact));
          Function<ValueRule, List<ValueRule.Match>> own = with(fact);
          change(own, () -> store.put(fact.id(), fact.closed()));
          follow(own, true);
        }
      }
      case REOPEN -> {}
      case CHECKPOINT ->
          checkpoints.push(new Saved(handler.newCheckpoint(), new TreeMap<>(store), firings));
      case ROLLBACK -> {
        if (!checkpoints.isEmpty()) {
          Saved saved = checkpoints.pop();
          saved.checkpoint().rollback();
          store = saved.store();
          firings = saved.firings();
          assertWithMessage("after a rollback").that(Firing.storedIn(handler)).isEqualTo(firings);
        }
      }
    }
  }

  private void tell(Fact fact) {
    if (fact.id() % 4 == 0) {
      handler.tellTerm(teller.goal(fact));
    } else {
      teller.call(handler, fact);
    }
    change(with(fact), () -> store.put(fact.id(), fact));
    follow(with(fact), true);
    if (program.isTransient(fact.relation())) {
      store.remove(fact.id());
    }
  }

  private Function<ValueRule, List<ValueRule.Match>> with(Fact fact) {
    return rule ->
        store.containsKey(fact.id())
            ? rule.matchesWith(store.get(fact.id()), store.values())
            : List.of();
  }

  private void remove(List<Long> ids) {
    change(
        rule -> rule.hasAbsence() ? rule.matches(store.values()) : List.of(),
        () -> ids.forEach(store::remove));
  }

  /** Changes the store, and owes the propagations among some matches that are new then. */
  private void change(Function<ValueRule, List<ValueRule.Match>> matches, Runnable change) {
    List<ValueRule> propagations = program.rules.stream().filter(rule -> !rule.removes()).toList();
    Set<ValueRule.Match> before = new HashSet<>();
    propagations.forEach(rule -> before.addAll(matches.apply(rule)));
    change.run();
    for (ValueRule rule : propagations) {
      matches.apply(rule).stream().filter(match -> !before.contains(match)).forEach(owed::add);
    }
  }

  /** Goes through the firings of a call, after which no removal may have one of the matches. */
  private void follow(Function<ValueRule, List<ValueRule.Match>> matches, boolean inRuleOrder) {
    List<Firing> all = Firing.storedIn(handler);
    List<Firing> propagations = new ArrayList<>();
    for (Firing firing : all.subList(firings.size(), all.size())) {
      ValueRule rule = program.rules.get(firing.rule());
      if (rule.removes()) {
        assertWithMessage("%s is a first match", firing)
            .that(rule.startsWith(firing, store))
            .isTrue();
        requireNoRemoval(inRuleOrder ? rule.number() : 0, matches);
        // What a removal unblocks fires before its body.
        remove(rule.removedBy(firing));
        settle(propagations);
      } else {
        propagations.add(firing);
      }
    }
    settle(propagations);
    requireNoRemoval(program.rules.size(), matches);
    firings = all;
  }

  private void requireNoRemoval(int before, Function<ValueRule, List<ValueRule.Match>> matches) {
    for (ValueRule rule : program.rules.subList(0, before)) {
      if (rule.removes()) {
        assertWithMessage("removals that were passed over").that(matches.apply(rule)).isEmpty();
      }
    }
  }

  /** On the same facts, a rule's firings must come in the order of the lists. */
  private void settle(List<Firing> propagations) {
    assertWithMessage("propagations")
        .that(byHeads(propagations))
        .isEqualTo(byHeads(owed.stream().map(ValueRule.Match::firing).toList()));
    propagations.clear();
    owed.clear();
  }

  private ListMultimap<Object, Firing> byHeads(List<Firing> firings) {
    return Multimaps.index(
        firings,
        firing ->
            program.rules.get(firing.rule()).walksInOrder()
                ? List.of(firing.rule(), firing.ids())
                : firing);
  }
}
