package org.chr4j.solvers.model;

/** Which solver is behind a model. Both give the same solutions. */
public enum Propagation {
  /** {@link org.chr4j.solvers.Bounds}: arithmetic moves only the least and greatest values. */
  BOUNDS,
  /** {@link org.chr4j.solvers.Domain}: also single values, at more work for each step. */
  DOMAIN
}
