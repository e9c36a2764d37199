package org.chr4j.benchmarks.adaptive;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

/** Which nodes reach which. */
@Handler(modes = Mode.ADAPTIVE)
@Rule("duplicate @ route(X, Y) \\ route(X, Y) <=> true")
@Rule("direct    @ link(X, Y) ==> route(X, Y)")
@Rule("indirect  @ link(X, Y), route(Y, Z) ==> route(X, Z)")
public final class Network {
  /** An edge. */
  @Constraint
  public record Link(int source, int target) {}

  /** A path of one edge or more. */
  @Constraint
  public record Route(int source, int target) {}

  private Network() {}
}
