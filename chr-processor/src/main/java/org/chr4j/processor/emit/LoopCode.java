package org.chr4j.processor.emit;

import com.palantir.javapoet.CodeBlock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Absorb;
import org.chr4j.processor.plan.Evict;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.Remember;
import org.chr4j.processor.plan.Scan;
import org.chr4j.runtime.store.History;
import org.jspecify.annotations.Nullable;

/** Writes the steps of a match, for a first try or for going on after a body has spilled. */
final class LoopCode extends StepCode {
  private final Plan plan;
  private final List<ModeCode.Matched> heads;
  private final String self;
  private final Map<Scan, Local> cursors;
  private final boolean resuming;
  private final Map<Scan, Exit> turns = new HashMap<>();

  LoopCode(
      Unit unit,
      ExprCode expressions,
      Plan plan,
      List<ModeCode.Matched> heads,
      Map<Scan, Local> cursors,
      boolean resuming) {
    super(unit, expressions);
    this.plan = plan;
    this.heads = heads;
    this.self = expressions.name(plan.self());
    this.cursors = cursors;
    this.resuming = resuming;
  }

  /** Returns the way to the next turn of a loop that has been entered. */
  Exit turn(Scan scan) {
    return Objects.requireNonNull(turns.get(scan));
  }

  @Override
  boolean step(CodeBlock.Builder code, Step step, Exit onFailure) {
    if (step instanceof Absorb absorb && unit.mode() instanceof AdaptiveCode adaptive) {
      code.add(adaptive.absorb(absorb, expressions.name(absorb.absorber()), heads, self));
      return true;
    }
    if (step instanceof Evict evict) {
      code.addStatement("program.engine.step(RULE)")
          .add(unit.layout(evict.partner().symbol()).remove(expressions.name(evict.partner())));
      return true;
    }
    if (!(step instanceof Remember history)) {
      return super.step(code, step, onFailure);
    }
    if (history.kind() == Remember.Kind.FORGET) {
      code.addStatement(
          "$T.forget($L)",
          History.class,
          Code.list(plan.rule().index(), expressions.names(history.heads())));
    } else {
      code.add(
          Code.when(
              CodeBlock.of("!$L", unit.mode().isNew(history.kind(), plan.rule(), heads, self)),
              onFailure.take()));
    }
    return true;
  }

  /** Outer loops take up their cursors again, and the innermost goes past its own. */
  @Override
  LayoutCode.@Nullable Cursor cursor(Scan scan) {
    int level = plan.loops().indexOf(scan);
    if (!resuming || level < 0) {
      return null;
    }
    String unmoved =
        plan.loops().subList(0, level).stream()
            .map(outer -> expressions.name(outer.node()) + " == " + cursorOf(outer))
            .collect(Collectors.joining(" && "));
    return new LayoutCode.Cursor(cursorOf(scan), level == cursors.size() - 1, unmoved);
  }

  private String cursorOf(Scan scan) {
    return expressions.name(Objects.requireNonNull(cursors.get(scan)));
  }

  /** A loop that goes on after a firing can follow a dead node's link to another dead one. */
  @Override
  void enter(CodeBlock.Builder code, Scan scan, Exit turn) {
    turns.put(scan, turn);
    boolean removes =
        unit.plan().store(scan.node().symbol()).removable()
            && (!plan.rule().propagates()
                || (unit.rules().mode() != Mode.SAT && Steps.reachRules(plan.rule().body())));
    if (cursors.containsKey(scan)
        && !plan.occurrence().removesActive()
        && removes
        && unit.layout(scan.node().symbol()).meetsDead()) {
      code.add(expressions.ifDead(scan.node(), turn.take()));
    }
  }
}
