package org.chr4j.processor.diagnostic;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.chr4j.processor.ChrProcessor;

/** Compiles small classes in memory, with every warning on. */
public final class Sources {
  private static final String IMPORTS =
      "import java.util.*; import org.chr4j.annotations.*; import org.chr4j.runtime.term.*; ";

  private Sources() {}

  /** Makes a source file. Its header shares the first line, so the text's line numbers hold. */
  public static JavaFileObject file(String qualifiedName, String text) {
    int dot = qualifiedName.lastIndexOf('.');
    String header = dot < 0 ? "" : "package " + qualifiedName.substring(0, dot) + "; ";
    return JavaFileObjects.forSourceString(qualifiedName, header + IMPORTS + text);
  }

  /** Compiles the class {@code p.A}. */
  public static Compilation compile(String text) {
    return compile(file("p.A", text));
  }

  /** Compiles files together. */
  public static Compilation compile(JavaFileObject... files) {
    return javac(List.of(new ChrProcessor())).compile(files);
  }

  /** Returns a compiler with these processors and further options. */
  public static Compiler javac(List<? extends Processor> processors, String... options) {
    List<String> all = new ArrayList<>(List.of(options));
    all.add("-Xlint:all,-processing");
    return Compiler.javac().withProcessors(processors).withOptions(all);
  }

  /** Returns the first line of each diagnostic, as in {@code A.java:3: [SYNTAX] ...}. */
  public static List<String> summary(Compilation compilation) {
    return compilation.diagnostics().stream().map(Sources::summary).toList();
  }

  private static String summary(Diagnostic<? extends JavaFileObject> diagnostic) {
    String file = diagnostic.getSource() == null ? "" : diagnostic.getSource().getName();
    String text = diagnostic.getMessage(Locale.ROOT).lines().findFirst().orElse("");
    return file.replaceFirst(".*/", "") + ":" + diagnostic.getLineNumber() + ": " + text;
  }
}
