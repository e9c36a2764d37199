package org.chr4j.language;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.Stream;
import org.chr4j.language.colours.ColoursHandler;
import org.chr4j.language.gcd.GcdHandler;
import org.chr4j.language.leq.LeqHandler;
import org.chr4j.language.routes.RouteConstraint;
import org.chr4j.language.routes.RoutesHandler;
import org.chr4j.language.shop.ShopHandler;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;

/** The steps of docs/guide/tutorial.md. */
class TutorialTest {
  @Test
  void rewriting() {
    var numbers = new GcdHandler();
    numbers.gcd(12);
    numbers.gcd(18);
    assertThat(numbers.toString()).isEqualTo("{gcd(6)}");
    assertThat(numbers.gcdConstraints().get(0).n()).isEqualTo(6);
  }

  @Test
  void propagating() {
    var map = new RoutesHandler();
    map.road("Ulm", "Bonn", 450);
    map.road("Ulm", "Mainz", 270);
    map.road("Mainz", "Bonn", 160);
    assertThat(map.routeConstraints()).contains(new RouteConstraint("Ulm", "Bonn", 430));
    assertThat(map.routeConstraints()).hasSize(3);
  }

  @Test
  void callingJava() {
    var shop = new ShopHandler();
    var ada = new Shop.Customer("Ada", 7);
    shop.order(ada, 20_000);
    shop.order(ada, 500);
    assertThat(shop.invoiceConstraints()).containsExactly(new Shop.Invoice("Ada", 18_500));

    var failure = assertThrows(FailureException.class, () -> shop.order(ada, 95_000));
    assertThat(failure.rule()).isEqualTo("limit");
    assertThat(shop.invoiceConstraints()).containsExactly(new Shop.Invoice("Ada", 18_500));
  }

  @Test
  void unknowns() {
    var order = new LeqHandler();
    Var a = order.newVar("A"), b = order.newVar("B"), c = order.newVar("C");
    order.leq(a, b);
    order.leq(b, c);
    assertThat(order.toString()).isEqualTo("{leq(A, B), leq(B, C), leq(A, C)}");
    order.leq(c, a);
    assertThat(a.sameAs(c)).isTrue();
    assertThat(order.leqConstraints()).isEmpty();
  }

  @Test
  void searching() {
    var paint = new ColoursHandler();
    Var x = paint.newVar("X"), y = paint.newVar("Y");
    paint.differ(x, y);
    Goal both = Goal.allOf(paint.colourGoal(x), paint.colourGoal(y));
    try (Stream<Solution> solutions = paint.solutions(both)) {
      assertThat(solutions.limit(2).map(Solution::toString))
          .containsExactly("{X = red, Y = green}", "{X = red, Y = blue}");
    }
    assertThat(paint.solutions(both).count()).isEqualTo(6);
  }
}
