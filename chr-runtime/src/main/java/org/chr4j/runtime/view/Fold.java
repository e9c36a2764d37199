package org.chr4j.runtime.view;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Objects;
import java.util.function.Supplier;
import org.chr4j.runtime.Aggregator;
import org.jspecify.annotations.Nullable;

/** How the values of an aggregate's members make its result, by way of a summary. */
public abstract class Fold {
  /** The summary of no values, where nothing better stands for that. */
  static final Object NOTHING = new Object();

  Fold() {}

  /** Counts. */
  public static Fold count() {
    return new Count();
  }

  /** Is true without members and false with any. A reader of it watches one member at most. */
  public static Fold absence() {
    return new Absence();
  }

  /** Adds up or averages values of a class: Long, Double, Term, BigDecimal or Duration. */
  public static Fold sum(Class<?> type, boolean averages) {
    if (type == BigDecimal.class) {
      return new DecimalSum(averages);
    }
    return type == Duration.class ? new DurationSum(averages) : new NumberSum(type, averages);
  }

  /** Finds the least or the greatest. */
  public static Fold extreme(boolean greatest) {
    return new Extreme(greatest);
  }

  /** Collects values into a list term, or else a Java collection. */
  public static Fold collect(boolean ofTerms, boolean sorted, boolean distinct) {
    return new Collecting(ofTerms, sorted, distinct);
  }

  /** Runs a user's aggregators. */
  public static Fold of(Supplier<? extends Aggregator<?, ?>> maker) {
    return new UsersFold(maker);
  }

  Object empty() {
    return NOTHING;
  }

  /** Returns the summary with one more value. It may change the one that it is given. */
  abstract Object plus(Object summary, Object value);

  /** Returns the summary without a value, or null if that has to be computed afresh. */
  abstract @Nullable Object minus(Object summary, Object value);

  /** Returns the result for so many values, or null if there is none. */
  abstract @Nullable Object result(Object summary, int size);

  /** Returns whether values must be added in the order of their members' ages. */
  boolean needsAges() {
    return false;
  }

  /** A fold whose summaries are immutable and combine, so that a tree can keep them. */
  abstract static class Merging extends Fold {
    abstract Object of(Object value);

    abstract Object merge(Object a, Object b);

    @Override
    final Object plus(Object summary, Object value) {
      return merge(summary, of(value));
    }
  }

  static class Count extends Merging {
    @Override
    final Object of(Object value) {
      return NOTHING;
    }

    @Override
    final Object merge(Object a, Object b) {
      return NOTHING;
    }

    @Override
    final Object minus(Object summary, Object value) {
      return NOTHING;
    }

    @Override
    Object result(Object summary, int size) {
      return (long) size;
    }
  }

  static final class Absence extends Count {
    @Override
    Object result(Object summary, int size) {
      return size == 0;
    }
  }

  private static final class Extreme extends Merging {
    private final boolean greatest;

    Extreme(boolean greatest) {
      this.greatest = greatest;
    }

    @Override
    Object of(Object value) {
      return value;
    }

    @Override
    Object merge(Object a, Object b) {
      return a == NOTHING || (b != NOTHING && beats(b, a)) ? b : a;
    }

    @Override
    @Nullable Object minus(Object summary, Object value) {
      return beats(summary, value) ? summary : null;
    }

    @Override
    @Nullable Object result(Object summary, int size) {
      return summary == NOTHING ? null : summary;
    }

    private boolean beats(Object a, Object b) {
      int order = ViewValues.compare(a, b);
      return greatest ? order > 0 : order < 0;
    }
  }

  private static final class UsersFold extends Fold {
    private final Supplier<? extends Aggregator<?, ?>> maker;

    UsersFold(Supplier<? extends Aggregator<?, ?>> maker) {
      this.maker = maker;
    }

    @Override
    Object empty() {
      return Objects.requireNonNull(maker.get(), "the method for an aggregate returned null");
    }

    @Override
    Object plus(Object summary, Object value) {
      aggregator(summary).add(value);
      return summary;
    }

    @Override
    Object minus(Object summary, Object value) {
      aggregator(summary).remove(value);
      return summary;
    }

    @Override
    @Nullable Object result(Object summary, int size) {
      return aggregator(summary).result();
    }

    @SuppressWarnings("unchecked")
    private static Aggregator<Object, ?> aggregator(Object summary) {
      return (Aggregator<Object, ?>) summary;
    }
  }
}
