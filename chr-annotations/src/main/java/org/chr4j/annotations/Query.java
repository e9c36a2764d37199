package org.chr4j.annotations;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives plain and adaptive handlers a method that finds matches in the store, and changes nothing.
 *
 * <p>{@code @Query("bigLines(Order) :- line(Order, Item, Cents) | Cents > 100")} generates {@code
 * List<BigLinesMatch> bigLines(String order)}. The record has the other named variables, here
 * {@code item()} and {@code cents()}. After {@code :-} stands what a rule could have before its
 * body: heads, {@code absent}, {@code each}, aggregates and a guard.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Queries.class)
public @interface Query {
  /** One query, or several that each end with a period. */
  String value();
}
