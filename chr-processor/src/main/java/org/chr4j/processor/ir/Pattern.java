package org.chr4j.processor.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** What an argument of a head must look like. Matching binds only the rule's own variables. */
public sealed interface Pattern {
  /** {@code _}. */
  record Wildcard() implements Pattern {}

  /** {@code X}: takes the value where it first occurs, and must equal it elsewhere. */
  record Variable(Local local) implements Pattern {}

  /** {@code 0} or {@code gold}: must equal the expression. */
  record Same(Expr value) implements Pattern {}

  /** {@code f(X, a)}. */
  record Structure(String name, List<Pattern> arguments) implements Pattern {}

  /** Matches the pattern, and gives the whole value to a local too. */
  record Named(Local local, Pattern pattern) implements Pattern {}

  /** Returns this pattern and all within it. */
  default List<Pattern> parts() {
    List<Pattern> parts = new ArrayList<>(List.of(this));
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Structure structure) {
        parts.addAll(structure.arguments());
      } else if (parts.get(i) instanceof Named named) {
        parts.add(named.pattern());
      }
    }
    return parts;
  }

  /** Returns its variables, with repeats. */
  default List<Local> variables() {
    return parts().stream()
        .filter(Variable.class::isInstance)
        .map(part -> ((Variable) part).local())
        .toList();
  }

  /** Returns the pattern without a name around it. */
  default Pattern bare() {
    return this instanceof Named named ? named.pattern().bare() : this;
  }

  /** Returns this pattern with other variables. */
  default Pattern renaming(Map<Local, Local> names) {
    if (this instanceof Structure structure) {
      return new Structure(
          structure.name(),
          structure.arguments().stream().map(part -> part.renaming(names)).toList());
    }
    return this instanceof Variable variable
        ? new Variable(names.getOrDefault(variable.local(), variable.local()))
        : this;
  }

  /** Returns whether an expression is plainly the value that this pattern has matched. */
  default boolean gives(Expr value) {
    return (this instanceof Variable variable && variable.local().read().equals(value))
        || (this instanceof Same same && same.value().equals(value));
  }
}
