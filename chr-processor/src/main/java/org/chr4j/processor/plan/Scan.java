package org.chr4j.processor.plan;

import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.jspecify.annotations.Nullable;

/**
 * {@code for p in edge/3 where arg1 = V}: runs the steps after it for each constraint, newest
 * first.
 *
 * @param index null to go through the whole store
 * @param inputs the key, in the order of the index
 */
public record Scan(Local node, @Nullable Index index, List<Expr> inputs) implements Step {
  @Override
  public List<Local> outputs() {
    return List.of(node);
  }
}
