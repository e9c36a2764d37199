package org.chr4j.search;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.term.Var;
import org.chr4j.search.choices.ChoicesHandler;
import org.chr4j.search.tangle.TangleHandler;
import org.junit.jupiter.api.Test;

class CheckpointTest {
  private final ChoicesHandler handler = new ChoicesHandler();

  @Test
  void closingRollsBackWhatWasNotCommitted() {
    try (Checkpoint outer = handler.newCheckpoint()) {
      handler.note(1);
      try (Checkpoint inner = handler.newCheckpoint()) {
        handler.note(2);
        inner.rollback();
      }
      outer.commit();
    }
    assertThrows(
        FailureException.class,
        () -> {
          try (Checkpoint failing = handler.newCheckpoint()) {
            handler.note(3);
            handler.note(-1);
            failing.commit();
          }
        });
    assertThat(stored(handler)).containsExactly("note(1)");
  }

  @Test
  void anOuterCheckpointUndoesInnerCommitsAndCommittedSolutions() {
    Var x = handler.newVar("X");
    Checkpoint outer = handler.newCheckpoint();
    Checkpoint inner = handler.newCheckpoint();
    handler.note(1);
    inner.commit();
    handler.solutions(handler.digitGoal(x)).findFirst().orElseThrow().commit();
    assertThat(x.asLong()).isEqualTo(0);
    outer.close();
    assertThat(stored(handler)).isEmpty();
    assertThat(x.isUnbound()).isTrue();
  }

  @Test
  void endingACheckpointRollsBackThoseLeftOpenInsideIt() {
    Checkpoint outer = handler.newCheckpoint();
    handler.note(1);
    Checkpoint inner = handler.newCheckpoint();
    handler.note(2);
    outer.commit();
    assertThat(stored(handler)).containsExactly("note(1)");
    assertThrows(IllegalStateException.class, inner::commit);
    assertThrows(IllegalStateException.class, outer::rollback);
  }

  @Test
  void anyNestingEqualsTellingOnlyWhatSurvives() {
    String[] forms = {
      "leq(%s, %s)",
      "leq(%s, %s)",
      "%s = %s",
      "left(%s)",
      "right(%s)",
      "erase(%s)",
      "token(%s)",
      "differ(%s, %s)",
      "seen(%s, %s)",
      "%s = a",
      "tally(1, 1)"
    };
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      TangleHandler tangle = new TangleHandler(new Tangle());
      Var[] variables = variables(tangle);
      List<String> surviving = new ArrayList<>();
      Deque<Checkpoint> open = new ArrayDeque<>();
      Deque<Integer> lengths = new ArrayDeque<>();
      for (int step = 0; step < 60; step++) {
        int action = random.nextInt(8);
        if (action < 2) {
          open.push(tangle.newCheckpoint());
          lengths.push(surviving.size());
        } else if (action == 2 && !open.isEmpty()) {
          open.pop().commit();
          lengths.pop();
        } else if (action == 3 && !open.isEmpty()) {
          open.pop().rollback();
          surviving.subList(lengths.pop(), surviving.size()).clear();
        } else {
          String goal =
              forms[random.nextInt(forms.length)].formatted(
                  "V" + random.nextInt(8), "V" + random.nextInt(8));
          try {
            tell(tangle, goal, variables);
            surviving.add(goal);
          } catch (FailureException undone) {
            // A failed call is one more rollback.
          }
        }
      }
      TangleHandler direct = new TangleHandler(new Tangle());
      Var[] others = variables(direct);
      surviving.forEach(goal -> tell(direct, goal, others));
      assertWithMessage("seed %s", seed).that(stored(tangle)).isEqualTo(stored(direct));
    }
  }

  private static Var[] variables(TangleHandler handler) {
    return IntStream.range(0, 8).mapToObj(i -> handler.newVar("V" + i)).toArray(Var[]::new);
  }
}
