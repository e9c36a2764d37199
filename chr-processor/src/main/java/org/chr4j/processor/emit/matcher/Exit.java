package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.CodeBlock;
import org.chr4j.processor.emit.code.Code;

/** Where control goes when a step fails. It knows whether anything has gone there. */
final class Exit {
  private final CodeBlock statements;
  private boolean used;

  Exit(CodeBlock statements) {
    this.statements = statements;
  }

  static Exit of(String format, Object... arguments) {
    return new Exit(Code.statement(format, arguments));
  }

  CodeBlock take() {
    used = true;
    return statements;
  }

  boolean isUsed() {
    return used;
  }
}
