package org.chr4j.processor.normalise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.analyse.Contest;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Comparison;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Makes one rule of {@code d(K, A) \ d(K, A) <=> true} and {@code d(K, A) \ d(K, B) <=> A < B |
 * true}, in either order: {@code A =< B}. No rule between them may have a head of that kind.
 */
final class TieBreaks {
  private TieBreaks() {}

  static List<Rule> merge(List<Rule> rules) {
    List<Rule> merged = new ArrayList<>();
    Map<Symbol, Rule> last = new HashMap<>();
    for (Rule rule : rules) {
      Rule previous = last.get(rule.heads().get(0).symbol());
      Rule both =
          previous == null
              ? null
              : Contest.dropsDuplicates(rule) ? merge(rule, previous) : merge(previous, rule);
      if (both != null) {
        merged.remove(previous);
      }
      Rule latest = both == null ? rule : both;
      merged.add(latest);
      latest.heads().forEach(head -> last.put(head.symbol(), latest));
    }
    return merged;
  }

  private static @Nullable Rule merge(Rule duplicates, Rule worse) {
    Contest contest = Contest.dropsDuplicates(duplicates) ? Contest.of(worse) : null;
    Comparison order = contest == null ? null : contest.order();
    if (contest == null
        || order == null
        || !contest.keepsBest()
        || !contest.leavesTies()
        || !order.isOfIntegers()
        || worse.guardSteps().size() > 1
        || contest.key().size() != contest.symbol().arity() - 1
        || duplicates.hasPassiveHead()
        || !duplicates.heads().get(0).symbol().equals(contest.symbol())) {
      return null;
    }
    return worse.withGuard(
        List.of(
            new Step.Test(
                Exprs.infix(order.lesser(), "<=", order.greater(), JavaType.Primitive.BOOLEAN),
                true)));
  }
}
