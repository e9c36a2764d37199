package org.chr4j.runtime.syntax;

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
}
