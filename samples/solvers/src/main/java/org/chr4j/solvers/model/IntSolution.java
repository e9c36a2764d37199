package org.chr4j.solvers.model;

import java.util.List;
import java.util.StringJoiner;
import org.chr4j.runtime.smchr.Formula;
import org.chr4j.runtime.smchr.IntegerSolver;
import org.chr4j.runtime.smchr.Model;

/** A value for each variable of a model. Immutable, so it can be read after the search moves on. */
public final class IntSolution {
  private final List<IntVar> variables;
  private final IntModel model;
  private final Model values;

  IntSolution(IntModel model, List<IntVar> variables, Model values) {
    this.model = model;
    this.variables = List.copyOf(variables);
    this.values = values;
  }

  /**
   * Returns the value of a variable or an expression.
   *
   * @throws IllegalArgumentException if it has a variable of another model, or one made later
   */
  public long get(IntExpr expression) {
    return IntegerSolver.valueIn(values, model.own(expression));
  }

  /** Returns whether a formula holds. */
  public boolean isTrue(Formula formula) {
    return values.isTrue(formula);
  }

  /** Returns the values of the expressions, in their order. */
  public List<Long> get(List<? extends IntExpr> expressions) {
    return expressions.stream().map(this::get).toList();
  }

  /** Returns all values as text, such as <code>{x=1, y=2}</code>. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    variables.forEach(variable -> text.add(variable.name() + "=" + get(variable)));
    return text.toString();
  }
}
