package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Lowers bodies.
 *
 * @param isCondition whether only the first solution counts, as in the condition of {@code ->}
 */
record Bodies(Block block, boolean isCondition) {
  void lower(List<Syntax> goals) {
    for (Syntax goal : goals) {
      block.attempt(goal, () -> lower(goal));
    }
  }

  /** Lowers goals whose cuts reach no further than they do. */
  void lowerOpaque(List<Syntax> goals) {
    Expr outer = block.barrier;
    Cuts.confine(block, goals);
    lower(goals);
    block.barrier = outer;
  }

  private Goals goals() {
    return new Goals(block.context);
  }

  private void lower(Syntax goal) {
    if (isAsked(goal)) {
      Block asking = block.asking();
      new Guards(asking).entail(goal);
      block.adopt(asking);
      return;
    }
    Calls calls = new Calls(block);
    switch (goals().classify(goal)) {
      case CONJUNCTION -> lower(Trees.conjuncts(goal));
      case DISJUNCTION -> choice(goal);
      case CONDITIONAL -> conditional(goal, Goals.Conditional.of(goal));
      case NEGATION -> negation(goal, Trees.argument(goal, 0));
      case CONSTRAINT, USED_CONSTRAINT -> constraint(goal);
      case EQUATION -> equation(Trees.argument(goal, 0), Trees.argument(goal, 1));
      case PREDICATE -> calls.lower(goal);
      case CUT -> Cuts.lower(block, goal);
      case INSTANCE_OF -> new JavaPatterns(block).instanceOf(goal, true);
      case TEST -> test(goal);
      case FUNCTION -> {
        if (calls.needsAllModes(goal)) {
          calls.lower(goal);
        } else {
          function(goal);
        }
      }
      case FRESH -> fresh(goal);
      case JAVA -> {
        if (calls.isVariableGoal(goal)) {
          calls.lower(goal);
        } else {
          java(goal);
        }
      }
    }
  }

  /** In the predicate for a guard, what could have stood in a guard without it means the same. */
  private boolean isAsked(Syntax goal) {
    Set<String> asked = block.context.asked;
    if (asked == null || new Auxiliaries(block.asking()).hasProlog(goal)) {
      return false;
    }
    return switch (goals().classify(goal)) {
      case CONJUNCTION, DISJUNCTION, CONSTRAINT, FRESH -> false;
      case EQUATION, CONDITIONAL ->
          RuleContext.variablesIn(goal).stream()
              .allMatch(use -> block.isNew(use) || asked.contains(use.name()));
      default -> true;
    };
  }

  private void constraint(Syntax goal) {
    RuleContext context = block.context;
    if (context.predicates.isIsolated) {
      context.reach.effects().add("the constraint " + Trees.indicator(goal));
      new Calls(block).interpret(new Calls(block).term(goal));
    } else if (context.asked != null && !context.isFile()) {
      throw context.error(Message.CONSTRAINT_IN_GUARD, goal, Trees.indicator(goal));
    } else if (goals().classify(goal) == Goals.Kind.CONSTRAINT) {
      tell(goal, goals().symbol(goal));
    } else {
      tellUsed(goal, true);
    }
  }

  /** In SAT mode the goal is a literal: a term, and its sign. */
  private void tellUsed(Syntax goal, boolean positive) {
    Expr.Apply told = (Expr.Apply) goals().usedGoal(goal, block);
    if (block.context.mode == Mode.SAT) {
      Expr term =
          Calls.goal(
              Objects.requireNonNull(Trees.name(goal)),
              told.operands().stream().map(Exprs::toTerm).toList());
      told =
          new Expr.Apply(
              told.operator(), List.of(term, positive ? Exprs.TRUE : Exprs.FALSE), told.type());
    }
    block.add(new Step.Run(told));
  }

