package org.chr4j.runtime.smchr;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.engine.GoalArguments;
import org.chr4j.runtime.engine.Program;
import org.chr4j.runtime.store.Cells;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Reads a term as a formula. It never looks through bindings, which belong to one assignment. */
final class FormulaReader {
  private static final int MAX_DEPTH = 1000;

  private final SatEngine engine;
  private final Program program;

  FormulaReader(SatEngine engine, Program program) {
    this.engine = engine;
    this.program = program;
  }

  Formula read(Term term, int depth) {
    if (depth > MAX_DEPTH) {
      throw new EvaluationException("the formula is nested more than " + MAX_DEPTH + " deep");
    }
    if (term instanceof Var variable) {
      return Formula.of(engine, engine.atoms.truthOf(variable));
    }
    if (program.storeOf(term) instanceof LiteralStore<?> store) {
      return constraint(store, term);
    }
    Formula formula = term instanceof Compound compound ? connective(compound, depth + 1) : null;
    if (formula != null) {
      return formula;
    }
    if (Cells.occurIn(term)) {
      Compound goal = (Compound) term;
      throw new EvaluationException(
          "unknown constraint "
              + goal.name()
              + "/"
              + goal.arity()
              + "; the only built-ins that take variables in a formula are = and \\=");
    }
    Compound equation = BuiltinTable.require(term).reduce(term, engine.trail::freshCell);
    return equation.arg(0).sameAs(equation.arg(1)) ? Formula.TRUE : Formula.FALSE;
  }

  private Formula constraint(LiteralStore<?> store, Term term) {
    List<Term> arguments = Program.argumentsOf(term);
    for (int i = 0; i < arguments.size(); i++) {
      if (store.isTyped(i) && Cells.occurIn(arguments.get(i))) {
        throw new EvaluationException(
            "argument " + (i + 1) + " of " + term + " has a Java type, so it cannot be a variable");
      }
    }
    return engine.formula(GoalArguments.convert(store, arguments, store::atom));
  }

  private @Nullable Formula connective(Compound term, int depth) {
    Term a = term.arg(0);
    if (term.is("not", 1) || term.is("\\+", 1)) {
      return read(a, depth).not();
    }
    if (term.arity() != 2) {
      return null;
    }
    Term b = term.arg(1);
    return switch (term.name()) {
      case "," -> Formula.allOf(chain(term, depth));
      case ";" -> Formula.anyOf(chain(term, depth));
      case "at_least", "at_most" -> count(term, depth);
      case "implies" -> read(a, depth).implies(read(b, depth));
      case "iff" -> read(a, depth).iff(read(b, depth));
      case "xor" -> read(a, depth).xor(read(b, depth));
      case "=" -> Formula.of(engine, engine.equality(a, b));
      case "\\=", "!=" -> Formula.of(engine, engine.equality(a, b)).not();
      default -> null;
    };
  }

  private Formula count(Compound term, int depth) {
    List<Formula> parts = new ArrayList<>();
    Term rest = term.arg(1);
    for (; rest instanceof Compound cell && cell.is(Compound.CONS, 2); rest = cell.arg(1)) {
      parts.add(read(cell.arg(0), depth));
    }
    if (!(term.arg(0) instanceof Int limit) || !Atom.NIL.equals(rest)) {
      throw new EvaluationException(term + " needs an integer and a list of formulas");
    }
    int count = (int) Math.max(-1, Math.min(limit.asLong(), parts.size() + 1L));
    return term.is("at_least", 2) ? Formula.atLeast(count, parts) : Formula.atMost(count, parts);
  }

  private List<Formula> chain(Compound first, int depth) {
    List<Formula> parts = new ArrayList<>();
    Term rest = first;
    while (rest instanceof Compound link && link.is(first.name(), 2)) {
      parts.add(read(link.arg(0), depth));
      rest = link.arg(1);
    }
    parts.add(read(rest, depth));
    return parts;
  }
}
