package org.chr4j.samples.lmntal;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.chr4j.samples.lmntal.append.AppendHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LmntalTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,1,1, {1,1,1,1,1, {1,1,1}, local(pair)}       | 1, 1, 1, {1, 2, 2, {1, 1, 1}, local(pair)}
          {out,a,b,c}, d, {e,f}, local(out)              | a, b, c, d, {e, f}, local(out)
          {n(1), n(2), n(3), n(4), n(5), local(product)} | {n(120), local(product)}
          n(3), n(-5), n(101), n(72), n(18), n(47), n(11), local(max) | n(101), local(max)
          """)
  void rewritesThePapersHierarchicalMultisets(String process, String result) {
    assertThat(Membranes.run(process)).isEqualTo(result);
  }

  @Test
  void dissolvingExposesContentsToOuterRulesAndReleasesInnerOnes() {
    assertThat(Membranes.run("local(out), local(pair), 1, {out, 1, {out, a}}, {{out, b}}, {}"))
        .isEqualTo("2, a, {{b, out}}, {}, local(out), local(pair)");
    assertThat(Membranes.run("1, 1, {out, local(pair)}, local(out)"))
        .isEqualTo("2, local(out), local(pair)");
  }

  @Test
  void aCellMovesWithItsContentsAndMeetsTheRulesOfItsNewPlace() {
    assertThat(Membranes.run("{enter(r), a, {b}}, {name(r)}, {enter(s)}, local(enter)"))
        .isEqualTo("{enter(s)}, {name(r), {a, {b}}}, local(enter)");
    assertThat(Membranes.run("local(enter), {enter(r), out, a}, {name(r), local(out)}"))
        .isEqualTo("{a, name(r), local(out)}, local(enter)");
  }

  @Test
  void thePiExampleLeavesTheMessageDOnChannelC() {
    assertThat(Membranes.run(Lmntal.PI_EXAMPLE))
        .matches(
            "\\{\\+(\\w+), name\\(d\\)}, \\{m\\(\\1\\), name\\(c\\)}, "
                + "\\{name\\(a\\)}, \\{name\\(b\\)}, local\\(pi\\)");
  }

  @Test
  void aPrefixedProcessWaitsForItsMessage() {
    assertThat(
            Membranes.run("local(pi), get(A, Z, P), {+P, snd(B, Z)}, {name(a), +A}, {name(b), +B}"))
        .isEqualTo("get(A, Z, P), {+A, name(a)}, {+B, name(b)}, {+P, snd(B, Z)}, local(pi)");
  }

  @Test
  void aReceivedNameCanBeUsedTwiceOrNotAtAll() {
    String rest = ", snd(A1, C), {name(a), +A0, +A1}, {name(c), +C}, local(pi)";
    assertThat(Membranes.run("get(A0, Z, P), {+P, cp(U, V, Z), snd(U, V)}" + rest))
        .isEqualTo("{+V, m(V), name(c)}, {name(a)}, local(pi)");
    assertThat(Membranes.run("get(A0, Z, P), {+P, rm(Z)}" + rest))
        .isEqualTo("{name(a)}, {name(c)}, local(pi)");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0, 2", "2, 0", "2, 1", "5000, 10"})
  void appendConsumesItsArgumentsAndLeavesOneList(int front, int back) {
    List<String> items = IntStream.range(0, front + back).mapToObj(i -> "e" + i).toList();
    AppendHandler graph = new AppendHandler();
    Var answer = graph.newVar();
    graph.append(
        Append.build(graph, items.subList(0, front)),
        Append.build(graph, items.subList(front, front + back)),
        answer);
    assertThat(Append.read(graph, answer)).isEqualTo(items);
    assertThat(graph.storedTerms()).hasSize(2 * items.size() + 1);
  }

  @Test
  void appendWaitsUntilItsLinkIsConnected() {
    AppendHandler graph = new AppendHandler();
    Var front = graph.newVar();
    Var answer = graph.newVar();
    graph.append(front, Append.build(graph, List.of("c")), answer);
    assertThat(Append.read(graph, answer)).isEmpty();
    graph.equal(front, Append.build(graph, List.of("a", "b")));
    assertThat(Append.read(graph, answer)).containsExactly("a", "b", "c").inOrder();
  }

  @Test
  void theChurchNumeralsGiveNineAndNothingElse() {
    assertThat(Lambda.power(3, 2).toString()).isEqualTo("{result(9)}");
  }

  @Test
  void otherPowersAreRightToo() {
    for (int base = 0; base <= 4; base++) {
      for (int exponent = 0; exponent <= 4; exponent++) {
        assertWithMessage("%s to the %s", base, exponent)
            .that(Lambda.power(base, exponent).toString())
            .contains("result(" + BigInteger.valueOf(base).pow(exponent) + ")");
      }
    }
  }

  /** Counts the ways to close a path into a cycle of the given length, in both directions. */
  private static int closings(List<List<Integer>> bonds, List<Integer> path, int length) {
    int count = 0;
    int last = path.get(path.size() - 1);
    for (List<Integer> bond : bonds) {
      if (bond.contains(last)) {
        int next = bond.get(0) + bond.get(1) - last;
        if (path.size() == length) {
          count += next == path.get(0) ? 1 : 0;
        } else if (next > path.get(0) && !path.contains(next)) {
          count += closings(bonds, Stream.concat(path.stream(), Stream.of(next)).toList(), length);
        }
      }
    }
    return count;
  }

  @Test
  void theFullereneHas60Atoms90BondsAndTheFacesOfAFootball() {
    List<List<Term>> atoms = Fullerene.atoms();
    List<List<Integer>> bonds = Fullerene.bonds(atoms);
    assertThat(atoms).hasSize(60);
    assertThat(bonds).hasSize(90);
    assertThat(bonds).containsNoDuplicates();
    bonds.forEach(bond -> assertThat(Set.copyOf(bond)).hasSize(2));
    Map.of(3, 0, 4, 0, 5, 12, 6, 20)
        .forEach(
            (length, rings) ->
                assertThat(
                        IntStream.range(0, 60).map(i -> closings(bonds, List.of(i), length)).sum())
                    .isEqualTo(2 * rings));
  }
}
