package org.chr4j.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A built-in could not be evaluated: an operand was unbound or of the wrong type, an integer
 * overflowed, or a divisor was zero. The call that raised it has been undone.
 */
public class EvaluationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private @Nullable String rule;

  /** Reports what could not be evaluated. */
  public EvaluationException(String message) {
    super(message);
  }

  /** For an error that Prolog code is likely to catch, which a stack trace would only slow. */
  protected EvaluationException(String message, boolean withStackTrace) {
    super(message, null, true, withStackTrace);
  }

  /** Returns the name of the rule that was running, or null if the error arose outside rules. */
  public @Nullable String rule() {
    return rule;
  }

  /** For generated code: blames a rule, unless a more deeply nested one is blamed already. */
  public EvaluationException in(String ruleName) {
    if (rule == null) {
      rule = ruleName;
    }
    return this;
  }

  @Override
  public String getMessage() {
    return super.getMessage() + (rule == null ? "" : " (in rule " + rule + ")");
  }
}
