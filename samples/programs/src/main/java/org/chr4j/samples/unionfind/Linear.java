package org.chr4j.samples.unionfind;

/** The relation {@code X = factor * Y + offset} between two rational numbers. */
public record Linear(Rational factor, Rational offset) implements Relation {
  public static final Linear IDENTITY = of(1, 0);

  /** Refuses the factor zero, with which the relation is not one-to-one. */
  public Linear {
    if (factor.equals(Rational.ZERO)) {
      throw new IllegalArgumentException("the factor of a linear relation cannot be zero");
    }
  }

  /** Returns the relation with these integer coefficients. */
  public static Linear of(long factor, long offset) {
    return new Linear(Rational.of(factor, 1), Rational.of(offset, 1));
  }

  /** Returns the X that belongs to a given Y. */
  public Rational at(Rational y) {
    return factor.times(y).plus(offset);
  }

  @Override
  public Linear compose(Relation next) {
    Linear inner = (Linear) next;
    return new Linear(factor.times(inner.factor), at(inner.offset));
  }

  @Override
  public Linear invert() {
    return new Linear(Rational.ONE.over(factor), Rational.ZERO.minus(offset).over(factor));
  }

  @Override
  public boolean isIdentity() {
    return equals(IDENTITY);
  }

  @Override
  public boolean determines() {
    return !factor.equals(Rational.ONE);
  }

  @Override
  public Linear solved() {
    Rational value = offset.over(Rational.ONE.minus(factor));
    return new Linear(Rational.ONE, value.minus(Rational.ONE));
  }

  /** Returns the paper's notation, {@code factor|offset}. */
  @Override
  public String toString() {
    return factor + "|" + offset;
  }
}
