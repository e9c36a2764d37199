package org.chr4j.processor.check;

import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Lowers {@code =}, and the outputs of built-ins: a guard matches them, and a body unifies them.
 */
record Equations(Block block) {
  /** Gives each variable of a tree that has no value a fresh one. Each {@code _} gets its own. */
  static void freshen(Syntax tree, Block block) {
    for (Syntax.Variable variable : RuleContext.variablesIn(tree)) {
      if (variable.name().equals("_")) {
        block.allowAnonymous(variable);
      } else if (block.isNew(variable)) {
        block.fresh(variable);
      }
    }
  }

  void equate(Syntax left, Syntax right) {
    if (JavaPatterns.hasRecord(left) || JavaPatterns.hasRecord(right)) {
      Syntax subject = JavaPatterns.hasRecord(left) ? right : left;
      if (block.isNew(subject)) {
        // It reports that a pattern builds nothing.
        new Values(block).natural(subject == left ? right : left);
      }
      give(subject == left ? right : left, new Values(block).natural(subject));
      return;
    }
    boolean leftIsTarget =
        block.hasNew(right) ? block.isNew(left) && !block.isNew(right) : block.hasNew(left);
    if (!block.hasNew(left) && !block.hasNew(right)) {
      List<Expr> sides = new Values(block).pair(left, right);
      equate(sides.get(0), sides.get(1));
    } else if (block.hasNew(left) && block.hasNew(right) && sameShape(left, right)) {
      for (int i = 0; i < Trees.arguments(left).size(); i++) {
        equate(Trees.argument(left, i), Trees.argument(right, i));
      }
    } else {
      Syntax target = leftIsTarget ? left : right;
      give(target, new Values(block).natural(leftIsTarget ? right : left));
    }
  }

  private static boolean sameShape(Syntax left, Syntax right) {
    return !Trees.arguments(left).isEmpty() && Trees.indicator(left).equals(Trees.indicator(right));
  }

  /** Makes a tree equal to a value, which gives values to the tree's new variables. */
  void give(Syntax target, Expr value) {
    if (block.isNew(target)) {
      block.define(((Syntax.Variable) target).name(), value);
    } else if (new JavaPatterns(block).takesApart(target, value.type())) {
      takeApart(value, target);
    } else if (!block.hasNew(target)) {
      equate(new Values(block).beside(target, value), value);
    } else if (block.isGuard || block.isFixed(value)) {
      Expr subject = block.name("term", Exprs.toTerm(value));

      if (!block.isGuard && !knownPartsAreFixed(target)) {
        unifyWithFresh(target, subject);
        return;
      }
      new Patterns(block).match(subject, target);
    } else {
      unifyWithFresh(target, value);
    }
  }

  /** A pattern never binds, so in a body it fails on what is not bound yet. */
  private void takeApart(Expr value, Syntax target) {
    Expr subject = block.name("value", Nulls.unchecked(value));
    if (!block.isGuard && !(block.isFixed(subject) && knownPartsAreFixed(target))) {
      block.context.noteUnstable(target);
      block.add(new Step.Test(Exprs.TRUE, false));
    }
    new JavaPatterns(block)
        .match(
            Nulls.mayBeNull(value)
                ? Exprs.required(subject, block.context.textOf(target))
                : subject,
            false,
            target);
  }

  /** Lowers a goal such as {@code D \= Percent(_)}, and returns false for any other. */
  boolean lowersAsMismatch(Syntax goal) {
    return Trees.is(goal, "\\=", 2)
        && new Goals(block.context).classify(goal) == Goals.Kind.TEST
        && refutePattern(Trees.argument(goal, 0), Trees.argument(goal, 1));
  }

  /**
   * Lowers the failure of an equation that takes a Java value apart, and returns false for any
   * other. Until all that it reads is ground, it is undecided.
   */
  boolean refutePattern(Syntax left, Syntax right) {
    boolean leftIsPattern = JavaPatterns.hasRecord(left) || Trees.isList(left);
    Syntax pattern = leftIsPattern ? left : right;
    Syntax subject = leftIsPattern ? right : left;
    boolean isJavaList =
        Trees.isList(pattern)
            && (Trees.isJava(subject)
                || (subject instanceof Syntax.Variable && !block.isNew(subject)))
            && new JavaPatterns(block)
                .takesApart(pattern, new Values(block.branch()).natural(subject).type());
    if (!isJavaList && !JavaPatterns.hasRecord(pattern)) {
      return false;
    }
    for (Syntax side : List.of(pattern, subject)) {
      for (Syntax.Variable variable : RuleContext.variablesIn(side)) {
        if (!block.isNew(variable)) {
          boolean isSubject = variable == subject && Trees.isRecordPattern(pattern);
          block.await(
              Builtins.class,
              isSubject ? "isNonvar" : "isGround",
              Operator.Reads.EVERYTHING,
              block.read(variable));
        }
      }
    }
    Block attempt = block.branch();
    new Equations(attempt).equate(left, right);
    block.add(new Step.None(attempt.steps()));
    return true;
  }

  private boolean knownPartsAreFixed(Syntax tree) {
    return RuleContext.variablesIn(tree).stream()
        .allMatch(variable -> block.isNew(variable) || block.isFixed(block.read(variable)));
  }

  private void unifyWithFresh(Syntax target, Expr value) {
    block.requireFresh(target);
    freshen(target, block);
    equate(value, new Values(block).term(target));
  }

  private void equate(Expr left, Expr right) {
    if (block.isGuard || (block.isFixed(left) && block.isFixed(right))) {
      block.require(Exprs.equal(left, right));
    } else {
      block.add(new Step.Unify(Exprs.toTerm(left), Exprs.toTerm(right), true));
    }
  }
}
