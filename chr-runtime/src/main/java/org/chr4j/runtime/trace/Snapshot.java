package org.chr4j.runtime.trace;

import org.chr4j.runtime.term.Term;

/**
 * A constraint at one moment.
 *
 * @param number tells it from equal constraints, and stays when it is restored or its variables are
 *     bound
 * @param term has the bindings of that moment substituted; a variable that was unbound is the
 *     handler's own, so it shows later bindings
 * @param text how it read at that moment, shortened if it was very long
 */
public record Snapshot(long number, Term term, String text) {
  @Override
  public String toString() {
    return text + " #" + number;
  }
}
