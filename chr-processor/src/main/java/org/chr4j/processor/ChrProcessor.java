package org.chr4j.processor;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.chr4j.processor.check.Checker;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.emit.SourceFile;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.read.AnnotatedClass;
import org.chr4j.processor.read.Javac;
import org.chr4j.processor.read.Origins;
import org.chr4j.runtime.engine.Declares;

/**
 * Compiles the rules on annotated classes. It takes {@code -Achr.optimize=false}, which turns the
 * optimisations off, {@code -Achr.skip=Pass,...}, which turns some off, and {@code -Achr.explain},
 * which prints each occurrence's plan.
 */
@AutoService(Processor.class)
public final class ChrProcessor extends AbstractProcessor {

  private static final String CHANGE_PATH = "take that build off the class path and source path";

  static {
    // JavaType and its records initialise each other, which two threads must not start at once.
    Objects.requireNonNull(JavaType.TERM);
  }

  /** By name, since a compiler may replace its elements between rounds. */
  private final Set<String> waiting = new TreeSet<>();

  private FileClaims claims;
  private EarlierRecords earlierRecords;

  private final Observer observer;

  /** Sees the rules of each class that has no error, for tools that reason about them. */
  public interface Observer {
    /** Takes the rules in the class's first mode. The checker works only while javac runs. */
    void checked(RuleSet rules, Checker checker);
  }

  /** Called by the compiler. */
  public ChrProcessor() {
    this((rules, checker) -> {});
  }

  /** Makes a processor that a tool watches. */
  @SuppressWarnings("NullAway.Init") // The compiler calls init first.
  public ChrProcessor(Observer observer) {
    this.observer = observer;
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    claims = new FileClaims(environment);
    earlierRecords = new EarlierRecords(environment);
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // The second is only claimed, lest javac warn that generated code has an unclaimed annotation.
    return Set.of("org.chr4j.annotations.*", Declares.class.getName());
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Settings.OPTIONS;
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      if (annotation.getQualifiedName().contentEquals(Declares.class.getName())) {
        continue;
      }
      for (TypeElement annotated :
          ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))) {
        waiting.add(AnnotatedClass.ownerOf(annotated).getQualifiedName().toString());
      }
    }
    waiting.forEach(claims::release);
    for (String name : List.copyOf(waiting)) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
      if (type == null || compile(type, round.processingOver())) {
        waiting.remove(name);
      }
    }
    if (round.processingOver()) {
      restoreEarlierRecords();
    }
    return true;
  }

  /** Returns false if the class should wait for what other processors may still generate. */
  private boolean compile(TypeElement type, boolean lastRound) {
    Origins origins = new Origins();
    Problems problems = new Problems();
    AnnotatedClass source = new AnnotatedClass(processingEnv, type, origins);
    List<SourceFile> files = new ArrayList<>();
    try {
      problems.attempt(
          () ->
              files.addAll(
                  new Compilation(
                          source,
                          Settings.of(processingEnv.getOptions(), source.place()),
                          problems,
                          observer)
                      .run()));
    } catch (StackOverflowError tooDeep) {
      problems.add(Message.TOO_LARGE.at(source.place(), "a rule is nested too deeply to compile"));
    } catch (RuntimeException fault) {
      StackTraceElement[] trace = fault.getStackTrace();
      problems.add(
          Message.INTERNAL.at(
              source.place(), fault + (trace.length == 0 ? "" : " in " + trace[0])));
    }
    if (!lastRound
        && problems.inOrder().stream().anyMatch(problem -> problem.message().mayResolveLater())) {
      return false;
    }
    if (!files.isEmpty()) {
      problems.attempt(() -> write(files, source, type, problems));
    }
    origins.print(problems, processingEnv);
    return true;
  }

  private void write(
      List<SourceFile> files, AnnotatedClass source, TypeElement origin, Problems problems) {
    String name = files.get(0).qualifiedName();
    try {
      claims.claim(source, files);
      for (SourceFile file : files) {
        name = file.qualifiedName();
        switch (earlierRecords.prepare(file, origin)) {
          case WRITE -> create(file, origin);
          case KEEP -> {}
          case COMPILE_AGAIN ->
              problems.add(
                  Message.EARLIER_RECORD.at(
                      source.place(), name, "that one is now deleted, so compile again"));
          case CHANGE_PATH ->
              problems.add(Message.EARLIER_RECORD.at(source.place(), name, CHANGE_PATH));
          case WRITE_SOURCE_ONLY -> {
            create(file, origin);
            refuseToMakeClasses(name, origin);
          }
        }
      }
    } catch (IOException failure) {
      problems.add(
          Message.CANNOT_WRITE.at(source.place(), name, String.valueOf(failure.getMessage())));
    }
  }

  private void refuseToMakeClasses(String record, TypeElement origin) {
    Origins origins = new Origins();
    Problems problems = new Problems();
    problems.add(Message.EARLIER_RECORD.at(origins.place(origin, null), record, CHANGE_PATH));
    Javac.beforeAnalysis(processingEnv, () -> origins.print(problems, processingEnv));
  }

  private void create(SourceFile file, TypeElement origin) throws IOException {
    try (Writer writer =
        processingEnv.getFiler().createSourceFile(file.qualifiedName(), origin).openWriter()) {
      writer.write(file.text());
    }
  }

  private void restoreEarlierRecords() {
    try {
      earlierRecords.restoreAll();
    } catch (IOException failure) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              "[" + Message.CANNOT_WRITE + "] cannot write " + failure.getMessage());
    }
  }
}
