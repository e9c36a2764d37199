package org.chr4j.aggregates;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.collect.Iterables;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chr4j.aggregates.cards.CardsAdaptiveHandler;
import org.chr4j.aggregates.folds.FoldsHandler;
import org.chr4j.aggregates.scores.ScoresAdaptiveHandler;
import org.chr4j.aggregates.untyped.UntypedHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Query;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.Aggregator;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** What each aggregate gives, and of what type. */
public class ValuesTest {
  @Constraint("whole(long n), small(int n), real(double x), decimal(BigDecimal d), word(String w)")
  @Constraint("span(Duration d), day(LocalDate d)")
  @Query("wholes :- Count is count(whole(_)), Sum is sum(A, whole(A)), All is list(B, whole(B))")
  @Query("wholeMean :- Mean is avg(N, whole(N))")
  @Query("range :- Least is min(A, whole(A)), Most is max(B, whole(B))")
  @Query("smalls :- Sum is sum(A, small(A)), Distinct is set(B, small(B))")
  @Query("reals :- Sum is sum(X, real(X))")
  @Query("decimals :- Sum is sum(D * 2, decimal(D))")
  @Query("decimalMean :- Mean is avg(D, decimal(D))")
  @Query("words :- First is min(A, word(A)), Lengths is list(B.length(), word(B))")
  @Query("spans :- Sum is sum(D, span(D))")
  @Query("lastDay :- Day is max(D, day(D))")
  @Query("marks :- All is list(M, mark(M, _))")
  @Query("upTo(T) :- whole(T), Count is count(whole(U) | U - T =< 5, T - U - 1 < 600)")
  @Query("pairs :- Count is count(whole(A), whole(B) | A =< B)")
  public static class Folds {
    /** Has no order. */
    public record Shade(String name) {}

    @Constraint
    public record Mark(Shade shade, @Nullable String note) {}
  }

  @Constraint("value/1")
  @Query("sum :- Sum is sum(X, value(X))")
  @Query("order :- Least is min(A, value(A)), All is list(B, value(B)), Set is set(C, value(C))")
  public static class Untyped {}

  @Handler(modes = Mode.ADAPTIVE)
  @Constraint("player(String name), score(String name, long points), typical(String name, long n)")
  @Rule("player(P), M is median(N, score(P, N)) ==> typical(P, M)")
  public static class Scores {
    public static Aggregator<Long, Long> median() {
      List<Long> sorted = new ArrayList<>();
      return new Aggregator<>() {
        @Override
        public void add(Long value) {
          sorted.add(value);
          Collections.sort(sorted);
        }

        @Override
        public void remove(Long value) {
          sorted.remove(value);
        }

        @Override
        public @Nullable Long result() {
          return sorted.isEmpty() ? null : sorted.get(sorted.size() / 2);
        }
      };
    }
  }

  @Handler(modes = Mode.ADAPTIVE)
  @Constraint("pay(String card, long time), suspect(String card, long time)")
  @Constraint("visit(Instant time), recent(Instant time, long count)")
  @Rule("pay(C, T), N is count(pay(C, U) | U > T - 600, U =< T) ==> N > 3 | suspect(C, T)")
  @Rule("visit(T), N is count(visit(U) | T - Duration.ofMinutes(1) < U, U =< T) ==> recent(T, N)")
  public static class Cards {}

  private final FoldsHandler folds = new FoldsHandler();

  @Test
  void withNoMatchSomeHaveAValueAndTheOthersNone() {
    var wholes = folds.wholes().get(0);
    assertThat(List.of(wholes.count(), wholes.sum(), wholes.all()))
        .containsExactly(0L, 0L, List.of());
    assertThat(folds.reals().get(0).sum()).isEqualTo(0.0);
    assertThat(folds.decimals().get(0).sum()).isEqualTo(BigDecimal.ZERO);
    assertThat(folds.spans().get(0).sum()).isEqualTo(Duration.ZERO);
    assertThat(folds.wholeMean()).isEmpty();
    assertThat(folds.range()).isEmpty();
  }

  @Test
  void duplicatesCountAndListsAscend() {
    LongStream.of(3, 1, 3).forEach(folds::whole);
    IntStream.of(Integer.MAX_VALUE, 2, 2).forEach(folds::small);

    List<Long> all = folds.wholes().get(0).all();
    Set<Integer> distinct = folds.smalls().get(0).distinct();
    assertThat(all).containsExactly(1L, 3L, 3L).inOrder();
    assertThat(distinct).containsExactly(2, Integer.MAX_VALUE).inOrder();
    assertThrows(UnsupportedOperationException.class, all::clear);
    assertThrows(UnsupportedOperationException.class, distinct::clear);
    assertThat(folds.smalls().get(0).sum()).isEqualTo(Integer.MAX_VALUE + 4L);
    assertThat(folds.wholeMean().get(0).mean()).isEqualTo(7.0 / 3);
    assertThat(folds.pairs().get(0).count()).isEqualTo(4);
  }

  @Test
  void onlyATotalThatOverflowsIsAnError() {
    folds.whole(Long.MAX_VALUE);
    folds.whole(5);
    assertThat(assertThrows(EvaluationException.class, folds::wholes))
        .hasMessageThat()
        .contains("overflow");
    folds.whole(-7);
    assertThat(folds.wholes().get(0).sum()).isEqualTo(Long.MAX_VALUE - 2);
  }

