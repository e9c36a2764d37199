package org.chr4j.benchmarks.edits;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Which nodes of a graph with cycles no source reaches. */
@Handler(modes = Mode.ADAPTIVE)
@Rule(
    """
    once   @ reached(X) \\ reached(X) <=> true.
    source @ source(X) ==> reached(X).
    step   @ reached(X), link(_, X, Y) ==> reached(Y).
    cut    @ node(X), absent(reached(X)) ==> cutOff(X).
    """)
public final class Outages {
  /** A vertex. */
  @Constraint
  public record Node(int id) {}

  /** A node where paths start. */
  @Constraint
  public record Source(int node) {}

  /** An edge. */
  @Constraint
  public record Link(int id, int start, int target) {}

  /** A node on a path from a source. */
  @Constraint
  public record Reached(int node) {}

  /** A node on no such path. */
  @Constraint
  public record CutOff(int node) implements Verdict {
    @Override
    public long weight() {
      return node + 1L;
    }
  }

  private Outages() {}
}
