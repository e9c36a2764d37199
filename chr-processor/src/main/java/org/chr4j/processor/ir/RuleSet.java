package org.chr4j.processor.ir;

import java.util.List;
import java.util.function.Function;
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
    List<View> views,
    List<Query> queries,
    Prolog prolog,
    List<UsedHandler> used,
    List<ParsedProgram.OperatorDeclaration> operators,
    boolean hostIsConstructible,
    List<DataType> dataTypes) {
  /** Returns the standard operators with the declared ones. */
  public Operators operatorTable() {
    return ParsedProgram.operatorTable(operators);
  }

  /** Returns whether any rule applies an operator of the kind. */
  public boolean applies(Operator.Kind kind) {
    return expressions().anyMatch(e -> e.is(kind));
  }

  /** Returns all the parts of the expressions in its rules, predicates, views and queries. */
  public Stream<Expr> expressions() {
    return Stream.of(
            rules.stream().map(Rule::allSteps),
            prolog.predicates().stream().map(Rule::body),
            views.stream().map(View::allSteps),
            queries.stream().map(query -> query.rule().allSteps()))
        .flatMap(Function.identity())
        .flatMap(Steps::expressions);
  }

  /** Returns whether its code needs an instance of the annotated class. */
  public boolean needsHost() {
    return applies(Operator.Kind.HOST)
        || (prolog.isolated() != null && prolog.isolated().needsHost());
  }

  /** Returns whether it has predicates or calls the library. */
  public boolean usesProlog() {
    return !prolog.predicates().isEmpty()
        || !prolog.data().isEmpty()
        || applies(Operator.Kind.PROLOG);
  }

  /** Returns the views that some steps read, directly or through others. */
  public Stream<View> viewsBehind(List<Step> steps) {
    return View.readBy(steps).stream()
        .map(views::get)
        .flatMap(view -> Stream.concat(Stream.of(view), viewsBehind(view.allSteps())));
  }

  /** Returns the heads of all the views that a rule reads. */
  public Stream<Head> viewedBy(Rule rule) {
    return viewsBehind(rule.guardSteps()).flatMap(view -> view.members().heads().stream());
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
        options,
        mode,
        symbols,
        List.copyOf(others),
        views,
        queries,
        prolog,
        used,
        operators,
        hostIsConstructible,
        dataTypes);
  }

  /** Returns this set with the types that it can save. */
  public RuleSet withDataTypes(List<DataType> types) {
    return new RuleSet(
        options,
        mode,
        symbols,
        rules,
        views,
        queries,
        prolog,
        used,
        operators,
        hostIsConstructible,
        types);
  }
}
