package org.chr4j.processor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.TypeElement;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.emit.SourceFile;
import org.chr4j.processor.read.AnnotatedClass;
import org.chr4j.processor.read.Origins;

/**
 * Keeps two classes from generating the same file. It asks only who wrote the files that a class is
 * about to write, in this build or an earlier one, so the answer does not depend on which classes
 * an incremental build compiles together. Case is ignored, as some file systems ignore it.
 */
final class FileClaims {
  private final ProcessingEnvironment environment;
  private final Map<String, String> originByFile = new HashMap<>();
  private final Set<String> rebuilt = new HashSet<>();

  FileClaims(ProcessingEnvironment environment) {
    this.environment = environment;
  }

  /** Notes that a class is part of this build, so that its earlier files no longer count. */
  void release(String className) {
    rebuilt.add(className);
  }

  /** Takes all the files for a class, or rejects it. */
  void claim(AnnotatedClass source, List<SourceFile> files) throws IOException {
    Map<String, Path> earlier = earlierSources(files.get(0));
    for (SourceFile file : files) {
      String key = lowerCase(file.qualifiedName());
      String other = originByFile.get(key);
      if (other != null) {
        throw clash(other, source, file).reject();
      }
      Path path = earlier.get(key.substring(key.lastIndexOf('.') + 1) + ".java");
      other = path == null ? null : SourceFile.originOf(OutputFolders.text(path));
      if (other != null && !rebuilt.contains(other) && sharesPackage(other, source)) {
        throw clash(other, source, file)
            .and("if that file is only left over from an earlier build, clean the output")
            .reject();
      }
    }
    files.forEach(
        file -> originByFile.put(lowerCase(file.qualifiedName()), source.name().qualifiedName()));
  }

  private Map<String, Path> earlierSources(SourceFile inPackage) throws IOException {
    Path file = OutputFolders.source(environment.getFiler(), inPackage.qualifiedName());
    Path folder = file == null ? null : file.getParent();
    Map<String, Path> byName = new HashMap<>();
    if (folder != null && Files.isDirectory(folder)) {
      try (Stream<Path> entries = Files.list(folder)) {
        entries
            .filter(Files::isRegularFile)
            .forEach(entry -> byName.put(lowerCase(entry.getFileName().toString()), entry));
      }
    }
    return byName;
  }

  private boolean sharesPackage(String other, AnnotatedClass source) {
    TypeElement type = environment.getElementUtils().getTypeElement(other);
    return type != null
        && Compilation.packageOf(new AnnotatedClass(environment, type, new Origins()))
            .equals(Compilation.packageOf(source));
  }

  private static Problem clash(String other, AnnotatedClass source, SourceFile file) {
    return Message.PACKAGE_CLASH.at(
        source.place(), other, source.name().qualifiedName(), file.qualifiedName());
  }

  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
