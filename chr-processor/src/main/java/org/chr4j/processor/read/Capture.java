package org.chr4j.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.chr4j.processor.host.JavaType;

/**
 * Sees the members of a type through its wildcards, as {@code Types.capture} would if every
 * compiler had it. A member is looked at twice, once with each wildcard's bound and once with a
 * marker in its place, and where the two differ it depends on the wildcard.
 */
record Capture(TypeMirrors mirrors, JavaType.Declared owner) {
  private static final JavaType MARKER = JavaType.Primitive.VOID.boxed();
  private static final JavaType UNKNOWN = new JavaType.Wildcard(JavaType.OBJECT, true);

  /** Returns the member's type with each wildcard replaced by its upper bound. */
  TypeMirror upper(Element member) {
    return view(member, wildcard -> wildcard.upper() ? wildcard.bound() : JavaType.OBJECT);
  }

  /** Returns the type of what can be read from a part of the member. */
  JavaType result(Element member, UnaryOperator<TypeMirror> part) {
    return widen(mirrors.describe(part.apply(upper(member))), marked(member, part));
  }

  /** Returns the type of what can be passed as a part of the member; a wildcard if nothing can. */
  JavaType parameter(Element member, UnaryOperator<TypeMirror> part) {
    JavaType marked = marked(member, part);
    if (marked.equals(mirrors.describe(part.apply(upper(member))))) {
      return marked;
    }
    JavaType lower =
        mirrors.describe(
            part.apply(view(member, wildcard -> wildcard.upper() ? MARKER : wildcard.bound())));
    return marked.equals(MARKER) && !lower.equals(MARKER) ? lower : UNKNOWN;
  }

  private JavaType marked(Element member, UnaryOperator<TypeMirror> part) {
    return mirrors.describe(part.apply(view(member, wildcard -> MARKER)));
  }

  private static JavaType widen(JavaType upper, JavaType marked) {
    if (upper.equals(marked) || marked.equals(MARKER)) {
      return upper;
    }
    if (!(upper instanceof JavaType.Declared a && marked instanceof JavaType.Declared b)) {
      return upper.erased();
    }
    List<JavaType> arguments = new ArrayList<>();
    for (JavaType argument : a.arguments()) {
      JavaType other = b.arguments().get(arguments.size());
      arguments.add(
          argument.equals(other)
              ? argument
              : argument instanceof JavaType.Wildcard
                  ? UNKNOWN
                  : new JavaType.Wildcard(widen(argument, other), true));
    }
    return new JavaType.Declared(a.packageName(), a.names(), List.copyOf(arguments));
  }

  private TypeMirror view(Element member, Function<JavaType.Wildcard, JavaType> replace) {
    List<JavaType> arguments =
        owner.arguments().stream()
            .map(
                argument ->
                    argument instanceof JavaType.Wildcard wildcard
                        ? replace.apply(wildcard)
                        : argument)
            .toList();
    TypeMirror type =
        mirrors.mirror(new JavaType.Declared(owner.packageName(), owner.names(), arguments));
    boolean asDeclared =
        member.getModifiers().contains(Modifier.STATIC)
            || Objects.equals(member.getEnclosingElement(), mirrors.element(JavaType.OBJECT));
    return type == null || asDeclared
        ? member.asType()
        : mirrors.types().asMemberOf((DeclaredType) type, member);
  }
}
