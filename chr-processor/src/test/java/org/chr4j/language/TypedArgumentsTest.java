package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.language.checked.CheckedHandler;
import org.chr4j.language.kinds.BoxesConstraint;
import org.chr4j.language.kinds.KindsHandler;
import org.chr4j.language.kinds.PrimitivesConstraint;
import org.chr4j.language.orders.OrdersHandler;
import org.chr4j.runtime.EvaluationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arguments of Java types: how they are stored, matched and converted. */
public class TypedArgumentsTest {
  @Constraint("primitives(byte b, short s, char c, int i, long l, float f, double d, boolean z)")
  @Constraint(
      "boxes(Byte b, Short s, Character c, Integer i, Long l, Float f, Double d, Boolean z)")
  @Constraint("name(String text), tier(Tier tier), point(Point at), real(double x), data(int[] xs)")
  @Constraint("names(java.util.List<String> all), big(java.math.BigInteger n), seen/1")
  @Rule("primitives(B, S, C, I, L, F, D, Z) \\ primitives(B, S, C, I, L, F, D, Z) <=> true")
  @Rule("boxes(B, S, C, I, L, F, D, Z) \\ boxes(B, S, C, I, L, F, D, Z) <=> true")
  @Rule("primitives(1, 2, 0'c, 4, 5, 6.5, 7.5, true) ==> boxes(1, 2, 0'c, 4000, 5, 6.5, 7.5, true)")
  @Rule("name(X) \\ name(X) <=> true. point(X) \\ point(X) <=> true. real(X) \\ real(X) <=> true.")
  @Rule("names(X) \\ names(X) <=> true. data(X) \\ data(X) <=> true.")
  @Rule("name(\"key\") ==> seen(key)")
  @Rule("upgrade @ tier(silver) <=> tier(gold)")
  @Rule("tier(T) ==> memberchk(T, [Tier.GOLD]) | seen(T.ordinal())")
  @Rule("big(N) <=> N > 0 | big(-N * N)")
  @SuppressWarnings("chr:ARRAY_ARGUMENT")
  public static class Kinds {
    public enum Tier {
      SILVER,
      GOLD
    }

    public record Point(int x, int y) {}
  }

  @Rule("order(Buyer, Lines) ==> total(Buyer, Lines.size())")
  public static class Orders {
    public record Line(String item) {}

    @Constraint
    public record Order(String buyer, List<Line> lines) {}

    @Constraint
    public record Total(String buyer, int lines) {}
  }

  @Constraint("l(long n), i(int n), d(double x), s(String text), t/1")
  @Constraint("add(long a, long b), negate(long a), halve(long a), narrow(long a), square(int a)")
  @Constraint("mixed(long a, Term b), divide(long a, long b), toLong/1, toDouble/1, toText/1")
  @Rule(
      """
      add      @ add(A, B) <=> l(A + B).
      negate   @ negate(A) <=> l(-A).
      halve    @ halve(A) <=> l(A / 2).
      narrow   @ narrow(A) <=> i(A).
      square   @ square(A) <=> l(A * A).
      mixed    @ mixed(A, B) <=> C is A + B, t(C).
      divide   @ divide(A, B) <=> C is A / B, t(C), t(A / B).
      toLong   @ toLong(T) <=> l(T).
      toDouble @ toDouble(T) <=> d(T).
      toText   @ toText(T) <=> s(T).
      join     @ i(N), l(N), t(N) <=> s("same").
      """)
  public static class Checked {}

  private final KindsHandler kinds = new KindsHandler();

  @Test
  void primitivesAndBoxesMatchByValue() {
    for (int i = 0; i < 2; i++) {
      kinds.primitives((byte) 1, (short) 2, 'c', 4, 5, 6.5f, 7.5, true);
      kinds.boxes((byte) 1, (short) 2, 'c', 4000, 5L, 6.5f, 7.5, true);
    }
    assertThat(kinds.primitivesConstraints())
        .containsExactly(new PrimitivesConstraint((byte) 1, (short) 2, 'c', 4, 5, 6.5f, 7.5, true));
    assertThat(kinds.boxesConstraints())
        .containsExactly(new BoxesConstraint((byte) 1, (short) 2, 'c', 4000, 5L, 6.5f, 7.5, true));
  }

