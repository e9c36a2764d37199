package org.chr4j.theories;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Var;
import org.chr4j.theories.order.OrderSatHandler;
import org.chr4j.theories.strict.StrictSatHandler;
import org.chr4j.theories.tasks.TasksSatHandler;
import org.junit.jupiter.api.Test;

/** SAT handlers that use others, make variables, match equations and let an atom fill two heads. */
public class CombinedTheoriesTest {
  @Constraint("leq/2, lt/2")
  @Rule("leq(X, Y), leq(Y, Z) ==> leq(X, Z)")
  @Rule("leq(X, Y), leq(Y, X) ==> X = Y")
  @Rule("not leq(X, Y) ==> lt(Y, X)")
  @Rule("leq(X, Y), not X = Y ==> lt(X, Y)")
  @Rule("lt(X, Y) ==> leq(X, Y), not leq(Y, X)")
  @Rule("lt(X, Y), X = Y ==> false")
  @Handler(modes = Mode.SAT)
  public static class Order {}

  @Constraint("before/2, apart/2, gap/2, differ/2, linked/1")
  @Rule("before(A, B) ==> not leq(B, A)")
  @Rule("apart(A, B) ==> lt(A, B) ; lt(B, A)")
  @Rule("gap(A, B) ==> fresh(M), lt(A, M), lt(M, B)")
  @Rule("not X = Y ==> differ(X, Y)")
  @Rule("X = _ ==> linked(X)")
  @Handler(modes = Mode.SAT, uses = Order.class)
  public static class Tasks {}

  @Constraint("lt/2, sum(Term x, Term y, Term z), least(Term x, long k)")
  @Rule("lt(X, Y), lt(Y, X) ==> false")
  @Rule("sum(X, Y, Z), least(Y, A), least(Z, B) ==> least(X, A + B)")
  @Rule("least(X, A) \\ least(X, B) <=> A > B | true")
  @Handler(modes = Mode.SAT, sharedHeads = true)
  public static class Strict {}

  private static final int POINTS = 3;

  /** Room for a gap between any two of the points. */
  private static final int PLACES = 2 * POINTS - 1;

  @Test
  void usedRulesAndFreshVariablesAgreeWithBruteForce() {
    List<String> relations = List.of("before", "apart", "gap", "leq", "not leq", "lt", "=", "\\=");
    int refuted = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<List<Relation>> clauses = new ArrayList<>();
      for (int i = 0; i < 5; i++) {
        clauses.add(
            Stream.generate(
                    () -> {
                      int a = random.nextInt(POINTS);
                      return new Relation(
                          relations.get(random.nextInt(relations.size())),
                          a,
                          (a + 1 + random.nextInt(POINTS - 1)) % POINTS);
                    })
                .limit(1 + random.nextInt(2))
                .toList());
      }
      boolean holds =
          IntStream.range(0, PLACES * PLACES * PLACES)
              .mapToObj(n -> new int[] {n % PLACES, n / PLACES % PLACES, n / PLACES / PLACES})
              .anyMatch(
                  at ->
                      clauses.stream()
                          .allMatch(clause -> clause.stream().anyMatch(one -> one.holds(at))));
      String formula =
          clauses.stream()
              .map(
                  clause ->
                      clause.stream()
                          .map(Relation::toString)
                          .collect(Collectors.joining(" ; ", "(", ")")))
              .collect(Collectors.joining(", "));
      assertWithMessage(formula)
          .that(solve(new TasksSatHandler(), formula))
          .isEqualTo(holds ? Status.UNKNOWN : Status.UNSAT);
      refuted += holds ? 0 : 1;
    }
    assertThat(refuted).isGreaterThan(30);
  }

  private record Relation(String name, int a, int b) {
    boolean holds(int[] at) {
      return switch (name) {
        case "before", "lt" -> at[a] < at[b];
        case "gap" -> at[a] + 1 < at[b];
        case "leq" -> at[a] <= at[b];
        case "not leq" -> at[a] > at[b];
        case "=" -> at[a] == at[b];
        default -> at[a] != at[b];
      };
    }

    @Override
    public String toString() {
      return name.endsWith("=")
          ? "P" + a + " " + name + " P" + b
          : name + "(P" + a + ", P" + b + ")";
    }
  }

  @Test
  void aUsedHandlerMakesFormulasAndShowsItsStore() {
    TasksSatHandler tasks = new TasksSatHandler();
    OrderSatHandler order = tasks.usedHandler(OrderSatHandler.class);
    Var a = tasks.newVar("A");
    Var b = tasks.newVar("B");
    tasks.add(tasks.before(a, b));
    assertThat(tasks.solve(order.leq(b, a))).isEqualTo(Status.UNSAT);
    assertThat(tasks.solve()).isEqualTo(Status.UNKNOWN);
    assertThat(order.toString()).contains("lt(A, B)");
  }

  @Test
  void headsMatchEquationsEitherWayRound() {
    assertThat(solve(new TasksSatHandler(), "A \\= B, not differ(B, A)")).isEqualTo(Status.UNSAT);
    assertThat(solve(new TasksSatHandler(), "A = B, not linked(B)")).isEqualTo(Status.UNSAT);
    assertThat(solve(new OrderSatHandler(), "leq(1, 2), not lt(1, 2)")).isEqualTo(Status.UNSAT);
    TasksSatHandler open = new TasksSatHandler();
    assertThat(solve(open, "A \\= B")).isEqualTo(Status.UNKNOWN);
    assertThat(open.storedTerms().stream().map(open::printTerm))
        .containsExactly("differ(A, B)", "differ(B, A)");
  }

  @Test
  void oneAtomFillsTwoHeadsWhenAskedTo() {
    assertThat(solve(new StrictSatHandler(), "A = B, lt(A, B), lt(B, A)")).isEqualTo(Status.UNSAT);
    assertThat(solve(new StrictSatHandler(), "sum(X, Y, Y), least(Y, 2), not least(X, 4)"))
        .isEqualTo(Status.UNSAT);
    assertThat(
            solve(new StrictSatHandler(), "lt(A, B), sum(X, Y, Z), least(Y, 2), not least(X, 4)"))
        .isEqualTo(Status.UNKNOWN);
  }

  private static Status solve(SatHandler handler, String formula) {
    handler.add(handler.parseFormula(formula));
    return handler.solve();
  }
}
