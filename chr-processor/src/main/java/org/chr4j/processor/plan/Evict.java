package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;

/** {@code evict partner1}: a firing of the rule with its heads the other way round. */
public record Evict(Local partner) implements Step {
  @Override
  public List<Expr> inputs() {
    return List.of(partner.read());
  }
}
