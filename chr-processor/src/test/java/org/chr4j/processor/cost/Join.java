package org.chr4j.processor.cost;

import static org.chr4j.processor.cost.Run.term;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;

/**
 * Drives a rule that adds {@code hit(I, J)} for the pairs that match, where I and J are the first
 * arguments of its two heads. The two kinds arrive in turns, so each must find the other. In
 * adaptive mode, half of them are then deleted.
 *
 * @param matches the guard in Java, on the arguments that are numbers
 */
record Join(
    LongFunction<Compound> left,
    LongFunction<Compound> right,
    BiPredicate<double[], double[]> matches)
    implements Consumer<Run> {
  private record Told(int label, double[] numbers) {}

  @Override
  public void accept(Run run) {
    List<Told> lefts = new ArrayList<>();
    List<Told> rights = new ArrayList<>();
    List<Long> order = run.numbers();
    for (int i = 0; i < order.size(); i++) {
      lefts.add(tell(run, left.apply(order.get(i))));
      rights.add(tell(run, right.apply(order.get(order.size() - 1 - i))));
    }
    run.expect("hit", hits(lefts, rights));
    if (run.handler instanceof AdaptiveHandler adaptive) {
      for (List<Told> side : List.of(lefts, rights)) {
        List<Told> deleted = side.subList(side.size() / 4, side.size() * 3 / 4);
        deleted.forEach(one -> adaptive.delete(one.label));
        deleted.clear();
      }
      run.expect("hit", hits(lefts, rights));
    }
  }

  private Stream<Term> hits(List<Told> lefts, List<Told> rights) {
    List<Term> hits = new ArrayList<>();
    for (Told a : lefts) {
      for (Told b : rights) {
        if (matches.test(a.numbers, b.numbers)) {
          hits.add(term("hit", (long) a.numbers[0], (long) b.numbers[0]));
        }
      }
    }
    return hits.stream();
  }

  private static Told tell(Run run, Compound goal) {
    return new Told(run.tell(goal), Work.uncounted(() -> numbersOf(goal)));
  }

  private static double[] numbersOf(Compound goal) {
    return IntStream.range(0, goal.arity())
        .mapToObj(goal::arg)
        .mapToDouble(x -> x instanceof Int ? x.asLong() : x instanceof Real ? x.asDouble() : 0)
        .toArray();
  }
}
