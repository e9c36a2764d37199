package org.chr4j.solvers.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A sum of multiples of unknowns, in their order and each once, plus a constant. Whatever values
 * the unknowns take, neither it nor a partial sum passes {@link IntModel#LIMIT} by more than the
 * factor that {@link #minus} allows, so the rules cannot overflow.
 */
record Linear(List<Part> parts, long constant) {
  /** A multiple; the factor is never 0. */
  record Part(long factor, Unknown unknown) {
    long min() {
      return factor * (factor > 0 ? unknown.min() : unknown.max());
    }

    long max() {
      return factor * (factor > 0 ? unknown.max() : unknown.min());
    }
  }

  static Linear of(Unknown unknown) {
    return new Linear(List.of(new Part(1, unknown)), 0);
  }

  static Linear of(long constant) {
    return new Linear(List.of(), constant);
  }

  static Linear sum(List<Linear> summands) {
    List<Part> all = new ArrayList<>();
    long constant = 0;
    for (Linear summand : summands) {
      all.addAll(summand.parts);
      constant = Math.addExact(constant, summand.constant);
    }
    all.sort(Comparator.comparing(Part::unknown));
    List<Part> merged = new ArrayList<>(all.size());
    for (int i = 0; i < all.size(); ) {
      Unknown unknown = all.get(i).unknown();
      long factor = 0;
      for (; i < all.size() && all.get(i).unknown() == unknown; i++) {
        factor = Math.addExact(factor, all.get(i).factor());
      }
      if (factor != 0) {
        merged.add(new Part(factor, unknown));
      }
    }
    return new Linear(merged, constant);
  }

  /** Subtracts; of two checked sums, the difference is within twice the limit. */
  Linear minus(Linear other) {
    return sum(List.of(this, other.times(-1)));
  }

  Linear times(long factor) {
    List<Part> scaled = new ArrayList<>(parts.size());
    for (Part part : factor == 0 ? List.<Part>of() : parts) {
      scaled.add(new Part(Math.multiplyExact(part.factor(), factor), part.unknown()));
    }
    return new Linear(scaled, Math.multiplyExact(constant, factor));
  }

  /** Returns the greatest common divisor of the factors. */
  long divisor() {
    long divisor = 0;
    for (int i = 0; i < parts.size() && divisor != 1; i++) {
      long factor = Math.abs(parts.get(i).factor());
      divisor =
          divisor == 0
              ? factor
              : BigInteger.valueOf(divisor).gcd(BigInteger.valueOf(factor)).longValue();
    }
    return divisor;
  }

  long min() {
    long min = constant;
    for (Part part : parts) {
      min += part.min();
    }
    return min;
  }

  long max() {
    long max = constant;
    for (Part part : parts) {
      max += part.max();
    }
    return max;
  }

  /** Returns a bound on the size of every factor and partial sum, or throws at overflow. */
  long magnitude() {
    long magnitude = Math.absExact(constant);
    for (Part part : parts) {
      long largest = Math.max(1, Math.max(-part.unknown().min(), part.unknown().max()));
      magnitude =
          Math.addExact(magnitude, Math.multiplyExact(Math.absExact(part.factor()), largest));
    }
    return magnitude;
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Part part : parts) {
      long size = Math.abs(part.factor());
      text.append(sign(part.factor(), text.isEmpty()))
          .append(size == 1 ? "" : size + "*")
          .append(part.unknown().term().name());
    }
    if (constant != 0 || text.isEmpty()) {
      text.append(sign(constant, text.isEmpty())).append(Math.abs(constant));
    }
    return text.toString();
  }

  private static String sign(long number, boolean first) {
    return number < 0 ? (first ? "-" : " - ") : (first ? "" : " + ");
  }
}
