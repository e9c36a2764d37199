package org.chr4j.processor.random.strata;

import com.google.common.base.Joiner;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.chr4j.processor.random.Dice;

/** A declared constraint. */
record Relation(String name, List<Sort> sorts) {
  /** Stands for equations, which are told like constraints. */
  static final Relation EQUAL = new Relation("equal", List.of(Sort.TERM, Sort.TERM));

  static Relation choose(Dice dice, String name, boolean withTerms) {
    List<Sort> sorts =
        new ArrayList<>(List.of(withTerms && dice.percent(40) ? Sort.TERM : Sort.LONG));
    for (int more = dice.pick(List.of(0, 1, 1, 1, 2)); more > 0; more--) {
      sorts.add(Sort.choose(dice, withTerms));
    }
    return new Relation(name, sorts);
  }

  boolean hasTerms() {
    return sorts.contains(Sort.TERM) || sorts.contains(Sort.LIST_TERM);
  }

  String declaration() {
    return written(
        IntStream.range(0, sorts.size()).mapToObj(i -> sorts.get(i).declared + " a" + i).toList());
  }

  String written(List<?> arguments) {
    return name + "(" + Joiner.on(", ").join(arguments) + ")";
  }

  /** Writes it with a variable of its own in each argument. */
  String general(String prefix) {
    return written(IntStream.range(0, sorts.size()).mapToObj(i -> prefix + i).toList());
  }

  String capitalised() {
    return name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
  }

  Fact sample(Dice dice) {
    return new Fact(this, sorts.stream().map(sort -> sort.sample(dice)).toList());
  }
}
