package org.chr4j.processor.host;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Java world as seen from the annotated class. */
public interface Host {
  /** Returns the annotated class. */
  JavaType.Declared self();

  /** Finds a class by a simple or a qualified name. */
  JavaType.@Nullable Declared findType(String name);

  /** Lets {@link #findType} know the classes in a type, their components and their subclasses. */
  void mention(JavaType type);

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

  /** Returns the constructors of a class as static methods; none if it cannot be instantiated. */
  List<JavaMember> constructors(JavaType.Declared owner);

  /** Returns the components of a record, or null for any other type. */
  @Nullable List<Component> components(JavaType type);

  /** Returns whether some object could be of both of two reference types. */
  boolean mayOverlap(JavaType a, JavaType b);

  /** Returns a generic method for arguments of the given types, or null if it cannot take them. */
  @Nullable JavaMember instantiate(JavaMember method, List<JavaType> arguments);

  /** Returns the fields and enum constants of a type, inherited ones included. */
  List<JavaMember> fields(JavaType.Declared owner);

  /** Names a setter or a field through which a value's hash code can change, if there is one. */
  @Nullable String mutator(JavaType type);

  /** Returns the classes that a sealed type permits; none for any other. */
  List<JavaType> permitted(JavaType.Declared type);

  /** Returns whether a type is an enum. */
  boolean isEnum(JavaType type);

  /** Returns whether code in another package can say {@code new Type()}. */
  boolean isConstructible(JavaType.Declared type);
}
