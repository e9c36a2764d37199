package org.chr4j.processor.read;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import org.chr4j.processor.host.JavaType;

/** Finds the setters and open fields of a class that is hashed by value, and of its parts. */
final class Mutators {
  private final TypeMirrors mirrors;
  private final Set<JavaType> seen = new HashSet<>();

  Mutators(TypeMirrors mirrors) {
    this.mirrors = mirrors;
  }

  Stream<String> of(JavaType type) {
    if (type instanceof JavaType.Wildcard wildcard && wildcard.upper()) {
      return of(wildcard.bound());
    }
    if (!(type instanceof JavaType.Declared declared) || !seen.add(type)) {
      return Stream.empty();
    }
    TypeElement element = mirrors.element(declared);
    if (element == null || element.getKind() == ElementKind.ENUM) {
      return Stream.empty();
    }
    List<? extends Element> members = mirrors.elements().getAllMembers(element);
    if (ElementFilter.methodsIn(members).stream().noneMatch(Mutators::overridesHashCode)) {
      return Stream.empty();
    }
    Stream<JavaType> components =
        element.getRecordComponents().stream().map(part -> mirrors.describe(part.asType()));
    return Stream.concat(
        members.stream()
            .filter(Mutators::mutates)
            .map(member -> declared.simpleName() + "." + member.getSimpleName())
            .sorted(),
        Stream.concat(declared.arguments().stream(), components).flatMap(this::of));
  }

  private static boolean overridesHashCode(ExecutableElement method) {
    return method.getSimpleName().contentEquals("hashCode")
        && method.getParameters().isEmpty()
        && method.getEnclosingElement() instanceof TypeElement owner
        && !owner.getQualifiedName().contentEquals("java.lang.Object");
  }

  /** A method that returns something, like {@code BigDecimal.setScale}, may well make a copy. */
  private static boolean mutates(Element member) {
    Set<Modifier> modifiers = member.getModifiers();
    return modifiers.contains(Modifier.PUBLIC)
        && !modifiers.contains(Modifier.STATIC)
        && (member instanceof ExecutableElement method
            ? method.getSimpleName().toString().matches("set(\\p{Lu}.*)?")
                && method.getReturnType().getKind() == TypeKind.VOID
            : member.getKind() == ElementKind.FIELD && !modifiers.contains(Modifier.FINAL));
  }
}
