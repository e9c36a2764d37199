package org.chr4j.samples.unionfind;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.unionfind.generalised.GeneralisedHandler;
import org.chr4j.samples.unionfind.naive.NaiveHandler;
import org.chr4j.samples.unionfind.optimal.OptimalHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class UnionFindTest {
  private static final Linear HALF_PLUS_TWO = new Linear(Rational.of(1, 2), Rational.of(2, 1));

  /** The reference: each element is labelled with the least element of its set. */
  private static int[] labels(int n, int unions, long seed) {
    int[] labels = IntStream.range(0, n).toArray();
    Random random = new Random(seed);
    for (int i = 0; i < unions; i++) {
      int a = labels[random.nextInt(n)];
      int b = labels[random.nextInt(n)];
      Arrays.setAll(labels, k -> labels[k] == Math.max(a, b) ? Math.min(a, b) : labels[k]);
    }
    return labels;
  }

  private static void checkAgainstLabels(PlainHandler sets, long seed) {
    int n = 60;
    for (int i = 0; i < n; i++) {
      sets.tellGoal(sets.termGoal(Terms.compound("make", i)));
    }
    Random random = new Random(seed);
    for (int i = 0; i < 45; i++) {
      sets.tellGoal(sets.termGoal(Terms.compound("union", random.nextInt(n), random.nextInt(n))));
    }
    int[] expected = labels(n, 45, seed);
    Map<Integer, Integer> leastByRoot = new HashMap<>();
    for (int i = 0; i < n; i++) {
      Var root = sets.newVar();
      sets.tellGoal(sets.termGoal(Terms.compound("find", i, root)));
      leastByRoot.putIfAbsent(root.asInt(), i);
      assertThat(leastByRoot.get(root.asInt())).isEqualTo(expected[i]);
    }
    assertThat(sets.storedTerms()).hasSize(n);
    assertThrows(FailureException.class, () -> sets.tellGoal(sets.parseGoal("union(0, 99)")));
  }

  private static GeneralisedHandler made(Relation identity, String... elements) {
    GeneralisedHandler handler = new GeneralisedHandler(new Generalised(identity));
    for (String element : elements) {
      handler.make(element);
    }
    return handler;
  }

  /** Returns the store in the paper's notation. */
  private static List<String> trees(GeneralisedHandler handler) {
    return Stream.concat(
            handler.rootConstraints().stream()
                .map(r -> "root(" + r.element() + "," + r.rank() + ")"),
            handler.arcConstraints().stream()
                .map(a -> a.child() + "-" + a.relation() + "->" + a.parent()))
        .toList();
  }

  @Test
  void naiveAndOptimalFindTheSetsThatRelabellingDoes() {
    for (long seed = 0; seed < 10; seed++) {
      checkAgainstLabels(new NaiveHandler(), seed);
      checkAgainstLabels(new OptimalHandler(), seed);
    }
  }

  @Test
  void aChainMakesANaiveFindLongButNoOptimalOne() {
    NaiveHandler naive = new NaiveHandler();
    OptimalHandler optimal = new OptimalHandler();
    for (int i = 0; i < 1000; i++) {
      naive.make(i);
      optimal.make(i);
      naive.union(Math.max(0, i - 1), i);
      optimal.union(Math.max(0, i - 1), i);
    }
    naive.setLimits(Limits.none().withSteps(500));
    optimal.setLimits(Limits.none().withSteps(2));
    assertThrows(LimitExceededException.class, () -> naive.find(0, naive.newVar()));
    for (int i = 0; i < 1000; i++) {
      optimal.find(i, optimal.newVar());
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1_000, 100_000})
  void optimalFiringsGrowLinearly(int n) {
    OptimalHandler sets = new OptimalHandler();
    IntStream.range(0, n).forEach(sets::make);
    Random random = new Random(n);
    List<Goal> unions =
        IntStream.range(0, n)
            .mapToObj(i -> sets.unionGoal(random.nextInt(n), random.nextInt(n)))
            .toList();
    sets.setLimits(Limits.none().withSteps(7L * n));
    sets.tellGoal(Goal.allOf(unions));
    assertThat(sets.rootConstraints().size() + sets.arcConstraints().size()).isEqualTo(n);
  }

  @Test
  void theBenchmarkComputesTheRightChecksum() {
    assertThat(UnionFind.benchmark(2000, 7))
        .isEqualTo(Arrays.stream(labels(2000, 2000, 7)).asLongStream().sum());
  }

  @Test
  void theBooleanExampleLeavesThePapersTree() {
    GeneralisedHandler h = made(Parity.EQ, "0", "1", "A", "B");
    h.union("0", Parity.NE, "1");
    h.union("A", Parity.EQ, "B");
    h.union("A", Parity.NE, "0");
    h.union("B", Parity.EQ, "1");
    assertThat(trees(h)).containsExactly("root(A,2)", "B-EQ->A", "0-NE->A", "1-EQ->A");
    assertThrows(FailureException.class, () -> h.union("B", Parity.EQ, "0"));
  }

  @Test
  void theLinearExampleLeavesThePapersTree() {
    GeneralisedHandler h = made(Linear.IDENTITY, "X", "Y", "Z", "W");
    h.union("X", Linear.of(2, 3), "Y");
    h.union("Y", HALF_PLUS_TWO, "Z");
    h.union("X", Linear.of(1, 6), "W");
    assertThat(trees(h)).containsExactly("root(X,1)", "Y-1/2|-3/2->X", "Z-1|-7->X", "W-1|-6->X");
    assertThrows(FailureException.class, () -> h.union("X", Linear.of(1, 1), "X"));
    assertThrows(FailureException.class, () -> h.union("X", Linear.of(2, 1), "X"));
  }

  @Test
  void theExamplesWithAConstantLeaveThePapersTrees() {
    GeneralisedHandler first = made(Linear.IDENTITY, "X", "Y");
    first.root("1", 9);
    first.union("X", Linear.of(2, 3), "Y");
    first.union("X", Linear.of(4, 1), "1");
    assertThat(trees(first)).containsExactly("root(1,9)", "X-4|1->1", "Y-1/2|-3/2->X");

    GeneralisedHandler second = made(Linear.IDENTITY, "X", "Y");
    second.root("1", 9);
    second.union("X", Linear.of(4, 1), "1");
    second.union("X", Linear.of(2, 3), "Y");
    assertThat(trees(second)).containsExactly("root(1,9)", "X-4|1->1", "Y-2|-1->1");
  }

  @Test
  void determinedVariablesHaveExactValues() {
    Equations equations = new Equations(Linear.IDENTITY);
    equations.add("X", Linear.of(2, 3), "Y");
    assertThat(equations.valueOf("X")).isEmpty();
    equations.add("X", Linear.of(4, 1), "1");
    assertThat(equations.valueOf("X")).hasValue(Rational.of(5, 1));
    assertThat(equations.valueOf("Y")).hasValue(Rational.ONE);

    equations.add("U", Linear.of(2, 1), "U");
    assertThat(equations.valueOf("U")).hasValue(Rational.of(-1, 1));
    equations.add("V", Linear.of(4, -1), "V");
    assertThat(equations.valueOf("V")).hasValue(Rational.of(1, 3));

    assertThat(equations.implies("X", Linear.of(3, 4), "V")).isTrue();
    assertThat(equations.implies("X", Linear.of(3, 5), "V")).isFalse();
    assertThat(equations.add("X", Linear.of(3, 5), "V")).isFalse();
    assertThat(equations.add("X", Linear.of(3, 4), "V")).isTrue();
    assertThrows(IllegalArgumentException.class, () -> Linear.of(0, 1));
  }

  @Test
  void booleanSatisfiabilityAndEntailmentAgreeWithTruthTables() {
    Random random = new Random(1);
    for (int round = 0; round < 50; round++) {
      Equations equations = new Equations(Parity.EQ);
      List<Integer> models = IntStream.range(0, 1 << 7).boxed().toList();
      for (int step = 0; step < 12; step++) {
        int x = random.nextInt(7);
        int y = random.nextInt(7);
        Parity parity = random.nextBoolean() ? Parity.EQ : Parity.NE;
        List<Integer> left =
            models.stream()
                .filter(m -> (((m >> x) & 1) == ((m >> y) & 1)) == (parity == Parity.EQ))
                .toList();
        assertThat(equations.implies("v" + x, parity, "v" + y)).isEqualTo(left.equals(models));
        assertThat(equations.add("v" + x, parity, "v" + y)).isEqualTo(!left.isEmpty());
        models = left.isEmpty() ? models : left;
      }
    }
  }

  @Test
  void linearEquationsRecoverTheValuesThatTheyWereMadeFrom() {
    Random random = new Random(2);
    List<Rational> values =
        IntStream.range(0, 20).mapToObj(i -> Rational.of(random.nextInt(99) - 50, 7)).toList();
    Equations equations = new Equations(Linear.IDENTITY);
    for (int step = 0; step < 100; step++) {
      int x = step % 20;
      int y = random.nextInt(20);
      Rational factor = Rational.of(1 + random.nextInt(9), -1 - random.nextInt(9));
      Linear relation = new Linear(factor, values.get(x).minus(factor.times(values.get(y))));
      assertThat(equations.add("v" + x, relation, "v" + y)).isTrue();
      assertThat(equations.implies("v" + y, relation.invert(), "v" + x)).isTrue();
    }
    for (int i = 0; i < 20; i++) {
      assertThat(equations.valueOf("v" + i)).hasValue(values.get(i));
    }
  }

  /** Unlike parities, permutations do not commute, so they show the order of composition. */
  private record Permutation(List<Integer> images) implements Relation {
    static Permutation of(Integer... images) {
      return new Permutation(List.of(images));
    }

    @Override
    public Relation compose(Relation next) {
      return new Permutation(((Permutation) next).images.stream().map(images::get).toList());
    }

    @Override
    public Relation invert() {
      return of(images.indexOf(0), images.indexOf(1), images.indexOf(2));
    }

    @Override
    public boolean isIdentity() {
      return equals(of(0, 1, 2));
    }
  }

  @Test
  void takesARelationOfTheUsersOwn() {
    Equations equations = new Equations(Permutation.of(0, 1, 2));
    equations.add("X", Permutation.of(1, 0, 2), "Y");
    equations.add("Z", Permutation.of(1, 2, 0), "W");
    equations.add("Y", Permutation.of(0, 2, 1), "Z");
    assertThat(equations.implies("X", Permutation.of(1, 2, 0), "Z")).isTrue();
    assertThat(equations.implies("X", Permutation.of(2, 0, 1), "Z")).isFalse();
    assertThat(equations.implies("X", Permutation.of(2, 0, 1), "W")).isTrue();
  }
}
