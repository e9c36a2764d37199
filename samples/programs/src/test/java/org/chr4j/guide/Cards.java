package org.chr4j.guide;

import java.time.Instant;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Query;
import org.chr4j.annotations.Rule;

@Handler(modes = Mode.ADAPTIVE)
@Rule(
    """
    burst @ payment(Card, T),
            N is count(payment(Card, U) | U > T - Duration.ofMinutes(10), U =< T)
            ==> N >= 3 | alert(Card, T).
    """)
@Query("before(Limit) :- payment(Card, At) | At < Limit")
public class Cards {
  @Constraint
  public record Payment(String card, Instant at) {}

  @Constraint
  public record Alert(String card, Instant at) {}
}
