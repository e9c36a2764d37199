package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.chr4j.runtime.sat.IntList;
import org.jspecify.annotations.Nullable;

/**
 * A sum of multiples of inequalities that are enforced. It is exact, so it is sound however the
 * multipliers were found. It propagates once, and lives on only as a reason.
 */
final class Combination extends Inequality {
  private final Inequality[] rows;
  private final long[] multipliers;

  private Combination(Inferences inferences, Form form, Inequality[] rows, long[] multipliers) {
    super(inferences, Domains.TRUE, form);
    this.rows = rows;
    this.multipliers = multipliers;
  }

  /** The name lists the multipliers, so that a checker need not search for them. */
  @Override
  String rule() {
    StringJoiner name = new StringJoiner(" ", "(sum ", ")");
    for (int i = 0; i < rows.length; i++) {
      name.add(Long.toString(rows[i].sign * multipliers[i]));
    }
    return name.toString();
  }

  @Override
  void addPremises(IntList clause) {
    for (Inequality row : rows) {
      row.addPremises(clause);
    }
  }

  /** Adds up inequalities. */
  static final class Builder {
    private final Inferences inferences;
    private final List<Inequality> rows = new ArrayList<>();
    private final IntList touched = new IntList();
    private long[] multipliers = new long[8];

    /** By variable; all 0 between sums. */
    private long[] factors = {};

    Builder(Inferences inferences) {
      this.inferences = inferences;
    }

    void add(Inequality row, long positiveMultiplier) {
      if (rows.size() == multipliers.length) {
        multipliers = Arrays.copyOf(multipliers, 2 * rows.size());
      }
      multipliers[rows.size()] = positiveMultiplier;
      rows.add(row);
    }

    /** Returns the sum of what was added since the last call, or null if it could overflow. */
    @Nullable Combination build() {
      if (factors.length < inferences.domains.end >> 1) {
        factors = new long[inferences.domains.end];
      }
      try {
        return sum();
      } catch (ArithmeticException tooLarge) {
        Arrays.fill(factors, 0);
        return null;
      } finally {
        rows.clear();
        touched.truncate(0);
      }
    }

    private Combination sum() {
      long limit = 0;
      for (int r = 0; r < rows.size(); r++) {
        Inequality row = rows.get(r);
        limit = Math.addExact(limit, Math.multiplyExact(row.limit, multipliers[r]));
        for (int i = 0; i < row.terms.length; i++) {
          int variable = row.terms[i] >> 1;
          long factor = Math.multiplyExact(row.factors[i], multipliers[r]);
          if (factors[variable] == 0) {
            touched.add(variable);
          }
          factors[variable] =
              Math.addExact(factors[variable], (row.terms[i] & 1) == 0 ? factor : -factor);
        }
        inferences.work += row.terms.length >> 3;
      }
      int[] variables = new int[touched.size()];
      long[] weights = new long[touched.size()];
      int size = 0;
      for (int i = 0; i < touched.size(); i++) {
        int variable = touched.get(i);
        if (factors[variable] != 0) {
          variables[size] = 2 * variable;
          weights[size++] = factors[variable];
          factors[variable] = 0;
        }
      }
      Form form = Forms.of(inferences.domains, Arrays.copyOf(variables, size), weights, 1, limit);
      return new Combination(
          inferences,
          form,
          rows.toArray(new Inequality[0]),
          Arrays.copyOf(multipliers, rows.size()));
    }
  }
}