  /** In a clause, a term that is there is taken apart as in a head. */
  private void equation(Syntax left, Syntax right) {
    boolean leftIsTerm = left instanceof Syntax.Variable;
    Syntax pattern = leftIsTerm ? right : left;
    if (block.context.isClause
        && (leftIsTerm ? left : right) instanceof Syntax.Variable variable
        && !block.isNew(variable)
        && block.read(variable).type().isTerm()
        && !block.isFixed(block.read(variable))
        && Unifications.structureOf(pattern) != null
        && block.hasNew(pattern)) {
      new Unifications(block).unifyAll(List.of(block.read(variable)), List.of(pattern));
    } else {
      new Equations(block).equate(left, right);
    }
  }

  private void tell(Syntax goal, Symbol symbol) {
    block.add(new Step.Tell(symbol, new Values(block).arguments(goal, symbol)));
  }

  private void test(Syntax goal) {
    if (new Equations(block).lowersAsMismatch(goal)) {
      return;
    }
    if (block.context.mode == Mode.SAT && !isCondition && Trees.is(goal, "\\=", 2)) {
      disequation(goal);
      return;
    }
    Tests.Outcome outcome = new Tests(block).lower(goal);
    // Whichever way it goes, the rule acts on it.
    boolean stable = outcome.staysTrue() && outcome.staysFalse();
    if (!stable) {
      block.context.noteUnstable(goal);
    }
    block.add(new Step.Test(outcome.holds(), stable || outcome.holds() instanceof Expr.Value));
  }

  private void disequation(Syntax goal) {
    List<Expr> sides = new Values(block).pair(Trees.argument(goal, 0), Trees.argument(goal, 1));
    if (sides.stream().allMatch(block::isFixed)) {
      block.require(Exprs.not(Exprs.equal(sides.get(0), sides.get(1))));
    } else {
      block.add(new Step.Unify(Exprs.toTerm(sides.get(0)), Exprs.toTerm(sides.get(1)), false));
    }
  }

  private void function(Syntax goal) {
    Syntax first = Trees.argument(goal, 0);
    List<Syntax> others = Trees.arguments(goal).subList(1, Trees.arguments(goal).size());
    // Which way functor(T, F, N) runs can depend on whether T is bound by then.
    if (Functions.isReversible(goal)
        && block.context.mode != Mode.SAT
        && first instanceof Syntax.Variable variable
        && !block.isNew(first)
        && !block.isFixed(block.read(variable))
        && others.stream().noneMatch(block::isNew)) {
      others.forEach(other -> Equations.freshen(other, block));
      Block building = block.branch();
      new Bodies(building, isCondition).give(goal, new Functions(building).backwards(goal));
      Block reading = block.branch();
      new Bodies(reading, isCondition).give(goal, new Functions(reading).lower(goal));
      Expr unbound =
          Exprs.test(Builtins.class, "isVar", Operator.Reads.OUTERMOST, block.read(variable));
      block.add(
          new Step.If(
              List.of(new Step.Test(unbound, true)), building.steps(), reading.steps(), List.of()));
    } else {
      give(goal, new Functions(block).lower(goal));
    }
  }

  private void give(Syntax goal, Functions.Result result) {
    if (!result.stable()) {
      block.context.noteUnstable(goal);
    }
    block.require(result.defined());
    // All values come first, as giving one can bind what the next is computed from.
    List<Expr> values =
        result.outputs().stream()
            .map(
                output ->
                    result.outputs().size() > 1
                        ? block.name("value", output.value())
                        : output.value())
            .toList();
    for (int i = 0; i < values.size(); i++) {
      new Equations(block).give(result.outputs().get(i).target(), values.get(i));
    }
  }

  private void fresh(Syntax goal) {
    block.requireFresh(goal);
    for (Syntax argument : Trees.arguments(goal)) {
      if (!block.isNew(argument)) {
        throw block.context.error(
            Message.NOT_A_GOAL,
            argument,
            block.context.textOf(goal),
            "fresh takes variables that have no value yet");
      }
      block.fresh((Syntax.Variable) argument);
    }
  }

  private void java(Syntax goal) {
    Expr call = goals().java(goal, block);
    if (call.type() == JavaType.Primitive.VOID) {
      block.context.requireMode(goal, "an effect, which cannot be undone,", Mode.PLAIN);
      block.context.reach.effects().add("the effect " + block.context.textOf(goal));
      block.add(new Step.Effect(call));
    } else {
      block.require(call);
    }
  }

