package org.chr4j.processor.theory;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** The built-ins that test, take apart and build terms, on terms whose variables are unbound. */
final class TermBuiltins {
  static final Set<String> TYPE_TESTS =
      Set.of(
          "nonvar/1",
          "ground/1",
          "atom/1",
          "atomic/1",
          "number/1",
          "integer/1",
          "float/1",
          "compound/1",
          "is_list/1");

  /** Once they can run, no later binding changes what they find. */
  static final Set<String> RELATIONS =
      Set.of("functor/3", "arg/3", "=../2", "length/2", "append/3", "reverse/2");

  /** What they find depends on which variables are bound. */
  static final Set<String> UNSTABLE =
      Set.of(
          "var/1",
          "\\==/2",
          "!=/2",
          "@</2",
          "@>/2",
          "@=</2",
          "@>=/2",
          "compare/3",
          "memberchk/2",
          "msort/2",
          "sort/2");

  private TermBuiltins() {}

  /** Returns {@code true}, {@code fail} or an equation with the same effect as a goal. */
  static Term reduce(Term goal) {
    List<Term> args = Shapes.args(goal);
    if (args.size() == 1) {
      return test(hasType(Shapes.name(goal), args.get(0)));
    }
    Term a = args.get(0);
    Term b = args.get(1);
    Term last = args.get(args.size() - 1);
    Supplier<Var> fresh = () -> new Unknown("_", Sort.TERM);
    return switch (Shapes.name(goal)) {
      case "==" -> test(Terms.identical(a, b));
      case "\\==" -> test(!Terms.identical(a, b));
      case "!=" -> test(Builtins.differ(a, b));
      case "@<" -> test(Terms.compare(a, b) < 0);
      case "@>" -> test(Terms.compare(a, b) > 0);
      case "@=<" -> test(Terms.compare(a, b) <= 0);
      case "@>=" -> test(Terms.compare(a, b) >= 0);
      case "compare" -> equation(a, Builtins.order(b, last));
      case "=.." ->
          a.isUnbound() ? equation(a, Builtins.fromUniv(b)) : equation(b, Builtins.toUniv(a));
      case "length" ->
          a.isUnbound()
              ? equation(a, Builtins.makeList(b, fresh))
              : equation(b, Builtins.length(a));
      case "memberchk" ->
          Builtins.hasUnifiable(a, b) ? equation(a, Builtins.firstUnifiable(a, b)) : test(false);
      case "reverse" -> equation(b, Builtins.reverse(a));
      case "msort" -> equation(b, Builtins.msort(a));
      case "sort" -> equation(b, Builtins.sort(a));
      case "arg" -> Builtins.hasArg(a, b) ? equation(last, Builtins.arg(a, b)) : test(false);
      case "append" -> equation(last, Builtins.append(a, b));
      case "functor" ->
          a.isUnbound()
              ? equation(a, Builtins.makeFunctor(b, last, fresh))
              : equation(
                  Terms.list(b, last),
                  Terms.list(Builtins.functorName(a), Builtins.functorArity(a)));
      default -> throw new Undecidable(Shapes.indicator(goal) + " is not a built-in");
    };
  }

  static boolean hasType(String type, Term term) {
    return switch (type) {
      case "var" -> Builtins.isVar(term);
      case "nonvar" -> Builtins.isNonvar(term);
      case "ground" -> Builtins.isGround(term);
      case "atom" -> Builtins.isAtom(term);
      case "atomic" -> Builtins.isAtomic(term);
      case "number" -> Builtins.isNumber(term);
      case "integer" -> Builtins.isInteger(term);
      case "float" -> Builtins.isFloat(term);
      case "compound" -> Builtins.isCompound(term);
      case "is_list" -> Builtins.isList(term);
      default -> throw new Undecidable(type + "/1 is not a built-in");
    };
  }

  private static Term test(boolean holds) {
    return holds ? Atom.TRUE : Atom.FALSE;
  }

  private static Term equation(Term a, Term b) {
    return Compound.of("=", a, b);
  }
}
