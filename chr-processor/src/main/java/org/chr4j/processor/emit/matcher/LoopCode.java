package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.CodeBlock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chr4j.processor.emit.code.AdaptiveCode;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.LayoutCode;
import org.chr4j.processor.emit.code.ModeCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.store.History;
import org.jspecify.annotations.Nullable;

/** Writes the steps of a match. Given cursors, its loops go on where a spilled body left them. */
final class LoopCode extends StepCode {
  private final Plan plan;
  private final List<ModeCode.Matched> heads;
  private final String self;
  private final Map<MatchStep.Scan, Local> cursors;

  private final Map<MatchStep.Scan, Exit> turns = new HashMap<>();

  LoopCode(
      Unit unit,
      ExprCode expressions,
      Plan plan,
      List<ModeCode.Matched> heads,
      Map<MatchStep.Scan, Local> cursors) {
    super(unit, expressions);
    this.plan = plan;
    this.heads = heads;
    this.self = expressions.name(plan.self());
    this.cursors = cursors;
  }

  /** Returns the way to the next turn of a loop that has been entered. */
  Exit turn(MatchStep.Scan scan) {
    return Objects.requireNonNull(turns.get(scan));
  }

  @Override
  boolean step(CodeBlock.Builder code, Step step, Exit onFailure) {
    return switch (step.kind()) {
      case TEST, LET, ANY, NONE -> super.step(code, step, onFailure);
      case REMEMBER -> remember(code, (MatchStep.Remember) step, onFailure);
      case EVICT -> {
        Local partner = ((MatchStep.Evict) step).partner();
        code.addStatement("program.engine.step(RULE)")
            .add(unit.layout(partner.symbol()).remove(expressions.name(partner)));
        yield true;
      }
      case ABSORB -> {
        MatchStep.Absorb absorb = (MatchStep.Absorb) step;
        code.add(
            ((AdaptiveCode) unit.mode())
                .absorb(absorb, expressions.name(absorb.absorber()), heads, self));
        yield true;
      }
      case SCAN,
          IF,
          CHOICE,
          CUT,
          TELL,
          TELL_USED,
          UNIFY,
          EFFECT,
          RETURN,
          UPDATE,
          AGAIN,
          JUMP,
          CALL,
          FORK ->
          throw misplaced(step);
    };
  }

  private boolean remember(CodeBlock.Builder code, MatchStep.Remember history, Exit onFailure) {
    if (history.use() == MatchStep.Remember.Use.FORGET) {
      code.addStatement(
          "$T.forget(RULE.index(), $L)",
          History.class,
          Code.list(expressions.names(history.heads())));
    } else {
      code.add(
          Code.when(
              CodeBlock.of("!$L", unit.mode().isNew(history.use(), heads, self)),
              onFailure.take()));
    }
    return true;
  }

  /** Outer loops take up their cursors again, and the innermost goes past its own. */
  @Override
  LayoutCode.@Nullable Cursor cursor(MatchStep.Scan scan) {
    int level = plan.loops().indexOf(scan);
    if (!cursors.containsKey(scan)) {
      return null;
    }
    String unmoved =
        plan.loops().subList(0, level).stream()
            .map(outer -> expressions.name(outer.node()) + " == " + cursorOf(outer))
            .collect(Collectors.joining(" && "));
    String resumed = cursorOf(scan) + " != " + unit.layout(scan.node().symbol()).none();
    return new LayoutCode.Cursor(
        cursorOf(scan), level == cursors.size() - 1, level == 0 ? resumed : unmoved);
  }

  private String cursorOf(MatchStep.Scan scan) {
    return expressions.name(Objects.requireNonNull(cursors.get(scan)));
  }

  /** A loop that goes on after a firing can follow a dead node's link to another dead one. */
  @Override
  void enter(CodeBlock.Builder code, MatchStep.Scan scan, Exit turn) {
    turns.put(scan, turn);
    boolean removes =
        unit.usage().isRemovable(scan.node().symbol())
            && (!plan.rule().propagates() || unit.plan().outlivesChanges(plan));
    if (plan.heads().contains(scan.node())
        && !plan.occurrence().removesActive()
        && removes
        && unit.layout(scan.node().symbol()).meetsDead()) {
      code.add(expressions.ifDead(scan.node(), turn.take()));
    }
  }
}
