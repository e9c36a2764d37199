package org.chr4j.processor.reasoning.theory;

import java.util.Objects;
import org.chr4j.processor.host.JavaType;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Text;

/**
 * What a variable or an argument can hold.
 *
 * @param name the Java type of an {@link Kind#OBJECT}
 */
public record Sort(Kind kind, String name) {
  public static final Sort TERM = new Sort(Kind.TERM, "Term");
  public static final Sort INTEGER = new Sort(Kind.INTEGER, "integer");
  public static final Sort FLOAT = new Sort(Kind.FLOAT, "double");
  public static final Sort STRING = new Sort(Kind.OBJECT, "String");
  public static final Sort BOOLEAN = new Sort(Kind.OBJECT, "boolean");

  /** All but {@code TERM} are ground. */
  public enum Kind {
    TERM,
    INTEGER,
    FLOAT,
    OBJECT
  }

  static Sort of(JavaType type) {
    JavaType plain = Objects.requireNonNullElse(type.unboxed(), type.erased());
    if (plain.isTerm() || plain.isInteger()) {
      return plain.isTerm() ? TERM : INTEGER;
    }
    return plain == JavaType.Primitive.DOUBLE ? FLOAT : new Sort(Kind.OBJECT, plain.toString());
  }

  /** Returns whether it never holds an unbound variable. */
  public boolean isGround() {
    return kind != Kind.TERM;
  }

  /** Returns whether nothing is known of its values as terms, except when they are equal. */
  public boolean isOpaque() {
    return kind == Kind.OBJECT && !equals(STRING) && !equals(BOOLEAN);
  }

  /** Returns whether its values are numbers. */
  public boolean isNumeric() {
    return kind == Kind.INTEGER || kind == Kind.FLOAT;
  }

  /** Returns whether a term that is not a variable can be a value of this sort. */
  boolean admits(Term value) {
    return switch (kind) {
      case TERM -> true;
      case INTEGER -> Builtins.isInteger(value);
      case FLOAT -> value instanceof Real;
      case OBJECT -> equals(STRING) ? value instanceof Text : value instanceof Atom;
    };
  }
}
