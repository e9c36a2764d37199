package org.chr4j.processor.diagnostic;

import static com.google.common.truth.Truth.assertThat;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.chr4j.processor.ChrProcessor;
import org.junit.jupiter.api.Test;

/** Where, when and in what form problems reach the user. */
class ReportingTest {
  @Test
  void allErrorsComeAtOnceEachOnItsOwnAnnotation() {
    Compilation compilation =
        Sources.compile(
            """
            @Constraint("c(long n)")
            @Constraint("d(Strng s)")
            @Rule("c(0) <=> true")
            @Rule("c(N) <=> c(N")
            @SuppressWarnings("unused")
            @org.chr4j.annotations.Rule("c(N) <=> c(N, N), c(M)")
            @Rule("d(_) <=> true")
            public class A {}
            """);
    assertThat(tags(compilation))
        .containsExactly(
            "A.java:2: [UNKNOWN_TYPE]",
            "A.java:4: [SYNTAX]",
            "A.java:6: [WRONG_ARITY]",
            "A.java:6: [NOT_RANGE_RESTRICTED]")
        .inOrder();
  }

  @Test
  void aWrittenContainerKeepsItsLines() {
    Compilation compilation =
        Sources.compile(
            """
            @Constraint("c(long n)")
            @Rules({
              @Rule("c(0) <=> true"),
              @Rule("c(N) <=> true")
            })
            public class A {}
            """);
    assertThat(tags(compilation)).containsExactly("A.java:4: [SINGLETON_VARIABLE]");
  }

  @Test
  void theCaretStandsUnderTheFault() {
    Compilation compilation =
        Sources.compile(
            """
            @Constraint("edge/2, path/2")
            @Rule(\"""
                first @ edge(X, Y) ==> path(X, Y).
                next  @ edge(X, Y), path(Y, Z)
                    ==> paht(X, Z).
                \""")
            public class A {}
            """);
    List<String> lines = compilation.errors().get(0).getMessage(Locale.ROOT).lines().toList();
    assertThat(lines.get(0))
        .isEqualTo("[UNKNOWN_GOAL] unknown constraint or method paht/2; did you mean path/2?");
    assertThat(String.join("\n", lines.subList(1, lines.size())).stripIndent())
        .isEqualTo(
            """
            next  @ edge(X, Y), path(Y, Z)
                ==> paht(X, Z).
                    ^~~~~~~~~~\
            """);
  }

  @Test
  void aFarNameIsNotSuggested() {
    Compilation compilation =
        Sources.compile(
            "@Constraint(\"edge/2\") @Rule(\"vertex(X, X) <=> true\") public class A {}");
    assertThat(Sources.summary(compilation))
        .containsExactly("A.java:1: [UNKNOWN_CONSTRAINT] unknown constraint vertex/2");
  }

  @Test
  void aProblemOfSeveralModesIsReportedOnce() {
    Compilation compilation =
        Sources.compile(
            """
            @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})
            @Constraint("c/1")
            @Rule("c(X) ==> c(X, X)")
            public class A {}
            """);
    assertThat(tags(compilation)).containsExactly("A.java:3: [WRONG_ARITY]");
  }

  @Test
  void oneBadClassDoesNotStopTheOthers() {
    Compilation compilation =
        Sources.javac(List.of(new ChrProcessor()), "-Achr.explain=true")
            .compile(
                Sources.file("p.A", "@Constraint(\"c/1\") @Rule(\"c(\") public class A {}"),
                Sources.file(
                    "p.B", "@Constraint(\"c/1\") @Rule(\"c(0) <=> true\") public class B {}"),
                Sources.file(
                    "p.C", "@Constraint(\"c/1\") @Rule(\"d(0) <=> true\") public class C {}"));
    assertThat(tags(compilation))
        .containsExactly(
            "A.java:1: [SYNTAX]", "B.java:1: [PLAN]", "C.java:1: [UNKNOWN_CONSTRAINT]");
  }

  @Test
  void aWarningIsSilencedByItsNameAlone() {
    Compilation compilation =
        Sources.compile(
            """
            @SuppressWarnings("chr:SINGLETON_VARIABLE")
            @Constraint("c(int[] xs)")
            @Rule("c(X) <=> true")
            public class A {}
            """);
    assertThat(tags(compilation)).containsExactly("A.java:2: [ARRAY_ARGUMENT]");
  }

  @Test
  void anErrorCannotBeSilenced() {
    assertThat(Sources.compile("@SuppressWarnings(\"chr:SYNTAX\") @Rule(\"c(\") public class A {}"))
        .hadErrorContaining("[SYNTAX]");
  }

  @Test
  void aTypeFromAnotherProcessorIsWaitedFor() {
    Compilation compilation =
        Sources.javac(List.of(new WritesLate(), new ChrProcessor()))
            .compile(
                Sources.file(
                    "p.A",
                    "@Constraint(\"c(Late x)\") @Rule(\"c(X) <=> X.n() > 0 | true\") public class A {}"));
    assertThat(compilation).succeededWithoutWarnings();
    assertThat(compilation).generatedSourceFile("p.a.AHandler");
  }

  private static List<String> tags(Compilation compilation) {
    return Sources.summary(compilation).stream()
        .map(line -> line.replaceFirst("\\] .*", "]"))
        .toList();
  }

  @SupportedAnnotationTypes("*")
  private static final class WritesLate extends AbstractProcessor {
    private boolean done;

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      if (!done) {
        done = true;
        try (Writer out = processingEnv.getFiler().createSourceFile("p.Late").openWriter()) {
          out.write("package p; public record Late(int n) {}");
        } catch (IOException failure) {
          throw new UncheckedIOException(failure);
        }
      }
      return false;
    }
  }
}
