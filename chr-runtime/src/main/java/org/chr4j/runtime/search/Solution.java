package org.chr4j.runtime.search;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/**
 * One solution of a goal. It keeps the values of the goal's variables after the search moves on.
 */
public final class Solution {
  private final Search search;
  private final Map<Var, Term> values = new LinkedHashMap<>();
  private final int depth;

  Solution(Search search, Set<Var> variables, int depth) {
    this.search = search;
    this.depth = depth;
    for (Var variable : variables) {
      values.put(variable, Terms.resolve(variable));
    }
  }

  /**
   * Returns a variable's value in this solution.
   *
   * @throws IllegalStateException if the variable is not written in the goal and the search has
   *     moved on
   */
  public Term valueOf(Var variable) {
    Term value = values.get(variable);
    if (value == null && !search.isAt(this)) {
      throw new IllegalStateException(
          variable.name()
              + " is not in the goal, so it can only be read before the search moves on");
    }
    return value == null ? Terms.resolve(variable) : value;
  }

  /** Returns the number of choices that led to it. */
  public int depth() {
    return depth;
  }

  /**
   * Keeps this solution's state in the handler, and ends the search.
   *
   * @throws IllegalStateException if the search has moved on or is closed
   */
  public void commit() {
    search.commit(this);
  }

  /** Returns the values of the goal's variables, such as <code>{X = 1, Y = f(a)}</code>. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    values.forEach((variable, value) -> text.add(variable.name() + " = " + value));
    return text.toString();
  }
}
