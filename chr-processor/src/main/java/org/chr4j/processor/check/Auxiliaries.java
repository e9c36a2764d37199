package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Makes a predicate of some goals, so that they can backtrack where a list of steps cannot: in a
 * guard, in a mode without choices, or as an argument. It takes the variables that have values, and
 * then those to which it gives one.
 */
final class Auxiliaries {
  private final Block block;
  private final List<String> inputs = new ArrayList<>();
  private final List<String> outputs = new ArrayList<>();

  Auxiliaries(Block block) {
    this.block = block;
  }

  /** Returns whether a goal of a guard has something in it that only Prolog can run. */
  boolean hasProlog(Syntax goal) {
    Goals goals = new Goals(block.context);
    return switch (goals.classify(goal)) {
      case CONJUNCTION -> Trees.conjuncts(goal).stream().anyMatch(this::hasProlog);
      case DISJUNCTION -> goals.alternatives(goal).stream().anyMatch(this::hasProlog);
      case CONDITIONAL, NEGATION -> Trees.arguments(goal).stream().anyMatch(this::hasProlog);
      case PREDICATE, CUT -> true;
      case CONSTRAINT -> block.context.isFile() && !block.context.isolates();
      case FUNCTION -> new Calls(block).needsAllModes(goal);
      default -> new Calls(block).isVariableGoal(goal);
    };
  }

  /** Returns how many of a guard's remaining goals go into one predicate with the first. */
  int lengthOfRun(List<Syntax> goals) {
    Set<String> made = new HashSet<>();
    int length = 1;
    for (int i = 0; i < goals.size(); i++) {
      if (!block.context.isolates()
          || Trees.variables(goals.get(i)).stream().anyMatch(use -> made.contains(use.name()))) {
        length = i + 1;
      }
      goals.subList(0, length).stream()
          .flatMap(goal -> RuleContext.variablesIn(goal).stream())
          .filter(use -> block.isNew(use) && !use.name().equals("_"))
          .forEach(use -> made.add(use.name()));
    }
    return length;
  }

  /** Lowers goals of a guard, for their first solution. */
  void prove(List<Syntax> goals) {
    if (block.context.isolates()) {
      isolate(goals, true);
      return;
    }
    Symbol predicate = define(goals, block.context.predicates, true);
    Expr[] arguments = arguments().toArray(Expr[]::new);
    block.add(
        new Step.Test(
            Exprs.pinned(
                Operator.Kind.PROVE, predicate.name(), JavaType.Primitive.BOOLEAN, arguments),
            false));
  }

  /** Lowers goals that run on ground terms, apart from the store, for their first solution. */
  void isolate(List<Syntax> goals, boolean asks) {
    RuleContext context = block.context;
    Predicates isolated = context.predicates.isolated();
    Symbol predicate = define(goals, isolated, asks);
    isolated.requirePure(
        predicate,
        new Place(context.rule.source(), goals.get(0).start(), goals.get(goals.size() - 1).end()),
        context.mode == Mode.PLAIN
            ? "in an absent, an aggregate or a query"
            : "in " + RuleContext.name(context.mode) + " mode");
    List<Expr> operands = new ArrayList<>();
    operands.add(new Expr.Value(predicate.name(), JavaType.STRING));
    operands.add(Exprs.integer(outputs.size(), JavaType.Primitive.INT));
    for (String input : inputs) {
      Expr term = block.name("term", Exprs.toTerm(Objects.requireNonNull(block.valueOf(input))));
      block.await(Builtins.class, "isGround", Operator.Reads.EVERYTHING, term);
      operands.add(term);
    }
    Expr solution =
        block.name(
            "solution",
            Exprs.pinned(
                Operator.Kind.ISOLATED, "first", JavaType.TERM, operands.toArray(Expr[]::new)));
    block.require(Exprs.isPresent(solution));
    for (int i = 0; i < outputs.size(); i++) {
      Expr value =
          Exprs.library(
              Builtins.class,
              "argument",
              JavaType.TERM,
              Operator.Reads.NOTHING,
              Operator.Risk.NONE,
              solution,
              Exprs.integer(i, JavaType.Primitive.INT));
      block.noteGround(block.define(outputs.get(i), value));
    }
  }

  /** Returns a term that calls a goal's compiled code. */
  Expr goalTerm(Syntax goal) {
    // After an error the outputs are unbound, so they must exist from the start.
    RuleContext.variablesIn(goal).stream()
        .filter(use -> block.isNew(use) && isNeeded(use.name(), List.of(goal)))
        .forEach(block::fresh);
    Symbol predicate = define(List.of(goal), block.context.predicates, false);
    block.context.reach.callees().add(predicate);
    return Calls.goal(predicate.name(), arguments());
  }

  private List<Expr> arguments() {
    return Stream.concat(
            inputs.stream().map(name -> Exprs.toTerm(Objects.requireNonNull(block.valueOf(name)))),
            outputs.stream().map(name -> block.define(name, Exprs.fresh())))
        .toList();
  }

  private boolean isNeeded(String name, List<Syntax> goals) {
    return !name.equals("_")
        && block.context.isUsedOutside(
            name, goals.get(0).start(), goals.get(goals.size() - 1).end());
  }

  private Symbol define(List<Syntax> goals, Predicates home, boolean asks) {
    for (Syntax goal : goals) {
      for (Syntax.Variable use : Trees.variables(goal)) {
        boolean isOutput =
            RuleContext.variablesIn(goal).contains(use) && isNeeded(use.name(), goals);
        List<String> kind = !block.isNew(use) ? inputs : isOutput ? outputs : null;
        if (kind != null && !kind.contains(use.name())) {
          kind.add(use.name());
        }
      }
    }
    Sizes.check(
        inputs.size() + outputs.size(),
        Sizes.ARITY,
        "variables in one call",
        block.context.at(goals.get(0)));
    RuleContext context = block.context.within(home, asks ? Set.copyOf(inputs) : null);
    Block inside = new Block(context).body();
    List<Local> parameters = new ArrayList<>();
    for (String input : inputs) {
      Local parameter = new Local(input, JavaType.TERM);
      JavaType type = Objects.requireNonNull(block.valueOf(input)).type();
      parameters.add(parameter);
      inside.define(
          input,
          type.isTerm()
              ? parameter.read()
              : Exprs.fromTerm(parameter.read(), type, Operator.Risk.THROWS));
    }
    new Bodies(inside, false).lowerOpaque(goals);
    if (block.context.isQuery && block.context.openViews + block.context.openSearches == 1) {
      inside.variableNames().stream()
          .filter(
              name -> !name.startsWith("_") && !inputs.contains(name) && !outputs.contains(name))
          .forEach(outputs::add);
    }
    for (String output : outputs) {
      Local parameter = new Local(output, JavaType.TERM);
      parameters.add(parameter);
      Expr value = inside.valueOf(output);
      if (value != null) {
        inside.add(new Step.Unify(parameter.read(), Exprs.toTerm(value), true));
      }
    }
    if (context.isAbandoned) {
      throw Rejection.silently();
    }
    return home.auxiliary(context, parameters, inside.steps());
  }
}
