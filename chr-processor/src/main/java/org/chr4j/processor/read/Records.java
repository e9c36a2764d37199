package org.chr4j.processor.read;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.util.ElementFilter;
import org.chr4j.processor.host.Component;
import org.chr4j.processor.host.JavaType;
import org.jspecify.annotations.Nullable;

/** Reads the components of records. */
final class Records {
  private Records() {}

  /** Before Java 22, javac hides the type annotations of a class file, so any may be nullable. */
  static @Nullable List<Component> components(
      TypeMirrors mirrors, JavaType.Declared type, Predicate<TypeElement> isCompiled) {
    TypeElement element = mirrors.element(type);
    if (element == null || element.getKind() != ElementKind.RECORD) {
      return null;
    }
    Capture capture = new Capture(mirrors, type);
    return element.getRecordComponents().stream()
        .map(
            part ->
                new Component(
                    part.getSimpleName().toString(),
                    element.getTypeParameters().isEmpty()
                        ? mirrors.describe(part.asType())
                        : capture.result(
                            part.getAccessor(),
                            method -> ((ExecutableType) method).getReturnType()),
                    isNullable(element, part)
                        || (isCompiled.test(element) && !part.asType().getKind().isPrimitive())))
        .toList();
  }

  /** Where an annotation on a component ends up depends on the targets that it allows. */
  static boolean isNullable(TypeElement record, RecordComponentElement component) {
    Stream<Element> parameters =
        ElementFilter.constructorsIn(record.getEnclosedElements()).stream()
            .flatMap(constructor -> constructor.getParameters().stream());
    return !component.asType().getKind().isPrimitive()
        && Stream.concat(record.getEnclosedElements().stream(), parameters)
            .filter(member -> member.getSimpleName().equals(component.getSimpleName()))
            .flatMap(member -> Stream.<AnnotatedConstruct>of(member, member.asType()))
            .flatMap(place -> place.getAnnotationMirrors().stream())
            .anyMatch(
                mark ->
                    mark.getAnnotationType().asElement().getSimpleName().contentEquals("Nullable"));
  }
}
