package org.chr4j.runtime.smchr;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.chr4j.runtime.sat.Literals;

/** The truth values in one solution. Immutable, so it can be read after the search moves on. */
public final class Model {
  final long[] integers;

  private final SatEngine engine;
  private final BitSet trueVariables = new BitSet();

  Model(SatEngine engine) {
    this.engine = engine;
    integers = engine.integers == null ? new long[0] : engine.integers.values();
    for (int i = 0; i < engine.core.assigned(); i++) {
      int literal = engine.core.assignedAt(i);
      trueVariables.set(Literals.variable(literal), Literals.isPositive(literal));
    }
  }

  /**
   * Returns whether the formula holds. An atom that is in no formula of the handler and that no
   * rule concluded counts as false.
   */
  public boolean isTrue(Formula formula) {
    Map<Formula, Boolean> values = new HashMap<>();
    return formula.fold(
        engine,
        values,
        part ->
            switch (part.kind) {
              case ATOM -> trueVariables.get(Literals.variable(part.literal));
              case RELATION -> part.relation().holdsIn(integers);
              case AT_LEAST -> part.parts.stream().filter(values::get).count() >= part.least;
              case NOT -> part.parts.stream().noneMatch(values::get);
              case AND -> part.parts.stream().allMatch(values::get);
              case OR -> part.parts.stream().anyMatch(values::get);
              case IFF -> part.parts.stream().filter(values::get).count() != 1;
            });
  }
}
