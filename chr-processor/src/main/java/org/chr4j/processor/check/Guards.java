package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Lowers guards. A guard has three values, since a test on an unbound variable may be neither true
 * nor false yet. So each goal has two lowerings to ordinary tests, one that succeeds if it is
 * entailed and one that succeeds if it is refuted, and negation swaps them.
 */
record Guards(Block block) {
  /** Lowers a conjunction, and gives the steps of each conjunct with its text. */
  List<Rule.Condition> conditions(List<Syntax> goals) {
    List<Rule.Condition> conditions = new ArrayList<>();
    for (int i = 0; i < goals.size(); ) {
      List<Syntax> rest = goals.subList(i, goals.size());
      List<Syntax> plain = mayBacktrack(rest) ? rest : rest.subList(0, 1);
      Auxiliaries prolog = new Auxiliaries(block);
      boolean calls = plain.stream().anyMatch(prolog::hasProlog);
      List<Syntax> taken =
          calls ? rest.subList(0, Math.max(plain.size(), prolog.lengthOfRun(rest))) : plain;
      block.attempt(rest.get(0), calls ? () -> prolog.prove(taken) : () -> entailAll(taken));
      String text = taken.stream().map(block.context::textOf).collect(Collectors.joining(", "));
      conditions.add(new Rule.Condition(text, block.takeSteps()));
      i += taken.size();
    }
    return List.copyOf(conditions);
  }

  private Goals goals() {
    return new Goals(block.context);
  }

  /** In {@code (Y = 1 ; Y = 2), Y > 1} the later goal decides which alternative it is. */
  private boolean mayBacktrack(List<Syntax> goals) {
    return goals.size() > 1
        && goals().classify(goals.get(0)) == Goals.Kind.DISJUNCTION
        && RuleContext.variablesIn(goals.get(0)).stream()
            .anyMatch(variable -> block.isNew(variable) && !variable.name().equals("_"));
  }

  private void entailAll(List<Syntax> goals) {
    for (int i = 0; i < goals.size(); i++) {
      List<Syntax> rest = goals.subList(i + 1, goals.size());
      if (mayBacktrack(goals.subList(i, goals.size()))) {
        List<Block> branches = new ArrayList<>();
        for (Syntax alternative : goals().alternatives(goals.get(i))) {
          branches.add(branch(guards -> guards.entailAll(followedBy(alternative, rest))));
        }
        any(branches, goals.get(i).start(), goals.get(goals.size() - 1).end());
        return;
      }
      entail(goals.get(i));
    }
  }

  private static List<Syntax> followedBy(Syntax first, List<Syntax> rest) {
    return Stream.concat(Trees.conjuncts(first).stream(), rest.stream()).toList();
  }

  void entail(Syntax goal) {
    block.context.spend();
    switch (goals().classify(goal)) {
      case CONJUNCTION -> entailAll(Trees.conjuncts(goal));
      case DISJUNCTION ->
          any(
              goals().alternatives(goal).stream()
                  .map(part -> branch(guards -> guards.entail(part)))
                  .toList(),
              goal.start(),
              goal.end());
      case CONDITIONAL -> conditional(goal, Guards::entail, true);
      case NEGATION -> nested(branch(guards -> guards.refute(Trees.argument(goal, 0))));
      case EQUATION ->
          new Equations(block).equate(Trees.argument(goal, 0), Trees.argument(goal, 1));
      case INSTANCE_OF -> new JavaPatterns(block).instanceOf(goal, true);
      case FUNCTION -> {
        Functions.Result result = function(goal);
        block.require(result.defined());
        result
            .outputs()
            .forEach(output -> new Equations(block).give(output.target(), output.value()));
        pin(result);
      }
      default -> {
        if (!new Equations(block).lowersAsMismatch(goal)) {
          hold(goal, test(goal));
        }
      }
    }
  }

  void refute(Syntax goal) {
    block.context.spend();
    switch (goals().classify(goal)) {
      case CONJUNCTION -> refuteAll(Trees.conjuncts(goal));
      case DISJUNCTION ->
          goals().alternatives(goal).forEach(part -> nested(branch(guards -> guards.refute(part))));
      case CONDITIONAL -> conditional(goal, Guards::refute, false);
      case NEGATION -> nested(branch(guards -> guards.entail(Trees.argument(goal, 0))));
      case EQUATION -> {
        Syntax left = Trees.argument(goal, 0);
        Syntax right = Trees.argument(goal, 1);
        if (!new Equations(block).refutePattern(left, right)) {
          hold(goal, new Tests(block).unifiable(left, right).negated());
        }
      }
      case INSTANCE_OF -> new JavaPatterns(block).instanceOf(goal, false);
      case FUNCTION -> {
        Functions.Result result = function(goal);
        Block possible = block.branch();
        possible.require(result.defined());
        for (Functions.Output output : result.outputs()) {
          Equations.freshen(output.target(), possible);
          possible.require(
              Tests.unifiable(
                      new Values(possible).natural(output.target()), output.value(), possible)
                  .holds());
        }
        block.add(new Step.None(possible.steps()));
        pin(result);
      }
      default -> {
        if (new Equations(block.branch()).lowersAsMismatch(goal)) {
          nested(
              branch(
                  guards ->
                      new Equations(guards.block)
                          .equate(Trees.argument(goal, 0), Trees.argument(goal, 1))));
        } else {
          hold(goal, test(goal).negated());
        }
      }
    }
  }

