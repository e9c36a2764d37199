package org.chr4j.events;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.runtime.term.Terms.atom;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;
import org.chr4j.events.clerk.ClerkHandler;
import org.chr4j.events.shelf.ShelfHandler;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.handler.Subscription;
import org.chr4j.runtime.search.Checkpoint;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

public class ListenerTest {
  @Constraint("item(long id, Term tag)")
  @Constraint("take(long id)")
  @Constraint("either(long id)")
  @Constraint("wrap/1")
  @Constraint("total(long sum)")
  @Rule("take(I), item(I, _) <=> true")
  @Rule("take(_) <=> fail")
  @Rule("either(I) <=> item(I, left), fail ; item(I, right)")
  @Rule("wrap(X) <=> fresh(Y), X = f(Y), item(0, Y)")
  @Rule("total(A), total(B) <=> total(A + B)")
  public static class Shelf {}

  @Handler(uses = Shelf.class)
  @Constraint("put(long id)")
  @Rule("put(I) <=> take(I) | true")
  @Rule("put(I) <=> item(I, put)")
  public static class Clerk {}

  private final ShelfHandler shelf = new ShelfHandler();
  private final Var x = shelf.newVar("X");
  private final Var y = shelf.newVar("Y");
  private final List<String> heard = new ArrayList<>();

  private void listen(ShelfHandler to) {
    to.onItemAdded(item -> heard.add("+" + item.id() + item.tag()));
    to.onItemRemoved(item -> heard.add("-" + item.id() + item.tag()));
  }

  @Test
  void aCallReportsItsNetRemovalsBindingsAndAdditionsInThatOrder() {
    shelf.item(1, atom("a"));
    listen(shelf);
    shelf.onBound(x, value -> heard.add("X=" + value));
    tell(shelf, "item(2, X), item(3, c), X = b, take(3), item(4, d), take(1)", x);
    assertThat(heard).containsExactly("-1a", "X=b", "+2b", "+4d").inOrder();
  }

  @Test
  void anUpdateIsARemovalAndAnAddition() {
    shelf.onTotalAdded(total -> heard.add("+" + total.sum()));
    shelf.onTotalRemoved(total -> heard.add("-" + total.sum()));
    shelf.total(1);
    shelf.total(2);
    assertThat(heard).containsExactly("+1", "-1", "+3").inOrder();
  }

  @Test
  void workThatIsRolledBackIsNeverHeard() {
    shelf.item(1, atom("a"));
    listen(shelf);
    shelf.onBound(x, value -> heard.add("X=" + value));
    Goal work = shelf.parseGoal("item(2, b), take(1), X = 1", x);

    assertThrows(FailureException.class, () -> shelf.tellGoal(Goal.allOf(work, Goal.anyOf())));
    assertThat(shelf.entails(work)).isFalse();
    assertThat(shelf.solutions(Goal.anyOf(work, work), Strategy.breadthFirst()).count())
        .isEqualTo(2);
    try (Checkpoint outer = shelf.newCheckpoint()) {
      shelf.solutions(work).findFirst().orElseThrow().commit();
      outer.rollback();
    }
    shelf.setLimits(Limits.none().withSteps(1));
    assertThrows(
        LimitExceededException.class, () -> shelf.tellGoal(Goal.allOf(work, shelf.takeGoal(2))));
    shelf.setLimits(Limits.none());
    assertThat(heard).isEmpty();

    shelf.either(5);
    shelf.equal(x, atom("z"));
    assertThat(heard).containsExactly("+5right", "X=z").inOrder();
  }

  @Test
  void eventsWaitForTheOutermostCommit() {
    listen(shelf);
    try (Checkpoint outer = shelf.newCheckpoint()) {
      try (Checkpoint inner = shelf.newCheckpoint()) {
        shelf.item(1, atom("a"));
        inner.commit();
      }
      assertThat(heard).isEmpty();
      outer.commit();
    }
    assertThat(heard).containsExactly("+1a");
  }