  private void negation(Syntax goal, Syntax inner) {
    RuleContext context = block.context;
    Goals.Kind kind = goals().classify(inner);
    boolean classical = Trees.is(goal, "not", 1);
    if (classical && kind == Goals.Kind.CONSTRAINT) {
      context.requireClassicalNegation(goal, inner);
      tell(inner, goals().symbol(inner).as(Symbol.Variant.NEGATIVE));
    } else if (classical && kind == Goals.Kind.USED_CONSTRAINT && context.mode == Mode.SAT) {
      tellUsed(inner, false);
    } else if (classical
        && kind == Goals.Kind.EQUATION
        && context.mode == Mode.SAT
        && !isCondition) {
      disequation(inner);
    } else {
      Block attempt = block.branch();
      new Bodies(attempt, true).lowerOpaque(List.of(inner));
      if (Steps.arePure(attempt.steps())) {
        block.add(new Step.None(attempt.steps()));
      } else {
        requireBacktracking(inner);
        List<Step> refutation = Steps.concat(attempt.steps(), List.of(new Step.Cut(), Steps.FAIL));
        block.add(new Step.Choice(List.of(refutation, List.of()), List.of(), true));
      }
    }
  }

  private void conditional(Syntax goal, Goals.Conditional parts) {
    Block then = block.branch();
    boolean equates = block.context.isClause && Trees.is(parts.condition(), "=", 2);
    if (equates) {
      List<Expr> sides =
          Trees.arguments(parts.condition()).stream().map(new Calls(then)::term).toList();
      then.require(
          Exprs.pinned(
              Operator.Kind.PROVE, "=", JavaType.Primitive.BOOLEAN, sides.get(0), sides.get(1)));
    } else {
      new Bodies(then, true).lowerOpaque(List.of(parts.condition()));
    }
    List<Step> condition = then.takeSteps();
    new Bodies(then, isCondition).lower(List.of(parts.then()));
    Block otherwise = block.branch();
    if (isAsked(parts.condition())) {
      Block refuting = otherwise.asking();
      new Guards(refuting).refute(parts.condition());
      refuting.steps().forEach(otherwise::add);
    }
    new Bodies(otherwise, isCondition).lower(List.of(parts.otherwise()));
    List<Local> outputs = Joins.merge(block, List.of(then, otherwise), goal.start(), goal.end());
    if (equates || Steps.arePure(condition)) {
      block.add(new Step.If(condition, then.steps(), otherwise.steps(), outputs));
    } else {
      requireBacktracking(parts.condition());
      List<Step> first =
          Steps.concat(Steps.concat(condition, List.of(new Step.Cut())), then.steps());
      block.add(new Step.Choice(List.of(first, otherwise.steps()), outputs, true));
    }
  }

  private void requireBacktracking(Syntax condition) {
    block.context.requireMode(
        condition, "a condition that binds or tells, and so is a choice,", Mode.PLAIN);
  }

  private void choice(Syntax goal) {
    List<Block> branches = new ArrayList<>();
    for (Syntax alternative : goals().alternatives(goal)) {
      Block branch = block.branch();
      new Bodies(branch, isCondition).lower(List.of(alternative));
      branches.add(branch);
    }
    List<Local> outputs = Joins.merge(block, branches, goal.start(), goal.end());
    List<List<Step>> blocks = branches.stream().map(Block::steps).toList();
    if (isCondition
        && outputs.isEmpty()
        && Steps.expressions(blocks.stream().flatMap(List::stream).toList())
            .noneMatch(part -> part.is(Operator.Kind.PROLOG))
        && blocks.stream().allMatch(Steps::arePure)) {
      block.add(new Step.Any(blocks, outputs));
      return;
    }
    block.context.requireMode(goal, "a choice", Mode.PLAIN, Mode.SAT);
    if (!outputs.isEmpty()) {
      block.context.requireMode(
          goal, "giving " + outputs.get(0) + " its value inside a choice", Mode.PLAIN);
    }
    block.add(new Step.Choice(blocks, outputs, false));
  }
}
