package org.chr4j.processor.check;

import java.util.List;
import java.util.Objects;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.syntax.Syntax;

/**
 * Lowers the cut. It drops the choices made since its barrier, which is a time on the trail's
 * clock.
 */
final class Cuts {
  static final Expr NOW = Exprs.pinned(Operator.Kind.ENGINE, "trail.now", JavaType.Primitive.LONG);

  private Cuts() {}

  /** Has the cuts in some goals, which are about to be lowered, reach no further back than here. */
  static void confine(Block block, List<Syntax> goals) {
    if (goals.stream()
            .flatMap(goal -> Trees.nodes(goal).stream())
            .anyMatch(node -> Trees.is(node, "!", 0))
        && goals.stream().anyMatch(goal -> cuts(goal, new Goals(block.context)))) {
      block.barrier = block.name("barrier", NOW);
    }
  }

  static void lower(Block block, Syntax cut) {
    block.context.requireMode(cut, "a cut", Mode.PLAIN);
    Expr barrier = Objects.requireNonNull(block.barrier);
    block.add(
        new Step.Effect(
            Exprs.pinned(Operator.Kind.ENGINE, "cutTo", JavaType.Primitive.VOID, barrier)));
  }

  private static boolean cuts(Syntax goal, Goals goals) {
    return switch (Trees.indicator(goal)) {
      case ",/2" -> Trees.conjuncts(goal).stream().anyMatch(part -> cuts(part, goals));
      case ";/2", "|/2" ->
          Trees.operands(goal, Objects.requireNonNull(Trees.name(goal))).stream()
              .anyMatch(part -> cuts(part, goals));
      case "->/2", "*->/2", ":/2" -> cuts(Trees.argument(goal, 1), goals);
      default -> goals.classify(goal) == Goals.Kind.CUT;
    };
  }
}
