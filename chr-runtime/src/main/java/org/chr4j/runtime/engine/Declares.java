package org.chr4j.runtime.engine;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lists a generated handler's constraints for the compilation of a handler that uses it, which may
 * not see its rule files. Published jars hold this annotation, so its form can only be added to.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Declares {
  /**
   * The constraints in the order of their declarations. Each is its name, unquoted, and the simple
   * names of its arguments' erased types, as in {@code "edge(Term, long)"} or {@code "stop()"}.
   */
  String[] value();
}
