package org.chr4j.shell;

/** The statuses with which the shell ends. */
final class ExitStatus {
  static final int OK = 0;
  static final int BAD_FILE = 1;
  static final int BAD_USAGE = 2;
  static final int NOT_CONFLUENT = 3;
  static final int UNDECIDED = 4;
  static final int STOPPED = 5;

  /** The SAT competition's convention. */
  static final int SATISFIABLE = 10;

  static final int UNSATISFIABLE = 20;

  private ExitStatus() {}
}
