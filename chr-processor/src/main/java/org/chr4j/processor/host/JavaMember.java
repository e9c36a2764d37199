package org.chr4j.processor.host;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A method or a field, as a member of a given type.
 *
 * @param parameters the parameter types of a method, erased if it is generic; none for a field
 * @param checkedException one that a method declares
 */
public record JavaMember(
    String name,
    List<JavaType> parameters,
    JavaType type,
    boolean isStatic,
    boolean isPublic,
    boolean isVarArgs,
    boolean isEnumConstant,
    boolean isGeneric,
    @Nullable String checkedException) {
  /** Returns this member with other types. */
  public JavaMember with(List<JavaType> otherParameters, JavaType otherType) {
    return new JavaMember(
        name,
        List.copyOf(otherParameters),
        otherType,
        isStatic,
        isPublic,
        isVarArgs,
        isEnumConstant,
        isGeneric,
        checkedException);
  }

  @Override
  public String toString() {
    return parameters.stream()
        .map(Object::toString)
        .collect(Collectors.joining(", ", name + "(", ")"));
  }
}
