package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Modifier;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.ModeCode;
import org.chr4j.processor.emit.code.Names;
import org.chr4j.processor.emit.code.SatCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.BodyStep;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Segment;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.prolog.Heads;

/** Writes a rule's body: a method for each segment, which returns a signal. */
final class BodyCode {
  private final Unit unit;
  private final ExprCode expressions;
  private final Frames frames;
  private final IdentityHashMap<Segment, String> methods = new IdentityHashMap<>();
  private final Plan plan;

  BodyCode(Unit unit, ExprCode expressions, Frames frames, Plan plan) {
    this.unit = unit;
    this.expressions = expressions;
    this.frames = frames;
    this.plan = plan;
    plan.body()
        .forEach(
            segment -> methods.put(segment, methods.isEmpty() ? "body" : "body" + methods.size()));
  }

  /** Returns the call that runs the body from its start. */
  CodeBlock start() {
    return call(plan.body().get(0), "depth");
  }

  /** Returns the frame that runs the body from its start. */
  CodeBlock startLater() {
    return frame(plan.body().get(0));
  }

  List<MethodSpec> methods() {
    return plan.body().stream().map(this::method).toList();
  }

  private MethodSpec method(Segment segment) {
    CodeBlock.Builder code = CodeBlock.builder();
    if (segment.checksDepth()) {
      code.add(
          Code.when(
              CodeBlock.of("depth > $T.MAX_DEPTH", Engine.class), Frames.spill(frame(segment))));
    }
    Exit failure =
        new Exit(CodeBlock.builder().addStatement(unit.mode().fail()).add(unwind()).build());
    if (new Goals().write(code, segment.steps(), failure, StepCode.NOTHING)) {
      code.addStatement("return $L", Code.signal("DONE"));
    }
    return MethodSpec.methodBuilder(methods.get(segment))
        .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
        .returns(int.class)
        .addParameter(unit.program())
        .addParameters(saved(segment))
        .addParameter(int.class, "depth")
        .addCode(StepCode.blaming(Steps.risk(segment.steps()), code.build()))
        .build();
  }

  private List<ParameterSpec> saved(Segment segment) {
    List<ParameterSpec> saved = new ArrayList<>(unit.mode().carried());
    if (unit.isTraced() && plan.occurrence().role().fires()) {
      saved.add(ParameterSpec.builder(long.class, "step").build());
    }
    saved.addAll(expressions.parameters(segment.parameters()));
    return saved;
  }

  private CodeBlock call(Segment segment, String depth) {
    return CodeBlock.of(
        "$L($L)", methods.get(segment), Code.list("program", Code.namesOf(saved(segment)), depth));
  }

  private CodeBlock frame(Segment segment) {
    return frames.of(
        Objects.requireNonNull(methods.get(segment)), saved(segment), saved(segment), null);
  }

  private Frames.Target target(Segment segment) {
    return new Frames.Target(Objects.requireNonNull(methods.get(segment)), saved(segment));
  }

  private static CodeBlock unwind() {
    return Code.statement("return $L", Code.signal("UNWIND"));
  }

  private final class Goals extends StepCode {
    private final ModeCode mode = unit.mode();
    private final EvidenceCode evidence = new EvidenceCode(mode, expressions);

    /** How many choices are open, in SAT mode. */
    private int choices;

    Goals() {
      super(BodyCode.this.unit, BodyCode.this.expressions);
    }

    @Override
    boolean step(CodeBlock.Builder code, Step step, Exit onFailure) {
      code.add(evidence.before(step));
      return switch (step.kind()) {
        case TEST, LET, ANY, NONE, EFFECT -> super.step(code, step, onFailure);
        case IF -> conditional(code, (Step.If) step, onFailure);
        case CHOICE -> clause(code, (Step.Choice) step);
        case TELL, UNIFY, RUN -> inline(code, step);

        case RETURN ->
            run(
                code,
                CodeBlock.of(
                    "program.$L = $L",
                    Names.result(step.inputs().get(0).type()),
                    expressions.of(step.inputs().get(0))));
        case CUT -> run(code, CodeBlock.of("program.engine.cut()"));
        case UPDATE -> run(code, update((BodyStep.Update) step));
        case JUMP -> leave(code, call(((BodyStep.Jump) step).target(), "depth + 1"));
        case AGAIN ->
            leave(
                code,
                CodeBlock.of(
                    "$L.again($L)",
                    unit.names().storeOf(plan.self().symbol()),
                    Code.list(expressions.all(step.inputs()))));
        case FORK -> fork(code, (BodyStep.Fork) step, onFailure);
        case CALL -> callThen(code, (BodyStep.Call) step);
        case EACH, SCAN, LEAVE, RACE, REMEMBER, EVICT, ABSORB -> throw misplaced(step);
      };
    }

    private static boolean run(CodeBlock.Builder code, CodeBlock statement) {
      code.addStatement(statement);
      return true;
    }

    private static boolean leave(CodeBlock.Builder code, CodeBlock signal) {
      code.addStatement("return $L", signal);
      return false;
    }

    private CodeBlock update(BodyStep.Update update) {
      return CodeBlock.of(
          "$L.$L($L)",
          unit.names().storeOf(update.node().symbol()),
          Names.update(update.changed()),
          Code.list(expressions.all(update.inputs())));
    }

