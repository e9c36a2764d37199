package org.chr4j.samples.blocksworld;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.samples.blocksworld.arm.ArmHandler;
import org.chr4j.samples.blocksworld.machine.MachineHandler;
import org.chr4j.samples.blocksworld.throwingarm.ThrowingArmHandler;
import org.junit.jupiter.api.Test;

class BlocksWorldTest {
  private static <H extends PlainHandler> H tower(H world) {
    world.tellGoal(world.parseGoal(BlocksWorld.TOWER));
    return world;
  }

  private static List<Term> terms(PlainHandler world, String text) {
    return BlocksWorld.terms(world, text);
  }

  private static void assertState(PlainHandler world, String facts) {
    assertThat(world.storedTerms()).containsExactlyElementsIn(terms(world, facts));
  }

  private static Optional<List<Term>> plan(PlainHandler world, String wanted) {
    List<Term> actions =
        BlocksWorld.actions(terms(world, "b1, b2, b3"), terms(world, "t1, t2, t3"));
    return Planner.shortest(world, actions, terms(world, wanted));
  }

  @Test
  void bothVersionsFollowThePapersDerivation() {
    for (PlainHandler world : List.of(tower(new ArmHandler()), tower(new ThrowingArmHandler()))) {
      assertThat(Actions.run(world, terms(world, "get(b1)"))).isEmpty();
      assertState(world, "holds(b1), on(b2, b3), on(b3, t1), clear(b2), clear(t2), clear(t3)");
      assertThat(Actions.run(world, terms(world, "putOn(b1, t3)"))).isEmpty();
      assertState(
          world, "empty, on(b1, t3), on(b2, b3), on(b3, t1), clear(b1), clear(b2), clear(t2)");
    }
  }

  @Test
  void blocksAtTheFirstUnqualifiedActionAndResumes() {
    ArmHandler world = tower(new ArmHandler());
    List<Term> rest = Actions.run(world, terms(world, "get(b1), get(b2), putOn(b2, t2)"));
    assertThat(rest).isEqualTo(terms(world, "get(b2), putOn(b2, t2)"));
    assertState(world, "holds(b1), on(b2, b3), on(b3, t1), clear(b2), clear(t2), clear(t3)");
    assertThat(Actions.run(world, rest)).isEqualTo(rest);

    // Had get(b2) stayed in the store, it would happen now.
    assertThat(Actions.run(world, terms(world, "putOn(b1, t3)"))).isEmpty();
    assertThat(world.holdsConstraints()).isEmpty();

    assertThat(Actions.run(world, rest)).isEmpty();
    assertState(
        world, "empty, on(b1, t3), on(b2, t2), on(b3, t1), clear(b1), clear(b2), clear(b3)");
  }

  @Test
  void doesNotSkipToALaterQualifiedAction() {
    ArmHandler world = tower(new ArmHandler());
    List<Term> plan = terms(world, "putOn(b1, t3), get(b1)");
    assertThat(Actions.run(world, plan)).isEqualTo(plan);
    assertState(world, BlocksWorld.TOWER);
  }

  @Test
  void theSecondVersionThrowsWhatItHolds() {
    ThrowingArmHandler world = tower(new ThrowingArmHandler());
    assertThat(Actions.run(world, terms(world, "get(b1), get(b2)"))).isEmpty();
    assertState(world, "thrown(b1), holds(b2), on(b3, t1), clear(b3), clear(t2), clear(t3)");
  }

  @Test
  void runsActionsOnAnyHandlerAndUndoesAllThatABlockedOneDid() {
    MachineHandler machine = new MachineHandler();
    machine.credit(0);
    List<Term> rest = Actions.run(machine, terms(machine, "pay(50), buy(\"tea\", 80), kick"));
    assertThat(rest).hasSize(2);
    assertState(machine, "credit(50)");
    machine.pay(50);
    assertThat(Actions.run(machine, rest)).isEqualTo(terms(machine, "kick"));
    assertState(machine, "credit(20), noticed(\"tea\"), sold(\"tea\")");
  }

  /** The reference: distances between three stacks, each a string of block numbers from below. */
  private static Map<List<String>, Integer> distances() {
    List<String> start = List.of("321", "", "");
    Map<List<String>, Integer> distances = new LinkedHashMap<>(Map.of(start, 0));
    Deque<List<String>> queue = new ArrayDeque<>(List.of(start));
    while (!queue.isEmpty()) {
      List<String> stacks = queue.remove();
      for (int move = 0; move < 9; move++) {
        List<String> next = new ArrayList<>(stacks);
        String from = next.get(move / 3);
        if (!from.isEmpty()) {
          next.set(move / 3, from.substring(0, from.length() - 1));
          next.set(move % 3, next.get(move % 3) + from.charAt(from.length() - 1));
          if (distances.putIfAbsent(next, distances.getOrDefault(stacks, 0) + 2) == null) {
            queue.add(next);
          }
        }
      }
    }
    return distances;
  }

  @Test
  void findsAShortestPlanToEveryArrangement() {
    Map<List<String>, Integer> distances = distances();
    assertThat(distances).hasSize(60);
    distances.forEach(
        (stacks, distance) -> {
          StringJoiner wanted = new StringJoiner(", ");
          for (int table = 0; table < 3; table++) {
            String support = "t" + (table + 1);
            for (char block : stacks.get(table).toCharArray()) {
              wanted.add("on(b" + block + ", " + support + ")");
              support = "b" + block;
            }
          }
          ArmHandler world = tower(new ArmHandler());
          List<Term> plan = plan(world, wanted.toString()).orElseThrow();
          assertThat(plan).hasSize(distance);
          assertState(world, BlocksWorld.TOWER);
          assertThat(Actions.run(world, plan)).isEmpty();
          assertThat(world.storedTerms())
              .containsAtLeastElementsIn(terms(world, wanted.toString()));
        });
  }

  @Test
  void throwingShortensAPlanAndNothingMakesAnImpossibleOne() {
    assertThat(plan(tower(new ArmHandler()), "holds(b3)").orElseThrow()).hasSize(5);
    assertThat(plan(tower(new ThrowingArmHandler()), "holds(b3)").orElseThrow()).hasSize(3);
    assertThat(plan(tower(new ThrowingArmHandler()), "on(b1, b2), on(b2, b1)")).isEmpty();
  }
}
