package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Matching;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.parse.Trees;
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
    } else if (!block.hasNew(target)) {
      equate(new Values(block).beside(target, value), value);
    } else if (block.isGuard || block.isFixed(value)) {
      Expr subject = block.name("term", Exprs.toTerm(value));
      Set<Local> bound = new HashSet<>();
      block
          .variableNames()
          .forEach(name -> bound.addAll(Objects.requireNonNull(block.valueOf(name)).locals()));
      if (!block.isGuard && !knownPartsAreFixed(target)) {
        unifyWithFresh(target, subject);
        return;
      }
      List<Step> steps = new ArrayList<>();
      Matching.match(subject, new Patterns(block).pattern(target), bound, steps);
      steps.forEach(block::add);
      if (block.isFixed(subject)) {
        steps.forEach(step -> step.outputs().forEach(local -> block.noteGround(local.read())));
      }
    } else {
      unifyWithFresh(target, value);
    }
  }

  private boolean knownPartsAreFixed(Syntax tree) {
    return RuleContext.variablesIn(tree).stream()
        .allMatch(variable -> block.isNew(variable) || block.isFixed(block.read(variable)));
  }

  private void unifyWithFresh(Syntax target, Expr value) {
    block.context.requireMode(target, "a fresh variable", Mode.PLAIN, Mode.ADAPTIVE);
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
