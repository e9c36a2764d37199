package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Clause;
import org.chr4j.processor.parse.Modules;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.syntax.Syntax;

/** Lowers the clauses of one predicate to the alternatives of a choice. */
final class ClauseChecker {
  /** A mask has a bit for each of so many clauses, and one for all that follow. */
  private static final int MOST_AT_ONCE = Long.SIZE - 2;

  private static final Set<String> CONTROL =
      Set.of(
          ",/2",
          ";/2",
          "|/2",
          "->/2",
          "*->/2",
          "\\+/1",
          "!/0",
          ":/2",
          "call/1",
          "catch/3",
          "findall/3");

  private final Predicates predicates;
  private final Checker checker;
  private final Predicates.Reach reach = new Predicates.Reach();

  ClauseChecker(Predicates predicates) {
    this.predicates = predicates;
    this.checker = predicates.checker;
  }

  /** Rejects clauses for what is a constraint, or is part of the language. */
  static void checkName(Checker checker, Modules.Definition definition) {
    Clause first = definition.clauses().get(0);
    String indicator = Trees.indicator(first.head());
    Builtin builtin = BuiltinTable.find(indicator);
    boolean isBuiltIn =
        CONTROL.contains(indicator)
            || (builtin != null
                && builtin.kind() != Builtin.Kind.GENERAL
                && builtin.kind() != Builtin.Kind.TYPE_TEST);
    if (checker.declarations().find(indicator) == null && !isBuiltIn) {
      return;
    } else if (first.isFact() && !first.place().source().isFile()) {
      throw Message.NOT_A_RULE.at(first.place()).reject();
    }
    throw Message.BAD_CLAUSE
        .at(
            first.place(),
            isBuiltIn
                ? indicator + " is built in, and cannot be given clauses"
                : indicator + " is a constraint, so it takes rules with <=> or ==>, and no clauses")
        .reject();
  }

  Symbol directive(Clause goal) {
    RuleContext context =
        contextOf(goal, checker.program().modules().moduleOf(goal.place().source()));
    Block block = new Block(context).body();
    new Calls(block).rejectUnknownDirective(goal.body());
    new Bodies(block, false).lowerOpaque(List.of(goal.body()));
    return predicates.auxiliary(context, List.of(), block.steps());
  }

  void check(Modules.Definition definition) {
    Symbol symbol = Symbol.predicate(definition.name(), definition.arity());
    List<Local> arguments =
        symbol.parameters().stream().map(one -> new Local(one.name(), one.type())).toList();
    List<Clause> clauses = definition.clauses();
    Sizes.check(clauses.size(), Sizes.CLAUSES, "clauses for one predicate", clauses.get(0).place());
    Local barrier = new Local("barrier", JavaType.Primitive.LONG);
    List<List<Step>> alternatives = new ArrayList<>();
    List<Viability> filters = new ArrayList<>();
    for (Clause clause : clauses) {
      RuleContext context = contextOf(clause, definition.module());
      alternatives.add(lower(context, arguments, barrier));
      filters.add(new Viability(context, arguments));
    }
    List<Step> body = new ArrayList<>(choice(alternatives, filters, arguments));
    if (Steps.freeLocals(body).contains(barrier)) {
      body.add(0, new Step.Let(barrier, Cuts.NOW));
    }
    Clause first = clauses.get(0);
    predicates.define(symbol, Trees.indicator(first.head()), first.place(), arguments, body, reach);
  }

  private RuleContext contextOf(Clause clause, String module) {
    return RuleContext.ofClause(predicates, clause.asRule(), module, reach);
  }

  private static List<Step> lower(RuleContext context, List<Local> arguments, Local barrier) {
    List<Syntax> parts = context.rule.body();
    Block block = new Block(context).body();
    block.barrier = barrier.read();
    block.attempt(
        parts.get(0),
        () ->
            new Unifications(block)
                .unifyAll(
                    arguments.stream().map(Local::read).toList(), Trees.arguments(parts.get(0))));
    new Bodies(block, false).lower(parts.subList(1, parts.size()));
    if (!context.isInLibrary() && !context.isAbandoned) {
      context.warnOfSingletons();
    }
    return block.steps();
  }

  private static List<Step> choice(
      List<List<Step>> alternatives, List<Viability> filters, List<Local> arguments) {
    if (alternatives.size() == 1) {
      return alternatives.get(0);
    }
    int count = Math.min(alternatives.size(), MOST_AT_ONCE);
    List<List<Step>> blocks = new ArrayList<>(alternatives.subList(0, count));
    if (count < alternatives.size()) {
      blocks.add(
          choice(
              alternatives.subList(count, alternatives.size()),
              filters.subList(count, filters.size()),
              arguments));
    }
    List<Step> steps = new ArrayList<>();
    Expr viable = new ClauseMask(filters, count).lower(arguments, steps);
    steps.add(new Step.Choice(List.copyOf(blocks), List.of(), false, viable));
    return steps;
  }
}
