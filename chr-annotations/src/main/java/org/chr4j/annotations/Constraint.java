package org.chr4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a constraint. The handler gets a method of the same name that tells it, and one that
 * returns a snapshot of it from the store.
 *
 * <p>On the class that holds the rules, the declaration is given as text. On a record nested in
 * that class, the record's components are the arguments, which allows imported and generic types,
 * and reading the store returns that record.
 *
 * <pre><code>
 * &#64;Constraint("leq/2")
 * &#64;Constraint("edge(String from, String to, long weight)")
 * public class Shop {
 *   &#64;Constraint
 *   public record Order(Customer buyer, List&lt;Line&gt; lines) {}
 * }
 * </code></pre>
 *
 * <p>A {@code Term} argument may hold logical variables. An argument of any other type is ground,
 * is compared with {@code equals}, and must not be changed while it is in the store.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Constraints.class)
public @interface Constraint {
  /**
   * The declaration: {@code name/arity} if every argument is a {@code Term}, or else {@code
   * name(Type parameter, ...)}. A type is a primitive, {@code Term}, a class of {@code java.lang}
   * or of the same package, a nested class, or a qualified name. Left out on a record.
   */
  String value() default "";
}
