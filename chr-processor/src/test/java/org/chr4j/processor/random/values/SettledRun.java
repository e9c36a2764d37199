package org.chr4j.processor.random.values;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.SatHandler;

/**
 * Checks an adaptive or a SAT handler, which promise no order: its state must be one that the rules
 * could reach from the facts that are told, and in which none can fire.
 */
final class SettledRun {
  private final ValueProgram program;
  private final ChrHandler handler;
  private final Teller teller;
  private final Map<Long, Fact> told = new TreeMap<>();

  SettledRun(ValueProgram program, ChrHandler handler) {
    this.program = program;
    this.handler = handler;
    this.teller = new Teller(handler);
  }

  /** Returns the firings that stand at the end. */
  List<Firing> check(List<Edit> edits) {
    for (Edit edit : edits) {
      if (edit.kind() == Edit.Kind.CHECKPOINT) {
        checkState();
      } else if (edit.kind() == Edit.Kind.TELL || told.containsKey(edit.fact().id())) {
        make(edit.kind(), edit.fact());
      }
    }
    return checkState();
  }

  private void make(Edit.Kind kind, Fact fact) {
    int label = Math.toIntExact(fact.id());
    if (kind == Edit.Kind.TELL) {
      if (handler instanceof SatHandler sat) {
        sat.add((Formula) teller.call(sat, fact));
      } else {
        teller.call(((AdaptiveHandler) handler).assume(label), fact);
      }
      told.put(fact.id(), fact);
    } else if (kind == Edit.Kind.CLOSE) {
      if (handler instanceof SatHandler sat) {
        sat.add(sat.equal(teller.ends(fact), teller.rests(fact)));
      } else {
        ((AdaptiveHandler) handler).assume(-label).equal(teller.ends(fact), teller.rests(fact));
      }
      told.put(fact.id(), fact.closed());
    } else if (kind == Edit.Kind.REOPEN && handler instanceof AdaptiveHandler adaptive) {
      adaptive.delete(-label);
      told.put(fact.id(), fact);
    } else if (kind == Edit.Kind.DROP && handler instanceof AdaptiveHandler adaptive) {
      adaptive.delete(label);
      told.remove(fact.id());
    }
  }

  private List<Firing> checkState() {
    if (handler instanceof SatHandler sat) {
      assertThat(sat.solve()).isEqualTo(Status.UNKNOWN);
    }
    List<Firing> firings = Firing.storedIn(handler);
    Map<Long, Fact> left = new TreeMap<>(told);
    Multiset<Firing> propagations = HashMultiset.create();
    for (Firing firing : firings) {
      ValueRule rule = program.rules.get(firing.rule());
      if (rule.removes()) {
        assertWithMessage("%s is a first match", firing)
            .that(rule.startsWith(firing, told))
            .isTrue();
        for (long id : rule.removedBy(firing)) {
          assertWithMessage("%s is removed once", id).that(left.remove(id)).isNotNull();
        }
      } else {
        propagations.add(firing);
      }
    }
    assertWithMessage("facts").that(Firing.factsIn(handler)).isEqualTo(List.copyOf(left.keySet()));
    assertWithMessage("missing firings")
        .that(Multisets.difference(possible(left, rule -> true), propagations))
        .isEmpty();
    assertWithMessage("unfounded firings")
        .that(Multisets.difference(propagations, possible(told, rule -> !rule.removes())))
        .isEmpty();
    return firings;
  }

  private Multiset<Firing> possible(Map<Long, Fact> facts, Predicate<ValueRule> wanted) {
    List<Firing> firings =
        program.rules.stream()
            .filter(wanted)
            .flatMap(rule -> rule.matches(facts.values()).stream())
            .map(ValueRule.Match::firing)
            .toList();
    // In SAT mode the store is a set.
    return HashMultiset.create(handler instanceof SatHandler ? Set.copyOf(firings) : firings);
  }
}
