package org.chr4j.processor.random;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * The types that arguments are declared with. A new one needs a row here, its constants in {@link
 * Literals}, and a case in {@link Value#as} if a term must be converted to it.
 */
enum ArgumentType {
  TERM(Term.class, "X"),
  LONG(long.class, "N"),
  INT(int.class, "N"),
  DOUBLE(double.class, "D"),
  STRING(String.class, "S", "length"),
  TIER(Tier.class, "T", "ordinal", "name"),
  ITEM(Item.class, "I", "weight", "name"),
  OBJECT(Object.class, "O"),
  NUMBER(Number.class, "O", "longValue", "doubleValue");

  final Class<?> javaClass;
  private final String initial;
  private final ImmutableList<String> accessors;

  ArgumentType(Class<?> javaClass, String initial, String... accessors) {
    this.javaClass = javaClass;
    this.initial = initial;
    this.accessors = ImmutableList.copyOf(accessors);
  }

  String declared() {
    return this == TERM ? "Term" : javaClass.getName();
  }

  /** Names a variable. Types with one initial can share it in the heads of a rule. */
  String variable(int number) {
    return initial + number;
  }

  boolean isInteger() {
    return this == LONG || this == INT;
  }

  boolean isNumeric() {
    return javaClass.isPrimitive();
  }

  /** Returns whether a head can hold a constant of this type. */
  boolean hasLiterals() {
    return this != ITEM;
  }

  /** Returns the type of a variable that heads share between two types, or null if none may. */
  @Nullable ArgumentType sharedWith(ArgumentType other) {
    if (this == TERM || other == TERM) {
      return this == TERM ? other : this;
    }
    if (this != other && isInteger() && other.isInteger()) {
      return LONG;
    }
    if (javaClass.isAssignableFrom(other.javaClass)) {
      return this;
    }
    return other.javaClass.isAssignableFrom(javaClass) ? other : null;
  }

  /** Returns whether a body may pass a value of the other type without any doubt that it fits. */
  boolean accepts(ArgumentType other) {
    return switch (this) {
      case TERM -> true;
      case LONG, INT -> other.isInteger();
      case DOUBLE -> other.isNumeric();
      case OBJECT -> other != TERM;
      case NUMBER -> other == NUMBER || other.isNumeric();
      default -> other == this;
    };
  }

  /** Returns the calls that can be made on a variable of this type, and the types they give. */
  Map<String, ArgumentType> callsOn(String variable) {
    Map<String, ArgumentType> calls = new LinkedHashMap<>();
    for (String accessor : accessors) {
      Class<?> result = Value.accessor(javaClass, accessor).getReturnType();
      calls.put(
          variable + "." + accessor + "()",
          Stream.of(values()).filter(type -> type.javaClass == result).findAny().orElseThrow());
    }
    return calls;
  }
}
