package org.chr4j.processor.check;

import java.util.Collections;
import java.util.List;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.host.JavaMember;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/** What rules can do with values of a Java type. */
record JavaTypes(Host host) {
  static final JavaType.Declared ANY_LIST =
      new JavaType.Declared(
          "java.util", List.of("List"), List.of(new JavaType.Wildcard(JavaType.OBJECT, true)));

  boolean isList(JavaType type) {
    return isA(type, List.class);
  }

  /** Returns the type of the elements of an {@code Iterable}, or null for any other type. */
  @Nullable JavaType elementOf(JavaType type) {
    return isA(type, Iterable.class) ? resultOf(resultOf(type, "iterator"), "next") : null;
  }

  /** Returns whether values of a type can be compared with each other, by {@code compareTo}. */
  boolean isComparable(JavaType type) {
    return isA(type, Comparable.class)
        && host.methods((JavaType.Declared) type).stream()
            .anyMatch(
                method ->
                    method.name().equals("compareTo")
                        && method.parameters().size() == 1
                        && host.isAssignable(type, method.parameters().get(0)));
  }

  static boolean isOfTime(JavaType type) {
    return type instanceof JavaType.Declared declared && declared.packageName().equals("java.time");
  }

  /** Returns a class with the type arguments that it must have as a subtype of another type. */
  JavaType.Declared within(JavaType.Declared raw, JavaType known) {
    int count = host.typeParameterCount(raw);
    if (known instanceof JavaType.Declared outer && outer.arguments().size() == count) {
      JavaType.Declared alike =
          new JavaType.Declared(raw.packageName(), raw.names(), outer.arguments());
      if (host.isAssignable(alike, known) && host.isWithinBounds(alike)) {
        return alike;
      }
    }
    return new JavaType.Declared(
        raw.packageName(),
        raw.names(),
        Collections.nCopies(count, new JavaType.Wildcard(JavaType.OBJECT, true)));
  }

  private boolean isA(JavaType type, Class<?> supertype) {
    return type instanceof JavaType.Declared
        && !type.isTerm()
        && host.isAssignable(type, JavaType.of(supertype));
  }

  private JavaType resultOf(JavaType owner, String name) {
    return host.methods((JavaType.Declared) owner).stream()
        .filter(method -> method.name().equals(name) && method.parameters().isEmpty())
        .map(JavaMember::type)
        .findFirst()
        .orElse(JavaType.OBJECT);
  }
}
