package org.chr4j.processor.toolchain;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.eclipse.jdt.core.compiler.batch.BatchCompiler;

/** A user's folder of sources, compiled from a command line. */
record Project(Path root) {
  Path sources() {
    return root.resolve("src");
  }

  Path classes() {
    return root.resolve("classes");
  }

  Path generated() {
    return root.resolve("generated");
  }

  /** Writes a file of the package {@code com.acme}; a class gets its package and imports. */
  Project with(String name, String text) throws IOException {
    if (name.endsWith(".java")) {
      write(
          sources().resolve("com/acme/" + name),
          "package com.acme; import org.chr4j.annotations.*; " + text);
    } else {
      write(classes().resolve("com/acme/" + name), text);
    }
    return this;
  }

  /** Adds a handler whose rules are in a file. */
  Project withRuleFile(String name, String rules) throws IOException {
    return with(name + ".java", "@RuleFile(\"" + name + ".chr\") public class " + name + " {}")
        .with(name + ".chr", rules);
  }

  /** Adds the class that {@link #run} calls, given the statements that return its result. */
  Project withMain(String statements) throws IOException {
    return with(
        "Main.java",
        "public class Main { public static Object result() { "
            + statements
            + " } public static void main(String[] args) { System.out.println(result()); } }");
  }

  static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /** Returns a command line with the options, the output folders and all sources. */
  List<String> arguments(String... options) throws IOException {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", Files.createDirectories(classes()).toString()));
    arguments.addAll(List.of("-s", Files.createDirectories(generated()).toString()));
    files(sources()).forEach(file -> arguments.add(file.toString()));
    return arguments;
  }

  /** As {@link #arguments}, with chr4j and the earlier output on the class path as in Maven. */
  List<String> classPathArguments(String... options) throws IOException {
    List<String> arguments = arguments(options);
    if (!arguments.contains("-processorpath")) {
      arguments.addAll(0, List.of("-processorpath", Locations.PROCESSOR));
    }
    // Eclipse's compiler forgets the processor path if the class path comes after it.
    arguments.addAll(0, List.of("-cp", Locations.join(classes(), Locations.LIBRARIES)));
    return arguments;
  }

  Outcome javac(String... options) throws IOException {
    return javac(classPathArguments(options));
  }

  static Outcome javac(List<String> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    int status =
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(writer, writer, arguments.toArray(String[]::new));
    return new Outcome(status, output.toString());
  }

  Outcome ecj(String... options) throws IOException {
    List<String> arguments = classPathArguments(options);
    // The sources import org.chr4j.annotations.* whether they need it or not.
    arguments.addAll(0, List.of("-17", "-warn:-unusedImport"));
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output);
    boolean compiled =
        BatchCompiler.compile(arguments.toArray(String[]::new), writer, writer, null);
    return new Outcome(compiled ? 0 : 1, output.toString());
  }

  /** Returns what the compiled main class computes. */
  Object run() throws IOException, ReflectiveOperationException {
    URL[] path = {classes().toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, Project.class.getClassLoader())) {
      return loader.loadClass("com.acme.Main").getMethod("result").invoke(null);
    }
  }

  /** Returns the generated sources by their relative paths. */
  Map<String, String> generatedSources() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Path file : files(generated())) {
      texts.put(generated().relativize(file).toString(), Files.readString(file));
    }
    return texts;
  }

  static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).sorted().toList();
    }
  }
}
