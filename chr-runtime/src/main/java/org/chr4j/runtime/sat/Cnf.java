package org.chr4j.runtime.sat;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable formula in conjunctive normal form, as {@link Dimacs} reads it. */
public final class Cnf {
  private final int variables;
  private final int[] literals;

  /** Clause i runs from literals[bounds[i]] up to literals[bounds[i + 1]]. */
  private final int[] bounds;

  Cnf(int variables, int[] literals, int[] bounds) {
    this.variables = variables;
    this.literals = literals;
    this.bounds = bounds;
  }

  /** Returns the number of variables declared. Some may be in no clause. */
  public int variableCount() {
    return variables;
  }

  /** Returns the number of clauses. */
  public int clauseCount() {
    return bounds.length - 1;
  }

  /** Returns a copy of a clause's literals as they were written. Clauses count from 0. */
  public int[] clause(int index) {
    Objects.checkIndex(index, clauseCount());
    return Arrays.copyOfRange(literals, bounds[index], bounds[index + 1]);
  }

  /** Adds the clauses and all declared variables to a solver. */
  public void loadInto(SatSolver solver) {
    solver.reserve(variables);
    for (int i = 0; i < clauseCount(); i++) {
      solver.addClause(clause(i));
    }
  }

  /** Returns whether each clause has a true literal; pass {@code solver::isTrue} to check one. */
  public boolean isSatisfiedBy(IntPredicate isTrue) {
    return IntStream.range(0, clauseCount())
        .allMatch(i -> Arrays.stream(literals, bounds[i], bounds[i + 1]).anyMatch(isTrue));
  }

  /** Formulas are equal if they declare as many variables and list the same clauses alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cnf that
        && variables == that.variables
        && Arrays.equals(literals, that.literals)
        && Arrays.equals(bounds, that.bounds);
  }

  @Override
  public int hashCode() {
    return Objects.hash(variables, Arrays.hashCode(literals), Arrays.hashCode(bounds));
  }

  /** Returns the formula as DIMACS text. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("p cnf " + variables + " " + clauseCount() + "\n");
    for (int i = 0; i < clauseCount(); i++) {
      for (int literal : clause(i)) {
        text.append(literal).append(' ');
      }
      text.append("0\n");
    }
    return text.toString();
  }
}
