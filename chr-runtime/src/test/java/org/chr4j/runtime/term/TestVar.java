package org.chr4j.runtime.term;

/** A variable that tests bind by hand. */
public final class TestVar extends Var {
  public TestVar(long id) {
    super(null, id);
  }

  /** Returns a new variable that is bound to the term. */
  public static TestVar boundTo(Term term) {
    return new TestVar(0).bind(term);
  }

  public TestVar bind(Term term) {
    setBinding(term);
    return this;
  }

  public void unbind() {
    setBinding(null);
  }
}
