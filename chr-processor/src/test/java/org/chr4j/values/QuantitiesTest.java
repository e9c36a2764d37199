package org.chr4j.values;

import static org.chr4j.values.EveryMode.out;
import static org.chr4j.values.EveryMode.term;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.values.Model.Tier;
import org.chr4j.values.quantities.QuantitiesAdaptiveHandler;
import org.chr4j.values.quantities.QuantitiesHandler;
import org.chr4j.values.quantities.QuantitiesSatHandler;
import org.junit.jupiter.api.Test;

/** Arithmetic on decimals and times, and comparisons of whatever is {@link Comparable}. */
public class QuantitiesTest {
  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})
  @Constraint("pair(BigDecimal a, BigDecimal b), mixed(BigDecimal a, long n), fee(BigDecimal a)")
  @Constraint("share(BigDecimal a, long n), bid(int id, BigDecimal a), ask(int id, BigDecimal a)")
  @Constraint("start(long n), half(BigInteger n), span(Instant at, Duration d)")
  @Constraint("term(LocalDate day, Period p), days(LocalDate a, LocalDate b), word(String s)")
  @Constraint("tier(Model.Tier t), release(Version v), need(Version v), out/2")
  @Rule(
      """
      pair(A, B) ==> S is A + B, D is A - B, P is A * B, N is -A, out(basic, [S, D, P, N]).
      pair(A, B) ==> V is abs(A), S is sign(A), L is min(A, B), H is max(A, B), out(more, [V, S, L, H]).
      mixed(A, N) ==> X is N * N + A, Y is A * 0.1 + 1 / 4, out(mixed, [X, Y]).
      mixed(A, _) ==> A > 0.1, A < 0.10000000000000000002 | out(exact, A).
      divide @ share(A, N) ==> Q is A / N, out(share, Q).
      start(N) ==> fee(N), fee(19.90).
      fee(A)   ==> out(fee, A).
      half(N)  ==> H is N / 2, out(half, H).

      bid(I, A), ask(J, B) ==> A < B | out(less, I - J).
      bid(I, A), ask(J, B) ==> A >= B | out(atLeast, I - J).
      bid(I, A), ask(J, B) ==> A =:= B | out(same, I - J).
      bid(I, A), ask(J, B) ==> A =\\= B | out(other, I - J).
      bid(I, A), ask(J, B) ==> A != B | out(unequal, I - J).
      bid(I, A), ask(J, A) ==> out(equal, I - J).

      span(T, D) ==> A is T + D, B is T - D - D, C is D + D, out(span, [A, B, C]).
      term(T, P) ==> A is T + P, B is T - P, out(term, [A, B]).
      days(A, B) ==> A =< B, A + Period.ofMonths(1) > B | L is max(A, B), out(soon, L).
      word(S)    ==> S < "m" | F is min(S, "c"), out(early, F).
      tier(T)    ==> T >= silver | out(high, T).
      release(V), need(W) ==> V =:= W | out(fits, V).
      release(V), need(W) ==> V > W | out(newer, V).
      """)
  @SuppressWarnings("chr:DECIMAL_EQUALS")
  public static class Quantities {
    /** Its order is coarser than its equality. */
    public record Version(int number, String name) implements Comparable<Version> {
      @Override
      public int compareTo(Version other) {
        return Integer.compare(number, other.number);
      }
    }
  }

  private static final EveryMode RULES =
      new EveryMode(
          QuantitiesHandler::new, QuantitiesAdaptiveHandler::new, QuantitiesSatHandler::new);

  private static BigDecimal decimal(String digits) {
    return new BigDecimal(digits);
  }

  private static Term list(Object... values) {
    return Terms.list(values);
  }

  @Test
  void decimalArithmeticIsThatOfBigDecimal() {
    BigDecimal a = decimal("-12345678901234567890.10"), b = decimal("0.003");
    RULES
        .given(term("pair", a, b))
        .derive(
            out("basic", list(a.add(b), a.subtract(b), a.multiply(b), a.negate())),
            out("more", list(a.abs(), -1, a, b)));
  }

  @Test
  void integersAndLiteralsBesideADecimalAreExact() {
    BigDecimal a = decimal("0.10000000000000000001");
    BigDecimal square = BigDecimal.valueOf(Long.MAX_VALUE).pow(2);
    RULES
        .given(term("mixed", a, Long.MAX_VALUE))
        .derive(
            out("mixed", list(square.add(a), decimal("0.260000000000000000001"))), out("exact", a));
    RULES.given("start(3)").derive(out("fee", decimal("3")), out("fee", decimal("19.90")));
  }

  @Test
  void aQuotientMustBeFinite() {
    RULES.given(term("share", decimal("1.00"), 8)).derive(out("share", decimal("0.125")));
    RULES.given(term("share", decimal("1.00"), 3)).raise("divide", "divide(");
    RULES.given(term("share", decimal("1.00"), 0)).raise("divide", "zero");
  }

  @Test
  void aBigIntegerIsNoDecimal() {
    RULES.given(term("half", BigInteger.valueOf(7))).derive("out(half, 3.5)");
  }

  @Test
  void comparisonsIgnoreTheScaleButASharedVariableDoesNot() {
    List<BigDecimal> values =
        Stream.of("10", "10.0", "10.00", "1E+1", "0", "0.00", "-0.5", "10.01")
            .map(BigDecimal::new)
            .toList();
    List<Term> facts = new ArrayList<>();
    List<Term> expected = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      facts.add(term("bid", i, values.get(i)));
      facts.add(term("ask", i, values.get(i)));
      for (int j = 0; j < values.size(); j++) {
        int order = values.get(i).compareTo(values.get(j));
        expected.add(out(order < 0 ? "less" : "atLeast", term("-", i, j)));
        expected.add(out(order == 0 ? "same" : "other", term("-", i, j)));
        expected.add(out(i == j ? "equal" : "unequal", term("-", i, j)));
      }
    }
    RULES.given(facts).derive(expected);
  }

  @Test
  void timesMoveByDurationsAndPeriods() {
    Instant at = Instant.ofEpochSecond(1000);
    LocalDate day = LocalDate.of(2024, 3, 31);
    RULES
        .given(term("span", at, Duration.ofSeconds(7)), term("term", day, Period.ofMonths(1)))
        .derive(
            out("span", list(at.plusSeconds(7), at.minusSeconds(14), Duration.ofSeconds(14))),
            out("term", list(LocalDate.of(2024, 4, 30), LocalDate.of(2024, 2, 29))));
  }

  @Test
  void datesStringsAndEnumsCompare() {
    LocalDate day = LocalDate.of(2023, 1, 31);
    RULES
        .given(
            term("days", day, day.plusDays(27)),
            term("days", day, day.plusDays(28)),
            term("days", day, day.minusDays(1)))
        .derive(out("soon", day.plusDays(27)));
    RULES
        .given("word(\"Z\"), word(\"l\"), word(\"m\")")
        .derive(out("early", "Z"), out("early", "c"));
    RULES
        .given(term("tier", Tier.BRONZE), term("tier", Tier.SILVER), term("tier", Tier.GOLD))
        .derive(out("high", Tier.SILVER), out("high", Tier.GOLD));
  }

  @Test
  void aClassOfTheUsersComparesByItsOwnOrder() {
    var fitting = new Quantities.Version(2, "beta");
    var newer = new Quantities.Version(3, "alpha");
    RULES
        .given(
            term("release", new Quantities.Version(1, "final")),
            term("release", fitting),
            term("release", newer),
            term("need", new Quantities.Version(2, "final")))
        .derive(out("fits", fitting), out("newer", newer));
  }
}
