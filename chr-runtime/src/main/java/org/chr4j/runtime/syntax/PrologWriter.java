package org.chr4j.runtime.syntax;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;
import java.util.function.Function;
import org.chr4j.runtime.syntax.Operator.Fixity;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Not for users: writes terms as SWI-Prolog's {@code write_term/2} does: {@code f(a+1,[b|_7])}. */
public final class PrologWriter {
  /** The options of {@code write_term/2}. */
  public enum Option {
    /** Atoms and strings are written so that they can be read. */
    QUOTED,
    /** Every compound term but a list takes the form {@code name(args)}. */
    IGNORE_OPS,
    /** {@code '$VAR'(1)} is written as {@code B}. */
    NUMBERVARS,
    /** A space follows the comma between arguments. */
    SPACED,
    /** An invisible character in quotes is written as {@code \x1B\}. */
    ISO_ESCAPES,
    /** In quotes, only a quote and a backslash are escaped, by doubling. */
    NO_ESCAPES,
    /** <code>{a}</code> is written as <code>{}(a)</code>. */
    PLAIN_BRACES
  }

  private static final int ARGUMENT_PRIORITY = 999;
  private static final int LONGEST_TEXT = 1 << 27;
  private static final int STEPS_PER_POLL = 1 << 12;

  private enum Role {
    ARGUMENT,
    OPERAND,
    TAIL,
    INFIX,
    POSTFIX,
    LEAVE
  }

  private record Step(Role role, Term term, int priority) {}

  private final Operators operators;
  private final Set<Option> options;
  private final Function<Var, String> names;
  private final StringBuilder out = new StringBuilder();

  /** Steps and punctuation, the next first. Terms may be too deep for recursion. */
  private final Deque<Object> pending = new ArrayDeque<>();

  /** The compounds being written that were reached through a binding, as any cycle is. */
  private final Set<Term> open = Collections.newSetFromMap(new IdentityHashMap<>(4));

  private boolean afterPrefixOperator;
  private boolean afterMinus;

  private PrologWriter(Operators operators, Set<Option> options, Function<Var, String> names) {
    this.operators = operators;
    this.options = options;
    this.names = names;
  }

  /**
   * Returns the text of a term. Where a cyclic term would repeat itself, it has {@code ...}.
   *
   * @param names gives the name of each unbound variable
   * @param poll is run now and then, and may throw to end the work
   */
  public static String write(
      Term term,
      Operators operators,
      Set<Option> options,
      Function<Var, String> names,
      Runnable poll) {
    PrologWriter writer = new PrologWriter(operators, options, names);
    writer.later(Role.ARGUMENT, term, Operator.MAX_PRIORITY);
    for (int steps = 1; !writer.pending.isEmpty(); steps++) {
      if (writer.out.length() > LONGEST_TEXT) {
        throw PrologException.tooLarge("the term is too large to write");
      } else if (steps % STEPS_PER_POLL == 0) {
        poll.run();
      }
      Object next = writer.pending.pop();
      if (next instanceof Step step) {
        writer.take(step);
      } else {
        writer.out.append(next);
      }
    }
    return writer.out.toString();
  }

  /** Returns the name that {@code numbervars/3} means by a number: A to Z, then A1 and so on. */
  public static String variableName(long number) {
    return (char) ('A' + number % 26) + (number < 26 ? "" : Long.toString(number / 26));
  }

  private void take(Step step) {
    switch (step.role()) {
      case ARGUMENT, OPERAND -> term(enter(step.term()), step);
      case TAIL -> tail(enter(step.term()));
      case INFIX -> infix(step.term().asCompound().name());
      case POSTFIX -> token(name(step.term().asCompound().name()));
      case LEAVE -> open.remove(step.term());
    }
  }

  /** Returns null for a term that is being written already. */
  private @Nullable Term enter(Term raw) {
    Term term = raw.deref();
    if (raw instanceof Var && term instanceof Compound) {
      if (!open.add(term)) {
        return null;
      }
      later(Role.LEAVE, term, 0);
    }
    return term;
  }

  private void term(@Nullable Term term, Step place) {
    if (term == null) {
      token("...");
    } else if (term instanceof Compound compound) {
      compound(compound, place.priority());
    } else if (term instanceof Atom atom && !atom.isNil()) {
      boolean enclosed = place.role() == Role.OPERAND && isOperator(atom.name());
      token(enclosed ? "(" + name(atom.name()) + ")" : name(atom.name()));
    } else if (term instanceof Text text && options.contains(Option.QUOTED)) {
      token(escaped(text.value(), TermWriter.quoteText(text.value())));
    } else if (term instanceof Text text) {
      out.append(text.value());
      afterPrefixOperator = false;
    } else {
      token(
          term instanceof Int number
              ? Long.toString(number.value())
              : TermWriter.write(term, names));
    }
  }