    private boolean inline(CodeBlock.Builder code, Step goal) {
      if (mode instanceof SatCode sat && choices > 0) {
        code.addStatement("program.engine.offer($L)", literal(sat, goal));
      } else {
        CodeBlock told =
            mode instanceof SatCode sat && goal instanceof Step.Run
                ? sat.conclude(literal(sat, goal))
                : tell(code, goal);
        code.add(Code.when(CodeBlock.of("!$L", told), unwind()));
      }
      return true;
    }

    private CodeBlock literal(SatCode sat, Step goal) {
      if (goal instanceof Step.Run used) {
        return CodeBlock.of(
            "program.engine.literalOf(program, $L)",
            Code.list(expressions.all(used.goal().operands())));
      }
      List<CodeBlock> operands = expressions.all(goal.inputs());
      return goal instanceof Step.Tell tell
          ? sat.literal(tell.symbol(), operands)
          : sat.equality(operands.get(0), operands.get(1), ((Step.Unify) goal).positive());
    }

    private CodeBlock tell(CodeBlock.Builder code, Step goal) {
      if (goal instanceof Step.Run run
          && run.goal() instanceof Expr.Apply call
          && !call.is(Operator.Kind.GOAL)) {
        List<Expr> operands = new ArrayList<>(call.operands());
        operands.add(ExprCode.DEPTH.read());
        return expressions.of(new Expr.Apply(call.operator(), operands, call.type()));
      }
      List<CodeBlock> operands = expressions.all(goal.inputs());
      if (goal instanceof Step.Tell tell) {
        code.add(plan.occurrence().role().fires() ? mode.beforeTell(tell.symbol()) : Code.NOTHING);
        return mode.tell(tell.symbol(), operands);
      }
      return goal instanceof Step.Unify unify
          ? mode.unify(operands.get(0), operands.get(1), unify.positive())
          : CodeBlock.of("program.engine.tellUsed($L)", operands.get(0));
    }

    private boolean fork(CodeBlock.Builder code, BodyStep.Fork fork, Exit onFailure) {
      CodeBlock choice =
          frames.ofChoice(fork.alternatives().stream().map(BodyCode.this::target).toList());
      if (fork.viable() != null) {
        CodeBlock viable = expressions.of(fork.viable());
        code.beginControlFlow("if ($T.areSeveral($L))", Heads.class, viable)
            .addStatement("program.engine.chooseAmong($L, $L)", choice, viable)
            .add(unwind())
            .endControlFlow()
            .beginControlFlow("switch ($T.numberOfTrailingZeros($L))", Long.class, viable);
        for (int i = 0; i < fork.alternatives().size(); i++) {
          code.addStatement("case $L: return $L", i, call(fork.alternatives().get(i), "depth"));
        }
        code.add("default:\n$>").add(onFailure.take()).add("$<").endControlFlow();
        return false;
      } else if (fork.conditional()) {
        code.addStatement("program.engine.attempt($L)", choice);
      } else {
        code.addStatement("program.engine.choose($L, $L)", choice, fork.alternatives().size());
      }
      return leave(code, Code.signal("UNWIND"));
    }

    private boolean callThen(CodeBlock.Builder code, BodyStep.Call call) {
      CodeBlock told = tell(code, call.goal());
      Segment next = call.next();
      if (next == null) {
        return leave(
            code, CodeBlock.of("$L ? $L : $L", told, Code.signal("DONE"), Code.signal("UNWIND")));
      }
      code.add(Code.when(CodeBlock.of("!$L", told), Frames.spill(frame(next))));
      return leave(code, call(next, "depth + 1"));
    }

    private boolean conditional(CodeBlock.Builder code, Step.If branch, Exit onFailure) {
      declare(code, branch.outputs());
      Expr condition = asCondition(branch.condition());
      if (condition == null) {
        Rest then =
            (inner, otherwise) ->
                write(
                    inner,
                    branch.condition(),
                    otherwise,
                    (rest, unused) -> write(rest, branch.then(), onFailure, NOTHING));
        return firstOf(
            code,
            List.of(then, (inner, failure) -> write(inner, branch.otherwise(), failure, NOTHING)),
            onFailure);
      }
      code.beginControlFlow("if ($L)", expressions.of(condition));
      boolean completes = write(code, branch.then(), onFailure, NOTHING);
      code.nextControlFlow("else");
      completes |= write(code, branch.otherwise(), onFailure, NOTHING);
      code.endControlFlow();
      return completes;
    }

    /**
     * In SAT mode a choice is one clause, so all its branches run, and each offers its literals.
     */
    private boolean clause(CodeBlock.Builder code, Step.Choice choice) {
      code.addStatement("program.engine.beginChoice()");
      choices++;
      for (List<Step> branch : choice.blocks()) {
        code.addStatement("program.engine.nextBranch()");
        firstOf(
            code,
            List.of(
                (inner, dropped) -> write(inner, branch, dropped, NOTHING),
                (inner, unused) -> {
                  inner.addStatement("program.engine.dropBranch()");
                  return true;
                }),
            Exit.of(""));
      }
      choices--;
      code.add(Code.when(CodeBlock.of("!program.engine.endChoice()"), unwind()));
      return true;
    }
  }
}
