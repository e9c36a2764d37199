package org.chr4j.absence;

import static com.google.common.truth.Truth.assertThat;

import java.util.concurrent.atomic.AtomicLong;
import org.chr4j.absence.locks.LocksHandler;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Shows that absence goes through indexes, by counting how often keys are looked at. */
public class LookUpTest {
  /** A key that counts the comparisons and hashes of all keys that share its counter. */
  public record Key(int value, AtomicLong looks) {
    @Override
    public boolean equals(@Nullable Object other) {
      looks.incrementAndGet();
      return other instanceof Key key && key.value == value;
    }

    @Override
    public int hashCode() {
      looks.incrementAndGet();
      return value;
    }
  }

  @Constraint("want(LookUpTest.Key key)")
  @Constraint("hold(LookUpTest.Key key)")
  @Constraint("release(LookUpTest.Key key)")
  @Constraint("granted(LookUpTest.Key key)")
  @Rule("want(K), absent(hold(K)) ==> granted(K)")
  @Rule("release(K), hold(K) <=> true")
  public static class Locks {}

  private static long looksAmong(int others) {
    AtomicLong looks = new AtomicLong();
    var locks = new LocksHandler();
    for (int i = 1; i <= others; i++) {
      locks.hold(new Key(i, looks));
      locks.want(new Key(i, looks));
    }
    looks.set(0);
    locks.want(new Key(0, looks));
    locks.hold(new Key(0, looks));
    locks.release(new Key(0, looks));
    long count = looks.get();
    assertThat(locks.grantedConstraints()).hasSize(2);
    return count;
  }

  @Test
  void testingBlockingAndUnblockingIgnoreUnrelatedConstraints() {
    assertThat(looksAmong(2000)).isAtMost(2 * looksAmong(2));
  }
}
