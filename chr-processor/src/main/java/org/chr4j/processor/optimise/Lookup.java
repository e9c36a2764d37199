package org.chr4j.processor.optimise;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.chr4j.processor.analyse.Estimates;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Join;

/**
 * A head as the next loop of a join, with what is known of it by then.
 *
 * @param arguments those whose values are known
 * @param selective how many keys are likely to tell constraints apart
 */
record Lookup(
    Head head,
    Estimates estimates,
    Set<Integer> arguments,
    int keys,
    int selective,
    boolean bounded) {
  // Guesses at how many constraints a loop visits, in tenths.
  private static final int PHASE = 2;
  private static final int SINGLE = 5;
  private static final int UNIQUE = 10;
  private static final int EQUAL = 20;
  private static final int KEYED = 240;
  private static final int FEW_KEYS = 600;
  private static final int UNKEYED = 1000;

  static Lookup of(Head head, Set<Local> bound, List<Step> guard, Estimates estimates) {
    Join join = new Join(bound, List.of());
    join.run(List.of(head), guard, Join.Order.WRITTEN, -1);
    Narrowing narrowing = new Narrowing((MatchStep.Scan) join.steps().get(0), join.steps(), bound);
    Set<Integer> arguments =
        narrowing.keys.keySet().stream()
            .map(Index::positionOf)
            .filter(at -> at >= 0)
            .collect(Collectors.toSet());
    long selective =
        narrowing.keys.entrySet().stream()
            .filter(key -> !key.getValue().locals().isEmpty())
            .map(key -> Index.positionOf(key.getKey()))
            .filter(at -> at < 0 || !estimates.hasSmallDomain(head.symbol(), at))
            .count();
    boolean bounded =
        narrowing.bounds.all.stream().anyMatch(limit -> !limit.value().locals().isEmpty());
    return new Lookup(head, estimates, arguments, narrowing.keys.size(), (int) selective, bounded);
  }

  /** Returns whether it finds next to nothing, whatever the data. */
  boolean isCertain() {
    return estimates.isPassing(head.symbol())
        || arguments.size() == head.arguments().size()
        || estimates.certainKeys(head.symbol()).stream().anyMatch(arguments::containsAll);
  }

  /** Returns whether it finds one constraint if the rules are used as they seem meant to be. */
  boolean seemsUnique() {
    List<Integer> key = estimates.likelyKey(head.symbol());
    return key != null && arguments.containsAll(key);
  }

  int cost() {
    // What a rule consumes tends to be scarcer than what it keeps.
    return 2 * visits() + (head.removed() ? 0 : 1);
  }

  private int visits() {
    Symbol symbol = head.symbol();
    if (estimates.isPassing(symbol) || symbol.arity() == 0) {
      return PHASE;
    } else if (estimates.seemsSingle(symbol)
        || estimates.certainKeys(symbol).contains(List.<Integer>of())) {
      return SINGLE;
    } else if (estimates.certainKeys(symbol).stream().anyMatch(arguments::containsAll)) {
      return UNIQUE;
    } else if (isCertain() || seemsUnique()) {
      return EQUAL;
    }
    int chain = selective > 0 ? KEYED / selective : keys > 0 ? FEW_KEYS : UNKEYED;
    return Math.max(EQUAL + 1, bounded ? chain / 3 : chain);
  }
}
