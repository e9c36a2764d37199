package org.chr4j.runtime.prolog;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Text;

/** One call of {@code format/2}. */
final class Format {
  private static final int COLUMN_WIDTH = 8;
  private static final int NO_COUNT = -1;

  /** A place where {@code ~t} lets the column be filled, and with what. */
  private record Fill(int position, int code) {}

  private final Machine machine;
  private final Iterator<Term> arguments;
  private final StringBuilder out;
  private final List<Fill> fills = new ArrayList<>();
  private int column;
  private int lastStop;

  private Format(Machine machine, Term arguments, StringBuilder out, int column) {
    this.machine = machine;
    this.arguments = (arguments.isList() ? arguments.asList() : List.of(arguments)).iterator();
    this.out = out;
    this.column = column;
  }

  /** Adds to a text that has reached a column. After an error, it holds what came before. */
  static void run(Machine machine, Term template, Term arguments, StringBuilder out, int column) {
    if (Builtins.isNumber(template)) {
      throw Faults.type("text", template);
    }
    new Format(machine, arguments, out, column).follow(Texts.of(template));
  }

  private void follow(String template) {
    int[] codes = template.concat("\0\0\0").codePoints().toArray();
    for (int at = 0; at < codes.length - 3; at++) {
      machine.tick();
      if (codes[at] != '~') {
        add(Character.toString(codes[at]));
        continue;
      }
      long count = NO_COUNT;
      if (codes[++at] == '*') {
        count = starred(next());
        at++;
      } else if (codes[at] == '`') {
        count = codes[at + 1];
        at += 2;
      } else {
        for (; codes[at] >= '0' && codes[at] <= '9'; at++) {
          count = Math.max(count, 0) * 10 + codes[at] - '0';
          Texts.checkLength(count);
        }
      }
      obey(codes[at], (int) count);
    }
    if (arguments.hasNext()) {
      throw error("too many arguments");
    }
  }

  private void obey(int directive, int count) {
    switch (directive) {
      case 'w', 'q', 'p', 'k' -> add(Writing.inStyle(machine, (char) directive, next()));
      case 'W' -> add(Writing.withOptions(machine, next(), next()));
      case 'a', 's' -> add(text(directive, next()));
      case 'd', 'D' ->
          add(Numerals.fixedPoint(integer(directive), Math.max(count, 0), directive == 'D'));
      case 'f', 'e', 'g' ->
          add(Numerals.real(directive, Evaluator.evaluate(next()), count == NO_COUNT ? 6 : count));
      case 'r', 'R' -> add(inRadix(directive, count == NO_COUNT ? 8 : count));
      case 'c' -> add(Texts.repeat(code(next()), count == NO_COUNT ? 1 : count));
      case 'n' -> add(Texts.repeat('\n', count == NO_COUNT ? 1 : count));
      case 'N' -> add(column == 0 ? "" : "\n");
      case '~' -> add("~");
      case 'i' -> next();
      case 't' -> fills.add(new Fill(out.length(), count == NO_COUNT ? ' ' : code(Int.of(count))));
      case '|' -> stopAt(count == NO_COUNT ? column : count);
      case '+' -> stopAt(lastStop + (count == NO_COUNT ? COLUMN_WIDTH : count));
      default -> {
        Atom letter = Atom.of(Character.toString(directive));
        throw Faults.existence("format_character", letter, "format/2 has no directive " + letter);
      }
    }
  }

  private void add(String text) {
    Texts.checkLength((long) out.length() + text.length());
    out.append(text);
    column = Output.columnAfter(column, text);
  }

  /**
   * Shares the missing width among the fills; what does not divide goes to those from the middle
   * on.
   */
  private void stopAt(int stop) {
    int missing = Math.max(0, stop - column);
    Texts.checkLength((long) out.length() + missing);
    if (fills.isEmpty()) {
      fills.add(new Fill(out.length(), ' '));
    }
    int count = fills.size();
    for (int i = count - 1; i >= 0; i--) {
      int width = missing / count + (Math.floorMod(i - count / 2, count) < missing % count ? 1 : 0);
      out.insert(fills.get(i).position(), Texts.repeat(fills.get(i).code(), width));
    }
    fills.clear();
    // As in SWI-Prolog, a text that is too wide pushes the later columns along.
    column = stop;
    lastStop = stop;
  }

  private Term next() {
    if (!arguments.hasNext()) {
      throw error("not enough arguments");
    }
    return arguments.next().deref();
  }

  private static int starred(Term count) {
    if (!(count instanceof Int number && number.value() >= 0)) {
      throw error("no or negative integer for `*' argument");
    }
    Texts.checkLength(number.value());
    return (int) number.value();
  }

  private static String text(int directive, Term term) {
    boolean fits =
        directive == 'a'
            ? Builtins.isAtomic(term) && term != Atom.NIL
            : term instanceof Atom || term instanceof Text || spells(term);
    if (!fits) {
      throw unfit(directive, term);
    }
    return Texts.of(term);
  }

  private static boolean spells(Term list) {
    return list.isList()
        && (list.asList().stream().allMatch(Texts::isCode)
            || list.asList().stream().allMatch(Texts::isCharacter));
  }

  private static int code(Term term) {
    if (!Texts.isCode(term)) {
      throw unfit('c', term);
    }
    return term.asInt();
  }

  private BigInteger integer(int directive) {
    Term term = next();
    Term value = Evaluator.evaluate(term);
    if (!Builtins.isInteger(value)) {
      throw unfit(directive, term);
    }
    return value.asBigInteger();
  }

  private String inRadix(int directive, int radix) {
    if (radix < Character.MIN_RADIX || radix > Character.MAX_RADIX) {
      throw Faults.domain("radix", Int.of(radix));
    }
    String digits = integer(directive).toString(radix);
    return directive == 'R' ? digits.toUpperCase(Locale.ROOT) : digits;
  }

  private static PrologException unfit(int directive, Term term) {
    String letter = Character.toString(directive);
    return PrologException.error(
        Compound.of("format_argument_type", Atom.of(letter), term),
        "format/2 cannot write " + TermWriter.abbreviate(term) + " with ~" + letter);
  }

  private static PrologException error(String reason) {
    return PrologException.error(Compound.of("format", Atom.of(reason)), "format/2: " + reason);
  }
}
