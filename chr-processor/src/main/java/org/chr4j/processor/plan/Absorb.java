package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;

/**
 * {@code absorbed by partner2}: stands for a propagation and for the firing that would remove its
 * result at once. Neither is carried out, but both count, and adaptive mode notes what they used.
 *
 * @param transferable whether whatever replaces the absorber would absorb the result too
 * @param source the position of the one head that it is enough to note, or -1
 */
public record Absorb(Local absorber, boolean transferable, int source) implements Step {
  @Override
  public List<Expr> inputs() {
    return List.of(absorber.read());
  }
}