  private void compound(Compound term, int maxPriority) {
    String variable = options.contains(Option.NUMBERVARS) ? numbered(term) : null;
    Operator operator = options.contains(Option.IGNORE_OPS) ? null : operatorOf(term);
    if (variable != null) {
      token(variable);
    } else if (term.is(Compound.CONS, 2)) {
      token("[");
      item(term);
    } else if (term.is("{}", 1) && !options.contains(Option.PLAIN_BRACES)) {
      token("{");
      pending.push("}");
      later(Role.ARGUMENT, term.arg(0), Operator.MAX_PRIORITY);
    } else if (operator != null) {
      if (operator.priority() > maxPriority) {
        token("(");
        pending.push(")");
      }
      operation(operator, term);
    } else {
      token(name(term.name()) + "(");
      for (int i = term.arity() - 1; i >= 0; i--) {
        pending.push(i == term.arity() - 1 ? ")" : comma());
        later(Role.ARGUMENT, term.arg(i), ARGUMENT_PRIORITY);
      }
    }
  }

  private static @Nullable String numbered(Compound term) {
    Term number = term.is("$VAR", 1) ? term.arg(0).deref() : term;
    if (number instanceof Int index) {
      return index.value() < 0 ? "S_" + -index.value() : variableName(index.value());
    }
    return number instanceof Atom atom
            && Chars.startsVariable(Chars.at(atom.name(), 0))
            && atom.name().codePoints().allMatch(Chars::continuesWord)
        ? atom.name()
        : null;
  }

  private void item(Compound cell) {
    later(Role.TAIL, cell.arg(1), 0);
    later(Role.ARGUMENT, cell.arg(0), ARGUMENT_PRIORITY);
  }

  private void tail(@Nullable Term tail) {
    if (tail == null) {
      out.append("|...]");
    } else if (tail instanceof Compound cell && cell.is(Compound.CONS, 2)) {
      out.append(comma());
      item(cell);
    } else if (tail == Atom.NIL) {
      out.append(']');
    } else {
      out.append('|');
      pending.push("]");
      later(Role.ARGUMENT, tail, ARGUMENT_PRIORITY);
    }
  }

  private void operation(Operator operator, Compound term) {
    if (operator.fixity() != Fixity.POSTFIX) {
      later(Role.OPERAND, term.arg(term.arity() - 1), operator.rightMax());
    }
    if (operator.fixity() == Fixity.PREFIX) {
      token(name(term.name()));
      afterPrefixOperator = true;
      afterMinus = term.is("-", 1);
    } else {
      later(operator.fixity() == Fixity.INFIX ? Role.INFIX : Role.POSTFIX, term, 0);
      later(Role.OPERAND, term.arg(0), operator.leftMax());
    }
  }

  /** An operator that needs a space before it gets one after it too. */
  private void infix(String name) {
    if (name.equals(",") || name.equals("|")) {
      out.append(name.equals(",") ? comma() : name);
    } else if (token(name(name))) {
      out.append(' ');
    }
  }

  /** Returns whether it had to be kept apart from the last one. */
  private boolean token(String text) {
    boolean apart = !out.isEmpty() && !text.isEmpty() && wouldJoin(text.codePointAt(0));
    out.append(apart ? " " : "").append(text);
    afterPrefixOperator = false;
    return apart;
  }

  private boolean wouldJoin(int next) {
    int last = out.codePointBefore(out.length());
    if (afterPrefixOperator
        && (next == '(' || next == '{' || (afterMinus && Chars.isDigit(next)))) {
      return true;
    }
    return (Chars.isSymbol(last) && Chars.isSymbol(next))
        || (Chars.continuesWord(last) && Chars.continuesWord(next))
        || (next == '\'' && (last == '\'' || Chars.isDigit(last)));
  }

  private @Nullable Operator operatorOf(Compound term) {
    Operator prefix = term.arity() == 1 ? ofProlog(operators.prefix(term.name())) : null;
    return switch (term.arity()) {
      case 1 -> prefix != null ? prefix : operators.postfix(term.name());
      case 2 -> ofProlog(operators.infix(term.name()));
      default -> null;
    };
  }

  private boolean isOperator(String name) {
    return ofProlog(operators.prefix(name)) != null
        || ofProlog(operators.infix(name)) != null
        || operators.postfix(name) != null;
  }

  private static @Nullable Operator ofProlog(@Nullable Operator operator) {
    return operator == null || Operators.isExtension(operator) ? null : operator;
  }

  private String name(String name) {
    String quoted = options.contains(Option.QUOTED) ? TermWriter.quoteAtom(name) : name;
    return quoted.equals(name) ? name : escaped(name, quoted);
  }

  private String escaped(String plain, String quoted) {
    if (options.contains(Option.NO_ESCAPES)) {
      String quote = quoted.substring(0, 1);
      return quote + plain.replace("\\", "\\\\").replace(quote, quote + quote) + quote;
    } else if (!options.contains(Option.ISO_ESCAPES) || quoted.indexOf('\\') < 0) {
      return quoted;
    }
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < quoted.length(); i++) {
      text.append(quoted.charAt(i));
      if (quoted.charAt(i) == '\\') {
        char letter = quoted.charAt(++i);
        int digits = letter == 'u' ? 4 : letter == 'U' ? 8 : 0;
        text.append(
            digits == 0
                ? String.valueOf(letter)
                : String.format("x%X\\", Integer.parseInt(quoted, i + 1, i + 1 + digits, 16)));
        i += digits;
      }
    }
    return text.toString();
  }

  private String comma() {
    return options.contains(Option.SPACED) ? ", " : ",";
  }

  private void later(Role role, Term term, int priority) {
    pending.push(new Step(role, term, priority));
  }
}
