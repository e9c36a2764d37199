package org.chr4j.processor;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problems;
import org.chr4j.processor.emit.SourceFile;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.read.AnnotatedClass;
import org.chr4j.processor.read.Origins;
import org.chr4j.runtime.engine.Declares;

/**
 * Compiles the rules on annotated classes. It takes {@code -Achr.optimize=false}, which turns the
 * analyses off, and {@code -Achr.explain=true}, which prints each occurrence's plan.
 */
@AutoService(Processor.class)
public final class ChrProcessor extends AbstractProcessor {
  private static final String OPTIMIZE = "chr.optimize";
  private static final String EXPLAIN = "chr.explain";

  static {
    // JavaType and its records initialise each other, which two threads must not start at once.
    Objects.requireNonNull(JavaType.TERM);
  }

  /** By name, since a compiler may replace its elements between rounds. */
  private final Set<String> waiting = new TreeSet<>();

  private final Map<String, String> classByPackage = new HashMap<>();

  /** Called by the compiler. */
  public ChrProcessor() {}

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    // The second is only claimed, lest javac warn that generated code has an unclaimed annotation.
    return Set.of("org.chr4j.annotations.*", Declares.class.getName());
  }

  @Override
  public Set<String> getSupportedOptions() {
    return Set.of(OPTIMIZE, EXPLAIN);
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
    for (String name : List.copyOf(waiting)) {
      TypeElement type = processingEnv.getElementUtils().getTypeElement(name);
      if (type == null || compile(type, round.processingOver())) {
        waiting.remove(name);
      }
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
                          option(OPTIMIZE, true, source),
                          option(EXPLAIN, false, source),
                          problems)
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
      problems.attempt(() -> write(files, source, type));
    }
    origins.print(problems, processingEnv);
    return true;
  }

  private boolean option(String name, boolean otherwise, AnnotatedClass source) {
    // An option without a value is on.
    String value = processingEnv.getOptions().getOrDefault(name, Boolean.toString(otherwise));
    if (value != null && !value.equals("true") && !value.equals("false")) {
      throw Message.BAD_HANDLER_OPTION
          .at(source.place(), "-A" + name + " takes true or false, not " + value)
          .reject();
    }
    return !"false".equals(value);
  }

  private void write(List<SourceFile> files, AnnotatedClass source, TypeElement origin) {
    String name = source.name().qualifiedName();
    String packageName = Compilation.packageOf(source);
    // Classes of the unnamed package share it, and clash only if their files do.
    List<String> claims =
        packageName.isEmpty()
            ? files.stream().map(SourceFile::qualifiedName).toList()
            : List.of("the package " + packageName);
    for (String claim : claims) {
      String other = classByPackage.putIfAbsent(claim, name);
      if (other != null) {
        throw Message.PACKAGE_CLASH.at(source.place(), other, name, claim).reject();
      }
    }
    for (SourceFile file : files) {
      try (Writer writer =
          processingEnv.getFiler().createSourceFile(file.qualifiedName(), origin).openWriter()) {
        writer.write(file.text());
      } catch (IOException failure) {
        throw Message.CANNOT_WRITE
            .at(source.place(), file.qualifiedName(), String.valueOf(failure.getMessage()))
            .reject();
      }
    }
  }
}
