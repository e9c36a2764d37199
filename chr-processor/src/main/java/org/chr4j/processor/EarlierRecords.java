package org.chr4j.processor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.chr4j.processor.emit.SourceFile;
import org.jspecify.annotations.Nullable;

/**
 * Keeps javac from meeting two definitions of a generated record. It adds the components of the
 * second to those of the first and crashes (JDK-8332297); from JDK 23 on, only if the first has
 * more. Creating a source file is enough to make javac load the class that an earlier build left,
 * so that class is kept out of its sight while processors run.
 */
final class EarlierRecords {
  /** What can be done about a record's file. */
  enum Way {
    WRITE,
    /** javac has already loaded the earlier class from the output, and it is up to date. */
    KEEP,
    /** javac has already loaded an outdated record from the output, which is now deleted. */
    COMPILE_AGAIN,
    /** javac finds the record somewhere else than in the output. */
    CHANGE_PATH,
    /** As {@link #CHANGE_PATH}, but the same record, which is harmless until classes are made. */
    WRITE_SOURCE_ONLY
  }

  private static final int FIRST_JDK_THAT_REPLACES_COMPONENTS = 23;

  private record Hidden(byte[] bytes, FileTime modified) {}

  private final ProcessingEnvironment environment;
  private final Map<Path, Hidden> hidden = new HashMap<>();

  EarlierRecords(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Clears the way for a file that is generated from a class, as far as that is possible. */
  Way prepare(SourceFile file, TypeElement origin) throws IOException {
    List<String> components = file.components();
    if (components == null || !origin.getClass().getName().startsWith("com.sun.tools.javac.")) {
      return Way.WRITE;
    }
    String name = file.qualifiedName();
    Path classFile = existing(OutputFolders.classFile(environment.getFiler(), name));
    Path source = existing(OutputFolders.source(environment.getFiler(), name));
    String earlierText = source == null ? "" : OutputFolders.text(source);
    boolean sameText = earlierText.equals(file.text());
    if (source != null && SourceFile.isGenerated(earlierText) && !sameText) {
      // javac may have listed the folder: it passes over an empty source, but not a missing one.
      FileTime modified = Files.getLastModifiedTime(source);
      Files.setLastModifiedTime(Files.writeString(source, ""), modified);
    }
    if (classFile != null) {
      hide(classFile);
    }

    TypeElement loaded = environment.getElementUtils().getTypeElement(name);
    if (loaded == null || canBeRedefined(loaded, components.size())) {
      return Way.WRITE;
    }
    // Only a source has comments. Components at the same places in the text are taken for the same.
    boolean fromSource = environment.getElementUtils().getDocComment(loaded) != null;
    if (fromSource && sameText) {
      return Way.WRITE;
    }
    if (!fromSource && hasComponents(loaded, components)) {
      if (classFile == null) {
        return Way.WRITE_SOURCE_ONLY;
      } else if (source == null || sameText) {
        restore(classFile);
        return Way.KEEP;
      }
    }
    hidden.remove(classFile);
    if (source != null && SourceFile.isGenerated(earlierText)) {
      Files.delete(source);
    }
    return (fromSource ? source : classFile) == null ? Way.CHANGE_PATH : Way.COMPILE_AGAIN;
  }

  /** Puts the hidden classes back, since javac may stop before it writes their successors. */
  void restoreAll() throws IOException {
    for (Path classFile : List.copyOf(hidden.keySet())) {
      restore(classFile);
    }
  }

  private void hide(Path classFile) throws IOException {
    hidden.put(
        classFile, new Hidden(Files.readAllBytes(classFile), Files.getLastModifiedTime(classFile)));
    Files.delete(classFile);
  }

  private void restore(Path classFile) throws IOException {
    Hidden earlier = hidden.remove(classFile);
    if (earlier != null) {
      Files.setLastModifiedTime(Files.write(classFile, earlier.bytes()), earlier.modified());
    }
  }

  private static boolean canBeRedefined(TypeElement loaded, int componentCount) {
    boolean replaces = Runtime.version().feature() >= FIRST_JDK_THAT_REPLACES_COMPONENTS;
    return loaded.getRecordComponents().size() <= (replaces ? componentCount : 0);
  }

  private static boolean hasComponents(TypeElement loaded, List<String> components) {
    // javac puts no space after the comma between type arguments.
    return loaded.getRecordComponents().stream()
        .map(component -> component.asType() + " " + component.getSimpleName())
        .toList()
        .equals(components.stream().map(component -> component.replace(", ", ",")).toList());
  }

  private static @Nullable Path existing(@Nullable Path file) {
    return file != null && Files.isRegularFile(file) ? file : null;
  }
}