  @Test
  void aSumDoesNotShowItsHistory() {
    for (double x : new double[] {0.1, 1e100, Double.NaN, 0.2}) {
      folds.real(x);
      folds.decimal(Double.isNaN(x) ? new BigDecimal("0.001") : BigDecimal.ONE);
      assertThat(folds.reals()).hasSize(folds.decimals().size());
    }
    assertThat(folds.reals().get(0).sum()).isNaN();
    folds.removeReal(1e100);
    folds.removeReal(Double.NaN);
    folds.removeDecimal(new BigDecimal("0.001"));
    assertThat(folds.reals().get(0).sum()).isEqualTo(0.1 + 0.2);
    assertThat(folds.decimals().get(0).sum()).isEqualTo(new BigDecimal("6"));
  }

  @Test
  void aMeanOfDecimalsHas34Digits() {
    Stream.of("1", "0", "0").map(BigDecimal::new).forEach(folds::decimal);
    assertThat(folds.decimalMean().get(0).mean()).isEqualTo(new BigDecimal("0." + "3".repeat(34)));
  }

  @Test
  void javaValuesAreOrderedByCompareToOrElseByAge() {
    Stream.of("pear", "fig", "quince").forEach(folds::word);
    Stream.of("2024-03-01", "2023-12-31").map(LocalDate::parse).forEach(folds::day);
    Stream.of("PT1H", "PT0.5S").map(Duration::parse).forEach(folds::span);
    List<Folds.Shade> shades = Stream.of("z", "a", "m").map(Folds.Shade::new).toList();
    shades.forEach(shade -> folds.mark(shade, null));

    assertThat(folds.words().get(0).first()).isEqualTo("fig");
    assertThat(folds.words().get(0).lengths()).containsExactly(3, 4, 6).inOrder();
    assertThat(folds.lastDay().get(0).day()).isEqualTo(LocalDate.of(2024, 3, 1));
    assertThat(folds.spans().get(0).sum()).isEqualTo(Duration.parse("PT1H0.5S"));
    assertThat(folds.marks().get(0).all()).isEqualTo(shades);
  }

  @Test
  void termsAreSummedOnceTheyAreReady() {
    var untyped = new UntypedHandler();
    Var x = untyped.newVar("X");
    untyped.tellTerm(untyped.parseTerm("value(2 * 3), value(X + 1)", x));
    assertThat(untyped.sum().get(0).sum().asLong()).isEqualTo(6);
    untyped.equal(x, Terms.of(0.5));
    assertThat(untyped.sum().get(0).sum().asDouble()).isEqualTo(7.5);
  }

  @Test
  void termsAreInTheStandardOrder() {
    var untyped = new UntypedHandler();
    untyped.tellTerm(untyped.parseTerm("value(f(a)), value(b), value(2), value(b)"));
    var order = untyped.order().get(0);
    assertThat(Stream.of(order.least(), order.all(), order.set()).map(untyped::printTerm))
        .containsExactly("2", "[2, b, b, f(a)]", "[2, b, f(a)]")
        .inOrder();
  }

  @Test
  void anAggregatorOfTheUsersHearsWhatComesAndGoes() {
    var scores = new ScoresAdaptiveHandler();
    scores.insertPlayer("ann");
    assertThat(scores.typicalConstraints()).isEmpty();
    LongStream.of(9, 1, 4).forEach(points -> scores.insertScore("ann", points));
    assertThat(scores.typicalConstraints().get(0).n()).isEqualTo(4);
    scores.removeScore("ann", 1);
    assertThat(Iterables.getOnlyElement(scores.typicalConstraints()).n()).isEqualTo(9);
  }

  @Test
  void aWindowHoldsTheRulesOwnHeadAndHearsOfLateArrivals() {
    var cards = new CardsAdaptiveHandler();
    LongStream.of(0, 300, 599, 600).forEach(time -> cards.insertPay("c", time));
    cards.insertPay("other", 500);
    assertThat(cards.suspectConstraints()).isEmpty();
    cards.insertPay("c", 1);
    assertThat(cards.suspectConstraints().stream().map(one -> one.time()))
        .containsExactly(599L, 600L);
    cards.removePay("c", 0);
    assertThat(cards.suspectConstraints().stream().map(one -> one.time())).containsExactly(600L);
  }

  @Test
  void aWindowMayReachBeyondTheLongs() {
    LongStream.of(Long.MAX_VALUE, Long.MAX_VALUE - 600, Long.MAX_VALUE - 601).forEach(folds::whole);
    assertThat(folds.upTo(Long.MAX_VALUE).get(0).count()).isEqualTo(2);
  }

  @Test
  void aWindowMayBeOfTimes() {
    var cards = new CardsAdaptiveHandler();
    LongStream.of(60, 0, 59).mapToObj(Instant::ofEpochSecond).forEach(cards::insertVisit);
    assertThat(
            cards.recentConstraints().stream()
                .map(one -> one.time().getEpochSecond() + ": " + one.count()))
        .containsExactly("0: 1", "59: 2", "60: 2");
  }
}
