package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;

/**
 * {@code history admit p1, self}: consults or changes the propagation history. It fails if the rule
 * has fired on these heads already.
 */
public record Remember(Kind kind, List<Local> heads) implements Step {
  /** How the history is used. */
  public enum Kind {
    /** Always looks the heads up and records them. */
    RECORD,
    /** Compares ages while no head has a variable, and otherwise records. */
    ADMIT,
    /** Compares ages until something is woken, and then lets the rule fire again. */
    ABSORBED,
    /** Drops the record, as the rule is blocked. Never fails. */
    FORGET
  }

  @Override
  public List<Expr> inputs() {
    return heads.stream().map(Local::read).toList();
  }
}
