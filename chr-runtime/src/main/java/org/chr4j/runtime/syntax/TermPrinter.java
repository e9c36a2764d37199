package org.chr4j.runtime.syntax;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Function;
import org.chr4j.runtime.syntax.Operator.Fixity;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Prints terms with operators, as people write them: {@code X = f(a+1, [b|T])}. */
public final class TermPrinter {
  private static final int ARGUMENT_PRIORITY = 999;

  /** Comparisons and all that binds more loosely get a space on either side. */
  private static final int SPACED_PRIORITY = 700;

  private final Operators operators;
  private final Function<Var, String> names;
  private final TokenJoiner out = new TokenJoiner();

  /** What is left to print, next step first. Terms may be too deep for recursion. */
  private final Deque<Runnable> steps = new ArrayDeque<>();

  /** The compounds being printed that were reached through a binding, as any cycle is. */
  private final Set<Term> open = Collections.newSetFromMap(new IdentityHashMap<>());

  private boolean cyclic;

  private TermPrinter(Operators operators, Function<Var, String> names) {
    this.operators = operators;
    this.names = names;
  }

  /**
   * Prints a term so that {@link TermReader}, within its limits and given the same operators, reads
   * it back. Java objects, cyclic terms and terms longer than the reader's longest text are printed
   * as {@link TermWriter} writes them.
   *
   * @param names gives the name of each unbound variable
   */
  public static String print(Term term, Operators operators, Function<Var, String> names) {
    TermPrinter printer = new TermPrinter(operators, names);
    printer.term(term, Operator.MAX_PRIORITY);
    while (!printer.steps.isEmpty()) {
      if (printer.cyclic || printer.out.length() > TermReader.MAX_TEXT_LENGTH) {
        return TermWriter.write(term, names);
      }
      printer.steps.pop().run();
    }
    return printer.out.toString();
  }

  private void term(Term raw, int maxPriority) {
    Term term = enter(raw);
    if (term instanceof Compound compound) {
      compound(compound, maxPriority);
    } else if (term instanceof Atom atom && !atom.isNil()) {
      out.add(name(atom.name()));
    } else {
      out.add(TermWriter.write(term, names));
    }
  }

  private Term enter(Term raw) {
    Term term = raw.deref();
    if (raw instanceof Var && term instanceof Compound) {
      cyclic |= !open.add(term);
      steps.push(() -> open.remove(term));
    }
    return term;
  }

  private void compound(Compound term, int maxPriority) {
    Operator operator = operatorOf(term);
    if (operator != null && operator.priority() > maxPriority) {
      enclosed("(", term, ")");
    } else if (operator != null) {
      operation(operator, term);
    } else if (term.is(Compound.CONS, 2)) {
      items("[", term);
    } else if (term.is("{}", 1)) {
      enclosed("{", term.arg(0), "}");
    } else {
      out.add(name(term.name()) + "(");
      arguments(term, 0);
    }
  }

  private void enclosed(String opening, Term term, String closing) {
    out.add(opening);
    inOrder(() -> term(term, Operator.MAX_PRIORITY), () -> out.add(closing));
  }

  private void arguments(Compound term, int index) {
    if (index == term.arity()) {
      out.add(")");
      return;
    }
    if (index > 0) {
      out.add(", ");
    }
    inOrder(() -> term(term.arg(index), ARGUMENT_PRIORITY), () -> arguments(term, index + 1));
  }

  private void items(String before, Compound cell) {
    out.add(before);
    inOrder(() -> term(cell.arg(0), ARGUMENT_PRIORITY), () -> tail(cell.arg(1)));
  }

  private void tail(Term raw) {
    Term tail = enter(raw);
    if (tail instanceof Compound cell && cell.is(Compound.CONS, 2)) {
      items(", ", cell);
    } else if (tail instanceof Atom atom && atom.isNil()) {
      out.add("]");
    } else {
      out.add("|");
      inOrder(() -> term(tail, ARGUMENT_PRIORITY), () -> out.add("]"));
    }
  }

  private void operation(Operator operator, Compound term) {
    String name = operator.name();
    boolean spaced = operator.priority() >= SPACED_PRIORITY || !Chars.isSymbol(name.codePointAt(0));
    String space = spaced ? " " : "";
    Runnable left = () -> operand(term.arg(0), operator.leftMax());
    Runnable right = () -> rightOperand(term.arg(term.arity() - 1), operator);
    switch (operator.fixity()) {
      case PREFIX -> inOrder(() -> out.addPrefixOperator(name + space), right);
      case POSTFIX -> inOrder(left, () -> out.add(space + name));
      case INFIX ->
          inOrder(left, () -> out.add(name.equals(",") ? ", " : space + name + space), right);
    }
  }

  private void rightOperand(Term term, Operator parent) {
    // At equal priority, an operator that associates to the left would capture the parent.
    Operator own = term.deref() instanceof Compound compound ? operatorOf(compound) : null;
    boolean captures = own != null && own.leftMax() >= parent.priority();
    operand(term, captures ? 0 : parent.rightMax());
  }

  private void operand(Term term, int maxPriority) {
    if (term.deref() instanceof Atom atom && operators.isOperator(atom.name())) {
      enclosed("(", atom, ")");
    } else {
      term(term, maxPriority);
    }
  }

  /** The operator to print the term with, or null if it takes the form {@code name(args)}. */
  private @Nullable Operator operatorOf(Compound term) {
    String name = term.name();
    if (term.arity() == 2 && (name.equals(",") || name.equals("|"))) {
      return operators.infix(name);
    }
    Operator operator =
        switch (term.arity()) {
          case 1 ->
              operators.prefix(name) != null ? operators.prefix(name) : operators.postfix(name);
          case 2 -> operators.infix(name);
          default -> null;
        };
    if (operator == null || !Lexer.isBareName(name, operators)) {
      return null;
    }
    // A postfix operator that is infix too would take a following minus sign as an operand.
    boolean ambiguous = operator.fixity() == Fixity.POSTFIX && operators.infix(name) != null;
    // -(1) is easier to tell from the number than "- 1" is.
    boolean signed = term.is("-", 1) && isNumber(term.arg(0).deref());
    return ambiguous || signed ? null : operator;
  }

  private static boolean isNumber(Term term) {
    return term instanceof Int || term instanceof BigInt || term instanceof Real;
  }

  private String name(String name) {
    if (name.equals("{}") || Lexer.isBareName(name, operators)) {
      return name;
    }
    String quoted = TermWriter.quoteAtom(name);
    // The canonical form leaves some atoms bare that the reader takes for typographic slips.
    return quoted.startsWith("'") ? quoted : "'" + name.replace("\\", "\\\\") + "'";
  }

  private void inOrder(Runnable... next) {
    for (int i = next.length - 1; i >= 0; i--) {
      steps.push(next[i]);
    }
  }
}
