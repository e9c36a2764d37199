package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator.Kind;
import org.chr4j.processor.ir.Step;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/**
 * Turns one checked test into goals.
 *
 * @param asked whether it is part of a guard or a condition
 * @param stable whether the checker found that no binding changes its outcome
 */
record TestTranslator(ExprTranslator exprs, List<Step> siblings, boolean asked, boolean stable) {
  void add(Expr test) {
    List<Expr> sides = test.operands();
    if (test.is(Kind.EQUAL) && !(areIntegers(sides) && (asked || exprs.anyComputed(sides)))) {
      // In a body, a value that is sure to be ground may still be waiting for its inputs.
      exprs.equate(stable && !asked ? "=" : "==", sides.get(0), sides.get(1));
    } else if (ExprTranslator.calls(test, Builtins.class, "hasFunctor")) {
      exprs.takeApart(sides.get(0), structure(sides));
    } else if (!ExprTranslator.calls(test, Evaluator.class, "isReady")
        && !ExprTranslator.calls(test, Builtins.class, "isClosedList")) {
      // Those two only delay the goal after them, which waits by itself here.
      exprs.add(goal(test));
    }
  }

  private Term goal(Expr test) {
    List<Expr> sides = test.operands();
    if (test instanceof Expr.Value) {
      return test.equals(Exprs.TRUE) ? Atom.TRUE : Atom.FALSE;
    } else if (test.is(Kind.NOT)) {
      return negation(sides.get(0));
    } else if (test.is(Kind.EQUAL) || ExprTranslator.calls(test, Numbers.class, "equal")) {
      return onNumbers("=:=", sides);
    } else if (ExprTranslator.calls(test, Numbers.class, "less")) {
      return onNumbers("<", sides);
    } else if (ExprTranslator.calls(test, Numbers.class, "lessOrEqual")) {
      return onNumbers("=<", sides);
    } else if (ExprTranslator.calls(test, Terms.class, "canUnify")) {
      return Compound.of("\\+", negation(test));
    }
    boolean inOrder =
        test.is(Kind.INFIX) && ExprTranslator.calls(sides.get(0), Terms.class, "compare");
    for (Builtin row : BuiltinTable.rows().values()) {
      Builtin.Method<Boolean> method = row.forwards().test();
      if (method != null && ExprTranslator.calls(test, Builtins.class, method.name())) {
        // A built-in with outputs is one goal, which the step that reads an output adds.
        return row.isTest() ? exprs.goal(row, exprs.terms(sides)) : Atom.TRUE;
      } else if (method != null && ExprTranslator.isInfix(test, method.name())) {
        if (inOrder && row.kind() == Builtin.Kind.TERM_COMPARISON) {
          return exprs.goal(row, exprs.terms(sides.get(0).operands()));
        } else if (!inOrder && row.kind() == Builtin.Kind.NUMBER_COMPARISON) {
          return onNumbers(row.name(), sides);
        }
      }
    }
    Term value = exprs.term(test);
    return Compound.of("==", value, Atom.TRUE);
  }

  private Term negation(Expr test) {
    List<Expr> sides = test.operands();
    if ((test.is(Kind.EQUAL) && areIntegers(sides))
        || ExprTranslator.calls(test, Numbers.class, "equal")) {
      return onNumbers("=\\=", sides);
    } else if (test.is(Kind.EQUAL) || ExprTranslator.calls(test, Terms.class, "canUnify")) {
      String name = test.is(Kind.EQUAL) && !stable ? "\\==" : "\\=";
      return exprs.relate(name, exprs.term(sides.get(0)), exprs.term(sides.get(1)));
    }
    Term goal = goal(test);
    return Shapes.is(goal, "nonvar", 1)
        ? Shapes.build("var", Shapes.args(goal))
        : Compound.of("\\+", goal);
  }

  private Term onNumbers(String name, List<Expr> sides) {
    List<Term> numbers = new ArrayList<>();
    for (Expr side : sides) {
      // A double holds an int exactly, and so it can stay an integer.
      Expr inner = side.is(Kind.CAST) ? side.operands().get(0) : side;
      numbers.add(exprs.number(Exprs.unwidened(inner).equals(inner) ? side : inner));
    }
    return Shapes.build(name, numbers);
  }

  /** Returns the term that a test of a functor accepts, with the rule's names for its arguments. */
  private Term structure(List<Expr> operands) {
    List<Term> args = new ArrayList<>();
    for (long i = (Long) ((Expr.Value) operands.get(2)).value(); i > 0; i--) {
      args.add(new Unknown("_", Sort.TERM));
    }
    for (Step step : siblings) {
      if (step instanceof Step.Let let
          && ExprTranslator.calls(let.value(), Builtins.class, "argument")
          && let.value().operands().get(0).equals(operands.get(0))
          && ExprTranslator.position(let.value()) < args.size()) {
        args.set(ExprTranslator.position(let.value()), Unknown.named(let.local(), Sort.TERM));
      }
    }
    return Shapes.userTerm((String) ((Expr.Value) operands.get(1)).value(), args);
  }

  private static boolean areIntegers(List<Expr> sides) {
    return sides.stream().allMatch(side -> side.type().isInteger());
  }
}
