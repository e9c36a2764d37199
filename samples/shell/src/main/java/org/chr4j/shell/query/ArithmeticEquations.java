package org.chr4j.shell.query;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Finds arithmetic in the equations of a formula, where it builds a term and computes nothing. */
final class ArithmeticEquations {
  private static final Set<String> CONNECTIVES =
      Set.of(",", ";", "not", "\\+", "implies", "iff", "xor");
  private static final Set<String> EQUATIONS = Set.of("=", "\\=", "!=");

  private ArithmeticEquations() {}

  /** Returns the sides that are made of arithmetic functions, numbers and variables alone. */
  static List<Term> in(Term formula) {
    return leaves(formula, term -> CONNECTIVES.contains(term.name())).stream()
        .filter(atom -> atom instanceof Compound term && EQUATIONS.contains(term.name()))
        .flatMap(equation -> ((Compound) equation).args().stream())
        .filter(side -> side instanceof Compound && isArithmetic(side))
        .toList();
  }

  private static boolean isArithmetic(Term side) {
    return leaves(side, term -> Evaluator.isFunction(term.name(), term.arity())).stream()
        .allMatch(leaf -> leaf instanceof Var || Builtins.isNumber(leaf));
  }

  private static List<Term> leaves(Term root, Predicate<Compound> opens) {
    List<Term> leaves = new ArrayList<>();
    Deque<Term> pending = new ArrayDeque<>(List.of(root));
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (term instanceof Compound compound && opens.test(compound)) {
        for (int i = compound.arity() - 1; i >= 0; i--) {
          pending.push(compound.arg(i));
        }
      } else {
        leaves.add(term);
      }
    }
    return leaves;
  }
}
