package org.chr4j.processor.toolchain;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.Processor;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import org.chr4j.processor.ChrProcessor;

/** Runs the processor as Gradle does, in an environment that is not the compiler's own object. */
public final class WrappedProcessor extends AbstractProcessor {
  private final Processor processor = new ChrProcessor();
  private final UnaryOperator<Object> services;

  /** Takes what may replace each thing that the environment hands out, such as its filer. */
  public WrappedProcessor(UnaryOperator<Object> services) {
    this.services = services;
  }

  /** Answers the calls on a proxy. */
  public interface Calls {
    Object answer(Method method, Object[] arguments) throws ReflectiveOperationException;
  }

  /** Implements an interface. */
  public static <T> T proxy(Class<T> type, Calls calls) {
    return type.cast(
        Proxy.newProxyInstance(
            WrappedProcessor.class.getClassLoader(),
            new Class<?>[] {type},
            (self, method, arguments) -> {
              try {
                return calls.answer(method, arguments);
              } catch (InvocationTargetException thrown) {
                throw thrown.getCause();
              }
            }));
  }

  @Override
  public synchronized void init(ProcessingEnvironment environment) {
    super.init(environment);
    processor.init(
        proxy(
            ProcessingEnvironment.class,
            (method, arguments) -> services.apply(method.invoke(environment, arguments))));
  }

  @Override
  public Set<String> getSupportedAnnotationTypes() {
    return processor.getSupportedAnnotationTypes();
  }

  @Override
  public Set<String> getSupportedOptions() {
    return processor.getSupportedOptions();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return processor.getSupportedSourceVersion();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    return processor.process(annotations, round);
  }
}
