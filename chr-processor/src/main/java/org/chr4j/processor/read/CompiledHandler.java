package org.chr4j.processor.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.parse.Declaration;
import org.chr4j.runtime.engine.Declares;
import org.jspecify.annotations.Nullable;

/**
 * What the class file of a generated handler says, which stands in for rules that are out of reach.
 *
 * @param constraints the entries of {@link Declares}
 * @param needsHost whether it can be made only from an instance of the annotated class
 */
public record CompiledHandler(List<String> constraints, boolean needsHost) {
  /** The types that a directive can declare. */
  private static final Map<String, JavaType> DIRECTIVE_TYPES =
      Map.of(
          "Term",
          JavaType.TERM,
          "long",
          JavaType.Primitive.LONG,
          "double",
          JavaType.Primitive.DOUBLE);

  /** Returns null if the class has no list of its constraints. */
  static @Nullable CompiledHandler of(TypeElement handler) {
    for (AnnotationMirror declares : Mirrors.on(handler, Declares.class)) {
      return new CompiledHandler(
          Mirrors.values(declares, "value").stream().map(Object::toString).toList(),
          ElementFilter.constructorsIn(handler.getEnclosedElements()).stream()
              .noneMatch(
                  constructor ->
                      constructor.getModifiers().contains(Modifier.PUBLIC)
                          && constructor.getParameters().isEmpty()));
    }
    return null;
  }

  /**
   * Returns all the declarations in order, given those that are annotations on the class. Returns
   * null if the handler was not generated from these.
   */
  public @Nullable List<Declaration> declarations(List<Declaration> annotated, Place place) {
    List<Declaration> all = new ArrayList<>();
    for (String entry : constraints) {
      int bracket = entry.lastIndexOf('(');
      String name = entry.substring(0, bracket);
      String list = entry.substring(bracket + 1, entry.length() - 1);
      List<String> types = list.isEmpty() ? List.of() : List.of(list.split(", "));
      Declaration known =
          annotated.stream()
              .filter(declaration -> declaration.indicator().equals(name + "/" + types.size()))
              .findFirst()
              .orElse(null);
      if (known == null && !DIRECTIVE_TYPES.keySet().containsAll(types)) {
        return null;
      }
      all.add(
          known != null
              ? known
              : Declaration.of(name, types.stream().map(DIRECTIVE_TYPES::get).toList(), place));
    }
    return all.containsAll(annotated) ? List.copyOf(all) : null;
  }
}
