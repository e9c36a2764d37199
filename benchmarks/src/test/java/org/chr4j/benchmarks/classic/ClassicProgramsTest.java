package org.chr4j.benchmarks.classic;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Effort;
import org.chr4j.benchmarks.harness.Lab;
import org.chr4j.benchmarks.harness.Timing;
import org.chr4j.benchmarks.plain.Edge;
import org.chr4j.benchmarks.prolog.RuleWorkload;
import org.chr4j.benchmarks.prolog.SwiProlog;
import org.chr4j.runtime.term.Terms;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks each program against a direct computation, and against SWI-Prolog. */
class ClassicProgramsTest {
  static List<ClassicSuite.Entry> entries() {
    return ClassicSuite.ENTRIES;
  }

  @Tag("external")
  @ParameterizedTest
  @MethodSource("entries")
  void swiPrologAgrees(ClassicSuite.Entry entry, @TempDir Path scratch) throws IOException {
    RuleWorkload workload = entry.rules().apply(entry.smokeSize());
    Timing peer =
        SwiProlog.time(new Lab(Effort.SMOKE, scratch, note -> {}), workload).orElseThrow();
    assertThat(peer.result()).isEqualTo(workload.runOnce());
  }

  @Test
  void registerMachineSumsSquares() {
    assertThat(new RegisterMachine(10).runOnce()).isEqualTo("385");
    assertThat(new RegisterMachine(1000).runOnce()).isEqualTo(new RegisterMachine(1000).expected());
  }

  @Test
  void takGivesItsWellKnownValue() {
    assertThat(new Tak(6).runOnce()).startsWith("7 from ");
  }

  @Test
  void memoisedFibonacciIsRight() {
    assertThat(new MemoFib(40).runOnce()).isEqualTo("165580141");
  }

  @Test
  void adderAdds() {
    var adder = new FullAdder(200);
    BigInteger sum =
        adder.calls().stream()
            .filter(call -> call.name().equals("digits"))
            .map(call -> BigInteger.valueOf(call.arg(1) + call.arg(2)).shiftLeft(call.arg(0)))
            .reduce(BigInteger.ONE, BigInteger::add);
    assertThat(adder.runOnce())
        .isEqualTo(
            digest(
                "output",
                IntStream.rangeClosed(0, 200).mapToObj(i -> List.of(i, sum.testBit(i) ? 1 : 0))));
  }

  @Test
  void zebraIsInTheLastHouseAndWaterInTheFirst() {
    assertThat(new Zebra(1).runOnce()).isEqualTo(digest("answer", Stream.of(List.of(0, 5, 1))));
  }

  @Test
  void mergeSortChainsNeighbours() {
    assertThat(new MergeSort(128).runOnce())
        .isEqualTo(digest("next", IntStream.range(0, 127).mapToObj(i -> List.of(i, i + 1))));
  }

  @Test
  void closureAgreesWithWarshall() {
    int nodes = 30;
    BitSet[] reaches = Stream.generate(BitSet::new).limit(nodes).toArray(BitSet[]::new);
    Edge.randomGraph(nodes).forEach(edge -> reaches[edge.from()].set(edge.to()));
    for (int via = 0; via < nodes; via++) {
      for (BitSet targets : reaches) {
        if (targets.get(via)) {
          targets.or(reaches[via]);
        }
      }
    }
    Stream<List<Integer>> paths =
        IntStream.range(0, nodes)
            .boxed()
            .flatMap(x -> reaches[x].stream().mapToObj(y -> List.of(x, y)));
    assertThat(new Closure(nodes).runOnce()).isEqualTo(digest("path", paths));
  }

  @Test
  void dijkstraFindsTheDistancesOfTheShortestPathWorkload() {
    assertThat(new Dijkstra(1000).runOnce()).isEqualTo("205100");
  }

  @Test
  void wellFoundedModelIsTheAlternatingFixedPoint() {
    var program = new WellFounded(300);
    Set<Integer> certain = Set.of();
    Set<Integer> possible;
    Set<Integer> before;
    do {
      before = certain;
      possible = provable(program.clauses(), certain);
      certain = provable(program.clauses(), possible);
    } while (!certain.equals(before));
    Set<Integer> impossible = new HashSet<>(IntStream.range(0, 300).boxed().toList());
    impossible.removeAll(possible);

    assertThat(possible.size()).isGreaterThan(certain.size());
    assertThat(program.runOnce())
        .isEqualTo(
            digest("holds", certain.stream().map(List::of))
                + ", "
                + digest("fails", impossible.stream().map(List::of)));
  }

  /** Returns the least model when exactly the given atoms' negations are false. */
  private static Set<Integer> provable(List<WellFounded.Clause> clauses, Set<Integer> assumed) {
    Set<Integer> proved = new HashSet<>();
    for (boolean grew = true; grew; ) {
      grew = false;
      for (WellFounded.Clause clause : clauses) {
        if (proved.containsAll(clause.positive())
            && Collections.disjoint(clause.negative(), assumed)) {
          grew |= proved.add(clause.head());
        }
      }
    }
    return proved;
  }

  private static String digest(String name, Stream<List<Integer>> arguments) {
    return Digest.of(name, arguments.map(args -> Terms.compound(name, args.toArray())));
  }
}
