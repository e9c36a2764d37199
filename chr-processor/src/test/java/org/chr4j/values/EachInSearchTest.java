package org.chr4j.values;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.values.loops.LoopsHandler;
import org.junit.jupiter.api.Test;

/** A walk over elements survives choices, undoing, and bodies that change the store. */
public class EachInSearchTest {
  @Constraint("flip(Iterable<Integer> coins), up(int coin), down(int coin), scan(List<Integer> ns)")
  @Constraint("seen(int n), offer(List<Integer> ns), token(int n), terms/1, out/1")
  @Constraint("recipe(String name, List<String> needs), have(String item), lose(String item)")
  @Constraint("lacks(String name, String item), unused(String item), forget(String name)")
  @Rule(
      """
      flip(Cs), each(C, Cs) ==> (up(C) ; down(C)).
      up(1), up(2)          ==> fail.

      scan(Ns), each(N, Ns) ==> seen(N).
      seen(0) \\ scan(_)    <=> true.
      offer(Ns), each(N, Ns) \\ token(N) <=> out(N).
      terms(Ts), each(T, Ts) ==> T > 0 | out(T).

      lose(I), have(I)        <=> true.
      forget(R), recipe(R, _) <=> true.
      recipe(R, Is), each(I, Is), absent(have(I)) ==> lacks(R, I).
      have(I), absent(recipe(_, Is), each(I, Is)) ==> unused(I).
      """)
  public static class Loops {}

  private final LoopsHandler loops = new LoopsHandler();

  private List<String> upsOfEverySolution(Strategy strategy) {
    try (Stream<Solution> solutions = loops.solutions(loops.flipGoal(List.of(1, 2, 3)), strategy)) {
      return solutions
          .map(
              solution ->
                  loops.upConstraints().stream().map(it -> it.coin()).toList()
                      + " and "
                      + loops.downConstraints().size())
          .toList();
    }
  }

  @Test
  void backtrackingResumesAtTheRightElement() {
    List<String> expected =
        List.of("[1, 3] and 1", "[1] and 2", "[2, 3] and 1", "[2] and 2", "[3] and 2", "[] and 3");
    assertThat(upsOfEverySolution(Strategy.depthFirst())).isEqualTo(expected);
    assertThat(upsOfEverySolution(Strategy.breadthFirst())).containsExactlyElementsIn(expected);
    assertThat(loops.storedTerms()).isEmpty();
  }

  @Test
  void theWalkEndsWhenABodyRemovesAHead() {
    loops.scan(List.of(3, 0, 4));
    assertThat(loops.toString()).isEqualTo("{seen(3), seen(0)}");
  }

  @Test
  void aKeptCollectionConsumesOnePartnerAfterAnother() {
    List.of(1, 2, 2, 5).forEach(loops::token);
    loops.offer(List.of(2, 1, 1));
    loops.token(1);
    assertThat(loops.outConstraints().stream().map(it -> it.arg1().asInt()))
        .containsExactly(1, 1, 2, 2);
    assertThat(loops.tokenConstraints()).hasSize(1);
  }

  @Test
  void aRollbackForgetsWhichElementsHaveFired() {
    Var late = loops.newVar();
    loops.terms(Terms.list(1, late));
    try (Checkpoint checkpoint = loops.newCheckpoint()) {
      loops.equal(late, Terms.of(2));
      checkpoint.rollback();
    }
    assertThrows(
        FailureException.class,
        () ->
            loops.tellTerm(Terms.compound(",", Terms.compound("=", late, 3), Terms.atom("fail"))));
    loops.equal(late, Terms.of(4));
    assertThat(loops.toString()).isEqualTo("{terms([1, 4]), out(1), out(4)}");
  }

  @Test
  void eachElementHasAnAbsenceOfItsOwn() {
    loops.have("egg");
    loops.recipe("cake", List.of("egg", "milk"));
    assertThat(lacking()).containsExactly("milk");
    loops.lose("egg");
    assertThat(lacking()).containsExactly("milk", "egg");
    loops.have("milk");
    loops.lose("milk");
    assertThat(lacking()).containsExactly("milk", "egg", "milk");
  }

  private List<String> lacking() {
    return loops.lacksConstraints().stream().map(it -> it.item()).toList();
  }

  @Test
  void eachStandsInsideAnAbsence() {
    loops.recipe("cake", List.of("egg", "milk"));
    loops.have("milk");
    loops.have("salt");
    assertThat(loops.unusedConstraints().stream().map(it -> it.item())).containsExactly("salt");
    loops.forget("cake");
    assertThat(loops.unusedConstraints().stream().map(it -> it.item()))
        .containsExactly("salt", "milk");
  }
}
