package org.chr4j.solvers.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** The {@link Signatures} of each type. As text, a type's name heads its indented lines. */
record Api(SortedMap<String, SortedSet<String>> linesByType) {
  /** Reads sources, not classes, because their Javadoc says what is for users. */
  static Api ofSources(List<Path> roots) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path root : roots) {
      try (Stream<Path> all = Files.walk(root)) {
        all.filter(file -> file.getFileName().toString().matches("\\w+\\.java"))
            .forEach(files::add);
      }
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, null, UTF_8)) {
      var sources = manager.getJavaFileObjectsFromPaths(files);
      JavacTask task =
          (JavacTask) javac.getTask(null, manager, null, List.of("-proc:none"), null, sources);
      List<String> names = new ArrayList<>();
      for (var unit : task.parse()) {
        String file = Path.of(unit.getSourceFile().toUri()).getFileName().toString();
        names.add(unit.getPackageName() + "." + file.replace(".java", ""));
      }
      List<TypeElement> types = names.stream().map(task.getElements()::getTypeElement).toList();
      return new Api(new Signatures(task.getElements(), task.getTypes()).of(types));
    }
  }

  static Api parse(String text) {
    SortedMap<String, SortedSet<String>> linesByType = new TreeMap<>();
    SortedSet<String> current = new TreeSet<>();
    for (String line : text.lines().toList()) {
      if (line.startsWith(" ")) {
        current.add(line.strip());
      } else if (!line.isEmpty()) {
        current = linesByType.computeIfAbsent(line, type -> new TreeSet<>());
      }
    }
    return new Api(linesByType);
  }

  /** Returns the lines that the other lacks, each after the name of its type. */
  List<String> missingFrom(Api other) {
    List<String> missing = new ArrayList<>();
    linesByType.forEach(
        (type, lines) ->
            lines.stream()
                .filter(
                    line -> !other.linesByType.getOrDefault(type, new TreeSet<>()).contains(line))
                .forEach(line -> missing.add(type + ": " + line)));
    return missing;
  }

  String text() {
    List<String> blocks = new ArrayList<>();
    linesByType.forEach(
        (type, lines) -> blocks.add(type + "\n  " + String.join("\n  ", lines) + "\n"));
    return String.join("\n", blocks);
  }
}
