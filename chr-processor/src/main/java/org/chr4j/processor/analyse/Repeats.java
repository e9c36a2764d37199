package org.chr4j.processor.analyse;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;

/**
 * Finds the propagations that need no history, because set semantics absorbs a second firing.
 *
 * <p>The body must tell one constraint, the same each time. The first thing that this constraint
 * tries must be to vanish beside its like, and nothing else may remove it, so that the first result
 * is still there. With a second goal, a repeat could reach that goal ahead of the first firing.
 */
public final class Repeats {
  private static final Set<Operator.Kind> REPEATABLE =
      EnumSet.of(
          Operator.Kind.LIBRARY,
          Operator.Kind.ENUM_CONSTANT,
          Operator.Kind.INFIX,
          Operator.Kind.CAST,
          Operator.Kind.FUNCTOR,
          Operator.Kind.LIST);

  private Repeats() {}

  /** Returns whether firing the propagation rule again on the same heads changes nothing. */
  public static boolean areAbsorbed(Rule rule, Analysis analysis) {
    Step.Tell result = rule.soleResult();
    return result != null
        && Steps.expressions(rule.body()).allMatch(Repeats::isRepeatable)
        && readsRepeatableValues(rule)
        && isSet(analysis.profile(result.symbol()), analysis.rules());
  }

  /** A value that the guard names can depend on the bindings, unless it is simply computed. */
  private static boolean readsRepeatableValues(Rule rule) {
    Set<Local> repeatable = new HashSet<>();
    rule.heads().forEach(head -> repeatable.addAll(head.variables()));
    for (Step step : rule.guardSteps()) {
      if (step instanceof Step.Let let
          && repeatable.containsAll(let.value().locals())
          && let.value().parts().stream().allMatch(Repeats::isRepeatable)) {
        repeatable.add(let.local());
      }
    }
    return repeatable.containsAll(Steps.freeLocals(rule.body()));
  }

  private static boolean isRepeatable(Expr part) {
    return !(part instanceof Expr.Apply apply)
        || (REPEATABLE.contains(apply.operator().kind())
            && apply.operator().reads() == Operator.Reads.NOTHING);
  }

  private static boolean isSet(Profile profile, RuleSet rules) {
    if (profile.storedBefore() < 1) {
      return false;
    }
    Occurrence first = profile.occurrences().get(0);
    Rule duplicate = first.rule();
    return first.removesActive()
        && duplicate.isUnconditional()
        && Keys.dropsDuplicates(duplicate)
        && rules.removersOf(profile.symbol()).allMatch(rule -> rule.index() == duplicate.index());
  }
}
