package org.chr4j.processor.random;

import com.google.common.base.Ascii;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.BigInt;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.JavaObject;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;
import org.chr4j.runtime.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A value in the interpreter, with as much of its declared type as the language lets show:
 * arithmetic on primitives is checked, and two references are compared with {@code equals}.
 */
record Value(Kind kind, Object content) {
  private static final Pattern CALL = Pattern.compile("(\\w+)\\.(\\w+)\\(\\)");

  enum Kind {
    /** A constant in a rule, which takes the type of its place. */
    LITERAL,
    TERM,
    PRIMITIVE,
    REFERENCE
  }

  /** Rewrites the Java calls in a rule's text so that it can be read as a term. */
  static String readable(String text) {
    return CALL.matcher(text).replaceAll("accessor($1, $2)");
  }

  /** Returns the value of a part of a goal, in which variables have been {@link #embedded}. */
  static Value of(Term part) {
    if (part.deref() instanceof JavaObject object && object.value() instanceof Value value) {
      return value;
    }
    if (!(part instanceof Compound compound)) {
      return new Value(part instanceof Var ? Kind.TERM : Kind.LITERAL, part);
    }
    Term first = compound.arg(0);
    return switch (compound.name()) {
      case "accessor" -> of(first).call(Match.name(compound.arg(1)));
      case "newItem" -> {
        long weight = (Long) passed(first).as(ArgumentType.LONG).content;
        String name = (String) of(compound.arg(1)).as(ArgumentType.STRING).content;
        yield new Value(Kind.REFERENCE, new Item(weight, name));
      }
      case "tierObject" -> of(first).as(ArgumentType.TIER);
      case "longObject" -> new Value(Kind.REFERENCE, first.asLong());
      default -> {
        Term[] arguments = new Term[compound.arity()];
        Arrays.setAll(arguments, i -> of(compound.arg(i)).term());
        yield new Value(Kind.TERM, Compound.of(compound.name(), arguments));
      }
    };
  }

  /** Returns the value of a part of a goal in a typed place, where arithmetic is evaluated. */
  static Value passed(Term part) {
    return Arithmetic.isOperation(part) ? Arithmetic.evaluate(part) : of(part);
  }

  static Method accessor(Class<?> owner, String name) {
    try {
      return owner.getMethod(name);
    } catch (NoSuchMethodException e) {
      throw new LinkageError(name, e);
    }
  }

  /** Returns a leaf that stands for this value in a goal. */
  Term embedded() {
    return Terms.of(this);
  }

  Term term() {
    return content instanceof Term term ? term.deref() : Terms.of(content);
  }

  boolean isTyped() {
    return kind == Kind.PRIMITIVE || kind == Kind.REFERENCE;
  }

  boolean sameAs(Value other) {
    if (kind == Kind.REFERENCE && other.kind == Kind.REFERENCE) {
      return content.equals(other.content);
    }
    return Terms.identical(beside(other), other.beside(this));
  }

  boolean canUnify(Value other) {
    return isTyped() && other.kind != Kind.TERM
        ? sameAs(other)
        : Terms.canUnify(term(), other.term());
  }

  /** Converts this for an argument; a value that does not fit is an error. */
  Value as(ArgumentType type) {
    Term term = term();
    if (type == ArgumentType.TERM) {
      return new Value(Kind.TERM, term);
    }
    Object java = isTyped() ? content : boxed(term);
    boolean integer = java instanceof Long || java instanceof Integer;
    Object converted =
        switch (type) {
          case LONG -> integer ? (Object) term.asLong() : null;
          case INT -> integer && fitsInt(term.asLong()) ? (Object) term.asInt() : null;
          case DOUBLE -> java instanceof Number number ? (Object) number.doubleValue() : null;
          default -> {
            Object named = type == ArgumentType.TIER && java instanceof Atom ? tier(term) : java;
            yield type.javaClass.isInstance(named) ? named : null;
          }
        };
    if (converted == null) {
      throw new Outcome.Stop(Outcome.Ending.ERROR);
    }
    return new Value(type.isNumeric() ? Kind.PRIMITIVE : Kind.REFERENCE, converted);
  }

  /** Beside an enum, an atom in a rule names a constant. */
  private Term beside(Value other) {
    boolean namesConstant =
        kind == Kind.LITERAL && content instanceof Atom && other.content instanceof Tier;
    return (namesConstant ? as(ArgumentType.TIER) : this).term();
  }

  private Object boxed(Term term) {
    if (term instanceof Int number) {
      long value = number.value();
      return kind == Kind.LITERAL && fitsInt(value) ? (Object) (int) value : (Object) value;
    } else if (term instanceof BigInt number) {
      return number.value();
    } else if (term instanceof Real number) {
      return number.value();
    } else if (term instanceof Text text) {
      return text.value();
    }
    return term instanceof JavaObject object ? object.value() : term;
  }

  private Value call(String name) {
    Method method = accessor(content.getClass(), name);
    try {
      return new Value(
          method.getReturnType().isPrimitive() ? Kind.PRIMITIVE : Kind.REFERENCE,
          method.invoke(content));
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }

  private static @Nullable Tier tier(Term atom) {
    return Stream.of(Tier.values())
        .filter(tier -> Ascii.equalsIgnoreCase(tier.name(), Match.name(atom)))
        .findAny()
        .orElse(null);
  }

  private static boolean fitsInt(long value) {
    return value == (int) value;
  }
}
