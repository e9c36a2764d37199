package org.chr4j.values;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;
import org.chr4j.processor.diagnostic.Sources;
import org.chr4j.runtime.trace.NearMatch;
import org.chr4j.values.Model.Expr;
import org.chr4j.values.traced.TracedHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the trace and the confluence check say about Java's values. */
public class ToolsTest {
  @Handler(trace = true)
  @Constraint("expr(Model.Expr e), cart(List<String> items, @Nullable BigDecimal tip)")
  @Constraint("sold(String item), out/1")
  @Rule("large   @ expr(Num(N)) ==> N > 9 | out(N)")
  @Rule("stocked @ cart{items: Is}, each(I, Is), sold(I) ==> out(I)")
  @Rule("tipped  @ cart{tip: T} ==> T != null, T > 0.50 | out(T)")
  public static class Traced {}

  private final TracedHandler handler = new TracedHandler();

  private NearMatch nearest(String rule) {
    return handler.trace().whyNot(rule).nearest().get(0);
  }

  @Test
  void whyNotNamesThePatternAndThenTheGuard() {
    handler.expr(new Expr.Zero());
    assertThat(nearest("large").toString()).contains("Num(N)");
    handler.expr(new Expr.Num(3));
    assertThat(nearest("large").toString()).contains("expr(Num[value=3]) #2: N > 9 fails");
    handler.expr(new Expr.Num(10));
    assertThat(nearest("large").obstacle()).isEqualTo(NearMatch.Obstacle.NONE);
  }

  @Test
  void whyNotLooksAtEveryElement() {
    handler.cart(List.of("tea", "rice"), null);
    handler.sold("salt");
    assertThat(nearest("stocked").obstacle()).isNotEqualTo(NearMatch.Obstacle.NONE);
    handler.sold("rice");
    assertThat(nearest("stocked").obstacle()).isEqualTo(NearMatch.Obstacle.NONE);
    assertThat(handler.trace().why("out(\"rice\")").toString()).contains("by stocked");
  }

  @Test
  void whyNotShowsNullsAndDecimals() {
    handler.cart(List.of(), null);
    assertThat(nearest("tipped").toString()).contains("T != null fails with T = null");
    handler.cart(List.of(), new BigDecimal("0.5"));
    assertThat(nearest("tipped").toString()).contains("T > 0.50 fails with T = 0.5");
  }

  /** The order matters in each of these, so a proof would be wrong. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "any(Point(X, _)) <=> out(X). any(Point(_, Y)) <=> out(Y).",
        "any(V) <=> V instanceof Point | out(1). any(V) <=> V instanceof Record | out(2).",
        "list([X | _]) <=> out(X). list([_, Y]) <=> out(Y).",
        "list(Xs), each(X, Xs) <=> out(X).",
        "price(A) <=> A > 1, A < 2 | out(1). price(A) <=> A =:= 1.5 | out(2).",
        "price(A), price(B) <=> A =:= B | price(A).",
        "word(S), word(T) <=> S =< T, T != \\\"\\\" | out(T).",
        "maybe(null) <=> out(1). maybe(_) <=> out(2).",
        "X = word(_), word(_) <=> out(X)."
      })
  void theConfluenceCheckDoesNotGuess(String rules) {
    String source =
        """
        @Confluent
        @Constraint("any(Object v), list(List<Long> xs), price(BigDecimal a), word(String s)")
        @Constraint("maybe(@Nullable String s), out/1")
        @Rule("%s")
        public class A { public record Point(int x, int y) {} }
        """;
    assertThat(Sources.summary(Sources.compile(source.formatted(rules))).toString())
        .containsMatch("CONFLUENCE_UNDECIDED|NOT_CONFLUENT");
  }
}
