package org.chr4j.runtime.engine;

import java.util.List;
import java.util.Set;
import org.chr4j.runtime.EvaluationException;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.builtin.Numbers;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;

/** The built-ins as goals given at run time. In rules they are compiled instead. */
public final class BuiltinGoals {
  private static final List<Set<String>> BY_ARITY =
      List.of(
          Set.of("true", "fail", "false"),
          Set.of("var nonvar ground atom atomic number integer float compound is_list".split(" ")),
          Set.of(
              "= \\= == \\== != @< @> @=< @>= is < > =< <= >= =:= =\\= =.. length memberchk reverse msort sort"
                  .split(" ")),
          Set.of("compare", "functor", "arg", "append"));

  private BuiltinGoals() {}

  /** Throws unless an atom or a compound term is a built-in goal. */
  public static void requireKnown(Term goal) {
    Term name = Builtins.functorName(goal);
    int arity = Builtins.functorArity(goal).asInt();
    if (arity >= BY_ARITY.size()
        || !(name instanceof Atom atom && BY_ARITY.get(arity).contains(atom.name()))) {
      throw new EvaluationException("unknown constraint " + name + "/" + arity);
    }
  }

  /** Returns the equation {@code =(A, B)} that has the same effect as a built-in goal. */
  public static Compound reduce(Term goal, Engine engine) {
    requireKnown(goal);
    if (!(goal.deref() instanceof Compound call)) {
      return test(goal.sameAs(Atom.TRUE));
    }
    return switch (call.arity()) {
      case 1 -> typeTest(call.name(), call.arg(0));
      case 2 -> binary(call.name(), call.arg(0), call.arg(1), engine);
      default -> ternary(call.name(), call.arg(0), call.arg(1), call.arg(2), engine);
    };
  }

  private static Compound typeTest(String name, Term a) {
    return switch (name) {
      case "var" -> test(Builtins.isVar(a));
      case "nonvar" -> test(Builtins.isNonvar(a));
      case "ground" -> test(Builtins.isGround(a));
      case "atom" -> test(Builtins.isAtom(a));
      case "atomic" -> test(Builtins.isAtomic(a));
      case "number" -> test(Builtins.isNumber(a));
      case "integer" -> test(Builtins.isInteger(a));
      case "float" -> test(Builtins.isFloat(a));
      case "compound" -> test(Builtins.isCompound(a));
      case "is_list" -> test(Builtins.isList(a));
      default -> throw new AssertionError(name);
    };
  }

  private static Compound binary(String name, Term a, Term b, Engine engine) {
    return switch (name) {
      case "=" -> equation(a, b);
      case "\\=" -> test(!Terms.canUnify(a, b));
      case "==" -> test(Terms.identical(a, b));
      case "\\==" -> test(!Terms.identical(a, b));
      case "!=" -> test(Builtins.differ(a, b));
      case "@<" -> test(Terms.compare(a, b) < 0);
      case "@>" -> test(Terms.compare(a, b) > 0);
      case "@=<" -> test(Terms.compare(a, b) <= 0);
      case "@>=" -> test(Terms.compare(a, b) >= 0);
      case "is" -> equation(a, Evaluator.evaluate(b));
      case "<" -> test(compareValues(a, b) < 0);
      case ">" -> test(compareValues(a, b) > 0);
      case "=<", "<=" -> test(compareValues(a, b) <= 0);
      case ">=" -> test(compareValues(a, b) >= 0);
      case "=:=" -> test(compareValues(a, b) == 0);
      case "=\\=" -> test(compareValues(a, b) != 0);
      case "=.." ->
          a.isUnbound() ? equation(a, Builtins.fromUniv(b)) : equation(b, Builtins.toUniv(a));
      case "length" ->
          a.isUnbound()
              ? equation(a, Builtins.makeList(b, engine::fresh))
              : equation(b, Builtins.length(a));
      case "memberchk" ->
          Builtins.hasUnifiable(a, b) ? equation(a, Builtins.firstUnifiable(a, b)) : test(false);
      case "reverse" -> equation(b, Builtins.reverse(a));
      case "msort" -> equation(b, Builtins.msort(a));
      case "sort" -> equation(b, Builtins.sort(a));
      default -> throw new AssertionError(name);
    };
  }

  private static Compound ternary(String name, Term a, Term b, Term c, Engine engine) {
    return switch (name) {
      case "compare" -> equation(a, Builtins.order(b, c));
      case "functor" ->
          a.isUnbound()
              ? equation(a, Builtins.makeFunctor(b, c, engine::fresh))
              : equation(
                  Compound.trusted("/", b, c),
                  Compound.trusted("/", Builtins.functorName(a), Builtins.functorArity(a)));
      case "arg" -> Builtins.hasArg(a, b) ? equation(c, Builtins.arg(a, b)) : test(false);
      case "append" -> equation(c, Builtins.append(a, b));
      default -> throw new AssertionError(name);
    };
  }

  private static int compareValues(Term a, Term b) {
    return Numbers.compare(Evaluator.evaluate(a), Evaluator.evaluate(b));
  }

  private static Compound test(boolean holds) {
    return equation(Atom.TRUE, holds ? Atom.TRUE : Atom.FALSE);
  }

  private static Compound equation(Term a, Term b) {
    return Compound.trusted("=", a, b);
  }
}
