package org.chr4j.runtime.handler;

import org.chr4j.runtime.engine.Program;

/** Not for users, but for the runtime. A method of the handler could clash with a constraint's. */
public final class Programs {
  private Programs() {}

  /** Returns the program behind a handler. */
  public static Program of(ChrHandler handler) {
    return handler.program;
  }
}
