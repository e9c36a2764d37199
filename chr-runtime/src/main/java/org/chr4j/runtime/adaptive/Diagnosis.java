package org.chr4j.runtime.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.runtime.EvaluationException;
import org.jspecify.annotations.Nullable;

/**
 * Narrows conflicts down, and finds further ones, by trials that it undoes. The caller has access.
 */
final class Diagnosis {
  /** Up to so many, a deletion for each costs less than telling them all again. */
  private static final int FEW = 16;

  /** What can be taken back as one: a label with the last fact under it, or else an insertion. */
  private record Assumed(@Nullable Integer label, Fact last) {
    List<Fact> facts() {
      return label == null ? List.of(last) : Assumptions.chain(last);
    }

    long age() {
      return last.age;
    }
  }

  private final AdaptiveEngine engine;
  private final DerivationGraph derivation;
  private final boolean variesInsertions;

  /** The rule that failed in the last trial that was kept. */
  private String rule = "";

  /** Starts a diagnosis, which otherwise takes insertions for permanent. */
  Diagnosis(AdaptiveEngine engine, boolean variesInsertions) {
    this.engine = engine;
    this.derivation = engine.derivation;
    this.variesInsertions = variesInsertions;
  }

  /** Returns what the failure that stands rests on. */
  Conflict explain() {
    return describe(blamed());
  }

  /** Returns a conflict from which nothing can be spared. */
  Conflict minimise() {
    return describe(minimal());
  }

  /** Goes from one minimal conflict to the next, by taking back the youngest part of each. */
  List<Conflict> findAll() {
    return trial(
        () -> {
          List<Conflict> conflicts = new ArrayList<>();
          for (boolean goesOn = true; goesOn && derivation.failed() != null; ) {
            List<Assumed> conflict = minimal();
            conflicts.add(describe(conflict));
            goesOn =
                conflict.stream()
                    .sorted(Comparator.comparingLong(Assumed::age).reversed())
                    .anyMatch(part -> withdraw(List.of(part), false));
          }
          return List.copyOf(conflicts);
        });
  }

  private List<Assumed> blamed() {
    Firing failed = Objects.requireNonNull(derivation.failed());
    Grounds grounds = Grounds.of(failed);
    List<Assumed> walked = assumed(grounds.labels(), grounds.insertions());
    rule = failed.rule.name();
    // What keeps a constraint out of a view is in no derivation, so only a trial can show it.
    if (grounds.readsViews() && derivation.strata.viewsCanShrink) {
      List<Assumed> all = all();
      if (!trial(() -> withdraw(without(all, walked), true))) {
        return narrow(all, all);
      }
    }
    return walked;
  }

  private List<Assumed> minimal() {
    List<Assumed> blamed = blamed();
    return narrow(all(), blamed);
  }

  private List<Assumed> narrow(List<Assumed> all, List<Assumed> blamed) {
    if (blamed.size() > FEW) {
      List<Assumed> candidates = alongTheDerivation(blamed);
      Set<Assumed> needed = trial(() -> halve(all, candidates));
      if (needed != null) {
        return blamed.stream().filter(needed::contains).toList();
      }
    }
    return trial(() -> spareEach(without(all, blamed), blamed));
  }

  /**
   * In this order a half derives its own part of the failure, which the trials in it then share.
   */
  private List<Assumed> alongTheDerivation(List<Assumed> parts) {
    Map<Fact, Assumed> owners = new HashMap<>();
    parts.forEach(part -> part.facts().forEach(fact -> owners.put(fact, part)));
    Stream<Assumed> walked =
        Grounds.of(derivation.failed()).assumptions().stream()
            .filter(owners::containsKey)
            .map(owners::get);
    return Stream.concat(walked, parts.stream()).distinct().toList();
  }

  /**
   * Takes back one after another for as long as a failure stays, and returns those that are left.
   */
  private List<Assumed> spareEach(List<Assumed> others, List<Assumed> candidates) {
    List<Assumed> pending = new ArrayList<>(withdraw(others, true) ? List.of() : others);
    Set<Assumed> needed = new LinkedHashSet<>(candidates);
    // Under an absence or an aggregate, taking one back can make another needless.
    for (int before = -1; before != needed.size(); ) {
      before = needed.size();
      for (Assumed candidate : List.copyOf(needed)) {
        pending.add(candidate);
        if (withdraw(pending, true)) {
          needed.remove(candidate);
          pending.clear();
        } else {
          pending.remove(pending.size() - 1);
        }
      }
      before = derivation.strata.exist() ? before : needed.size();
    }
    return List.copyOf(needed);
  }

