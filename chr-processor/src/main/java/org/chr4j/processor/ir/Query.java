package org.chr4j.processor.ir;

import java.util.List;
import java.util.Locale;
import org.chr4j.processor.host.Component;

/**
 * A checked query.
 *
 * @param rule its heads and tests, with a body that returns the value of each column
 */
public record Query(Rule rule, List<Local> parameters, List<Component> columns) {
  /** Returns its parameters as the head of a constraint that is never stored. */
  public Head call() {
    List<Component> components =
        parameters.stream()
            .map(local -> new Component(Query.javaName(local.name()), local.type(), false))
            .toList();
    return new Head(
        new Symbol(rule.name(), components, null, Symbol.Variant.GONE),
        parameters.stream().<Pattern>map(Pattern.Variable::new).toList(),
        false,
        false);
  }

  /** Returns the name of a variable with its first letter in lower case. */
  public static String javaName(String variable) {
    int rest = variable.offsetByCodePoints(0, 1);
    return variable.substring(0, rest).toLowerCase(Locale.ROOT) + variable.substring(rest);
  }
}
