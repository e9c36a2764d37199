package org.chr4j.processor.random;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.term.Atom;

/** A program's rules, arranged by the events that try them. */
final class Rules {
  record Occurrence(ParsedRule rule, int head) {}

  final RandomProgram program;
  final Effort effort = new Effort();
  final List<ParsedRule> withAbsence = new ArrayList<>();
  private final Map<String, List<Occurrence>> occurrences = new HashMap<>();
  private final Map<String, List<ParsedRule>> negating = new HashMap<>();

  Rules(RandomProgram program) {
    this.program = program;
    for (int number = 0; number < program.rules().size(); number++) {
      ParsedRule rule = new ParsedRule(program, number, effort);
      for (boolean removed : List.of(true, false)) {
        for (int i = 0; i < rule.heads().size(); i++) {
          ParsedRule.Head head = rule.heads().get(i);
          if (head.removed() == removed && !head.passive()) {
            occurrences
                .computeIfAbsent(head.symbol().name(), unused -> new ArrayList<>())
                .add(new Occurrence(rule, i));
          }
        }
      }
      if (rule.hasAbsence()) {
        withAbsence.add(rule);
      }
      rule.negatedHeads()
          .filter(head -> !head.passive())
          .map(head -> head.symbol().name())
          .distinct()
          .forEach(name -> negating.computeIfAbsent(name, unused -> new ArrayList<>()).add(rule));
    }
  }

  List<Occurrence> occurrences(Stored constraint) {
    return occurrences.getOrDefault(constraint.symbol.name(), List.of());
  }

  /** Returns the rules that the removal of a constraint tries. */
  List<ParsedRule> negating(Stored constraint) {
    return negating.getOrDefault(constraint.symbol.name(), List.of());
  }

  /** Returns whether no one could tell in which order the instances at an occurrence fire. */
  boolean commutes(Occurrence occurrence) {
    ParsedRule rule = occurrence.rule();
    if (rule.propagates()) {
      RandomProgram.Symbol told = program.symbol(Match.name(rule.body));
      return told != null && told.unordered();
    }
    if (rule.heads().size() != 2 || rule.hasAbsence() || !rule.body.equals(Atom.TRUE)) {
      return false;
    }
    ParsedRule.Head partner = rule.heads().get(1 - occurrence.head());
    return !rule.heads().get(occurrence.head()).removed()
        && !negating.containsKey(partner.symbol().name());
  }
}
