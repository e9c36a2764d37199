package org.chr4j.runtime.store;

/** A change that its maker undoes or redoes. */
final class Exchange extends Change {
  private final long age;
  private final Runnable action;

  Exchange(long age, Runnable action) {
    this.age = age;
    this.action = action;
  }

  @Override
  long subjectAge() {
    return age;
  }

  @Override
  void flip() {
    action.run();
  }
}
