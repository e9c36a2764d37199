package org.chr4j.samples.unionfind;

/**
 * A one-to-one relation between two elements, to label the arcs of {@link Generalised}. An order
 * such as "less than" will not do: a tree keeps too few arcs to recover it from.
 *
 * <p>Implementations are immutable values, and one problem uses one implementation.
 */
public interface Relation {
  /** Returns the relation of X to Z, given this of X to Y and the next of Y to Z. */
  Relation compose(Relation next);

  /** Returns the relation of Y to X, given this of X to Y. */
  Relation invert();

  /** Returns whether this is equality. */
  boolean isIdentity();

  /** Returns whether an element related to itself by this has exactly one possible value. */
  default boolean determines() {
    return false;
  }

  /**
   * Returns the relation of that one value to the constant {@value Generalised#ONE}, such that it
   * is the identity if the value is that constant, and otherwise {@link #determines} nothing.
   */
  default Relation solved() {
    throw new IllegalStateException(this + " determines no value");
  }
}
