package org.chr4j.processor.plan;

import java.util.List;
import java.util.Objects;
import org.chr4j.processor.analyse.Keys;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.ir.Step;

/**
 * Finds the screened rules whose absorbed results need not be noted one by one. In {@code dist(V,
 * D), edge(V, W, C) ==> dist(W, D + C)} an edge always aims at one key, so it is enough to list it
 * once, and to activate it again when a distance with that key is deleted.
 *
 * <p>Activating that head must find all that it has given. So only the rule that keeps the best may
 * remove the other head, which is of the result's kind, and only an equal one may remove this one.
 */
final class Relaxations {
  private Relaxations() {}

  /** Returns the position of the head that decides a result's key, or -1 if it is no such rule. */
  static int sourceOf(Rule rule, Rule keeper, RuleSet rules) {
    Step.Tell result = Objects.requireNonNull(rule.soleResult());
    List<Integer> key = Keys.ofBest(keeper);
    List<Head> others =
        rule.heads().stream().filter(head -> !head.symbol().equals(result.symbol())).toList();
    if (key == null || rule.heads().size() != 2 || others.size() != 1) {
      return -1;
    }
    Head source = others.get(0);
    boolean suffices =
        key.stream()
                .allMatch(at -> source.variables().containsAll(result.inputs().get(at).locals()))
            && rules.removersOf(result.symbol()).allMatch(other -> other.index() == keeper.index())
            && rules.removersOf(source.symbol()).allMatch(Keys::dropsDuplicates);
    return suffices ? rule.heads().indexOf(source) : -1;
  }
}
