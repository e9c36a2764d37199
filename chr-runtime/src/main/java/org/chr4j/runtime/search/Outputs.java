package org.chr4j.runtime.search;

import java.util.Objects;

/**
 * For generated code: says where a handler's {@code write/1}, {@code format/2} and their like
 * write.
 */
public final class Outputs {
  private Outputs() {}

  /**
   * Has a handler, and those that share its context, write to a sink such as a {@code Writer}, in
   * place of standard output. A handler with clauses has the method {@code setOutput} for this.
   */
  public static void redirect(PlainHandler handler, Appendable sink) {
    Objects.requireNonNull(sink, "sink");
    handler.context.access.enter();
    handler.context.output().redirect(sink);
    handler.context.access.leave();
  }
}
