package org.chr4j.samples.unionfind;

/** How two Booleans can be related. */
public enum Parity implements Relation {
  /** They are equal. */
  EQ,
  /** They differ. */
  NE;

  @Override
  public Parity compose(Relation next) {
    return this == (Parity) next ? EQ : NE;
  }

  @Override
  public Parity invert() {
    return this;
  }

  @Override
  public boolean isIdentity() {
    return this == EQ;
  }
}
