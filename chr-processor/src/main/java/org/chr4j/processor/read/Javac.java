package org.chr4j.processor.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.lang.reflect.Field;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Asks javac's own API what the standard API does not tell. Other compilers give no answer. */
public final class Javac {
  private static final int MOST_WRAPPERS = 8;

  private Javac() {}

  /** Returns whether the type is known to have been read from a class file. */
  static boolean isFromClassFile(ProcessingEnvironment environment, TypeElement type) {
    Trees trees = trees(environment);
    return trees != null && trees.getTree(type) == null;
  }

  /** Returns the names of a class's annotations as they are written, or none if that is unknown. */
  static List<String> writtenAnnotations(ProcessingEnvironment environment, TypeElement type) {
    Trees trees = trees(environment);
    TreePath path = trees == null ? null : trees.getPath(type);
    if (trees == null || path == null || !(path.getLeaf() instanceof ClassTree tree)) {
      return List.of();
    }
    return tree.getModifiers().getAnnotations().stream()
        .map(written -> trees.getElement(new TreePath(path, written.getAnnotationType())))
        .map(String::valueOf)
        .toList();
  }

  /** Runs an action once if javac goes on to compile, which it does not under -proc:only. */
  public static void beforeAnalysis(ProcessingEnvironment environment, Runnable action) {
    JavacTask task = task(environment, MOST_WRAPPERS);
    if (task != null) {
      task.addTaskListener(
          new TaskListener() {
            private boolean done;

            @Override
            public void started(TaskEvent event) {
              if (event.getKind() == TaskEvent.Kind.ANALYZE && !done) {
                done = true;
                action.run();
              }
            }
          });
    }
  }

  private static @Nullable Trees trees(ProcessingEnvironment environment) {
    JavacTask task = task(environment, MOST_WRAPPERS);
    return task == null ? null : Trees.instance(task);
  }

  /** Build tools such as Gradle wrap javac's environment in one of their own. */
  private static @Nullable JavacTask task(ProcessingEnvironment environment, int wrappersLeft) {
    try {
      return JavacTask.instance(environment);
    } catch (IllegalArgumentException | LinkageError notJavac) {
      ProcessingEnvironment inner = wrappersLeft == 0 ? null : wrapped(environment);
      return inner == null ? null : task(inner, wrappersLeft - 1);
    }
  }

  private static @Nullable ProcessingEnvironment wrapped(ProcessingEnvironment wrapper) {
    for (Field field : wrapper.getClass().getDeclaredFields()) {
      if (field.getType() == ProcessingEnvironment.class && field.trySetAccessible()) {
        try {
          return (ProcessingEnvironment) field.get(wrapper);
        } catch (IllegalAccessException closed) {
          return null;
        }
      }
    }
    return null;
  }
}