  @Test
  void objectsMatchByEquals() {
    for (int i = 0; i < 2; i++) {
      kinds.name(String.join("", "ke", "y"));
      kinds.point(new Kinds.Point(1, 2));
      kinds.names(new ArrayList<>(List.of("a")));
    }
    kinds.point(new Kinds.Point(2, 1));
    assertThat(kinds.nameConstraints()).hasSize(1);
    assertThat(kinds.namesConstraints()).hasSize(1);
    assertThat(kinds.pointConstraints()).hasSize(2);
    assertThat(kinds.seenConstraints()).hasSize(1);
  }

  @Test
  void doublesMatchAsTheirBoxesDo() {
    List.of(Double.NaN, Double.NaN, 0.0, -0.0).forEach(kinds::real);
    assertThat(kinds.realConstraints()).hasSize(3);
  }

  @Test
  void arraysMatchByIdentity() {
    int[] xs = {1};
    List.of(xs, xs, xs.clone()).forEach(kinds::data);
    assertThat(kinds.dataConstraints()).hasSize(2);
  }

  @Test
  void anAtomNamesAnEnumConstant() {
    kinds.tier(Kinds.Tier.SILVER);
    assertThat(kinds.toString()).isEqualTo("{tier(GOLD), seen(1)}");
  }

  @Test
  void bigIntegersAreUnbounded() {
    kinds.big(BigInteger.TEN.pow(20));
    assertThat(kinds.bigConstraints().get(0).n()).isEqualTo(BigInteger.TEN.pow(40).negate());
  }

  @Test
  void nullIsRefusedByName() {
    assertThat(assertThrows(NullPointerException.class, () -> kinds.name(null)))
        .hasMessageThat()
        .isEqualTo("text");
  }

  @Test
  void aRecordGoesInAndComesOut() {
    var orders = new OrdersHandler();
    var order = new Orders.Order("Ada", List.of(new Orders.Line("tea"), new Orders.Line("jam")));
    orders.order(order);
    orders.order("Bob", List.of());
    assertThat(orders.orderConstraints().get(0)).isEqualTo(order);
    assertThat(orders.totalConstraints())
        .containsExactly(new Orders.Total("Ada", 2), new Orders.Total("Bob", 0))
        .inOrder();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          add(2, 3)                       => {l(5)}
          halve(6)                        => {l(3)}
          narrow(2147483647)              => {i(2147483647)}
          square(2147483647)              => {l(4611686014132420609)}
          mixed(9223372036854775807, 1)   => {t(9223372036854775808)}
          divide(6, 2)                    => {t(3), t(6/2)}
          divide(7, 2)                    => {t(3.5), t(7/2)}
          toDouble(2)                     => {d(2.0)}
          toText("a")                     => {s("a")}
          i(1), l(1), t(X), X = 1         => {s("same")}
          i(1), l(1), t(1.0)              => {l(1), i(1), t(1.0)}
          t(1), l(4294967297), i(1)       => {l(4294967297), i(1), t(1)}
          """)
  void valuesAreComputedAndConverted(String goal, String store) {
    assertThat(Answers.of(new CheckedHandler(), goal)).isEqualTo(store);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      textBlock =
          """
          add(9223372036854775807, 1)   => overflow
          negate(-9223372036854775808)  => overflow
          narrow(2147483648)            => overflow
          halve(7)                      => 3.5
          divide(1, 0)                  => division by zero
          toLong(X)                     => unbound variable X
          toLong(1.0)                   => 1.0
          toLong(1 + 1)                 => expected an integer
          toText(a)                     => found a
          """)
  void whatDoesNotFitIsAnErrorNamingTheRule(String goal, String cause) {
    var handler = new CheckedHandler();
    var error =
        assertThrows(EvaluationException.class, () -> handler.tellGoal(handler.parseGoal(goal)));
    assertThat(error).hasMessageThat().contains(cause);
    assertThat(error.rule()).isEqualTo(goal.substring(0, goal.indexOf('(')));
    assertThat(handler.storedTerms()).isEmpty();
  }
}
