package org.chr4j.runtime.adaptive;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/**
 * Forgets facts that better ones have replaced, once nothing rests on them.
 *
 * <p>A relaxation such as shortest paths derives far more than it keeps. Under a rule like {@code
 * dist(V, A) \ dist(V, B) <=> A =< B | true}, what absorbs a fact also absorbs all that this fact
 * had absorbed. So the graph can be made to read as if the better fact had been there first. Only
 * facts of the running call are forgotten, as a rollback would not bring them back.
 */
final class Superseded {
  private Superseded() {}

  /** Forgets a fact if it is spent, and then those that only it was resting on. */
  static void collect(Fact replaced, long callStart) {
    Deque<Fact> others = null;
    Fact fact = isSpent(replaced, callStart) ? replaced : null;
    while (fact != null) {
      Fact first = fact.maker.head(0);
      Fact second = fact.maker.head(fact.maker.headCount - 1);
      forget(fact, first, second);
      fact = isSpent(first, callStart) ? first : null;
      if (second != first && isSpent(second, callStart)) {
        if (fact != null) {
          others = others == null ? new ArrayDeque<>() : others;
          others.push(fact);
        }
        fact = second;
      }
      while (fact == null && others != null && !others.isEmpty()) {
        Fact next = others.pop();
        fact = isSpent(next, callStart) ? next : null;
      }
    }
  }

  /** Returns whether the running call has derived a fact in a way that it can repeat. */
  static boolean mayForget(Fact fact, long callStart) {
    return fact.maker.isRepeatable() && fact.maker.serial >= callStart;
  }

  private static boolean isReplaced(Fact fact) {
    return fact.consumer != null && fact.consumer.kind == Firing.Kind.REPLACEMENT;
  }

  private static boolean isSpent(Fact fact, long callStart) {
    return isReplaced(fact)
        && (fact.userCount == 0
            || (fact.userCount == 1 && fact.user(0).kind == Firing.Kind.REPLACEMENT))
        && mayForget(fact, callStart)
        && (fact.absorbed == null || fact.absorbed.isTransferable());
  }

  private static void forget(Fact fact, Fact first, Fact second) {
    Firing propagation = fact.maker;
    Firing replacement = Objects.requireNonNull(fact.consumer);
    Fact better = replacement.head(0);
    if (fact.userCount == 1) {
      fact.user(0).restOn(better);
      better.replaceUser(replacement, fact.user(0));
    }
    Absorbed.transfer(fact, better);
    Sources.share(fact, better);
    // A head that has been replaced too will propagate afresh if it ever comes back.
    if (!isReplaced(first) && !isReplaced(second)) {
      if (propagation.kind == Firing.Kind.RELAXATION) {
        Fact source = first.store() == fact.store() ? second : first;
        Sources.note(better, source);
      } else {
        boolean firstVisit = propagation.kind == Firing.Kind.FIRST_PROPAGATION;
        Absorbed.note(better, first, second, firstVisit, true);
        Absorbed.count(first, second, firstVisit);
      }
    }
    replacement.forget();
    propagation.forget();
  }
}
