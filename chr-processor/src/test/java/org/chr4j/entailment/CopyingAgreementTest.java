package org.chr4j.entailment;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.entailment.aliasing.AliasingHandler;
import org.chr4j.entailment.bounds.BoundsHandler;
import org.chr4j.entailment.eq.EqHandler;
import org.chr4j.entailment.order.OrderHandler;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** Compares the check in place with telling the goal to a copy and looking for a difference. */
public class CopyingAgreementTest {
  @Constraint("leq/2")
  @Constraint("neq/2")
  @Rule("leq(X, X) <=> true")
  @Rule("leq(X, Y), leq(Y, X) <=> X = Y")
  @Rule("leq(X, Y) \\ leq(X, Y) <=> true")
  @Rule("leq(X, Y), leq(Y, Z) ==> leq(X, Z)")
  @Rule("neq(X, X) <=> fail")
  @Rule("neq(X, Y), neq(X, Y) <=> neq(X, Y)")
  public static class Aliasing {}

  private static final class Copy {
    final PlainHandler handler;
    final Var[] variables;

    Copy(PlainHandler handler, List<String> told) {
      this.handler = handler;
      this.variables = Stream.of("A", "B", "C", "D", "E").map(handler::newVar).toArray(Var[]::new);
      told.forEach(goal -> tell(handler, goal, variables));
    }

    List<String> state() {
      List<String> state = new ArrayList<>(stored(handler));
      if (handler instanceof OrderHandler) {
        state.addAll(stored(handler.usedHandler(EqHandler.class)));
      }
      Stream.of(variables).forEach(v -> state.add(v.name() + "=" + Terms.resolve(v)));
      return state;
    }

    boolean accepts(String goal) {
      try {
        tell(handler, goal, variables);
        return true;
      } catch (FailureException inconsistent) {
        return false;
      }
    }
  }

  /** A form takes two variables and two numbers. */
  private static void compare(Supplier<PlainHandler> make, String... forms) {
    int[] answers = new int[2];
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      Supplier<String> draw =
          () ->
              forms[random.nextInt(forms.length)].formatted(
                  "ABCDE".charAt(random.nextInt(5)),
                  "ABCDE".charAt(random.nextInt(5)),
                  random.nextInt(6),
                  4 + random.nextInt(6));
      List<String> told = new ArrayList<>();
      Copy asked = new Copy(make.get(), told);
      for (int step = 0; step < 30; step++) {
        String goal = step % 4 == 0 ? draw.get() + ", " + draw.get() : draw.get();
        String where = "seed " + seed + ": " + goal + " after " + told;
        Copy copy = new Copy(make.get(), told);
        List<String> before = copy.state();
        boolean expected = copy.accepts(goal) && sorted(copy.state()).equals(sorted(before));
        assertWithMessage(where)
            .that(asked.handler.entails(asked.handler.parseGoal(goal, asked.variables)))
            .isEqualTo(expected);
        assertWithMessage(where).that(asked.state()).isEqualTo(before);
        answers[expected ? 1 : 0]++;
        if (step % 3 == 1 && asked.accepts(goal)) {
          told.add(goal);
        }
      }
    }
    assertThat(Math.min(answers[0], answers[1])).isGreaterThan(50);
  }

  private static List<String> sorted(List<String> texts) {
    return texts.stream().sorted().toList();
  }

  @Test
  void onEquality() {
    compare(EqHandler::new, "eq(%s, %s)", "eq(%s, %s)", "eq(%s, %3$s)", "%s = %s");
  }

  @Test
  void onAnOrderThatAliases() {
    compare(AliasingHandler::new, "leq(%s, %s)", "leq(%s, %s)", "neq(%s, %s)", "%s = %s");
  }

  @Test
  void onAHierarchy() {
    compare(
        OrderHandler::new, "leq(%s, %s)", "leq(%s, %s)", "leq(%s, %s)", "eq(%s, %s)", "%s = %s");
  }

  @Test
  void onFiniteDomains() {
    String domain = "domain(%1$s, %3$d, %4$d)";
    compare(BoundsHandler::new, domain, domain, domain, "dom_leq(%s, %s)", "dom_eq(%s, %s)");
  }
}
