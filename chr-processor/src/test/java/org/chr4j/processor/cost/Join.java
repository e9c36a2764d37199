package org.chr4j.processor.cost;

import static org.chr4j.processor.cost.Run.term;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;

/**
 * Drives a rule that adds {@code hit(I, J)} for the pairs that match, where I and J are the first
 * arguments of its two heads. The two kinds arrive in turns, so each must find the other. In
 * adaptive mode, half of them are then deleted.
 */
final class Join implements Consumer<Run> {
  private final LongFunction<Compound> left;
  private final LongFunction<Compound> right;
  private final BiPredicate<double[], double[]> matches;

  /** Trying all pairs takes longer than the rules do, so the modes share the result. */
  private final Map<Long, List<Hit>> hitsBySize = new HashMap<>();

  private record Hit(long i, long j) {
    Term asTerm() {
      return term("hit", i, j);
    }
  }

  /**
   * Takes the two constraints for each number, and the guard in Java on their numeric arguments.
   */
  Join(
      LongFunction<Compound> left,
      LongFunction<Compound> right,
      BiPredicate<double[], double[]> matches) {
    this.left = left;
    this.right = right;
    this.matches = matches;
  }

  @Override
  public void accept(Run run) {
    List<Integer> doomed = new ArrayList<>();
    run.each(
        i -> {
          long j = run.n - 1 - i;
          int leftLabel = run.tell(left.apply(i));
          int rightLabel = run.tell(right.apply(j));
          if (!survives(i)) {
            doomed.add(leftLabel);
          }
          if (!survives(j)) {
            doomed.add(rightLabel);
          }
        });
    List<Hit> hits = Work.uncounted(() -> hitsBySize.computeIfAbsent(run.n, this::tryAllPairs));
    run.expect("hit", hits.stream().map(Hit::asTerm));
    if (run.handler instanceof AdaptiveHandler adaptive) {
      doomed.forEach(adaptive::delete);
      run.expect(
          "hit", hits.stream().filter(hit -> survives(hit.i) && survives(hit.j)).map(Hit::asTerm));
    }
  }

  /** Picks runs of numbers, since the partners in most joins are near each other. */
  private static boolean survives(long number) {
    return number % 16 < 8;
  }

  private List<Hit> tryAllPairs(long n) {
    double[][] lefts = rows(left, n);
    double[][] rights = rows(right, n);
    List<Hit> hits = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        if (matches.test(lefts[i], rights[j])) {
          hits.add(new Hit(i, j));
        }
      }
    }
    return hits;
  }

  private static double[][] rows(LongFunction<Compound> kind, long n) {
    return LongStream.range(0, n).mapToObj(kind).map(Join::numbersOf).toArray(double[][]::new);
  }

  private static double[] numbersOf(Compound goal) {
    return IntStream.range(0, goal.arity())
        .mapToObj(goal::arg)
        .mapToDouble(x -> x instanceof Int ? x.asLong() : x instanceof Real ? x.asDouble() : 0)
        .toArray();
  }
}
