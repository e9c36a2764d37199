package org.chr4j.processor.plan;

/** How the constraints of one kind are kept. */
public enum Layout {
  /** An object each, linked into a list and into the chain of each index. */
  NODES,
  /** Rows of integers in order of age, with no index. */
  LISTED_ROWS,
  /** Rows of integers in the slots of their only index. */
  KEYED_ROWS,
  /** The same, where no two constraints have the same key. */
  UNIQUE_ROWS
}
