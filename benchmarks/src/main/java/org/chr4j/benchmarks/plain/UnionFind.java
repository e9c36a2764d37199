package org.chr4j.benchmarks.plain;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.annotations.RuleFile;
import org.chr4j.benchmarks.harness.Lehmer;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.plain.unionfind.UnionFindHandler;
import org.chr4j.benchmarks.prolog.Answer;
import org.chr4j.benchmarks.prolog.RuleWorkload;

/** As many random unions as there are elements. */
@RuleFile("union_find.chr")
public record UnionFind(int size) implements RuleWorkload {
  @Override
  public String ruleFile() {
    return "union_find.chr";
  }

  /** Returns the two elements of each union, one after the other. */
  int[] pairs() {
    var random = new Lehmer();
    return IntStream.generate(() -> random.next(size)).limit(2L * size).toArray();
  }

  @Override
  public Stream<String> goals() {
    int[] pairs = pairs();
    return Stream.concat(
        IntStream.range(0, size).mapToObj(i -> "make(" + i + ")"),
        IntStream.range(0, size)
            .mapToObj(i -> "union(" + pairs[2 * i] + ", " + pairs[2 * i + 1] + ")"));
  }

  @Override
  public IntFunction<Round> setUp() {
    int[] pairs = pairs();
    return number -> {
      var handler = new UnionFindHandler();
      return round(
          handler,
          () -> {
            for (int i = 0; i < size; i++) {
              handler.make(i);
            }
            for (int i = 0; i < pairs.length; i += 2) {
              handler.union(pairs[i], pairs[i + 1]);
            }
          });
    };
  }

  @Override
  public String check(Answer answer) {
    return Long.toString(answer.sum("root", 0) + answer.sum("root", 1));
  }
}
