package org.chr4j.benchmarks.search;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.runtime.search.Goal;
import org.chr4j.samples.entailment.unionfind.UnionFindHandler;

/**
 * Asks about every pair in a small union-find of two sets, the even and the odd numbers, in a store
 * that also holds unrelated elements.
 */
record Entailments(int unrelated) implements Workload {
  private static final int ELEMENTS = 32;
  static final int CHECKS = ELEMENTS * ELEMENTS;
  static final String ENTAILED = Integer.toString(CHECKS / 2);

  @Override
  public IntFunction<Round> setUp() {
    var sets = new UnionFindHandler();
    LongStream.range(0, ELEMENTS + unrelated).forEach(sets::make);
    for (int element = 2; element < ELEMENTS; element++) {
      sets.union(element, element - 2);
    }
    var random = new Lehmer();
    for (int i = 0; i < unrelated; i++) {
      sets.union(ELEMENTS + random.next(unrelated), ELEMENTS + random.next(unrelated));
    }
    List<Goal> questions =
        IntStream.range(0, CHECKS)
            .mapToObj(i -> sets.unionGoal(i / ELEMENTS, i % ELEMENTS))
            .toList();
    return number -> Round.of(() -> questions.stream().filter(sets::entails).count());
  }
}
