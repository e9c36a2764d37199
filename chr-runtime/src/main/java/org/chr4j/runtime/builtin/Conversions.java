package org.chr4j.runtime.builtin;

import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.JavaObject;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Text;
import org.jspecify.annotations.Nullable;

/**
 * Converts terms to the values of typed arguments. A term that is unbound or of another type is an
 * error. The tests hold only if converting there and back gives an identical term.
 */
public final class Conversions {
  private static final Atom NULL = Atom.of("null");

  private Conversions() {}

  /** Converts an integer. */
  public static long toLong(Term term) {
    return term.asLong();
  }

  /** Converts an integer that fits. */
  public static int toInt(Term term) {
    return Longs.toInt(term.asLong());
  }

  /** Converts an integer that fits. */
  public static short toShort(Term term) {
    return Longs.toShort(term.asLong());
  }

  /** Converts an integer that fits. */
  public static byte toByte(Term term) {
    return Longs.toByte(term.asLong());
  }

  /** Converts a character code or a {@link Character}. */
  public static char toChar(Term term) {
    return term.deref() instanceof JavaObject object && object.value() instanceof Character boxed
        ? boxed
        : Longs.toChar(term.asLong());
  }

  /** Converts a float or an integer. */
  public static double toDouble(Term term) {
    return term.asDouble();
  }

  /** Converts a float or an integer, rounding it. */
  public static float toFloat(Term term) {
    return Doubles.toFloat(term.asDouble());
  }

  /** Converts the atom {@code true} or {@code false}. */
  public static boolean toBoolean(Term term) {
    if (!isBoolean(term)) {
      throw Terms.mismatch("bool", "true or false", term);
    }
    return Atom.TRUE.equals(term.deref());
  }

  /** Converts as {@link Term#asObject} does. */
  public static <T> T toObject(Term term, Class<T> type) {
    return term.deref() instanceof JavaObject object && type.isInstance(object.value())
        ? type.cast(object.value())
        : term.asObject(type);
  }

  /** Tells whether the term is an integer in the range of {@code long}. */
  public static boolean isLong(Term term) {
    return term.deref() instanceof Int;
  }

  /** Tells whether the term is a float. */
  public static boolean isDouble(Term term) {
    return term.deref() instanceof Real;
  }

  /** Tells whether the term is the atom {@code true} or {@code false}. */
  public static boolean isBoolean(Term term) {
    return term.deref() instanceof Atom atom && (atom.equals(Atom.TRUE) || atom.equals(Atom.FALSE));
  }

  /** Tells whether the term is what {@link Terms#of(Object)} makes of some value of the type. */
  public static boolean isObject(Term term, Class<?> type) {
    Term value = term.deref();
    if (value instanceof JavaObject object && type.isInstance(object.value())) {
      return true;
    }
    return (value instanceof Text && type == String.class) || survivesConversion(value, type);
  }

  private static boolean survivesConversion(Term term, Class<?> type) {
    Object converted = Terms.valueOrNull(term, type);
    return converted != null && Terms.identical(Terms.of(converted), term);
  }

  /** Returns a value that Java code supplied; null is an error. */
  public static <T> T present(@Nullable T value) {
    return present(value, "a Java method or field");
  }

  /** Returns a value that the named method or field supplied; null is an error. */
  public static <T> T present(@Nullable T value, String supplier) {
    if (value == null) {
      throw Errors.gaveNull(supplier);
    }
    return value;
  }

  /** Returns the value of the named component, for a use in which null is an error. */
  public static <T> T required(@Nullable T value, String component) {
    if (value == null) {
      throw Errors.isNull(component);
    }
    return value;
  }

  /** Converts a nullable argument to a term; null becomes the atom of that name. */
  public static Term fromNullable(@Nullable Object value) {
    return value == null ? NULL : Terms.of(value);
  }

  /** Tells whether a term stands for null in a nullable argument of the type. */
  public static boolean isNull(Term term, Class<?> type) {
    return NULL.equals(term.deref()) && Terms.valueOrNull(term, type) == null;
  }
}
