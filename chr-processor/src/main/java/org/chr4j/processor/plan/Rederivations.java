package org.chr4j.processor.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.analyse.Keys;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Saves noting the results that a best value absorbs. When that value is deleted, the heads that
 * could give a result with its key are looked up and activated again. This is the second step of
 * Gupta, Mumick and Subrahmanian's delete and rederive ("Maintaining Views Incrementally").
 *
 * <p>One head must hold the whole key. Only the rule that keeps the best may remove a result, so
 * that the present one absorbs whatever an earlier one did. And no other head may be consumed,
 * unless for an equal one, since the look-up would not find it.
 */
final class Rederivations {
  private Rederivations() {}

  /** Returns the source of a screened rule's results, or null if they have to be noted. */
  static @Nullable Rederivation of(Rule rule, Rule keeper, Analysis analysis, IndexChoice indexes) {
    Step.Tell result = Objects.requireNonNull(rule.soleResult());
    List<Integer> key = Keys.ofBest(keeper);
    boolean findable =
        rule.heads().size() == 2
            && key != null
            && removers(result.symbol(), analysis)
                .allMatch(other -> other.index() == keeper.index())
            && rule.heads().stream()
                .filter(head -> !head.symbol().equals(result.symbol()))
                .flatMap(head -> removers(head.symbol(), analysis))
                .allMatch(Keys::dropsDuplicates);
    for (int i = 0; findable && i < rule.heads().size(); i++) {
      Rederivation source =
          inHead(rule.heads().get(i), result, Objects.requireNonNull(key), indexes);
      if (source != null) {
        return source;
      }
    }
    return null;
  }

  private static @Nullable Rederivation inHead(
      Head head, Step.Tell result, List<Integer> key, IndexChoice indexes) {
    Map<Integer, Expr> known = new TreeMap<>();
    Map<Integer, Integer> arguments = new HashMap<>();
    for (int argument : key) {
      Expr value = Exprs.unwidened(result.inputs().get(argument));
      int position = value instanceof Expr.Read read ? head.positionOf(read.local()) : -1;
      if (position < 0
          || !Exprs.hashAlike(head.symbol().type(position), result.symbol().type(argument))) {
        return null;
      }
      known.put(position, value);
      arguments.put(position, argument);
    }
    Index index = known.isEmpty() ? null : indexes.choose(head.symbol(), known);
    return index == null
        ? null
        : new Rederivation(
            result.symbol(), index, index.positions().stream().map(arguments::get).toList());
  }

  private static Stream<Rule> removers(Symbol symbol, Analysis analysis) {
    return analysis.rules().rules().stream()
        .filter(
            rule ->
                rule.heads().stream()
                    .anyMatch(head -> head.removed() && head.symbol().equals(symbol)));
  }
}
