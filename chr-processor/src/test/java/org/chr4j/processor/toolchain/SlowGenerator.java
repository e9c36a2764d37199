package org.chr4j.processor.toolchain;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Someone else's processor, which takes two rounds to supply its types. */
@SupportedAnnotationTypes("com.acme.Generate")
public final class SlowGenerator extends AbstractProcessor {
  private int rounds;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    rounds++;
    if (rounds == 1) {
      write("Early", "public class Early {}");
    } else if (rounds == 2) {
      write("Late", "public record Late(int size) { public static final int LEAST = 2; }");
      write(
          "LateBase", "public class LateBase { public static int twice(int n) { return 2 * n; } }");
      write(
          "LateRules",
          """
          @org.chr4j.annotations.Constraint("seen(int n)")
          @org.chr4j.annotations.Rule("seen(0) <=> fail")
          public class LateRules {}
          """);
    }
    return false;
  }

  private void write(String name, String text) {
    try (Writer out = processingEnv.getFiler().createSourceFile("com.acme." + name).openWriter()) {
      out.write("package com.acme; " + text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
