package org.chr4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Reads declarations and rules from a file in SWI-Prolog's {@code .chr} format.
 *
 * <p>The file is a resource in the package of the annotated class. It is looked for in the class
 * output (where Maven copies {@code src/main/resources}), then on the source path, then on the
 * class path. It is read at compile time only.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(RuleFiles.class)
public @interface RuleFile {
  /** The file's name, such as {@code "leq.chr"}. */
  String value();

  /**
   * Whether a call of an undefined predicate, in this file or one that it loads, is only a warning.
   * It is then an error if it is reached, as in Prolog.
   */
  boolean lenient() default false;
}
