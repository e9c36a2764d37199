package org.chr4j.runtime.prolog;

import java.util.List;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.syntax.NumberText;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.PrologException;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;

/** Converts between Java's strings and the terms that Prolog takes for text. */
final class Texts {
  /** Longer texts would exhaust a usual heap. */
  private static final int LONGEST = 1 << 27;

  private Texts() {}

  /** Returns the text of an atomic term, or throws the error for a type. */
  static String ofAtomic(Term term, String type) {
    Term value = term.deref();
    if (!Builtins.isAtomic(value) || value == Atom.NIL) {
      throw Faults.type(type, value);
    }
    return value instanceof Atom || value instanceof Text ? value.asString() : value.toString();
  }

  /** Returns the text of an atomic term, or of a list of codes or characters. */
  static String of(Term term) {
    return isListLike(term) ? ofList(term) : ofAtomic(term, "text");
  }

  /** Returns the text of a string, or of a list of codes or characters. */
  static String ofList(Term list) {
    if (list.deref() instanceof Text text) {
      return text.value();
    }
    StringBuilder text = new StringBuilder();
    List<Term> elements = list.asList();
    boolean chars = !elements.isEmpty() && isCharacter(elements.get(0));
    for (Term element : elements) {
      if (chars ? !isCharacter(element) : !isCode(element)) {
        throw Faults.type(chars ? "character" : "character_code", element);
      }
      text.appendCodePoint(chars ? element.asString().codePointAt(0) : element.asInt());
    }
    return text.toString();
  }

  static boolean isListLike(Term term) {
    return term.deref() == Atom.NIL || Builtins.hasFunctor(term, Compound.CONS, 2);
  }

  static boolean isCharacter(Term term) {
    return term.deref() instanceof Atom atom && length(atom.name()) == 1;
  }

  static boolean isCode(Term term) {
    return term.deref() instanceof Int code
        && code.value() >= 0
        && code.value() <= Character.MAX_CODE_POINT;
  }

  /** Makes an atom, a string, codes, chars or a number, as the kind says. */
  static Term make(Term kind, String text) {
    return switch (kind.asString()) {
      case "atom" -> Atom.of(text);
      case "string" -> Text.of(text);
      case "codes" -> list(text, false, Atom.NIL);
      case "chars" -> list(text, true, Atom.NIL);
      case "number" -> number(text);
      default -> throw Faults.domain("text_type", kind);
    };
  }

  static Term list(String text, boolean chars, Term tail) {
    Term list = tail;
    for (int end = text.length(); end > 0; ) {
      int code = text.codePointBefore(end);
      list = Terms.cons(chars ? Atom.of(Character.toString(code)) : Int.of(code), list);
      end -= Character.charCount(code);
    }
    return list;
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** Turns a count of characters into an index, in constant time for most texts. */
  static int index(String text, int characters) {
    return length(text) == text.length() ? characters : text.offsetByCodePoints(0, characters);
  }

  static String repeat(int code, long count) {
    checkLength(count);
    return Character.toString(code).repeat((int) Math.max(0, count));
  }

  static void checkLength(long length) {
    if (length > LONGEST) {
      throw PrologException.tooLarge("a text may have at most " + LONGEST + " characters");
    }
  }

  private static Term number(String text) {
    Term number = NumberText.read(text.stripLeading());
    if (number == null) {
      throw Faults.syntax(
          "illegal_number", TermWriter.abbreviate(Text.of(text)) + " is not a number");
    }
    return number;
  }
}