  /**
   * Tells the candidates again, half by half, which is Junker's "QuickXplain". Returns null if they
   * raise an error or no longer fail, as they may when the order of the rules matters, or if an
   * absence or an aggregate has misled it into keeping too much.
   */
  private @Nullable Set<Assumed> halve(List<Assumed> all, List<Assumed> candidates) {
    try {
      takeBack(all);
      List<Assumed> needed = neededAmong(candidates);
      if (derivation.strata.exist() && !needed.isEmpty() && canSpareOne(needed)) {
        return null;
      }
      tell(needed);
      return noteFailure() ? Set.copyOf(needed) : null;
    } catch (EvaluationException undefined) {
      return null;
    }
  }

  private List<Assumed> neededAmong(List<Assumed> candidates) {
    if (derivation.failed() != null || candidates.size() == 1) {
      return derivation.failed() == null ? candidates : List.of();
    }
    List<Assumed> first = candidates.subList(0, candidates.size() / 2);
    List<Assumed> second = neededBeside(first, candidates.subList(first.size(), candidates.size()));
    return Stream.concat(neededBeside(second, first).stream(), second.stream()).toList();
  }

  private List<Assumed> neededBeside(List<Assumed> given, List<Assumed> candidates) {
    return beside(given, () -> neededAmong(candidates));
  }

  /** Returns whether the store would fail if it were told all but one of some parts. */
  private boolean canSpareOne(List<Assumed> parts) {
    if (parts.size() == 1) {
      return derivation.failed() != null;
    }
    List<Assumed> first = parts.subList(0, parts.size() / 2);
    List<Assumed> second = parts.subList(first.size(), parts.size());
    return beside(first, () -> canSpareOne(second)) || beside(second, () -> canSpareOne(first));
  }

  private <T> T beside(List<Assumed> given, Supplier<T> work) {
    return trial(
        () -> {
          tell(given);
          return work.get();
        });
  }

  private void tell(List<Assumed> parts) {
    Assumptions assumptions = derivation.assumptions;
    parts.stream()
        .flatMap(part -> part.facts().stream())
        .sorted(Comparator.comparingLong(fact -> fact.age))
        .forEach(fact -> assumptions.tell(null, fact.afresh(assumptions.permanent)));
    engine.settle();
  }

  /** Takes assumptions back, unless that raises an error or, if it must not, repairs the store. */
  private boolean withdraw(List<Assumed> parts, boolean mustFail) {
    DerivationGraph.Level level = derivation.begin();
    boolean kept = false;
    try {
      takeBack(parts);
      kept = !mustFail || noteFailure();
    } catch (EvaluationException undefined) {
      // Without a binding that some body needs, the others raise an error and do not fail.
      kept = false;
    } finally {
      engine.end(level, kept);
    }
    return kept;
  }

  private void takeBack(List<Assumed> parts) {
    Retraction retraction = new Retraction();
    for (Assumed part : parts) {
      if (part.label() == null) {
        derivation.assumptions.withdraw(part.last(), true, retraction);
      } else {
        derivation.assumptions.withdraw(part.label(), retraction);
      }
    }
    derivation.retract(retraction);
    engine.settle();
  }

  private boolean noteFailure() {
    Firing failed = derivation.failed();
    rule = failed == null ? rule : failed.rule.name();
    return failed != null;
  }

  private <T extends @Nullable Object> T trial(Supplier<T> work) {
    DerivationGraph.Level level = derivation.begin();
    try {
      return work.get();
    } finally {
      engine.end(level, false);
    }
  }

  private List<Assumed> all() {
    return assumed(derivation.assumptions.labels(), derivation.assumptions.insertions());
  }

  private List<Assumed> assumed(Set<Integer> labels, List<Fact> insertions) {
    return Stream.concat(
            labels.stream()
                .map(label -> new Assumed(label, derivation.assumptions.lastUnder(label))),
            (variesInsertions ? insertions : List.<Fact>of())
                .stream()
                    .sorted(Comparator.comparingLong(fact -> fact.age))
                    .map(fact -> new Assumed(null, fact)))
        .toList();
  }

  private static List<Assumed> without(List<Assumed> all, List<Assumed> some) {
    Set<Assumed> left = new LinkedHashSet<>(all);
    some.forEach(left::remove);
    return List.copyOf(left);
  }

  private Conflict describe(List<Assumed> parts) {
    SortedSet<Integer> labels = new TreeSet<>();
    List<Record> facts = new ArrayList<>();
    for (Assumed part : parts) {
      if (part.label() == null) {
        facts.add(part.last().toRecordAsWritten());
      } else {
        labels.add(part.label());
      }
    }
    return new Conflict(labels, facts, rule);
  }
}
