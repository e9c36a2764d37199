package org.chr4j.runtime.engine;

/** A constraint that can be shown to users as a record of type {@code R}. */
public interface HasRecord<R> {
  /** Returns its arguments under the present bindings. */
  R toRecord();
}
