package org.chr4j.processor.reasoning.confluence;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chr4j.processor.reasoning.theory.Budget;
import org.chr4j.processor.reasoning.theory.Firing;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** Lists the ways in which two lists of patterns can share constraints. */
final class Overlaps {
  /**
   * One way.
   *
   * @param constraints the first list, then the patterns of the second that share nothing
   * @param ids the position from 1 of each pattern of the second list among the constraints
   * @param equations what the sharing demands
   */
  record Overlap(List<Term> constraints, List<Integer> ids, List<Term> equations) {}

  private Overlaps() {}

  /** Visits each way, the one that shares nothing included. */
  static void forEach(List<Term> first, List<Term> second, Budget budget, Consumer<Overlap> visit) {
    extend(first, second, new Overlap(first, List.of(), List.of()), budget, visit);
  }

  /** Visits the critical pairs of two rules, or of a rule with itself. */
  static void criticalPairs(
      TermRule one, TermRule other, Budget budget, Consumer<CriticalPair> visit) {
    budget.work(1);
    // Two propagations commute, since neither takes anything away.
    if ((one.propagates() && other.propagates())
        || one.patterns().stream()
            .noneMatch(a -> other.patterns().stream().anyMatch(b -> Terms.canUnify(a, b)))) {
      return;
    }
    TermRule a = one.renamed();
    TermRule b = other.renamed();
    List<Integer> ids = IntStream.rangeClosed(1, a.heads().size()).boxed().toList();
    forEach(
        a.patterns(),
        b.patterns(),
        budget,
        overlap -> {
          Firing first = new Firing(one, ids, a.body());
          Firing second = new Firing(other, overlap.ids(), b.body());
          boolean compete =
              ids.stream()
                  .anyMatch(
                      id ->
                          overlap.ids().contains(id) && (first.removes(id) || second.removes(id)));
          if (compete && !first.token().equals(second.token())) {
            budget.step();
            new Situation(overlap.constraints(), List.of(), List.of(a.body(), b.body()))
                .assuming(
                    Shapes.conjunction(
                        Shapes.concat(overlap.equations(), List.of(a.guard(), b.guard()))))
                .forEach(
                    found -> visit.accept(new CriticalPair(one, ids, other, overlap.ids(), found)));
          }
        });
  }

  private static void extend(
      List<Term> first, List<Term> rest, Overlap sofar, Budget budget, Consumer<Overlap> visit) {
    budget.work(10);
    if (rest.isEmpty()) {
      visit.accept(sofar);
      return;
    }
    Term pattern = rest.get(0);
    List<Term> later = rest.subList(1, rest.size());
    for (int id = 1; id <= first.size(); id++) {
      if (!sofar.ids().contains(id) && Terms.canUnify(first.get(id - 1), pattern)) {
        Term equation = Compound.of("=", first.get(id - 1), pattern);
        extend(
            first,
            later,
            new Overlap(
                sofar.constraints(),
                Shapes.concat(sofar.ids(), List.of(id)),
                Shapes.concat(sofar.equations(), List.of(equation))),
            budget,
            visit);
      }
    }
    List<Term> longer = Shapes.concat(sofar.constraints(), List.of(pattern));
    extend(
        first,
        later,
        new Overlap(longer, Shapes.concat(sofar.ids(), List.of(longer.size())), sofar.equations()),
        budget,
        visit);
  }
}
