package org.chr4j.solvers.model;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.chr4j.runtime.term.Term;

/** A value for each variable of a model. Immutable, so it can be read after the search moves on. */
public final class IntSolution {
  final List<IntVar> variables;

  private final IntModel model;
  private final Map<Term, Long> values;

  IntSolution(IntModel model, List<IntVar> variables, Map<Term, Long> values) {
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
    Linear linear = model.own(expression);
    long sum = linear.constant();
    for (Linear.Part part : linear.parts()) {
      Long value = values.get(part.unknown().term());
      if (value == null) {
        throw new IllegalArgumentException(
            "the variable " + part.unknown().term().name() + " was made after this solution");
      }
      sum += part.factor() * value;
    }
    return sum;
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
