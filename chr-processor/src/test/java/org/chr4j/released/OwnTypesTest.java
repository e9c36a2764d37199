package org.chr4j.released;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.released.calendar.CalendarHandler;
import org.junit.jupiter.api.Test;

/** A simple name finds the program's own class before one of the JDK. */
public class OwnTypesTest {
  @Constraint("wait(Duration time, Instant from), due(Instant at, Optional rest, BigDecimal fee)")
  @Rule(
      """
      wait(D, I) <=> D.days() < Duration.ofDays(30).days() |
        due(I.plus(D), Optional.of(List.size(D)), BigDecimal.TEN).
      """)
  public static class Calendar {
    public record Duration(long days) {
      public static Duration ofDays(long days) {
        return new Duration(days + 1);
      }
    }

    public record Optional(long value) {
      public static Optional of(long value) {
        return new Optional(-value);
      }
    }

    public enum BigDecimal {
      ONE,
      TEN
    }

    public static final class List {
      private List() {}

      public static long size(Duration duration) {
        return duration.days();
      }
    }
  }

  @Test
  void classesThatAreNamedLikeThoseOfJavaTimeUtilAndMath() {
    var handler = new CalendarHandler();
    handler.wait_(new Calendar.Duration(30), new Instant(5));
    handler.wait_(new Calendar.Duration(31), new Instant(5));

    assertThat(handler.waitConstraints()).hasSize(1);
    assertThat(handler.dueConstraints()).hasSize(1);
    var due = handler.dueConstraints().get(0);
    assertThat(due.at()).isEqualTo(new Instant(35));
    assertThat(due.rest()).isEqualTo(new Calendar.Optional(-30));
    assertThat(due.fee()).isEqualTo(Calendar.BigDecimal.TEN);
  }
}
