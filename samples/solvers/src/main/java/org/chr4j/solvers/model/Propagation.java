package org.chr4j.solvers.model;

/** How much an equation between two variables concludes. Both give the same solutions. */
public enum Propagation {
  /** It moves only the least and greatest values. */
  BOUNDS,
  /** It also passes on single values, for ranges of up to 512, at more work for each step. */
  DOMAIN
}
