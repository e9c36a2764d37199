package org.chr4j.processor.read;

import java.lang.annotation.Repeatable;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/**
 * Reads annotations as mirrors, which also works where they name classes that are being compiled.
 */
final class Mirrors {
  private Mirrors() {}

  /** Returns the annotations of the given types in order, those inside a container included. */
  static List<AnnotationMirror> on(Element element, Class<?>... types) {
    List<AnnotationMirror> found = new ArrayList<>();
    for (AnnotationMirror mirror : element.getAnnotationMirrors()) {
      for (Class<?> type : types) {
        if (is(mirror, type)) {
          found.add(mirror);
        } else if (type.isAnnotationPresent(Repeatable.class)
            && is(mirror, type.getAnnotation(Repeatable.class).value())) {
          values(mirror, "value").stream()
              .filter(AnnotationMirror.class::isInstance)
              .forEach(inner -> found.add((AnnotationMirror) inner));
        }
      }
    }
    return found;
  }

  static boolean is(AnnotationMirror mirror, Class<?> type) {
    return name(mirror).equals(type.getName());
  }

  private static String name(AnnotationMirror mirror) {
    return ((TypeElement) mirror.getAnnotationType().asElement()).getQualifiedName().toString();
  }

  /** Returns a member's value, or its elements if it is an array. Defaults are filled in. */
  static List<Object> values(AnnotationMirror mirror, String member) {
    for (ExecutableElement method :
        ElementFilter.methodsIn(mirror.getAnnotationType().asElement().getEnclosedElements())) {
      if (method.getSimpleName().contentEquals(member)) {
        AnnotationValue given = mirror.getElementValues().get(method);
        AnnotationValue value = given == null ? method.getDefaultValue() : given;
        if (value != null && value.getValue() instanceof List<?> elements) {
          return elements.stream().map(element -> ((AnnotationValue) element).getValue()).toList();
        }
        return value == null || value.getValue() == null ? List.of() : List.of(value.getValue());
      }
    }
    return List.of();
  }

  /** Returns a member's value, or the fallback if the source has an error there. */
  static <T> T value(AnnotationMirror mirror, String member, Class<T> type, T fallback) {
    return values(mirror, member).stream()
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElse(fallback);
  }
}
