package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** A rule as terms, and its instances in a store, found by trying everything. */
final class ParsedRule {
  /** A rule with the constraints in its heads. */
  record Key(ParsedRule rule, List<Stored> heads) {
    List<Stored> removed() {
      return IntStream.range(0, heads.size())
          .filter(i -> rule.heads().get(i).removed())
          .mapToObj(heads::get)
          .toList();
    }
  }

  enum Prospect {
    FIRES,
    /** It fires if an index skips the blockers that overflow, unless it is skipped itself. */
    MAY_FIRE,
    THROWS,
    /** An index may skip it, or a negated head may be tested first. */
    MAY_THROW;

    boolean canFire() {
      return this == FIRES || this == MAY_FIRE;
    }

    boolean isOwed() {
      return this == FIRES || this == THROWS;
    }
  }

  record Instance(Key key, Match match, Prospect prospect) {}

  record Head(RandomProgram.Symbol symbol, List<Term> patterns, boolean removed, boolean passive) {}

  private record Conjunction(List<Head> heads, Term guard) {}

  /** The constraints that match the negated heads for one instance. */
  private static final class Blockers {
    final Set<Stored> all = new HashSet<>();
    final Set<Stored> missedWhenRemoved = new HashSet<>();
    boolean overflows;
    boolean fails;
  }

  final int number;
  final Term body;
  private final Conjunction positive;
  private final List<Conjunction> absences = new ArrayList<>();
  private final Effort effort;

  ParsedRule(RandomProgram program, int number, Effort effort) {
    RandomProgram.Rule rule = program.rules().get(number);
    Map<String, Var> variables = new HashMap<>();
    Bindings source = new Bindings();
    Function<String, Term> reader =
        text ->
            TermReader.parse(
                Value.readable(text),
                Operators.standard(),
                name ->
                    name.equals("_")
                        ? source.newVar(null)
                        : variables.computeIfAbsent(name, source::newVar));
    this.number = number;
    this.effort = effort;
    this.body = reader.apply(rule.body());
    this.positive = read(rule.heads(), rule.guard(), program, reader);
    rule.absences().forEach(one -> absences.add(read(one.heads(), one.guard(), program, reader)));
  }

  List<Head> heads() {
    return positive.heads();
  }

  Stream<Head> negatedHeads() {
    return absences.stream().flatMap(absence -> absence.heads().stream());
  }

  boolean hasAbsence() {
    return !absences.isEmpty();
  }

  boolean hasPassiveHead() {
    return Stream.concat(heads().stream(), negatedHeads()).anyMatch(Head::passive);
  }

  boolean propagates() {
    return heads().stream().noneMatch(Head::removed);
  }

  /** Returns all instances, newest constraints first. */
  List<Instance> instances(List<Stored> store) {
    return instances(store, null, -1);
  }

  /** Returns the instances with the active constraint in a certain head. */
  List<Instance> instances(List<Stored> store, @Nullable Stored active, int position) {
    List<Instance> found = new ArrayList<>();
    boolean hasPartner = active == null || heads().size() > 1;
    if (active == null || matches(heads().get(position), active, new Match())) {
      join(
          heads(),
          i -> i == position ? List.of(Objects.requireNonNull(active)) : store,
          new ArrayList<>(),
          0,
          new Match(),
          (heads, match) ->
              judge(new Key(this, List.copyOf(heads)), match, store, hasPartner, found));
    }
    return found;
  }

  /** Returns whether the removal of a constraint from the store would try an instance. */
  boolean waitsFor(Stored blocker, Instance instance, List<Stored> store) {
    return blockers(instance.key(), instance.match(), store).missedWhenRemoved.contains(blocker);
  }

