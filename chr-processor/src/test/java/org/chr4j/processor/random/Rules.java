package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.chr4j.runtime.syntax.TermReader;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/** A program as terms, and the instances of its rules in a store, found by trying everything. */
final class Rules {
  record Stored(long id, Term term) {}

  /** A rule with the identities of the constraints in its heads. */
  record Key(int rule, List<Long> heads) {}

  /** An instance whose guard holds, or else throws. */
  record Instance(Key key, List<Stored> removed, Match match, Term body, boolean guardThrows) {}

  record Occurrence(int rule, int head) {}

  private record Parsed(List<Term> heads, Term guard, Term body) {}

  private final RandomProgram program;
  private final List<Parsed> parsed = new ArrayList<>();
  private final Map<String, List<Occurrence>> occurrences = new HashMap<>();
  private long effort;

  Rules(RandomProgram program) {
    this.program = program;
    for (RandomProgram.Rule rule : program.rules()) {
      List<String> patterns = rule.heads().stream().map(RandomProgram.Head::pattern).toList();
      Compound parts =
          TermReader.parse("r(%s, (%s), (%s))".formatted(patterns, rule.guard(), rule.body()))
              .asCompound();
      List<Term> heads = parts.arg(0).asList();
      for (boolean removed : List.of(true, false)) {
        for (int i = 0; i < heads.size(); i++) {
          if (rule.heads().get(i).removed() == removed && !rule.heads().get(i).passive()) {
            occurrences
                .computeIfAbsent(Match.name(heads.get(i)), unused -> new ArrayList<>())
                .add(new Occurrence(parsed.size(), i));
          }
        }
      }
      parsed.add(new Parsed(heads, parts.arg(1), parts.arg(2)));
    }
  }

  /** Returns how many partners have been tried so far. */
  long effort() {
    return effort;
  }

  List<RandomProgram.Symbol> symbols() {
    return program.symbols();
  }

  List<Occurrence> occurrences(Stored constraint) {
    return occurrences.getOrDefault(Match.name(constraint.term()), List.of());
  }

  boolean hasPassiveHead(Occurrence occurrence) {
    return heads(occurrence).stream().anyMatch(RandomProgram.Head::passive);
  }

  /** Returns the instances with the active constraint at the occurrence, newest partners first. */
  List<Instance> instances(Stored active, Occurrence occurrence, List<Stored> store) {
    List<Instance> found = new ArrayList<>();
    Match match = new Match();
    if (match.matches(
        parsed.get(occurrence.rule()).heads().get(occurrence.head()), active.term())) {
      extend(List.of(), match, active, occurrence, store, found);
    }
    return found;
  }

  private void extend(
      List<Stored> chosen,
      Match match,
      Stored active,
      Occurrence occurrence,
      List<Stored> store,
      List<Instance> found) {
    Parsed rule = parsed.get(occurrence.rule());
    if (chosen.size() == rule.heads().size()) {
      try {
        if (match.entails(rule.guard())) {
          found.add(instance(occurrence, chosen, match, false));
        }
      } catch (Outcome.Stop error) {
        found.add(instance(occurrence, chosen, match, true));
      }
      return;
    }
    Term head = rule.heads().get(chosen.size());
    for (int i = store.size() - 1; i >= 0; i--) {
      Stored next = store.get(i);
      if ((next == active) == (chosen.size() == occurrence.head())
          && Match.name(head).equals(Match.name(next.term()))
          && chosen.stream().noneMatch(other -> other == next)) {
        effort++;
        Match longer = match.copy();
        if (longer.matches(head, next.term())) {
          List<Stored> heads = new ArrayList<>(chosen);
          heads.add(next);
          extend(heads, longer, active, occurrence, store, found);
        }
      }
    }
  }

  private Instance instance(
      Occurrence occurrence, List<Stored> chosen, Match match, boolean guardThrows) {
    return new Instance(
        new Key(occurrence.rule(), chosen.stream().map(Stored::id).toList()),
        IntStream.range(0, chosen.size())
            .filter(i -> heads(occurrence).get(i).removed())
            .mapToObj(chosen::get)
            .toList(),
        match,
        parsed.get(occurrence.rule()).body(),
        guardThrows);
  }

  private List<RandomProgram.Head> heads(Occurrence occurrence) {
    return program.rules().get(occurrence.rule()).heads();
  }
}
