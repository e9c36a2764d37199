package org.chr4j.processor.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java world as seen from the annotated class. */
public interface Host {
  /** Returns the annotated class. */
  JavaType.Declared self();

  /** Finds {@code Term}, or a nested, same-package, {@code java.lang} or qualified type. */
  JavaType.@Nullable Declared findType(String name);

  /** Returns the simple names that {@link #findType} knows, to suggest one. */
  List<String> typeNames();

  /** Returns the number of type parameters of a class. */
  int typeParameterCount(JavaType.Declared type);

  /** Returns whether a parameterised type keeps to the bounds of its class. */
  boolean isWithinBounds(JavaType.Declared type);

  /** Returns a class in the type that code in another package cannot name, if there is one. */
  @Nullable JavaType hiddenPart(JavaType type);

  /** Returns whether Java would assign the one reference type to the other. */
  boolean isAssignable(JavaType from, JavaType to);

  /** Returns the methods of a type, inherited ones included. */
  List<JavaMember> methods(JavaType.Declared owner);

  /** Returns a generic method for arguments of the given types, or null if it cannot take them. */
  @Nullable JavaMember instantiate(JavaMember method, List<JavaType> arguments);

  /** Returns the fields and enum constants of a type, inherited ones included. */
  List<JavaMember> fields(JavaType.Declared owner);

  /** Names a setter or a field through which a value's hash code can change, if there is one. */
  @Nullable String mutator(JavaType type);

  /** Returns whether a type is an enum. */
  boolean isEnum(JavaType type);

  /** Returns whether code in another package can say {@code new Type()}. */
  boolean isConstructible(JavaType.Declared type);
}
