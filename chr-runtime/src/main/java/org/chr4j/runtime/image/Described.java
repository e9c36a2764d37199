package org.chr4j.runtime.image;

/** A generated program that can be saved. */
public interface Described {
  /** Makes its description, which no other use of a handler needs. */
  Schema schema();
}
