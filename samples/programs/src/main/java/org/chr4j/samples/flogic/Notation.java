package org.chr4j.samples.flogic;

import java.util.List;
import org.chr4j.runtime.syntax.Operators;
import org.chr4j.runtime.syntax.TermPrinter;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Prints formulas with the operators of {@code frames.chr}. */
final class Notation {
  private Notation() {}

  static String print(Term formula) {
    Operators operators = Operators.standard();
    List.of("..", "::").forEach(name -> operators.define(400, "xfx", name));
    operators.define(450, "xfx", "~");
    List.of("->>", "*->>", "=>>", "*=>>").forEach(name -> operators.define(600, "xfx", name));
    operators.define(720, "xfy", "and");
    operators.define(740, "xfy", "or");
    return TermPrinter.print(formula, operators, Var::name);
  }
}
