package org.chr4j.runtime.prolog;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.chr4j.runtime.syntax.NumberText;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/** Atoms and strings. A {@code Kind} is atom, string, codes, chars or number. */
public enum TextPrimitive implements Primitive {
  ATOM_LENGTH(Signature.function("$text_length", 2)),
  /** {@code (Kind, Text, Result)}. */
  CONVERT(Signature.function("$text", 3)),
  /** The same for a text that must be a list or a string. */
  FROM_LIST(Signature.function("$list_text", 3)),
  /** The same for a text that must be atomic. */
  FROM_ATOMIC(Signature.function("$atomic_text", 3)),
  /** Fails if a text is no number. */
  NUMBER(Signature.function("$text_number", 2)),
  /** {@code (Kind, Front, Back, Whole)}. */
  CONCAT(Signature.function("$concat", 4)),
  /** {@code (Parts, Separator, Atom)}, which fails if a part is unbound. */
  JOIN(Signature.function("$join", 3)),
  /** {@code (Text, Separator, Atoms)}. */
  SPLIT(Signature.function("$split", 3)),
  SPLIT_STRING(Signature.function("split_string", 4)),
  /** {@code (Kind, String, Before, Length, Part)}. */
  PART(Signature.function("$part", 5)),
  /** {@code (String, Part, From, Before)}: the next occurrence. */
  INDEX(Signature.function("$index", 4)),
  /** {@code (Kind, Text, Result)}. */
  UPPER(Signature.function("$upper", 3)),
  LOWER(Signature.function("$lower", 3)),
  /** {@code (Code, Class)}, for the classes of {@code char_type/2} that have no argument. */
  CLASS(Signature.test("$code_class", 2));

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings and numbers.
  private final Signature signature;

  TextPrimitive(Signature signature) {
    this.signature = signature;
  }

  @Override
  public Signature signature() {
    return signature;
  }

  @Override
  public @Nullable Term apply(Machine machine, Term... in) {
    return switch (this) {
      case ATOM_LENGTH -> Int.of(Texts.length(Texts.of(in[0])));
      case CONVERT -> Texts.make(in[0], Texts.of(in[1]));
      case FROM_LIST -> Texts.make(in[0], Texts.ofList(in[1]));
      case FROM_ATOMIC -> Texts.make(in[0], Texts.ofAtomic(in[1], "atom"));
      case NUMBER -> NumberText.read(Texts.of(in[0]));
      case CONCAT ->
          concat(in[0], Texts.ofAtomic(in[1], "atomic"), Texts.ofAtomic(in[2], "atomic"));
      case JOIN -> join(in[0], Texts.ofAtomic(in[1], "text"));
      case SPLIT -> split(in[0], in[1]);
      case SPLIT_STRING -> splitString(Texts.of(in[0]), Texts.of(in[1]), Texts.of(in[2]));
      case PART -> part(in[0], in[1].asString(), in[2].asLong(), in[3].asLong());
      case INDEX -> index(in[0].asString(), in[1].asString(), in[2].asLong());
      case UPPER, LOWER -> Texts.make(in[0], inCase(Texts.of(in[1]), this == UPPER));
      case CLASS -> isOfClass(in[0].asInt(), in[1]) ? Atom.TRUE : null;
    };
  }

  private static Term concat(Term kind, String front, String back) {
    Texts.checkLength((long) front.length() + back.length());
    return Texts.make(kind, front.concat(back));
  }

  private static @Nullable Term join(Term parts, String separator) {
    if (Terms.listEnd(parts) instanceof Var) {
      return null;
    }
    StringJoiner whole = new StringJoiner(separator);
    for (Term part : parts.asList()) {
      if (part instanceof Var) {
        return null;
      }
      Texts.checkLength(whole.add(Texts.ofAtomic(part, "text")).length());
    }
    return Atom.of(whole.toString());
  }

