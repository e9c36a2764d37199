package org.chr4j.processor.ir;

import java.util.List;
import org.chr4j.runtime.engine.DoubleQuotes;
import org.jspecify.annotations.Nullable;

/**
 * The Prolog that a handler has in one mode.
 *
 * @param predicates each as one rule, whose head takes the arguments and whose body has the clauses
 * @param data what the interpreter loads when a handler is made
 * @param exported the predicates that Java can call by a method
 * @param isolated the program for the calls that must have no effect, if there are any
 */
public record Prolog(
    List<Rule> predicates,
    String data,
    List<Symbol> exported,
    DoubleQuotes doubleQuotes,
    @Nullable RuleSet isolated) {
  public static final Prolog NONE = new Prolog(List.of(), "", List.of(), DoubleQuotes.STRING, null);
}
