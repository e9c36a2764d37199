package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.ir.Query;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.View;

/**
 * Lists the occurrences that no activation tries. Each is numbered after its rule, view or query.
 */
final class Routines {
  private Routines() {}

  static List<Occurrence> of(Analysis analysis) {
    RuleSet rules = analysis.rules();
    List<Occurrence> all = new ArrayList<>();
    Map<Integer, Rule> reading = new TreeMap<>();
    // As its occurrences have it, a rule also announces what it removes.
    analysis.occurrences().values().stream()
        .flatMap(List::stream)
        .filter(one -> one.role() == Occurrence.Role.HEAD && one.rule().reads())
        .forEach(one -> reading.put(one.rule().index(), one.rule()));
    reading.forEach((index, rule) -> all.add(at(rule, 0, index, Occurrence.Role.RETRY)));
    for (View view : rules.views()) {
      Rule members = view.members();
      all.add(at(members, 0, view.number(), Occurrence.Role.EVALUATE));
      for (int i = 0; members.heads().size() > 1 && i < members.heads().size(); i++) {
        all.add(at(joining(members), i, view.number(), Occurrence.Role.JOIN));
      }
    }
    for (int i = 0; i < rules.queries().size(); i++) {
      Query query = rules.queries().get(i);
      all.add(new Occurrence(query.rule(), query.call(), -1, i, Occurrence.Role.QUERY));
    }
    return all;
  }

  private static Occurrence at(Rule rule, int head, int number, Occurrence.Role role) {
    return new Occurrence(rule, rule.heads().get(head), head, number, role);
  }

  /** Keeps the tests that can narrow a join. All of them run again when a match is evaluated. */
  private static Rule joining(Rule members) {
    return members.withGuard(
        members.guardSteps().stream()
            .filter(step -> !(step instanceof Step.Effect))
            .takeWhile(step -> !(step instanceof Step.Each) && View.readBy(List.of(step)).isEmpty())
            .takeWhile(step -> Steps.maySkip(List.of(step)))
            .toList());
  }
}
