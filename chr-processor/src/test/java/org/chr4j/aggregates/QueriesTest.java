package org.chr4j.aggregates;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import org.chr4j.aggregates.catalogue.CatalogueHandler;
import org.chr4j.aggregates.catalogue.TaggedMatch;
import org.chr4j.aggregates.orders.BigLinesMatch;
import org.chr4j.aggregates.orders.EmptyOrdersMatch;
import org.chr4j.aggregates.orders.OrdersAdaptiveHandler;
import org.chr4j.aggregates.orders.OrdersHandler;
import org.chr4j.aggregates.orders.TurnoverMatch;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Query;
import org.chr4j.runtime.term.Terms;
import org.junit.jupiter.api.Test;

/** Queries on plain and adaptive handlers. */
class QueriesTest {
  @Constraint(
      "book(String title, List<String> tags, BigDecimal price), note(Term about, long page)")
  @Query("tagged(Limit) :- book(Title, _Tags, Price), each(Tag, _Tags) | Price =< Limit")
  @Query("later(About) :- note(About, Page) | Page > About")
  @Query("shelf(Title) :- book(Title, _, _)")
  public static class Catalogue {}

  @Test
  void bothModesGiveRecordsOldestFirst() {
    var plain = new OrdersHandler();
    var adaptive = new OrdersAdaptiveHandler();
    String facts =
        "order(\"b\"), line(\"a\", \"tea\", 900), line(\"a\", \"cup\", 100), line(\"a\", \"pot\", 101)";
    plain.tellTerm(plain.parseTerm(facts));
    adaptive.tellTerm(adaptive.parseTerm(facts));
    String before = plain + " " + adaptive;

    List<BigLinesMatch> big = adaptive.bigLines("a");
    assertThat(big)
        .containsExactly(new BigLinesMatch("tea", 900), new BigLinesMatch("pot", 101))
        .inOrder();
    assertThat(plain.bigLines("a")).isEqualTo(big);
    assertThat(plain.emptyOrders()).containsExactly(new EmptyOrdersMatch("b"));
    assertThat(adaptive.turnover()).containsExactly(new TurnoverMatch(3, 1101));
    assertThat(plain + " " + adaptive).isEqualTo(before);
    assertThrows(NullPointerException.class, () -> plain.bigLines(nothing()));
  }

  @SuppressWarnings("NullAway")
  private static String nothing() {
    return null;
  }

  @Test
  void aParameterHasTheTypeOfItsArgumentOrElseOfWhatItIsComparedWith() {
    var catalogue = new CatalogueHandler();
    catalogue.book("A", List.of("x", "y"), BigDecimal.ONE);
    catalogue.book("B", List.of("x"), BigDecimal.TEN);
    catalogue.note(Terms.of(1), 2);

    assertThat(catalogue.tagged(new BigDecimal("1.00")))
        .containsExactly(
            new TaggedMatch("A", BigDecimal.ONE, "x"), new TaggedMatch("A", BigDecimal.ONE, "y"))
        .inOrder();
    assertThat(catalogue.later(Terms.of(1))).hasSize(1);
    assertThat(catalogue.later(catalogue.newVar())).isEmpty();
    assertThat(catalogue.shelf("B")).hasSize(1);
  }
}
