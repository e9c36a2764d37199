package org.chr4j.adaptive;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.function.IntConsumer;
import org.chr4j.adaptive.order.OrderAdaptiveHandler;
import org.chr4j.adaptive.reach.ReachAdaptiveHandler;
import org.chr4j.adaptive.relax.RelaxAdaptiveHandler;
import org.chr4j.adaptive.sieve.SieveAdaptiveHandler;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.term.Var;

/** Adds and deletes on a store of constant size, in a JVM of its own, and prints that size. */
enum Churn {
  /** One label, whose constraint consumes a permanent one and gives it back. */
  ONE_LABEL {
    @Override
    AdaptiveHandler run(int rounds) {
      var h = new SieveAdaptiveHandler();
      h.prime(4);
      h.prime(3);
      repeat(
          rounds,
          i -> {
            h.assume(1).prime(2);
            h.delete(1);
          });
      return h;
    }
  },

  /** Ever new labels and keys, of which the last hundred stand, all using one permanent fact. */
  SLIDING_WINDOW {
    @Override
    AdaptiveHandler run(int rounds) {
      var h = new ReachAdaptiveHandler();
      h.edge(-2, -1);
      repeat(
          rounds,
          i -> {
            h.assume(i).path(-1, i);
            h.delete(i - 100);
          });
      return h;
    }
  },

  /** Lasting variables that are bound, found inconsistent and unbound. */
  BINDINGS {
    @Override
    AdaptiveHandler run(int rounds) {
      var h = new OrderAdaptiveHandler();
      Var a = h.newVar(), b = h.newVar();
      h.lt(a, b);
      repeat(
          rounds,
          i -> {
            h.assume(i).equal(b, i % 2 == 0 ? a : h.newVar());
            h.delete(i);
          });
      return h;
    }
  },

  /** One call that tries every way along a ladder of so many rungs, the longest first. */
  RELAXATION {
    @Override
    AdaptiveHandler run(int rungs) {
      var h = new RelaxAdaptiveHandler();
      repeat(
          rungs,
          i -> {
            h.assume(i).edge(i, i + 1, 0);
            h.assume(i).edge(i, i + 1, 1L << (rungs - i));
          });
      h.assume(-1).dist(0, 0);
      h.delete(rungs - 1);
      return h;
    }
  },

  /** Calls that pass their limit just after a result of theirs has been absorbed. */
  ROLLED_BACK {
    @Override
    AdaptiveHandler run(int rounds) {
      var h = new RelaxAdaptiveHandler();
      h.dist(0, 0);
      h.dist(1, 0);
      h.setLimits(Limits.none().withSteps(2));
      repeat(
          rounds, i -> assertThrows(LimitExceededException.class, () -> h.assume(1).edge(0, 1, 5)));
      return h;
    }
  },

  /** A store that is never repaired, so that nothing told is ever activated. */
  INCONSISTENT {
    @Override
    AdaptiveHandler run(int rounds) {
      var h = new ReachAdaptiveHandler();
      h.forbid(0, 0);
      h.path(0, 0);
      repeat(
          rounds,
          i -> {
            h.assume(i).edge(i, i);
            h.delete(i - 100);
          });
      return h;
    }
  };

  abstract AdaptiveHandler run(int rounds);

  public static void main(String[] args) {
    System.out.print(valueOf(args[0]).run(Integer.parseInt(args[1])).storedTerms().size());
  }

  private static void repeat(int rounds, IntConsumer round) {
    for (int i = 0; i < rounds; i++) {
      round.accept(i);
    }
  }
}
