package org.chr4j.processor.host;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** A Java type. It prints as a user would write it after importing it. */
public sealed interface JavaType {
  Declared TERM = of(Term.class);
  Declared OBJECT = of(Object.class);
  Declared STRING = of(String.class);
  Declared BIG_INTEGER = of(BigInteger.class);
  Declared BIG_DECIMAL = of(BigDecimal.class);

  /** Describes a top-level class. */
  static Declared of(Class<?> type) {
    return new Declared(type.getPackageName(), List.of(type.getSimpleName()), List.of());
  }

  /** Returns whether this is the type of arguments that have no Java type. */
  default boolean isTerm() {
    return equals(TERM);
  }

  /** Returns whether this is a primitive type of integers. */
  default boolean isInteger() {
    return false;
  }

  /** Returns the primitive type that this is or boxes, if any. */
  default @Nullable Primitive unboxed() {
    for (Primitive primitive : Primitive.values()) {
      if (this == primitive || equals(primitive.boxed())) {
        return primitive;
      }
    }
    return null;
  }

  /** Returns the type without its type arguments. */
  default JavaType erased() {
    return this;
  }

  /** The primitive types, the numeric ones from narrow to wide. */
  enum Primitive implements JavaType {
    VOID("Void"),
    BOOLEAN("Boolean"),
    CHAR("Character"),
    BYTE("Byte"),
    SHORT("Short"),
    INT("Integer"),
    LONG("Long"),
    FLOAT("Float"),
    DOUBLE("Double");

    private final String box;

    Primitive(String box) {
      this.box = box;
    }

    public Declared boxed() {
      return new Declared("java.lang", List.of(box), List.of());
    }

    @Override
    public boolean isInteger() {
      return compareTo(BYTE) >= 0 && compareTo(LONG) <= 0;
    }

    public boolean isFloating() {
      return compareTo(FLOAT) >= 0;
    }

    public boolean isNumeric() {
      return compareTo(BYTE) >= 0;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** A class or interface, with the names of the classes around it first. */
  record Declared(String packageName, List<String> names, List<JavaType> arguments)
      implements JavaType {
    public String simpleName() {
      return names.get(names.size() - 1);
    }

    public String qualifiedName() {
      return (packageName.isEmpty() ? "" : packageName + ".") + String.join(".", names);
    }

    @Override
    public Declared erased() {
      return new Declared(packageName, names, List.of());
    }

    @Override
    public String toString() {
      return arguments.isEmpty()
          ? simpleName()
          : arguments.stream()
              .map(Object::toString)
              .collect(Collectors.joining(", ", simpleName() + "<", ">"));
    }
  }

  /** An array type. */
  record Array(JavaType component) implements JavaType {
    @Override
    public JavaType erased() {
      return new Array(component.erased());
    }

    @Override
    public String toString() {
      return component + "[]";
    }
  }

  /** A wildcard type argument. */
  record Wildcard(JavaType bound, boolean upper) implements JavaType {
    @Override
    public String toString() {
      return upper && bound.equals(OBJECT) ? "?" : (upper ? "? extends " : "? super ") + bound;
    }
  }
}
