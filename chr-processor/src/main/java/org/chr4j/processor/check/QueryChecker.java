package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Query;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.parse.RuleSyntax;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Checks one query. A first try, with terms for its parameters, shows what types they should have.
 */
record QueryChecker(Checker checker, Predicates predicates, Mode mode, RuleSyntax syntax) {
  Query check(List<View> views, List<Query> earlier) {
    Syntax call = syntax.body().get(0);
    if (checker.declarations().find(Trees.indicator(call)) != null
        || earlier.stream().anyMatch(query -> query.rule().name().equals(syntax.name()))) {
      throw bad(call, "there is already a constraint or a query called " + syntax.name());
    }
    RuleContext trial =
        new RuleContext(
            new Predicates(checker.reportingTo(new Problems()), false),
            mode,
            syntax,
            new ArrayList<>());
    lower(trial, Map.of());
    RuleContext context = new RuleContext(predicates, mode, syntax, views);
    int errors = checker.problems().errorCount();
    trial.expected.putAll(trial.inHeads);
    Query query = lower(context, trial.expected);
    if (context.isAbandoned || checker.problems().errorCount() > errors) {
      throw Rejection.silently();
    }
    return query;
  }

  private Query lower(RuleContext context, Map<String, JavaType> types) {
    Block block = new Block(context);
    context.openSearches++;
    context.isQuery = true;
    List<Local> parameters = new ArrayList<>();
    for (Syntax parameter : Trees.arguments(syntax.body().get(0))) {
      if (!(parameter instanceof Syntax.Variable variable)
          || !block.isNew(variable)
          || context.uses.getOrDefault(variable.name(), List.of()).size() < 2
          || variable.name().equals("_")) {
        throw bad(
            parameter, "a query's parameters are different variables, which it goes on to use");
      }
      parameters.add(
          new Local(variable.name(), types.getOrDefault(variable.name(), JavaType.TERM)));
      block.declare(parameters.get(parameters.size() - 1));
    }
    Conjunctions.Lowered match =
        Conjunctions.lower(block, context.rule.match(), absence -> !absence.isFlat());
    List<Component> columns = new ArrayList<>();
    List<Step> values = new ArrayList<>();
    for (String name : columnNames(context, block, parameters)) {
      Expr value = Objects.requireNonNull(block.valueOf(name));
      columns.add(new Component(Query.javaName(name), value.type(), Nulls.mayBeNull(value)));
      values.add(
          new Step.Return(
              value.type().isTerm() ? Separation.snapshot(value) : Nulls.unchecked(value)));
    }
    Sizes.check(columns.size(), Sizes.ARITY, "variables in a query's answer", syntax.place());
    Rule rule =
        new Rule(
            -1,
            syntax.name(),
            syntax.place(),
            match.heads(),
            match.conditions(),
            match.absences(),
            values);
    return new Query(rule, List.copyOf(parameters), List.copyOf(columns));
  }

  private static List<String> columnNames(
      RuleContext context, Block block, List<Local> parameters) {
    return block.variableNames().stream()
        .filter(name -> !name.startsWith("_"))
        .filter(name -> parameters.stream().noneMatch(local -> local.name().equals(name)))
        .sorted(
            Comparator.comparingInt(
                name ->
                    context.rule.match().parts().stream()
                        .flatMap(part -> Trees.variables(part).stream())
                        .filter(use -> use.name().equals(name))
                        .mapToInt(Syntax::start)
                        .min()
                        .orElseThrow()))
        .toList();
  }

  private Rejection bad(Syntax where, String reason) {
    return Message.BAD_QUERY.at(syntax.source().at(where), reason).reject();
  }
}
