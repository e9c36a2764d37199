package org.chr4j.solvers.model;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.smchr.Formula;

/** Disequalities between all pairs, and what counting adds to them. */
final class AllDifferent {
  private AllDifferent() {}

  static Formula of(List<Linear> items, Translator translator) {
    if (items.size() < 2) {
      return Formula.TRUE;
    }
    long min = items.stream().mapToLong(Linear::min).min().orElseThrow();
    long max = items.stream().mapToLong(Linear::max).max().orElseThrow();
    if (max - min + 1 < items.size()) {
      return Formula.FALSE;
    }
    List<Formula> conditions = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Linear item = items.get(i);
      if (item.parts().size() == 1) {
        translator.listValues(item.parts().get(0).unknown());
      }
      for (Linear earlier : items.subList(0, i)) {
        conditions.add(translator.zero(earlier.minus(item)).not());
      }
    }
    // With no value to spare, each is taken. Pairs alone would need a long search to see that.
    if (max - min + 1 == items.size()) {
      for (long value = min; value <= max; value++) {
        Linear wanted = Linear.of(value);
        conditions.add(
            Formula.anyOf(
                items.stream().map(item -> translator.zero(item.minus(wanted))).toList()));
      }
    }
    return Formula.allOf(conditions);
  }
}
