package org.chr4j.runtime.integer;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A sum of multiples of variables, each once and in their order, plus a constant. Immutable. */
public final class Sum {
  private static final Variable[] NO_VARIABLES = {};
  private static final long[] NO_FACTORS = {};

  final Variable[] variables;
  final long[] factors;
  final long constant;

  Sum(Variable[] variables, long[] factors, long constant) {
    this.variables = variables;
    this.factors = factors;
    this.constant = constant;
  }

  /** Returns a constant. */
  public static Sum of(long constant) {
    return new Sum(NO_VARIABLES, NO_FACTORS, constant);
  }

  static Sum of(Variable variable) {
    return new Sum(new Variable[] {variable}, new long[] {1}, 0);
  }

  /** Adds sums, or throws at overflow. */
  public static Sum total(List<Sum> summands) {
    int count = 0;
    long constant = 0;
    for (Sum summand : summands) {
      count += summand.size();
      constant = Math.addExact(constant, summand.constant);
    }
    Variable[] all = new Variable[count];
    long[] weights = new long[count];
    long[] order = new long[count];
    count = 0;
    for (Sum summand : summands) {
      for (int i = 0; i < summand.size(); i++, count++) {
        all[count] = summand.variables[i];
        weights[count] = summand.factors[i];
        order[count] = (long) all[count].id << 32 | count;
      }
    }
    Arrays.sort(order);
    Variable[] variables = new Variable[count];
    long[] factors = new long[count];
    int size = 0;
    for (int i = 0; i < count; ) {
      variables[size] = all[(int) order[i]];
      for (; i < count && all[(int) order[i]] == variables[size]; i++) {
        factors[size] = Math.addExact(factors[size], weights[(int) order[i]]);
      }
      size += factors[size] == 0 ? 0 : 1;
    }
    return size == count
        ? new Sum(variables, factors, constant)
        : new Sum(Arrays.copyOf(variables, size), Arrays.copyOf(factors, size), constant);
  }

  /** Adds a constant, or throws at overflow. */
  public Sum plus(long number) {
    return new Sum(variables, factors, Math.addExact(constant, number));
  }

  /** Subtracts, or throws at overflow. */
  public Sum minus(Sum other) {
    return other.size() == 0
        ? plus(Math.negateExact(other.constant))
        : total(List.of(this, other.times(-1)));
  }

  /** Multiplies, or throws at overflow. */
  public Sum times(long factor) {
    if (factor == 0) {
      return of(0);
    }
    long[] scaled = new long[size()];
    for (int i = 0; i < scaled.length; i++) {
      scaled[i] = Math.multiplyExact(factors[i], factor);
    }
    return new Sum(variables, scaled, Math.multiplyExact(constant, factor));
  }

  /** Returns the least value that the ranges of its variables allow. */
  public long min() {
    long min = constant;
    for (int i = 0; i < size(); i++) {
      min += factors[i] * (factors[i] > 0 ? variables[i].min : variables[i].max);
    }
    return min;
  }

  /** Returns the greatest value that the ranges of its variables allow. */
  public long max() {
    long max = constant;
    for (int i = 0; i < size(); i++) {
      max += factors[i] * (factors[i] > 0 ? variables[i].max : variables[i].min);
    }
    return max;
  }

  /** Returns a bound on the size of every factor and partial sum, or throws at overflow. */
  public long magnitude() {
    long magnitude = Math.absExact(constant);
    for (int i = 0; i < size(); i++) {
      long term = Math.multiplyExact(Math.absExact(factors[i]), variables[i].magnitude());
      magnitude = Math.addExact(magnitude, term);
    }
    return magnitude;
  }

  /** Returns its value in a solution, as {@link IntegerTheory#values} gives one. */
  public long valueIn(long[] solution) {
    long value = constant;
    for (int i = 0; i < size(); i++) {
      if (variables[i].id >> 1 >= solution.length) {
        throw new IllegalArgumentException(
            "the variable " + variables[i].name + " was made after this solution");
      }
      value += factors[i] * solution[variables[i].id >> 1];
    }
    return value;
  }

  int size() {
    return variables.length;
  }

  int[] ids() {
    int[] ids = new int[size()];
    for (int i = 0; i < ids.length; i++) {
      ids[i] = variables[i].id;
    }
    return ids;
  }

  /** Returns the greatest common divisor of the factors, with the sign of the first. */
  long divisor() {
    long divisor = 0;
    for (int i = 0; i < size() && divisor != 1; i++) {
      divisor = gcd(divisor, Math.abs(factors[i]));
    }
    return divisor * Long.signum(factors[0]);
  }

  /** Returns it without its constant, divided by a common divisor of the factors. */
  Sum reducedBy(long divisor) {
    long[] reduced = divisor == 1 ? factors : new long[size()];
    for (int i = 0; divisor != 1 && i < size(); i++) {
      reduced[i] = factors[i] / divisor;
    }
    return new Sum(variables, reduced, 0);
  }

  static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sum sum
        && constant == sum.constant
        && Arrays.equals(variables, sum.variables)
        && Arrays.equals(factors, sum.factors);
  }

  @Override
  public int hashCode() {
    int hash = Long.hashCode(constant);
    for (int i = 0; i < size(); i++) {
      hash = (hash + variables[i].id) * 0x9E3779B1 + Long.hashCode(factors[i]);
    }
    return hash;
  }

  /** Returns it as text, such as {@code 2*x - y + 1}. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < size(); i++) {
      long size = Math.abs(factors[i]);
      text.append(sign(factors[i], i == 0))
          .append(size == 1 ? "" : size + "*")
          .append(variables[i].name);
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
