package org.chr4j.runtime.image;

/** Saves and restores the state of one mode. The caller has access, and no scope is open. */
public interface Image {
  /** Writes the state, and leaves it as it is. */
  void save(Catalogue catalogue, StateWriter out);

  /**
   * Reads a state into empty stores, atomically.
   *
   * @param clock the time on the trail of the saved handler
   */
  void restore(Fit fit, long clock, StateReader in);
}
