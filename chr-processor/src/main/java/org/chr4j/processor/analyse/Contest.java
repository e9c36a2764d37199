package org.chr4j.processor.analyse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.chr4j.processor.ir.Comparison;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.builtin.Evaluator;
import org.jspecify.annotations.Nullable;

/**
 * A rule such as {@code dist(V, A) \ dist(V, B) <=> A =< B | true}: of two constraints that agree
 * on a key, it removes one, unless perhaps they tie.
 *
 * @param order the guard, if it compares one argument of the two
 */
public record Contest(Rule rule, List<Integer> key, @Nullable Comparison order) {
  /** Returns the contest that a rule is, or null. */
  public static @Nullable Contest of(Rule rule) {
    if (rule.heads().size() != 2
        || rule.propagates()
        || !rule.absences().isEmpty()
        || rule.reads()) {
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
    Comparison order = orderOf(rule.guardSteps());
    boolean decided =
        rule.guardSteps().isEmpty()
            || (order != null
                && (compares(a, order.lesser(), b, order.greater())
                    || compares(b, order.lesser(), a, order.greater())));
    return decided ? new Contest(rule, List.copyOf(key), order) : null;
  }

  /** Returns whether a rule does nothing but remove one of two equal constraints. */
  public static boolean dropsDuplicates(Rule rule) {
    Contest contest = of(rule);
    return contest != null && contest.key.size() == contest.symbol().arity() && contest.onlyDrops();
  }

  public Symbol symbol() {
    return rule.heads().get(0).symbol();
  }

  /** Returns whether it does nothing but remove the loser, whichever of the two comes first. */
  public boolean keepsBest() {
    return order != null && onlyDrops() && !rule.hasPassiveHead();
  }

  /** Returns whether it does nothing but remove its second head. */
  public boolean onlyDrops() {
    return !rule.heads().get(0).removed() && rule.body().isEmpty();
  }

  /** Returns whether the guard holds one way round or the other, whatever the values. */
  public boolean isTotal() {
    return order == null
        || (!order.strict()
            && !order.lesser().type().isTerm()
            && (order.isOfIntegers() || order.negated()));
  }

  /** Returns the argument that its guard compares. */
  public int value() {
    Expr side = Objects.requireNonNull(order).lesser();
    return Math.max(positionOf(rule.heads().get(0), side), positionOf(rule.heads().get(1), side));
  }

  /** Returns whether two of equal value both stay. */
  public boolean leavesTies() {
    return order != null && order.strict();
  }

  /** Returns whether a binding can change who takes part or who wins. */
  public boolean dependsOnBindings() {
    return (order != null && order.lesser().type().isTerm())
        || key.stream().anyMatch(position -> symbol().type(position).isTerm());
  }

  /** Finds the one comparison of a guard whose other steps only prepare for it. */
  private static @Nullable Comparison orderOf(List<Step> guard) {
    Comparison order =
        !guard.isEmpty() && guard.get(guard.size() - 1) instanceof Step.Test test
            ? Comparison.of(test.condition())
            : null;
    for (int i = 0; order != null && i < guard.size() - 1; i++) {
      Step step = guard.get(i);
      boolean prepares =
          step instanceof Step.Let
              || (step instanceof Step.Test test
                  && test.condition() instanceof Expr.Apply call
                  && call.operator().is(Evaluator.class, "isReady"));
      if (!prepares
          || !Steps.freeLocals(guard.subList(guard.size() - 1, guard.size()))
              .containsAll(Steps.freeLocals(List.of(step)))) {
        return null;
      }
    }
    return order;
  }

  private static boolean compares(Head a, Expr first, Head b, Expr second) {
    int position = positionOf(a, first);
    return position >= 0 && position == positionOf(b, second) && !first.equals(second);
  }

  private static int positionOf(Head head, Expr value) {
    return value.is(Operator.Kind.CAST)
        ? positionOf(head, value.operands().get(0))
        : value instanceof Expr.Read read ? head.positionOf(read.local()) : -1;
  }
}
