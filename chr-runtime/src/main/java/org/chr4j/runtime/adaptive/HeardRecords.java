package org.chr4j.runtime.adaptive;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Var;

/**
 * The records that listeners hold for the facts with variables. A binding that comes or goes
 * changes such a record, and a deletion can leave the old one with a value that the fact no longer
 * has.
 */
final class HeardRecords {
  private record Heard(Object record, List<Var> variables) {}

  private final Map<Fact, Heard> byFact = new HashMap<>();
  private final Map<Var, Set<Fact>> byVariable = new HashMap<>();

  /** Notes how a fact reads now. */
  void note(Fact fact, Object record) {
    forget(fact);
    List<Var> variables = Cells.of(fact.toTerm(), Cells.Reach.ALL);
    if (!variables.isEmpty()) {
      byFact.put(fact, new Heard(record, variables));
      variables.forEach(
          at -> byVariable.computeIfAbsent(at, key -> new LinkedHashSet<>()).add(fact));
    }
  }

  /** Returns the record that was noted, or else the present one. */
  Object of(Fact fact) {
    Heard heard = byFact.get(fact);
    return heard == null ? fact.record() : heard.record();
  }

  void forget(Fact fact) {
    Heard heard = byFact.remove(fact);
    for (Var variable : heard == null ? List.<Var>of() : heard.variables()) {
      byVariable.computeIfPresent(
          variable, (key, all) -> all.remove(fact) && all.isEmpty() ? null : all);
    }
  }

  /** Returns the facts in which any of the variables was to be seen. */
  Set<Fact> containing(List<? extends Var> variables) {
    Set<Fact> facts = new LinkedHashSet<>();
    variables.forEach(variable -> facts.addAll(byVariable.getOrDefault(variable, Set.of())));
    return facts;
  }
}
