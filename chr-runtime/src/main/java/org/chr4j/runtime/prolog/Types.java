package org.chr4j.runtime.prolog;

import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;

/** The checks of {@code must_be/2}, and the library's own. */
final class Types {
  private Types() {}

  /** Returns the term if it is of the type, and throws otherwise. */
  static Term check(Term type, Term given) {
    Term term = given.deref();
    String name = type.asString();
    boolean holds =
        switch (name) {
          case "integer" -> Builtins.isInteger(term);
          case "size" -> checkSize(term);
          case "size_or_var" -> term instanceof Var || checkSize(term);
          case "integer_or_var" -> term instanceof Var || check(Atom.of("integer"), term) == term;
          case "nonneg" -> Builtins.isInteger(term) && term.asBigInteger().signum() >= 0;
          case "positive_integer" -> Builtins.isInteger(term) && term.asBigInteger().signum() > 0;
          case "number" -> Builtins.isNumber(term);
          case "float" -> Builtins.isFloat(term);
          case "atom" -> Builtins.isAtom(term);
          case "atomic" -> Builtins.isAtomic(term);
          case "string" -> term instanceof Text;
          case "compound" -> term instanceof Compound;
          case "callable" -> Clause.nameOf(term) != null;
          case "boolean", "bool" -> Conversions.isBoolean(term);
          case "character" -> Texts.isCharacter(term);
          case "character_code" -> term.asBigInteger().signum() >= 0 && Texts.isCode(term);
          case "pair" -> Builtins.hasFunctor(term, "-", 2);
          case "list", "proper_list" -> term.isList() || unfinished(Terms.listEnd(term));
          case "list_or_partial_list" -> Builtins.mayBeList(term);
          case "nonvar" -> !(term instanceof Var);
          case "ground" -> term.isGround() || unfinished(Terms.variables(term).get(0));
          case "var" -> checkUnbound(term);
          case "any" -> true;
          default -> throw Faults.existence("type", type, "there is no type " + type);
        };
    if (!holds) {
      throw Faults.type(name, term);
    }
    return term;
  }

  /** Throws unless a term is an integer that is not negative. */
  static boolean checkSize(Term term) {
    if (term.deref() instanceof Int size ? size.value() < 0 : term.asBigInteger().signum() < 0) {
      throw Faults.domain("not_less_than_zero", term);
    }
    return true;
  }

  private static boolean checkUnbound(Term term) {
    if (!(term instanceof Var)) {
      throw Faults.of(Compound.of("uninstantiation_error", term));
    }
    return true;
  }

  private static boolean unfinished(Term part) {
    if (part instanceof Var) {
      throw Faults.instantiation();
    }
    return false;
  }
}
