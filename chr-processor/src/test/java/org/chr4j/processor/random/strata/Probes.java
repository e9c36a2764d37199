package org.chr4j.processor.random.strata;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.runtime.Aggregator;
import org.jspecify.annotations.Nullable;

/** The superclass of random programs, with the methods that their rules call. */
public class Probes {
  static final long POISON = -77;

  /** What bodies have passed to {@link #tap} during the present call. */
  static final Set<Long> tapped = new HashSet<>();

  /** How many more calls of {@link #tap} it takes for one to throw; none does if it is 0. */
  static int fuse;

  /** What the methods throw. */
  static final class Tripped extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  protected Probes() {}

  /** Returns the value, unless it is the poison. */
  public static long risky(long value) {
    if (value == POISON) {
      throw new Tripped();
    }
    return value;
  }

  /** Notes the value and returns it. */
  public static long tap(long value) {
    if (fuse > 0 && --fuse == 0) {
      throw new Tripped();
    }
    tapped.add(value);
    return value;
  }

  /** The greatest value less the least. It objects to the removal of what it does not hold. */
  public static Aggregator<Long, Long> spread() {
    List<Long> values = new ArrayList<>();
    return new Aggregator<>() {
      @Override
      public void add(Long value) {
        values.add(value);
      }

      @Override
      public void remove(Long value) {
        if (!values.remove(value)) {
          throw new AssertionError(value + " is not among " + values);
        }
      }

      @Override
      public @Nullable Long result() {
        return values.isEmpty() ? null : Collections.max(values) - Collections.min(values);
      }
    };
  }
}
