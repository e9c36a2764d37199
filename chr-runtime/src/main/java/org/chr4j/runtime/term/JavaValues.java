package org.chr4j.runtime.term;

import java.lang.invoke.MethodType;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The mapping between Java values and terms, in both directions. */
final class JavaValues {
  private JavaValues() {}

  static Term toTerm(Object value) {
    if (value instanceof String string) {
      return Text.of(string);
    }
    if (value instanceof Long
        || value instanceof Integer
        || value instanceof Short
        || value instanceof Byte) {
      return Int.of(((Number) value).longValue());
    }
    if (value instanceof Double || value instanceof Float) {
      return Real.of(((Number) value).doubleValue());
    }
    if (value instanceof Boolean truth) {
      return Terms.of(truth.booleanValue());
    }
    return value instanceof BigInteger big ? Terms.of(big) : new JavaObject(value);
  }

  /** Converts a dereferenced term; null if it stands for no value of the type. */
  static <T> @Nullable T fromTerm(Term term, Class<T> type) {
    if (term instanceof Var) {
      return null;
    }
    Class<T> boxed = boxed(type);
    Object value = candidate(term, boxed);
    if (boxed.isInstance(value)) {
      return boxed.cast(value);
    }
    return boxed.isInstance(term) ? boxed.cast(term) : null;
  }

  @SuppressWarnings("unchecked") // long.class is a Class<Long>, and so on.
  private static <T> Class<T> boxed(Class<T> type) {
    return type.isPrimitive() ? (Class<T>) MethodType.methodType(type).wrap().returnType() : type;
  }

  /** The Java value that comes closest to the type; the caller checks that it is an instance. */
  private static @Nullable Object candidate(Term term, Class<?> type) {
    if (term instanceof JavaObject object) {
      return object.value();
    }
    if (term instanceof Text text) {
      return text.value();
    }
    if (term instanceof Atom atom) {
      return fromAtom(atom, type);
    }
    if (term instanceof Real real) {
      return fromDouble(real.value(), type);
    }
    if (term instanceof Int integer) {
      return fromLong(integer.value(), type);
    }
    if (term instanceof BigInt big) {
      if (type != Double.class && type != Float.class) {
        return big.value();
      }
      double value = big.value().doubleValue();
      return Double.isInfinite(value) ? null : fromDouble(value, type);
    }
    return null;
  }

  private static @Nullable Object fromAtom(Atom atom, Class<?> type) {
    if (type.isEnum()) {
      Object exact = constant(type, atom.name());
      return exact != null ? exact : constant(type, atom.name().toUpperCase(Locale.ROOT));
    }
    if (atom.equals(Atom.TRUE) || atom.equals(Atom.FALSE)) {
      return atom.equals(Atom.TRUE);
    }
    return null;
  }

  private static @Nullable Object constant(Class<?> type, String name) {
    for (Object constant : type.getEnumConstants()) {
      if (((Enum<?>) constant).name().equals(name)) {
        return constant;
      }
    }
    return null;
  }

  private static Object fromDouble(double value, Class<?> type) {
    if (type == Float.class && Float.isInfinite((float) value) == Double.isInfinite(value)) {
      return (float) value;
    }
    return value;
  }

  private static Object fromLong(long value, Class<?> type) {
    if (type == Integer.class && (int) value == value) {
      return (int) value;
    }
    if (type == Short.class && (short) value == value) {
      return (short) value;
    }
    if (type == Byte.class && (byte) value == value) {
      return (byte) value;
    }
    if (type == Character.class && (char) value == value) {
      return (char) value;
    }
    if (type == Double.class || type == Float.class) {
      return fromDouble((double) value, type);
    }
    if (type == BigInteger.class) {
      return BigInteger.valueOf(value);
    }
    return value;
  }
}
