package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Guesses functional dependencies from rules such as {@code dist(V, A) \ dist(V, B) <=> A =< B |
 * true}. They only steer join orders and the choice of indexes, so a wrong guess costs time alone.
 */
final class Keys {
  private Keys() {}

  static Map<Symbol, List<List<Integer>>> of(List<Rule> rules) {
    Map<Symbol, List<List<Integer>>> keys = new HashMap<>();
    for (Rule rule : rules) {
      List<Integer> key = key(rule);
      if (key != null) {
        keys.computeIfAbsent(rule.heads().get(0).symbol(), symbol -> new ArrayList<>()).add(key);
      }
    }
    return keys;
  }

  private static @Nullable List<Integer> key(Rule rule) {
    if (rule.heads().size() != 2
        || rule.propagates()
        || !rule.absences().isEmpty()
        || !ordersItsHeads(rule)) {
      return null;
    }
    Head a = rule.heads().get(0);
    Head b = rule.heads().get(1);
    if (!a.symbol().equals(b.symbol())
        || !Subsumption.matchesAll(a)
        || !Subsumption.matchesAll(b)) {
      return null;
    }
    List<Integer> key = new ArrayList<>();
    for (int i = 0; i < a.arguments().size(); i++) {
      if (a.arguments().get(i) instanceof Pattern.Variable variable
          && b.variables().contains(variable.local())) {
        if (!b.arguments().get(i).equals(variable)) {
          return null;
        }
        key.add(i);
      }
    }
    return List.copyOf(key);
  }

  /**
   * Holds if the guard is true one way round or the other: none, or one comparison of variables.
   */
  private static boolean ordersItsHeads(Rule rule) {
    List<Step> guard = rule.guardSteps();
    return guard.isEmpty()
        || (guard.size() == 1
            && guard.get(0) instanceof Step.Test test
            && test.condition() instanceof Expr.Apply comparison
            && Set.of("<", "<=", ">", ">=").contains(comparison.operator().name())
            && comparison.locals().size() == 2
            && comparison.parts().stream()
                .skip(1)
                .allMatch(part -> part instanceof Expr.Read || part.is(Operator.Kind.CAST)));
  }
}