  /**
   * Returns the constraints that block an instance that has fired, or null if its guard is false.
   */
  @Nullable Set<Stored> blockers(Key key, List<Stored> store) {
    Match match = new Match();
    for (int i = 0; i < heads().size(); i++) {
      matches(heads().get(i), key.heads().get(i), match);
    }
    try {
      return match.entails(positive.guard()) ? blockers(key, match, store).all : null;
    } catch (Outcome.Stop error) {
      return null;
    }
  }

  private void judge(
      Key key, Match match, List<Stored> store, boolean hasPartner, List<Instance> found) {
    try {
      if (!match.entails(positive.guard())) {
        return;
      }
    } catch (Outcome.Stop error) {
      boolean avoidable = hasAbsence() || (error instanceof Outcome.Overflow && heads().size() > 1);
      found.add(new Instance(key, match, avoidable ? Prospect.MAY_THROW : Prospect.THROWS));
      return;
    }
    Blockers blockers = blockers(key, match, store);
    if (blockers.overflows || blockers.fails) {
      found.add(new Instance(key, match, Prospect.MAY_THROW));
    }
    if (!blockers.all.isEmpty()) {
      return;
    }
    if (!blockers.overflows || !hasPartner) {
      found.add(new Instance(key, match, blockers.fails ? Prospect.THROWS : Prospect.FIRES));
    } else if (!blockers.fails) {
      found.add(new Instance(key, match, Prospect.MAY_FIRE));
    }
  }

  private Blockers blockers(Key key, Match match, List<Stored> store) {
    Blockers blockers = new Blockers();
    for (Conjunction absence : absences) {
      join(
          absence.heads(),
          unused -> store,
          new ArrayList<>(key.heads()),
          0,
          match.inner(),
          (chosen, inner) ->
              test(absence, chosen.subList(key.heads().size(), chosen.size()), inner, blockers));
    }
    return blockers;
  }

  private static void test(Conjunction absence, List<Stored> chosen, Match match, Blockers into) {
    try {
      if (match.entails(absence.guard())) {
        into.all.addAll(chosen);
        IntStream.range(0, chosen.size())
            .filter(i -> !absence.heads().get(i).passive())
            .forEach(i -> into.missedWhenRemoved.add(chosen.get(i)));
      }
    } catch (Outcome.Overflow overflow) {
      into.overflows = true;
    } catch (Outcome.Stop error) {
      into.fails = true;
    }
  }

  private void join(
      List<Head> heads,
      IntFunction<List<Stored>> candidates,
      List<Stored> chosen,
      int position,
      Match match,
      BiConsumer<List<Stored>, Match> onMatch) {
    if (position == heads.size()) {
      onMatch.accept(chosen, match);
      return;
    }
    Head head = heads.get(position);
    List<Stored> store = candidates.apply(position);
    for (int i = store.size() - 1; i >= 0; i--) {
      Stored next = store.get(i);
      if (next.symbol.name().equals(head.symbol().name()) && !chosen.contains(next)) {
        effort.spend();
        Match longer = match.copy();
        if (matches(head, next, longer)) {
          chosen.add(next);
          join(heads, candidates, chosen, position + 1, longer, onMatch);
          chosen.remove(chosen.size() - 1);
        }
      }
    }
  }

  private static boolean matches(Head head, Stored constraint, Match match) {
    for (int i = 0; i < head.patterns().size(); i++) {
      if (!match.matches(head.patterns().get(i), constraint.arguments.get(i))) {
        return false;
      }
    }
    return true;
  }

  private static Conjunction read(
      List<RandomProgram.Head> heads,
      String guard,
      RandomProgram program,
      Function<String, Term> reader) {
    List<Head> parsed = new ArrayList<>();
    for (RandomProgram.Head head : heads) {
      Term pattern = reader.apply(head.pattern());
      RandomProgram.Symbol symbol = Objects.requireNonNull(program.symbol(Match.name(pattern)));
      parsed.add(new Head(symbol, Match.arguments(pattern), head.removed(), head.passive()));
    }
    return new Conjunction(parsed, reader.apply(guard));
  }
}
