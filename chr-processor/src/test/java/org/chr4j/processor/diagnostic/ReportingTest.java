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
        .isEqualTo(
            "line 3 of the text: [UNKNOWN_GOAL] unknown constraint or method paht/2; did you mean path/2?");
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
  void aBuiltInThatMeansSomethingElseIsNotSuggested() {
    Compilation compilation =
        Sources.compile(
            """
            @Constraint("c(long n), t/1")
            @Rule("t(X) <=> is_dict(X), nonground(X)")
            @Rule("c(N) <=> c(sort(N)), c(N : 2)")
            public class A {}
            """);
    assertThat(compilation).hadErrorCount(4);
    assertThat(Sources.summary(compilation).toString()).doesNotContain("did you mean");
  }

  @Test
  void aTextThatEndsTooSoonIsBlamedOnItsLastLine() {
    Compilation compilation =
        Sources.compile(
            """
            @Constraint("c/1")
            @Rule(\"""
                c(0) <=> true.

                c(1) <=> c(0
                \""")
            public class A {}
            """);
    assertThat(tags(compilation)).containsExactly("A.java:2: line 3 of the text: [SYNTAX]");
  }

  @Test
  void whatOnlyResemblesAMistakeDrawsNoWarning() {
    Compilation compilation =
        Sources.compile(
            """
            @Constraint("t/1, c(long n), o(Object o), e(Grade g), k(Entity e), w(Later<java.util.Date> w)")
            @Constraint("v(java.math.BigDecimal d, java.math.BigInteger i, java.util.List<String> l)")
            @Rule("e(A) ==> t(A)")
            @Rule("c(TOP) ==> t(TOP)")
            @Rule("c(N) ==> M = N + 1, t(M), o(M), K is M, c(K)")
            @Rule("t(X) ==> (X > 0 -> M = f(X), t(M) ; M = X, c(M))")
            public class A {
              public enum Grade { A, TOP; public void setNote(String note) {} }
              public interface Later<T> { T get(); }
              public static class Entity { public int n; public void setN(int n) {} }
            }
            """);
    assertThat(compilation).succeededWithoutWarnings();
  }

  @Test
  void aWarningIsSilencedOnItsRecordOrOnAnOuterClass() {
    Compilation compilation =
        Sources.compile(
            """
            @SuppressWarnings("chr:ARRAY_ARGUMENT")
            public class A {
              public static class Inner {
                @Constraint public record Bytes(byte[] bytes) {}
                @SuppressWarnings("chr:MUTABLE_ARGUMENT")
                @Constraint public record From(Date day) {}
                @Constraint public record Until(Date day) {}
              }
            }
            """);
    assertThat(tags(compilation)).containsExactly("A.java:7: [MUTABLE_ARGUMENT]");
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
