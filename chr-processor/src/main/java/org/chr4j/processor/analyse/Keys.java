package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Finds functional dependencies in rules such as {@code dist(V, A) \ dist(V, B) <=> A =< B | true}.
 */
public final class Keys {
  private Keys() {}

  /** Guesses them, to steer join orders and indexes. A wrong guess costs time alone. */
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

  /** Returns whether a rule does nothing but keep the best of the constraints with one key. */
  static boolean keepsBest(Rule rule) {
    return key(rule) != null
        && !rule.heads().get(0).removed()
        && !rule.heads().get(0).symbol().hasTerms()
        && rule.body().isEmpty()
        && !rule.guardSteps().isEmpty()
        && admitsTies(rule);
  }

  /** Returns the key for which a rule keeps the best, whichever comes first, or else null. */
  public static @Nullable List<Integer> ofBest(Rule rule) {
    return keepsBest(rule) && rule.heads().stream().noneMatch(Head::passive) ? key(rule) : null;
  }

  /** Returns whether a rule does nothing but remove one of two equal constraints. */
  public static boolean dropsDuplicates(Rule rule) {
    List<Integer> key = key(rule);
    return key != null
        && key.size() == rule.heads().get(0).symbol().arity()
        && !rule.heads().get(0).removed()
        && rule.body().isEmpty();
  }

  /** Returns the keys that are certain. */
  static List<List<Integer>> unique(Liveness.Result live) {
    return live.occurrences().stream()
        .map(occurrence -> enforcedAt(occurrence, live))
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /**
   * Returns the key that an occurrence's rule keeps unique, or null. The rule must remove one of
   * any two constraints with that key before the second is stored, and no binding may change the
   * key.
   */
  static @Nullable List<Integer> enforcedAt(Occurrence occurrence, Liveness.Result live) {
    Rule rule = occurrence.rule();
    List<Integer> key = key(rule);
    if (key == null || live.storedBefore() < 0) {
      return null;
    }
    List<Occurrence> late =
        live.occurrences().subList(live.storedBefore(), live.occurrences().size());
    boolean enforced =
        key.stream().noneMatch(position -> occurrence.active().symbol().type(position).isTerm())
            && rule.heads().stream().noneMatch(Head::passive)
            && late.stream().noneMatch(other -> other.rule() == rule)
            && admitsTies(rule);
    return enforced ? key : null;
  }

  /** Holds if the guard is none, or {@code =<} between the heads' integers at one position. */
  private static boolean admitsTies(Rule rule) {
    if (rule.guardSteps().isEmpty()) {
      return true;
    }
    if (!(rule.guardSteps().get(0).inputs().get(0) instanceof Expr.Apply comparison)) {
      return false;
    }
    List<Local> sides = List.copyOf(comparison.locals());
    Head a = rule.heads().get(0);
    Head b = rule.heads().get(1);
    int first = a.variables().contains(sides.get(0)) ? 0 : 1;
    int position = a.positionOf(sides.get(first));
    return Set.of("<=", ">=").contains(comparison.operator().name())
        && comparison.operands().stream().allMatch(side -> side.type().isInteger())
        && position >= 0
        && a.symbol().type(position).isInteger()
        && position == b.positionOf(sides.get(1 - first));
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
