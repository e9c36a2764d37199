package org.chr4j.trace;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Var;
import org.chr4j.runtime.trace.RuleCount;
import org.chr4j.runtime.trace.TraceEvent;
import org.chr4j.trace.order.OrderAdaptiveHandler;
import org.chr4j.trace.order.OrderHandler;
import org.chr4j.trace.order.OrderSatHandler;
import org.chr4j.trace.reach.ReachSatHandler;
import org.junit.jupiter.api.Test;

/** On random runs in each mode, the events alone must rebuild the store. */
class ReplayTest {
  private static final int SEEDS = 40;

  private static Var[] variables(ChrHandler handler) {
    return Stream.of("A", "B", "C", "D", "E").map(handler::newVar).toArray(Var[]::new);
  }

  private static Var any(Var[] variables, Random random) {
    return variables[random.nextInt(variables.length)];
  }

  @Test
  void plainModeWithRollbacks() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      var h = new OrderHandler();
      Var[] v = variables(h);
      for (int round = 0; round < 4; round++) {
        try (Checkpoint checkpoint = h.newCheckpoint()) {
          h.leq(any(v, random), any(v, random));
          h.leq(any(v, random), any(v, random));
          if (random.nextBoolean()) {
            checkpoint.commit();
          }
        }
        Replay.assertLeadsToStore(h.trace(), h);
      }
      for (RuleCount count : h.trace().counts()) {
        assertThat(count.firings())
            .isEqualTo(
                h.trace().events().stream()
                    .filter(e -> e instanceof TraceEvent.Firing f && f.rule().equals(count.rule()))
                    .count());
      }
    }
  }

  @Test
  void aSearchThatReturnsToBranchesThatItLeft() {
    var h = new OrderHandler();
    String goal = "(leq(A,B) ; leq(B,C)), (leq(B,A) ; leq(C,D)), (leq(D,A) ; leq(C,A))";
    List<Solution> seen = new ArrayList<>();
    try (Stream<Solution> solutions = h.solutions(h.parseGoal(goal), Strategy.breadthFirst())) {
      solutions.forEach(
          solution -> {
            seen.add(solution);
            Replay.assertLeadsToStore(h.trace(), h);
          });
    }
    assertThat(seen).hasSize(8);
    Replay.assertLeadsToStore(h.trace(), h);
  }

  @Test
  void adaptiveModeWithDeletions() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      var h = new OrderAdaptiveHandler();
      Var[] v = variables(h);
      List<Integer> labels = new ArrayList<>();
      for (int label = 0; label < 10; label++) {
        h.assume(label).leq(any(v, random), any(v, random));
        labels.add(label);
        if (random.nextInt(3) == 0) {
          h.delete(labels.remove(random.nextInt(labels.size())).intValue());
        }
        Replay.assertLeadsToStore(h.trace(), h);
      }
    }
  }

  @Test
  void satModeWithBackjumps() {
    int conflicts = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      var h = new ReachSatHandler();
      h.add(h.reached(0).and(h.forbidden(5)));
      for (int clause = 0; clause < 14; clause++) {
        h.add(
            h.edge(random.nextInt(5), random.nextInt(6))
                .or(h.edge(random.nextInt(5), random.nextInt(6))));
      }
      if (h.solve() != Status.UNSAT) {
        Replay.assertLeadsToStore(h.trace(), h);
      }
      for (TraceEvent event : h.trace().events()) {
        conflicts += event instanceof TraceEvent.Failure ? 1 : 0;
      }
    }
    assertThat(conflicts).isGreaterThan(SEEDS / 4);
  }

  @Test
  void satModeWithEquations() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      var h = new OrderSatHandler();
      Var[] v = variables(h);
      h.add(h.equal(v[0], v[1]).not());
      for (int clause = 0; clause < 9; clause++) {
        h.add(h.leq(any(v, random), any(v, random)).or(h.leq(any(v, random), any(v, random))));
      }
      if (h.solve() != Status.UNSAT) {
        Replay.assertLeadsToStore(h.trace(), h);
      }
    }
  }
}
