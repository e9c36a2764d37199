package org.chr4j.processor.diagnostic;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static com.google.testing.compile.CompilationSubject.assertThat;

import com.google.testing.compile.Compilation;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.tools.JavaFileObject;
import org.chr4j.processor.ChrProcessor;
import org.chr4j.processor.diagnostic.Cases.Case;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Provokes every message of the catalogue, and checks its severity, text, file and line. */
class MessagesTest {
  private static final JavaFileObject SOUND =
      Sources.file("p.A", "@Constraint(\"c/1\")\n@Rule(\"c(0) <=> true\")\npublic class A {}");

  static List<Case> cases() throws IOException {
    return Cases.read(MessagesTest.class, "messages.txt");
  }

  @ParameterizedTest
  @MethodSource("cases")
  void isReportedOnceOnItsLine(Case example) {
    String[] heading = example.heading().split(" ", 2);
    Message message = Message.valueOf(heading[0]);
    long line = example.source().lines().takeWhile(text -> !text.endsWith("//!")).count() + 1;
    Compilation compilation = Sources.compile(example.source());

    // A rule that competes with an earlier one is also dead.
    boolean competes = message.name().contains("CONFLUEN");
    var found =
        compilation.diagnostics().stream()
            .filter(each -> !competes || !each.getMessage(Locale.ROOT).contains("NEVER_FIRES"))
            .toList();
    assertThat(found).hasSize(1);
    var only = found.get(0);
    assertThat(only.getMessage(Locale.ROOT)).startsWith("[" + message + "] ");
    assertThat(only.getMessage(Locale.ROOT)).contains(heading[1]);
    assertThat(only.getKind().name()).isEqualTo(message.severity().name());
    assertThat(only.getSource().getName()).endsWith("A.java");
    assertThat(only.getLineNumber()).isEqualTo(line);
  }

  static Stream<Case> warnings() throws IOException {
    return cases().stream()
        .filter(example -> Message.valueOf(tag(example)).severity() == Message.Severity.WARNING);
  }

  private static String tag(Case example) {
    return example.heading().split(" ", 2)[0];
  }

  @ParameterizedTest
  @MethodSource("warnings")
  void aWarningIsSilencedOnTheClass(Case example) {
    String silence = "@SuppressWarnings({\"unused\", \"chr:" + tag(example) + "\"}) ";
    Compilation compilation = Sources.compile(silence + example.source());
    assertThat(compilation).succeeded();
    assertThat(Sources.summary(compilation).toString()).doesNotContain(tag(example));
  }

  @Test
  void everyMessageHasATest() throws IOException {
    Set<Message> tested = EnumSet.of(Message.PLAN, Message.CANNOT_WRITE, Message.INTERNAL);
    cases().forEach(example -> tested.add(Message.valueOf(tag(example))));
    // These need files on a disk, and have their tests in the package toolchain.
    tested.addAll(List.of(Message.EARLIER_RECORD, Message.RULES_REORDERED));
    // So does this one, in RuleFileTest.
    tested.add(Message.UNDEFINED_PREDICATE);
    assertWithMessage("add a case to messages.txt")
        .that(tested)
        .containsExactlyElementsIn(Message.values());
  }

  @Test
  void plansAreNotes() {
    assertThat(Sources.javac(List.of(new ChrProcessor()), "-Achr.explain=true").compile(SOUND))
        .hadNoteContaining("[PLAN] AHandler")
        .inFile(SOUND)
        .onLine(3);
  }

  @Test
  void anOptionTakesATruthValue() {
    assertThat(Sources.javac(List.of(new ChrProcessor()), "-Achr.optimize=no").compile(SOUND))
        .hadErrorContaining("[BAD_HANDLER_OPTION] -Achr.optimize takes true or false, not no");
  }

  @Test
  void aFileThatCannotBeWrittenIsNamed() {
    assertThat(
            Sources.javac(List.of(new WithFailingFiler(new IOException("disk full"))))
                .compile(SOUND))
        .hadErrorContainingMatch("\\[CANNOT_WRITE\\] cannot write p\\.a\\.\\w+: disk full")
        .inFile(SOUND)
        .onLine(3);
  }

  @Test
  void aFaultOfTheCompilerIsAnErrorOnTheClass() {
    Processor faulty = new WithFailingFiler(null);
    assertThat(
            Sources.javac(List.of(faulty))
                .compile(Sources.file("p.A", "@RuleFile(\"a.chr\")\npublic class A {}")))
        .hadErrorContaining("[INTERNAL] chr4j failed on this class")
        .inFile(Sources.file("p.A", ""))
        .onLine(2);
  }

  /** Runs the processor with a filer that throws, or without a failure, with none to be had. */
  private static final class WithFailingFiler extends AbstractProcessor {
    private final ChrProcessor real = new ChrProcessor();
    private final IOException failure;

    WithFailingFiler(IOException failure) {
      this.failure = failure;
    }

    @Override
    public synchronized void init(ProcessingEnvironment environment) {
      super.init(environment);
      real.init(
          proxy(
              ProcessingEnvironment.class,
              (self, method, arguments) ->
                  method.getName().equals("getFiler")
                      ? filer()
                      : method.invoke(environment, arguments)));
    }

    private Filer filer() {
      if (failure == null) {
        throw new IllegalStateException("no filer");
      }
      return proxy(
          Filer.class,
          (self, method, arguments) -> {
            throw failure;
          });
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
      return type.cast(
          Proxy.newProxyInstance(
              MessagesTest.class.getClassLoader(), new Class<?>[] {type}, handler));
    }

    @Override
    public Set<String> getSupportedAnnotationTypes() {
      return real.getSupportedAnnotationTypes();
    }

    @Override
    public SourceVersion getSupportedSourceVersion() {
      return real.getSupportedSourceVersion();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
      return real.process(annotations, round);
    }
  }
}
