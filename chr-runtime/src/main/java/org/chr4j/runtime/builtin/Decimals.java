package org.chr4j.runtime.builtin;

import java.math.BigDecimal;
import org.chr4j.runtime.term.JavaObject;
import org.chr4j.runtime.term.Real;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.TermWriter;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** For generated code: the arithmetic on decimals that is not simply a method of theirs. */
public final class Decimals {
  private Decimals() {}

  /** Converts a decimal or a number. A float stands for the decimal that it prints as. */
  public static BigDecimal of(Term term) {
    if (term.deref() instanceof JavaObject object && object.value() instanceof BigDecimal value) {
      return value;
    }
    Term number = Evaluator.evaluate(term);
    if (!(number instanceof Real real)) {
      return new BigDecimal(number.asBigInteger());
    }
    if (!Double.isFinite(real.value())) {
      throw Terms.mismatch("decimal", "a decimal", number);
    }
    return new BigDecimal(TermWriter.formatReal(real.value()));
  }

  /** Divides exactly. */
  public static BigDecimal divide(BigDecimal a, BigDecimal b) {
    if (b.signum() == 0) {
      throw Errors.zeroDivisor();
    }
    try {
      return a.divide(b);
    } catch (ArithmeticException endless) {
      throw Errors.endlessQuotient(a, b);
    }
  }

  /** Hashes a decimal by its value, whatever its scale. */
  public static int hash(@Nullable BigDecimal value) {
    return value == null ? 0 : value.stripTrailingZeros().hashCode();
  }
}
