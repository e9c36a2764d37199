package org.chr4j.runtime.labelling;

/** What a {@link Labelling} takes back when it meets a conflict. All three are complete. */
public enum Backtracking {
  /** The latest decision, whether or not it is to blame. */
  CHRONOLOGICAL,

  /** The latest decision that is to blame, and all that were made after it. */
  BACKJUMPING,

  /** The latest decision that is to blame, and no other. After Ginsberg, "Dynamic Backtracking". */
  DYNAMIC
}
