package org.chr4j.processor.read;

import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.Messager;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.tools.Diagnostic;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Place;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.diagnostic.Source;
import org.jspecify.annotations.Nullable;

/** Remembers which annotation each source came from, and prints problems at those. */
public final class Origins {
  private record Origin(Element element, @Nullable AnnotationMirror annotation) {}

  private final List<Origin> origins = new ArrayList<>();

  Source source(
      String text,
      @Nullable String fileName,
      Element element,
      @Nullable AnnotationMirror annotation) {
    origins.add(new Origin(element, annotation));
    return new Source(text, fileName, origins.size() - 1);
  }

  /** Returns the place of an annotation as a whole, or with none, that of the element. */
  public Place place(Element element, @Nullable AnnotationMirror annotation) {
    return source("", null, element, annotation).whole();
  }

  /** Hands the problems to the compiler. */
  public void print(Problems problems, ProcessingEnvironment environment) {
    Messager messager = environment.getMessager();
    for (Problem problem : problems.inOrder()) {
      Origin origin = origins.get(problem.place().source().annotation());
      Diagnostic.Kind kind = Diagnostic.Kind.valueOf(problem.message().severity().name());
      if (kind == Diagnostic.Kind.WARNING && isSuppressed(problem.message(), origin.element())) {
        continue;
      }
      if (origin.annotation() == null) {
        messager.printMessage(kind, problem.render(), origin.element());
      } else if (!printAtRepeat(
          environment, kind, problem, origin.element(), origin.annotation())) {
        messager.printMessage(kind, problem.render(), origin.element(), origin.annotation());
      }
    }
  }

  /** {@code @SuppressWarnings("chr:SINGLETON_VARIABLE")} on a class silences that warning in it. */
  private static boolean isSuppressed(Message message, Element element) {
    for (Element outer = element;
        outer instanceof TypeElement;
        outer = outer.getEnclosingElement()) {
      for (AnnotationMirror mirror : Mirrors.on(outer, SuppressWarnings.class)) {
        if (Mirrors.values(mirror, "value").contains("chr:" + message)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean printAtRepeat(
      ProcessingEnvironment environment,
      Diagnostic.Kind kind,
      Problem problem,
      Element element,
      AnnotationMirror annotation) {
    try {
      return RepeatedAnnotations.print(environment, kind, problem.render(), element, annotation);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      return false;
    }
  }
}
