package org.chr4j.runtime.smchr;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.chr4j.runtime.integer.Sum;
import org.chr4j.runtime.sat.Status;
import org.jspecify.annotations.Nullable;

/**
 * Formulas that should hold, each with the cost of breaking it, over the formulas and rules of a
 * handler that must.
 *
 * <pre>{@code
 * Preferences wishes = new Preferences(h);
 * wishes.prefer(h.lt(a, b), 3);
 * wishes.prefer(h.lt(b, a), 2);
 * wishes.solve();
 * wishes.cost(h.currentModel()); // 2
 * }</pre>
 */
public final class Preferences {
  private static final long MAX_TOTAL = 100_000_000_000_000_000L;

  private record Wish(Formula formula, long weight, Sum cost) {}

  private final IntegerSolver solver;
  private final List<Wish> wishes = new ArrayList<>();
  private long total;
  private @Nullable Model best;

  /** Starts with no preferences. They bind no search but those of {@link #solve}. */
  public Preferences(SatHandler handler) {
    solver = new IntegerSolver(Objects.requireNonNull(handler, "handler"));
  }

  /**
   * Has a solution cost the weight if the formula is false in it.
   *
   * @throws IllegalArgumentException if the weight is negative, or all add up to more than
   *     10<sup>17</sup>
   */
  public void prefer(Formula formula, long weight) {
    if (weight < 0 || weight > MAX_TOTAL - total) {
      throw new IllegalArgumentException(
          "the weight %d %s"
              .formatted(weight, weight < 0 ? "is negative" : "takes the total past 10^17"));
    }
    wishes.add(new Wish(formula, weight, solver.truth(formula.not()).times(weight)));
    total += weight;
  }

  /**
   * Searches as {@link SatHandler#solve} does, for a solution of the least cost. After SAT or
   * UNKNOWN the handler is at such a solution.
   */
  public Status solve(Formula... assumptions) {
    best = null;
    Sum cost = Sum.total(wishes.stream().map(Wish::cost).toList());
    return solver.minimise(cost, model -> best = model, assumptions);
  }

  /** Returns the cheapest solution that the last search found, also if it was then stopped. */
  public Optional<Model> best() {
    return Optional.ofNullable(best);
  }

  /** Returns the total weight of the preferences that a solution breaks. */
  public long cost(Model solution) {
    return wishes.stream()
        .filter(wish -> !solution.isTrue(wish.formula))
        .mapToLong(Wish::weight)
        .sum();
  }
}