  /** The first goal is refuted, or else it is entailed and the rest is refuted. */
  private void refuteAll(List<Syntax> goals) {
    if (goals.size() == 1) {
      refute(goals.get(0));
      return;
    }
    Syntax first = goals.get(0);
    List<Syntax> rest = goals.subList(1, goals.size());
    if (mayBacktrack(goals)) {
      for (Syntax alternative : goals().alternatives(first)) {
        nested(branch(guards -> guards.refuteAll(followedBy(alternative, rest))));
      }
      return;
    }
    // Equations need no protection, so the first goal may stay undecided.
    boolean independent =
        !block.hasNew(first)
            && rest.stream()
                .allMatch(
                    goal ->
                        Trees.is(goal, "=", 2)
                            && Trees.nodes(goal).stream().noneMatch(Trees::isJava));
    Block second = block.branch();
    if (!independent) {
      new Guards(second).entail(first);
    }
    new Guards(second).refuteAll(rest);
    block.add(
        new Step.Any(
            List.of(branch(guards -> guards.refute(first)).steps(), second.steps()), List.of()));
  }

  private void conditional(Syntax goal, BiConsumer<Guards, Syntax> lower, boolean exports) {
    Goals.Conditional parts = Goals.Conditional.of(goal);
    Block then = block.branch();
    new Guards(then).entail(parts.condition());
    lower.accept(new Guards(then), parts.then());
    Block otherwise = block.branch();
    new Guards(otherwise).nested(branch(guards -> guards.refute(parts.condition())));
    lower.accept(new Guards(otherwise), parts.otherwise());
    any(
        List.of(then, otherwise),
        exports ? goal.start() : 0,
        exports ? goal.end() : Integer.MAX_VALUE);
  }

  private Functions.Result function(Syntax goal) {
    Functions.Result result = new Functions(block).lower(goal);
    if (!result.stable()) {
      block.context.noteUnstable(goal);
    }
    return result;
  }

  /** Marks a guard whose values can change, for the analyses. */
  private void pin(Functions.Result result) {
    if (!result.stable()) {
      block.add(new Step.Test(Exprs.TRUE, false));
    }
  }

  private Tests.Outcome test(Syntax goal) {
    RuleContext context = block.context;
    return switch (goals().classify(goal)) {
      case TEST -> new Tests(block).lower(goal);
      case CONSTRAINT ->
          throw context.error(Message.CONSTRAINT_IN_GUARD, goal, Trees.indicator(goal));
      case FRESH ->
          throw context.error(Message.NOT_A_GOAL, goal, "fresh", "it belongs in the body");
      case USED_CONSTRAINT -> {
        block.context.requireMode(goal, "asking another handler", Mode.PLAIN);
        Expr.Apply asked = (Expr.Apply) goals().usedGoal(goal, block);
        Operator ask =
            new Operator(
                Operator.Kind.ASK,
                "",
                asked.operator().owner(),
                Operator.Reads.NOTHING,
                Operator.Risk.THROWS);
        yield new Tests.Outcome(
            new Expr.Apply(ask, List.of(asked), JavaType.Primitive.BOOLEAN), true, false, null);
      }
      default -> {
        Expr call = goals().java(goal, block);
        if (call.type() == JavaType.Primitive.VOID) {
          throw context.error(Message.EFFECT_IN_GUARD, goal, context.textOf(goal));
        }
        yield Tests.Outcome.settled(call);
      }
    };
  }

  private void hold(Syntax goal, Tests.Outcome outcome) {
    if (!outcome.staysTrue()) {
      block.context.noteUnstable(goal);
    }
    block.add(new Step.Test(outcome.holds(), outcome.staysTrue()));
    if (outcome.grounds() != null) {
      block.noteGround(outcome.grounds());
    }
  }

  private Block branch(Consumer<Guards> lower) {
    Block branch = block.branch();
    lower.accept(new Guards(branch));
    return branch;
  }

  /** Takes over the tests of a branch, but not its variables. */
  private void nested(Block branch) {
    branch.steps().forEach(block::add);
  }

  private void any(List<Block> branches, int start, int end) {
    List<Local> outputs = Joins.merge(block, branches, start, end);
    block.add(new Step.Any(branches.stream().map(Block::steps).toList(), outputs));
  }
}
