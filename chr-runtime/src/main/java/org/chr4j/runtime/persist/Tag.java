package org.chr4j.runtime.persist;

/**
 * The instructions of which a term is written, for a machine with a stack: parts come before the
 * whole. Their order belongs to the format, so new ones go at the end.
 */
enum Tag {
  INTEGER,
  ATOM,
  TEXT,
  REAL,
  NIL,
  /** A variable that has occurred, by its number. */
  VARIABLE,
  /** A variable of the handler: its id, whether Java made it, and its name if it has one. */
  NEW_CELL,
  /** A variable of no handler: of a clause that is data, or one that closes a cycle. */
  NEW_LOOSE,
  /** Starts a term of several instructions, which {@link #END} ends. */
  BEGIN,
  END,
  COMPOUND,
  /** Binds the variable below the top to the top, which goes. */
  BIND,
  /** Gives the top the next number, for {@link #SHARED}. */
  KEEP,
  SHARED,
  /** Makes a term of the Java value on top. */
  WRAP,
  /** A codec, and how many parts it joins. */
  VALUE,
  NULL,
  LONG,
  INT,
  DOUBLE,
  STRING,
  BOOLEAN,
  /** Puts a kept part in place of the top, which is the same cycle unrolled once. */
  INSTEAD
}
