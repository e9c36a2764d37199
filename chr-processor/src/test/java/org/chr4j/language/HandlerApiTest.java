package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.language.colours.ColoursHandler;
import org.chr4j.language.leq.LeqConstraint;
import org.chr4j.language.leq.LeqHandler;
import org.chr4j.language.less.LessAdaptiveHandler;
import org.chr4j.language.less.LessHandler;
import org.chr4j.language.less.LessSatHandler;
import org.chr4j.language.naming.NamingHandler;
import org.chr4j.language.unruly.UnrulyHandler;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** What a Java caller can rely on. */
public class HandlerApiTest {
  @Constraint("spin(long n), mark/1, trap/1, call/0")
  @Rule("spin(N) <=> spin(N + 1)")
  @Rule("trap @ trap(X), mark(_) <=> X = bound, mark(new), fail")
  @Rule("call <=> callBack()")
  public static class Unruly {
    Runnable action = () -> {};

    public void callBack() {
      action.run();
    }
  }

  @Constraint("class/0, wait/0, equal/2, add/0, '~>'/2, 'two words'/0, p/1, p/2, q/0, qGoal/0")
  @Rule(":- op(700, xfx, ~>)")
  @Rule("class, wait <=> a ~> b")
  static class Naming {}

  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})
  @Constraint("lt/2")
  @Rule("irreflexive @ lt(X, X) ==> false")
  @Rule("transitive  @ lt(X, Y), lt(Y, Z) ==> lt(X, Z)")
  static class Less {}

  private final Unruly host = new Unruly();
  private final UnrulyHandler unruly = new UnrulyHandler(host);

  @Test
  void aSnapshotIsImmutableAndStays() {
    var h = new LeqHandler();
    Var a = h.newVar("A"), b = h.newVar("B");
    h.leq(a, b);
    List<LeqConstraint> before = h.leqConstraints();
    h.equal(a, b);
    assertThat(before).containsExactly(new LeqConstraint(a, b));
    assertThat(h.leqConstraints()).isEmpty();
    assertThrows(UnsupportedOperationException.class, before::clear);
  }

  @Test
  void termsAreBuiltParsedAndRead() {
    var h = new LeqHandler();
    Var x = h.newVar("X");
    Term built = Terms.compound("point", 1, x, Terms.list("a", Terms.atom("b")));
    Term parsed = h.parseTerm("point(1, 2.5, [\"a\", b])");
    h.equal(built, parsed);
    assertThat(x.asDouble()).isEqualTo(2.5);
    assertThat(built.asCompound().arg(2).asList().get(0).asString()).isEqualTo("a");
    assertThat(built.sameAs(parsed)).isTrue();
    assertThat(built).isNotEqualTo(parsed);
  }

  @Test
  void aFailedCallLeavesNoTrace() {
    Var x = unruly.newVar("X");
    unruly.tellGoal(unruly.parseGoal("mark(1), mark(2), mark(3)"));
    assertThat(assertThrows(FailureException.class, () -> unruly.trap(x)).rule()).isEqualTo("trap");
    assertThat(unruly.toString()).isEqualTo("{mark(1), mark(2), mark(3)}");
    assertThat(x.isUnbound()).isTrue();
  }

  @Test
  void aLaterCallNeverBacktracksIntoAnEarlierOne() {
    var h = new ColoursHandler();
    Var x = h.newVar("X");
    h.colour(x);
    assertThrows(FailureException.class, () -> h.equal(x, Terms.atom("green")));
    assertThat(x.asString()).isEqualTo("red");
  }

  @Test
  void limitsStopARunawayCall() {
    unruly.setLimits(Limits.none().withSteps(10_000).withTimeout(Duration.ofMinutes(1)));
    var stopped = assertThrows(LimitExceededException.class, () -> unruly.spin(0));
    assertThat(stopped.reason()).isEqualTo(LimitExceededException.Reason.STEPS);

    unruly.setLimits(Limits.none().withDeadline(Instant.EPOCH));
    stopped = assertThrows(LimitExceededException.class, () -> unruly.spin(0));
    assertThat(stopped.reason()).isEqualTo(LimitExceededException.Reason.TIME);
    assertThat(unruly.storedTerms()).isEmpty();
  }

  @Test
  void anInterruptStopsARunawayCall() {
    host.action = Thread.currentThread()::interrupt;
    Goal goal = Goal.allOf(unruly.callGoal(), unruly.spinGoal(0));
    var stopped = assertThrows(LimitExceededException.class, () -> unruly.tellGoal(goal));
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped.reason()).isEqualTo(LimitExceededException.Reason.INTERRUPT);
  }

  @Test
  void aVariableOfAnotherContextIsRefused() {
    Var foreign = new LeqHandler().newVar("F");
    assertThrows(IllegalArgumentException.class, () -> unruly.mark(Terms.compound("f", foreign)));
  }

  @Test
  void aRuleCannotCallItsHandler() {
    host.action = () -> unruly.mark(Terms.of(1));
    assertThrows(IllegalStateException.class, unruly::call);
  }

  @Test
  void aHandlerServesOneThreadAtATime() {
    Runnable mark = () -> unruly.mark(Terms.of(1));
    host.action =
        () ->
            CompletableFuture.runAsync(() -> assertThrows(IllegalStateException.class, mark::run))
                .join();
    unruly.call();
    CompletableFuture.runAsync(mark).join();
    assertThat(unruly.toString()).isEqualTo("{mark(1)}");
  }

  @Test
  void namesFollowThePublishedScheme() {
    var h = new NamingHandler();
    Term one = Terms.of(1);
    h.class_();
    h.wait_();
    h.equal_(one, one);
    h.add();
    h.tildeGreater(one, one);
    h.twoWords();
    h.p(one);
    h.p(one, one);
    h.tellGoal(h.qGoal_());
    h.qGoal();
    assertThat(h.p2Constraints()).hasSize(1);
    assertThat(h.classConstraints()).isEmpty();
    assertThat(h.toString())
        .isEqualTo("{equal(1, 1), add, a ~> b, 1 ~> 1, 'two words', p(1), p(1, 1), q, qGoal}");
  }

  @Test
  void oneClassServesAllModes() {
    var plain = new LessHandler();
    Goal cycle = plain.parseGoal("lt(A, B), lt(B, A)");
    assertThrows(FailureException.class, () -> plain.tellGoal(cycle));

    var adaptive = new LessAdaptiveHandler();
    Var a = adaptive.newVar("A"), b = adaptive.newVar("B");
    adaptive.assume(1).lt(a, b);
    adaptive.assume(2).lt(b, a);
    assertThat(adaptive.explanation()).containsExactly(1, 2);
    adaptive.delete(2);
    assertThat(adaptive.isConsistent()).isTrue();

    var sat = new LessSatHandler();
    sat.add(sat.parseFormula("lt(A, B), (lt(B, A) ; A = B)"));
    assertThat(sat.solve()).isEqualTo(Status.UNSAT);
  }
}
