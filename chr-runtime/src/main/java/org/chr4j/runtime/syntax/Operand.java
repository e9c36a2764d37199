package org.chr4j.runtime.syntax;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;

/**
 * A finished term with what the parser must know to build on it.
 *
 * @param priority that of its principal operator; 0 if it has none or stands in parentheses
 * @param depth the levels below it that count towards {@link TermReader#MAX_DEPTH}
 * @param anchor where an error about its priority points: at the principal operator
 * @param start where it starts, parentheses included
 * @param end where it ends, parentheses included
 */
record Operand(Syntax syntax, int priority, int depth, int anchor, int start, int end) {
  static Operand primary(Syntax syntax, int depth) {
    return new Operand(syntax, 0, depth, syntax.start(), syntax.start(), syntax.end());
  }

  static Operand constant(Term value, int start, int end) {
    return primary(new Syntax.Constant(value, start, end), 0);
  }

  /** The list of character codes that text in back quotes stands for. */
  static Operand codes(Token token) {
    int start = token.start();
    int end = token.end();
    List<Syntax> items = new ArrayList<>();
    token.text().codePoints().forEach(c -> items.add(new Syntax.Constant(Int.of(c), start, end)));
    return items.isEmpty()
        ? constant(Atom.NIL, start, end)
        : primary(new Syntax.Items(items, null, start, end), 1);
  }

  static List<Syntax> trees(List<Operand> operands) {
    return operands.stream().map(Operand::syntax).toList();
  }

  static int deepest(List<Operand> operands) {
    return operands.stream().mapToInt(Operand::depth).max().orElse(0);
  }

  Operand parenthesized(int open, int afterClose) {
    return new Operand(syntax, 0, depth, open, open, afterClose);
  }
}
