package org.chr4j.processor.plan;

import java.util.List;
import java.util.stream.Stream;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;

/**
 * {@code update partner1 to (R, W)}: removes a head and tells one of its kind, in the same node if
 * nothing could tell the difference. The node moves to the young end, so the order is the same too.
 *
 * @param changed the arguments that may differ, none of which is indexed or watched
 */
public record Update(Local node, List<Expr> arguments, List<Integer> changed) implements Step {
  @Override
  public List<Expr> inputs() {
    return Stream.concat(Stream.of(node.read()), arguments.stream()).toList();
  }
}
