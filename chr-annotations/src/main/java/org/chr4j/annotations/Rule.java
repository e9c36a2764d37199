package org.chr4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * States rules in the Prolog syntax of Constraint Handling Rules. Rules are tried in the order in
 * which they are written.
 *
 * <ul>
 *   <li>{@code name @ Heads <=> Guard | Body} replaces the heads by the body.
 *   <li>{@code name @ Heads ==> Guard | Body} keeps the heads and adds the body, once per match.
 *   <li>{@code name @ Kept \ Removed <=> Guard | Body} removes only the heads after the backslash,
 *       which is doubled in a Java string.
 * </ul>
 *
 * <p>The name and the guard are optional. Guards and bodies may call public methods of the
 * annotated class. Names and types are checked when the class is compiled.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Rules.class)
public @interface Rule {
  /** One rule, or several that each end with a period. */
  String value();
}
