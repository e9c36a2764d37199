package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.jspecify.annotations.Nullable;

/**
 * {@code absorbed by partner2}: stands for a propagation and for the firing that would remove its
 * result at once. Neither is carried out, but both count, and adaptive mode notes what they used.
 *
 * @param transferable whether whatever replaces the absorber would absorb the result too
 * @param source if there is one, nothing needs to be noted
 */
public record Absorb(Local absorber, boolean transferable, @Nullable Rederivation source)
    implements Step {
  @Override
  public List<Expr> inputs() {
    return List.of(absorber.read());
  }
}
