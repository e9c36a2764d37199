package org.chr4j.processor.reasoning.theory;

import java.util.concurrent.atomic.AtomicLong;
import org.chr4j.processor.ir.Local;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** A variable that is never bound in place, so that states can share their terms. */
public final class Unknown extends Var {
  private static final AtomicLong CLOCK = new AtomicLong();

  private final Sort sort;

  /** Makes a variable that is younger than all others. */
  public Unknown(String name, Sort sort) {
    super(name, CLOCK.incrementAndGet());
    this.sort = sort;
  }

  /** Makes a variable for a local, which is anonymous if the checker introduced it. */
  static Unknown named(Local local, Sort sort) {
    return new Unknown(Character.isLowerCase(local.name().charAt(0)) ? "_" : local.name(), sort);
  }

  /** Returns the sort of a variable, and {@link Sort#TERM} for any other term. */
  public static Sort sortOf(Term term) {
    return term instanceof Unknown unknown ? unknown.sort : Sort.TERM;
  }
}
