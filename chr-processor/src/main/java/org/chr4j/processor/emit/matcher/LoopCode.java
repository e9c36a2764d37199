package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.CodeBlock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.chr4j.processor.emit.code.AdaptiveCode;
import org.chr4j.processor.emit.code.Chain;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.LayoutCode;
import org.chr4j.processor.emit.code.ModeCode;
import org.chr4j.processor.emit.code.PlainCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Range;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.store.Chains;
import org.chr4j.runtime.store.History;
import org.jspecify.annotations.Nullable;

/** Writes the steps of a match. Given cursors, its loops go on where a spilled body left them. */
final class LoopCode extends StepCode {
  private final Plan plan;
  private final List<ModeCode.Matched> heads;
  private final String self;
  private final Map<MatchStep.Scan, Local> cursors;

  private final Map<MatchStep.Scan, Exit> turns = new HashMap<>();
  private final Map<Local, Exit> ends = new HashMap<>();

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
      case TEST, LET, ANY, NONE, EFFECT -> super.step(code, step, onFailure);
      case REMEMBER -> remember(code, (MatchStep.Remember) step, onFailure);
      case LEAVE -> leave(code, (MatchStep.Leave) step);
      case RACE -> race(code, (MatchStep.Race) step);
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
      case SCAN, EACH, IF, CHOICE, CUT, TELL, RUN, UNIFY, RETURN, UPDATE, AGAIN, JUMP, CALL, FORK ->
          throw misplaced(step);
    };
  }

  private boolean leave(CodeBlock.Builder code, MatchStep.Leave leave) {
    if (leave.node() == plan.self()) {
      code.addStatement("return $L", Code.signal("DONE"));
      return false;
    }
    Exit end = Objects.requireNonNull(ends.get(leave.node()));
    if (!leave.sorted()) {
      code.add(end.take());
      return false;
    }
    Range range =
        plan.loops().stream()
            .filter(loop -> loop.node() == leave.node())
            .findAny()
            .orElseThrow()
            .range();
    if (range != null) {
      String node = expressions.name(leave.node());
      CodeBlock passed =
          leave.passed() == null
              ? Code.NOTHING
              : CodeBlock.of(
                  " && $L.index$L.hasPassed($L)",
                  unit.names().storeOf(leave.node().symbol()),
                  unit.names().index(range.ordering()),
                  Code.list(node, expressions.name(leave.passed()), range.ascending()));
      code.add(Code.when(CodeBlock.of("$L$$sorted$L", node, passed), end.take()));
    }
    return true;
  }

  /**
   * A loop that ends at its first firing may be short however long its chain is, so the walk is
   * too.
   */
  private boolean race(CodeBlock.Builder code, MatchStep.Race race) {
    Chain own = Chain.of(unit.names(), loopOf(unsorted(race.own()), "own$", null), true);
    Chain rival = Chain.of(unit.names(), loopOf(unsorted(race.rival()), "rival$", null), true);
    Symbol symbol = race.own().node().symbol();
    CodeBlock steps =
        plan.occurrence().removesActive()
            ? CodeBlock.of("$T.FEW", Chains.class)
            : CodeBlock.of("$T.MAX_VALUE", Integer.class);
    CodeBlock walk =
        rival.before().toBuilder()
            .addStatement(
                "int lead$$ = $L.outlasts(first$$, $L)",
                own.owner(),
                Code.list(rival.owner(), rival.first(), steps))
            .add(
                Code.when(
                    CodeBlock.of(
                        "lead$$ > 0 || (lead$$ == 0 && $L.size() < $L.size())",
                        unit.names().storeOf(race.rival().node().symbol()),
                        unit.names().storeOf(symbol)),
                    Code.statement(
                        "return $L",
                        MatcherEmitter.call(
                            unit,
                            Objects.requireNonNull(plan.rival()),
                            self,
                            expressions.names(plan.arguments())))))
            .build();
    code.add(
        Code.when(
            CodeBlock.of("mayRace$$"),
            CodeBlock.builder()
                .addStatement("mayRace$$ = false")
                .add(own.before())
                .addStatement("$T first$$ = $L", unit.layout(symbol).handle(), own.first())
                .add(Code.when(CodeBlock.of("$L.isLong(first$$)", own.owner()), walk))
                .build()));
    return true;
  }

  private static MatchStep.Scan unsorted(MatchStep.Scan scan) {
    return new MatchStep.Scan(scan.node(), scan.head(), scan.index(), scan.key(), null);
  }

  private boolean remember(CodeBlock.Builder code, MatchStep.Remember history, Exit onFailure) {
    List<String> positions = expressions.names(history.positions());
    if (history.use() == MatchStep.Remember.Use.FORGET) {
      code.addStatement(
          "$T.forget(RULE.index(), $L)",
          History.class,
          Code.list(PlainCode.array(positions), expressions.names(history.heads())));
    } else {
      code.add(
          Code.when(
              CodeBlock.of("!$L", unit.mode().isNew(plan, history, heads, expressions)),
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
        cursorOf(scan),
        level == cursors.size() - 1 && !plan.rule().walks(),
        level == 0 ? resumed : unmoved);
  }

  private String cursorOf(MatchStep.Scan scan) {
    return expressions.name(Objects.requireNonNull(cursors.get(scan)));
  }

  /** A loop that goes on after a firing can follow a dead node's link to another dead one. */
  @Override
  void enter(CodeBlock.Builder code, MatchStep.Scan scan, Exit turn, Exit end) {
    turns.put(scan, turn);
    ends.put(scan.node(), end);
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
