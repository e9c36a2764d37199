package org.chr4j.runtime.trace;

import java.util.List;
import java.util.StringJoiner;

/**
 * Why a rule does not fire on the present store. {@link #toString} explains it in a few lines.
 *
 * @param rule the rule's name
 * @param propagation whether the rule keeps all its heads, and so fires once on each match
 * @param nearest up to five of the matches that lack the fewest heads, the nearest first
 * @param exhaustive false if the store was too large to try every combination
 */
public record WhyNot(
    String rule, boolean propagation, List<NearMatch> nearest, boolean exhaustive) {
  /** Returns whether some constraints match all heads and pass the guard. */
  public boolean everythingMatches() {
    return !nearest.isEmpty() && nearest.get(0).obstacle() == NearMatch.Obstacle.NONE;
  }

  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n  ");
    lines.add(rule + verdict());
    nearest.forEach(match -> lines.add(match.toString()));
    if (!exhaustive) {
      lines.add("(the search was cut short, so there may be nearer matches)");
    }
    return lines.toString();
  }

  private String verdict() {
    if (!everythingMatches()) {
      return exhaustive ? " cannot fire:" : " cannot fire on the matches tried:";
    }
    String pending = "the head that came last is passive, or a failure stopped the run:";
    return propagation
        ? " matches, but a propagation fires once on each match. It has fired, unless " + pending
        : " matches but has not been tried on this match. Perhaps " + pending;
  }
}
