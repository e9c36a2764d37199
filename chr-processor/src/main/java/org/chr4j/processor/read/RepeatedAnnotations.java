package org.chr4j.processor.read;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;

/**
 * Prints at one of several annotations of a kind. javac's {@link Messager} loses the position of a
 * repeated annotation and points at the class, so its tree API is asked where it is on offer. No
 * generated code depends on this, and any other compiler or wrapper gets the standard call.
 */
final class RepeatedAnnotations {
  private RepeatedAnnotations() {}

  /** Returns false if it could not print. */
  static boolean print(
      ProcessingEnvironment environment,
      Diagnostic.Kind kind,
      String text,
      Element element,
      AnnotationMirror annotation) {
    Trees trees = Trees.instance(environment);
    TreePath path = trees.getPath(element);
    if (path == null || !(path.getLeaf() instanceof ClassTree type)) {
      return false;
    }
    Element annotationType = annotation.getAnnotationType().asElement();
    List<? extends AnnotationTree> written =
        type.getModifiers().getAnnotations().stream()
            .filter(
                tree ->
                    annotationType.equals(
                        trees.getElement(new TreePath(path, tree.getAnnotationType()))))
            .toList();
    for (AnnotationMirror container : element.getAnnotationMirrors()) {
      List<Object> repeats = Mirrors.values(container, "value");
      for (int i = 0; i < repeats.size() && repeats.size() == written.size(); i++) {
        if (repeats.get(i) == annotation) {
          trees.printMessage(kind, text, written.get(i), path.getCompilationUnit());
          return true;
        }
      }
    }
    return false;
  }
}
