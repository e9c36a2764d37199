package org.chr4j.processor.ir;

import java.util.List;
import java.util.Map;

/** A constraint that a rule matches. */
public record Head(Symbol symbol, List<Pattern> arguments, boolean removed, boolean passive) {
  /** Returns the variables of its arguments, with repeats. */
  public List<Local> variables() {
    return arguments.stream().flatMap(argument -> argument.variables().stream()).toList();
  }

  /** Returns the first argument that is just the variable, or -1. */
  public int positionOf(Local variable) {
    return arguments.stream().map(Pattern::bare).toList().indexOf(new Pattern.Variable(variable));
  }

  /** Returns this head with other patterns. */
  public Head with(List<Pattern> patterns) {
    return new Head(symbol, List.copyOf(patterns), removed, passive);
  }

  /** Returns this head with other variables. */
  public Head renaming(Map<Local, Local> names) {
    return with(arguments.stream().map(argument -> argument.renaming(names)).toList());
  }
}
