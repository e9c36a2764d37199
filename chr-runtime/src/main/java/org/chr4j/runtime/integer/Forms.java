package org.chr4j.runtime.integer;

import java.util.Arrays;

/** Puts sums into the form that an {@link Inequality} works on. */
final class Forms {
  /** Slacks and spans are at most twice the sum of the sizes of all terms and the limit. */
  private static final long LARGEST = Long.MAX_VALUE / 2;

  private Forms() {}

  /**
   * Returns the form of {@code direction * sum <= limit}, for a direction of 1 or -1.
   *
   * @throws ArithmeticException if propagating it could overflow
   */
  static Inequality.Form of(
      Domains domains, int[] variables, long[] weights, int direction, long limit) {
    int size = variables.length;
    long magnitude = Math.absExact(limit);
    int bounded = size;
    // The bits of a positive float sort as it does, and leave room for the index.
    long[] order = new long[size];
    for (int i = 0; i < size; i++) {
      Variable variable = domains.of(variables[i]);
      long weight = Math.absExact(weights[i]);
      magnitude = Math.addExact(magnitude, Math.multiplyExact(weight, variable.magnitude()));
      boolean passive = variable.role == Variable.Role.LIMIT;
      bounded -= passive ? 1 : 0;
      float span = passive ? 0 : 1 + (float) weight * (variable.max - variable.min);
      order[i] = (long) -Float.floatToRawIntBits(span) << 32 | i;
    }
    if (magnitude > LARGEST) {
      throw new ArithmeticException("the terms of a sum could add up to more than " + LARGEST);
    }
    Arrays.sort(order);
    int[] terms = new int[size];
    long[] factors = new long[size];
    for (int i = 0; i < size; i++) {
      int from = (int) order[i];
      terms[i] = variables[from] ^ (direction * weights[from] < 0 ? 1 : 0);
      factors[i] = Math.abs(weights[from]);
    }
    return new Inequality.Form(terms, factors, limit, 1, bounded);
  }

  /** Returns the other half of the equation of which this is one. */
  static Inequality.Form mirror(Inequality.Form form) {
    int[] terms = form.terms().clone();
    for (int i = 0; i < terms.length; i++) {
      terms[i] ^= 1;
    }
    return new Inequality.Form(terms, form.factors(), -form.limit(), -form.sign(), form.bounded());
  }
}
