package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts short inequalities that push each other's bounds round in a ring, as those of {@code x < y <
 * z < x} would across the whole range. When one bound keeps rising, the ring is followed back and
 * summed so that its variables cancel. For differences that finds a negative cycle.
 */
final class Cycles {
  private static final int SUSPICIOUS = 4;
  private static final int NONE = -1;

  private final Inferences inferences;
  private final Combination.Builder sum;

  // By variable: who raised it last, in which round, how often in that round, and in which walk.
  private Propagator[] sources = {};
  private long[] rounds = {};
  private int[] raises = {};
  private long[] walks = {};

  private long round = 1;
  private long walk;
  private int suspect = NONE;

  Cycles(Inferences inferences) {
    this.inferences = inferences;
    this.sum = new Combination.Builder(inferences);
  }

  /** A decision or a backjump starts a round. */
  void nextRound() {
    round++;
    suspect = NONE;
  }

  void noteRaise(int x, Propagator source) {
    if (x >= raises.length) {
      int capacity = 2 * inferences.domains.end;
      sources = Arrays.copyOf(sources, capacity);
      rounds = Arrays.copyOf(rounds, capacity);
      raises = Arrays.copyOf(raises, capacity);
      walks = Arrays.copyOf(walks, capacity);
    }
    int count = rounds[x] == round ? raises[x] + 1 : 1;
    sources[x] = source;
    rounds[x] = round;
    raises[x] = count;
    if (count >= SUSPICIOUS && (count & (count - 1)) == 0) {
      suspect = x;
    }
  }

  /** Looks for a ring behind the bound that rose too often, if one did; false at a conflict. */
  boolean check() {
    if (suspect == NONE) {
      return true;
    }
    int x = suspect;
    suspect = NONE;
    walk++;
    while (walks[x] != walk) {
      walks[x] = walk;
      int pusher = pusherOf(x);
      if (pusher == NONE) {
        return true;
      }
      x = ((Inequality) sources[x]).terms[pusher];
    }
    Combination ring = sumRing(x);
    return ring == null || ring.propagate();
  }

  /** Returns the place, in the inequality that raised x, of the term that has risen most often. */
  private int pusherOf(int x) {
    int best = NONE;
    if (sources[x] instanceof Inequality row && !(row instanceof Combination)) {
      for (int i = 0; i < row.terms.length; i++) {
        int term = row.terms[i];
        if (term != (x ^ 1)
            && term < raises.length
            && rounds[term] == round
            && (best == NONE || raises[term] > raises[row.terms[best]])) {
          best = i;
        }
      }
    }
    return best;
  }

  private @Nullable Combination sumRing(int start) {
    List<Inequality> rows = new ArrayList<>();
    List<Long> multipliers = new ArrayList<>();
    try {
      long carried = 1;
      for (int x = start; x != start || rows.isEmpty(); ) {
        Inequality row = (Inequality) sources[x];
        int place = 0;
        while (row.terms[place] != (x ^ 1)) {
          place++;
        }
        long divisor = Sum.gcd(carried, row.factors[place]);
        long scale = row.factors[place] / divisor;
        if (scale > 1) {
          multipliers.replaceAll(multiplier -> Math.multiplyExact(multiplier, scale));
        }
        rows.add(row);
        multipliers.add(carried / divisor);
        int pusher = pusherOf(x);
        carried = Math.multiplyExact(carried / divisor, row.factors[pusher]);
        x = row.terms[pusher];
      }
    } catch (ArithmeticException tooLarge) {
      return null;
    }
    for (int i = 0; i < rows.size(); i++) {
      sum.add(rows.get(i), multipliers.get(i));
    }
    return sum.build();
  }
}
