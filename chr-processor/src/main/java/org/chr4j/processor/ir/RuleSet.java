package org.chr4j.processor.ir;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.runtime.syntax.Operators;

/**
 * The checked rules of a handler in one mode.
 *
 * @param symbols the declared constraints, in order
 * @param hostIsConstructible whether a handler can make its own instance of the annotated class
 */
public record RuleSet(
    HandlerOptions options,
    Mode mode,
    List<Symbol> symbols,
    List<Rule> rules,
    List<UsedHandler> used,
    List<ParsedProgram.OperatorDeclaration> operators,
    boolean hostIsConstructible) {
  /** Returns the standard operators with the declared ones. */
  public Operators operatorTable() {
    return ParsedProgram.operatorTable(operators);
  }

  /** Returns whether any rule applies an operator of the kind. */
  public boolean applies(Operator.Kind kind) {
    return rules.stream()
        .flatMap(rule -> Steps.expressions(rule.allSteps()))
        .anyMatch(e -> e.is(kind));
  }

  /** Returns the rules that remove constraints of a kind. */
  public Stream<Rule> removersOf(Symbol symbol) {
    return rules.stream()
        .filter(
            rule ->
                rule.heads().stream()
                    .anyMatch(head -> head.removed() && head.symbol().equals(symbol)));
  }

  /** Returns this set with other rules. */
  public RuleSet with(List<Rule> others) {
    return new RuleSet(
        options, mode, symbols, List.copyOf(others), used, operators, hostIsConstructible);
  }
}