  private static Term split(Term whole, Term between) {
    String separator = Texts.ofAtomic(between, "text");
    if (separator.isEmpty()) {
      throw Faults.domain("non_empty_atom", between);
    }
    String text = Texts.ofAtomic(whole, "text");
    List<Term> parts = new ArrayList<>();
    int start = 0;
    for (int end; (end = text.indexOf(separator, start)) >= 0; start = end + separator.length()) {
      parts.add(Atom.of(text.substring(start, end)));
    }
    parts.add(Atom.of(text.substring(start)));
    return Terms.listWithTail(parts, Atom.NIL);
  }

  /** A run of separators that are padding too counts as one. */
  private static Term splitString(String text, String separators, String padding) {
    int[] codes = text.codePoints().toArray();
    int limit = codes.length;
    while (limit > 0 && padding.indexOf(codes[limit - 1]) >= 0) {
      limit--;
    }
    List<Term> parts = new ArrayList<>();
    for (int start = 0; start <= limit; ) {
      boolean endsAtOnce =
          start > 0
              && start < limit
              && separators.indexOf(codes[start]) >= 0
              && padding.indexOf(codes[start - 1]) < 0;
      while (!endsAtOnce && start < limit && padding.indexOf(codes[start]) >= 0) {
        start++;
      }
      int stop = start;
      while (stop < limit && separators.indexOf(codes[stop]) < 0) {
        stop++;
      }
      int end = stop;
      while (end > start && padding.indexOf(codes[end - 1]) >= 0) {
        end--;
      }
      parts.add(Text.of(new String(codes, start, end - start)));
      start = stop + 1;
    }
    return Terms.listWithTail(parts, Atom.NIL);
  }

  private static @Nullable Term part(Term kind, String text, long before, long length) {
    if (before < 0 || length < 0 || length > Texts.length(text) - before) {
      return null;
    }
    int start = Texts.index(text, (int) before);
    return Texts.make(kind, text.substring(start, Texts.index(text, (int) (before + length))));
  }

  private static @Nullable Term index(String text, String part, long from) {
    int found =
        from < 0 || from > Texts.length(text)
            ? -1
            : text.indexOf(part, Texts.index(text, (int) from));
    return found < 0 ? null : Int.of(text.codePointCount(0, found));
  }

  /** One character at a time, so that the length stays and no locale has a say. */
  private static String inCase(String text, boolean upper) {
    StringBuilder result = new StringBuilder(text.length());
    for (int code : text.codePoints().toArray()) {
      result.appendCodePoint(upper ? Character.toUpperCase(code) : Character.toLowerCase(code));
    }
    return result.toString();
  }

  private static boolean isOfClass(int code, Term name) {
    boolean visible =
        Character.isDefined(code) && !Character.isISOControl(code) && !Character.isSpaceChar(code);
    return switch (name.asString()) {
      case "alnum" -> Character.isLetterOrDigit(code);
      case "alpha" -> Character.isLetter(code);
      case "csym" -> Character.isLetterOrDigit(code) || code == '_';
      case "csymf" -> Character.isLetter(code) || code == '_';
      case "digit" -> code >= '0' && code <= '9';
      case "space" -> Character.isWhitespace(code) && (code < 28 || code > 31);
      case "white" -> code == ' ' || code == '\t';
      case "upper" -> Character.isUpperCase(code);
      case "lower" -> Character.isLowerCase(code);
      case "punct" -> visible && !Character.isLetterOrDigit(code);
      case "graph" -> visible;
      case "print" -> visible || code == ' ';
      case "cntrl" -> Character.isISOControl(code);
      case "ascii" -> code < 128;
      case "end_of_line" -> code == '\n' || code == '\r';
      case "newline" -> code == '\n';
      case "period" -> ".?!".indexOf(code) >= 0;
      case "quote" -> "'\"`".indexOf(code) >= 0;
      case "paren" -> "()[]{}".indexOf(code) >= 0;
      default -> throw Faults.domain("char_type", name);
    };
  }
}