  @Test
  void aCommittedSolutionIsHeardThoughItsPathWasUndoneAndRedone() {
    shelf.item(1, atom("a"));
    listen(shelf);
    shelf.onBound(x, value -> heard.add("X=" + value));
    Goal goal = shelf.parseGoal("(take(1), X = 1 ; X = 2), (item(2, b) ; item(3, c))", x);
    shelf.solutions(goal, Strategy.breadthFirst()).skip(1).findFirst().orElseThrow().commit();
    assertThat(heard).containsExactly("-1a", "X=1", "+3c").inOrder();
  }

  @Test
  void aVariableIsFollowedThroughItsAliases() {
    shelf.onBound(y, value -> heard.add("Y=" + value));
    shelf.equal(x, y);
    shelf.equal(x, y);
    shelf.equal(x, Terms.of(7));
    assertThat(heard).containsExactly("Y=X", "Y=7").inOrder();
  }

  @Test
  void aVariableThatARuleMadeCanBeListenedTo() {
    shelf.wrap(x);
    Var inner = (Var) x.asCompound().arg(0);
    shelf.onBound(inner, value -> heard.add("inner=" + value));
    shelf.equal(inner, atom("a"));
    assertThat(heard).containsExactly("inner=a");
  }

  @Test
  void aRulesVariableCanBeListenedToBeforeItsCheckpointCommits() {
    try (Checkpoint checkpoint = shelf.newCheckpoint()) {
      shelf.wrap(x);
      Var inner = (Var) x.asCompound().arg(0);
      shelf.onBound(inner, value -> heard.add("inner=" + value));
      shelf.equal(inner, atom("a"));
      checkpoint.commit();
    }
    assertThat(heard).containsExactly("inner=a");
  }

  @Test
  void aListenerMayCallTheHandlerAndItsEventsQueueUp() {
    shelf.onItemAdded(item -> shelf.take(item.id()));
    listen(shelf);
    tell(shelf, "item(1, a), item(2, b)");
    assertThat(heard).containsExactly("+1a", "+2b", "-1a", "-2b").inOrder();
    assertThat(stored(shelf)).isEmpty();
  }

  @Test
  void aListenerThatThrowsNeitherUndoesTheCallNorSilencesOthers() {
    Subscription broken =
        shelf.onItemAdded(
            item -> {
              throw new ArithmeticException();
            });
    listen(shelf);
    assertThrows(ArithmeticException.class, () -> shelf.item(1, atom("a")));
    broken.close();
    shelf.item(2, atom("b"));
    assertThat(heard).containsExactly("+1a", "+2b").inOrder();
    assertThat(stored(shelf)).hasSize(2);
  }

  @Test
  void aUsedHandlerReportsWhatIsToldToItButNotWhatIsAsked() {
    var clerk = new ClerkHandler();
    listen(clerk.usedHandler(ShelfHandler.class));
    clerk.put(1);
    clerk.put(1);
    assertThat(heard).containsExactly("+1put", "+1put");
  }

  @Test
  void eventsKeepAMirrorOfTheStoreExact() {
    Random random = new Random(5);
    List<Long> mirror = new ArrayList<>();
    shelf.onItemAdded(item -> mirror.add(item.id()));
    shelf.onItemRemoved(item -> assertThat(mirror.remove(Long.valueOf(item.id()))).isTrue());
    Supplier<Goal> change =
        () ->
            random.nextBoolean()
                ? shelf.eitherGoal(random.nextInt(4))
                : shelf.takeGoal(random.nextInt(4));
    Supplier<Goal> choice = () -> Goal.anyOf(change.get(), change.get());
    Deque<Checkpoint> open = new ArrayDeque<>();
    for (int step = 0; step < 2000; step++) {
      int action = random.nextInt(6);
      if (action == 0) {
        open.push(shelf.newCheckpoint());
      } else if (action == 1 && !open.isEmpty()) {
        open.pop().commit();
      } else if (action == 2 && !open.isEmpty()) {
        open.pop().rollback();
      } else {
        try (Stream<Solution> solutions =
            shelf.solutions(Goal.allOf(choice.get(), choice.get()), Strategy.breadthFirst())) {
          solutions.skip(random.nextInt(3)).findFirst().ifPresent(Solution::commit);
        }
      }
      if (open.isEmpty()) {
        assertThat(mirror)
            .containsExactlyElementsIn(shelf.itemConstraints().stream().map(i -> i.id()).toList());
      }
    }
  }
}
