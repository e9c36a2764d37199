package org.chr4j.samples.types;

import java.util.List;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;

/** Writes a type such as {@code (a -> b) -> (a, int)}, with letters in order of appearance. */
final class TypeText {
  private static final int LETTERS = 26;

  private TypeText() {}

  static String of(Term type) {
    return write(type, Terms.variables(type));
  }

  private static String write(Term term, List<Var> variables) {
    Term type = term.deref();
    if (type instanceof Var variable) {
      int index = variables.indexOf(variable);
      String letter = Character.toString('a' + index % LETTERS);
      return index < LETTERS ? letter : letter + index / LETTERS;
    }
    if (!(type instanceof Compound compound)) {
      return type.asString();
    }
    String left = write(compound.arg(0), variables);
    String right = write(compound.arg(1), variables);
    if (!isFunction(compound)) {
      return "(" + left + ", " + right + ")";
    }
    return (isFunction(compound.arg(0)) ? "(" + left + ")" : left) + " -> " + right;
  }

  private static boolean isFunction(Term type) {
    return type.deref() instanceof Compound compound && compound.name().equals("fn");
  }
}
