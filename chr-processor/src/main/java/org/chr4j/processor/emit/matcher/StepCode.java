package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.LayoutCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Range;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.EvaluationException;
import org.jspecify.annotations.Nullable;

/**
 * Writes the steps that test and compute, for one method. Subclasses add loops or goals.
 *
 * <p>Each method here returns whether control can reach the end of what it wrote, since javac
 * refuses a statement that cannot be reached.
 */
class StepCode {
  /** What follows a list of steps. */
  interface Rest {
    boolean write(CodeBlock.Builder code, Exit onFailure);
  }

  static final Rest NOTHING = (code, onFailure) -> true;

  final Unit unit;
  final ExprCode expressions;

  /** The outputs of constructs, which their branches assign. */
  private final Set<Local> declared = new HashSet<>();

  /** The stores of the loops around the code being written. */
  private final Deque<Symbol> looping = new ArrayDeque<>();

  private int labels;

  StepCode(Unit unit, ExprCode expressions) {
    this.unit = unit;
    this.expressions = expressions;
  }

  /** Blames the rule for what cannot be evaluated in a method's code. */
  static CodeBlock blaming(Operator.Risk risk, CodeBlock code) {
    return risk == Operator.Risk.NONE
        ? code
        : CodeBlock.builder()
            .beginControlFlow("try")
            .add(code)
            .nextControlFlow("catch ($T error)", EvaluationException.class)
            .addStatement("throw error.in(RULE.name())")
            .endControlFlow()
            .build();
  }

  boolean write(CodeBlock.Builder code, List<Step> steps, Exit onFailure, Rest rest) {
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof MatchStep.Scan scan) {
        List<Step> inner = steps.subList(i + 1, steps.size());
        boolean innermost =
            Steps.all(inner)
                .noneMatch(step -> step instanceof MatchStep.Scan || step instanceof Step.Each);
        loop(code, scan, innermost, (body, next) -> write(body, inner, next, rest));
        // A loop that runs out ends the enclosing one's turn, which is how steps fail there.
        return true;
      }
      if (steps.get(i) instanceof Step.Each each) {
        List<Step> inner = steps.subList(i + 1, steps.size());
        walk(code, each, (body, next) -> write(body, inner, next, rest));
        return true;
      }
      if (!step(code, steps.get(i), onFailure)) {
        return false;
      }
    }
    return rest.write(code, onFailure);
  }

  boolean step(CodeBlock.Builder code, Step step, Exit onFailure) {
    Expr condition = asCondition(List.of(step));
    if (condition != null) {
      if (!condition.equals(Exprs.TRUE)) {
        code.add(
            condition.equals(Exprs.FALSE)
                ? onFailure.take()
                : Code.when(expressions.negation(condition), onFailure.take()));
      }
      return !condition.equals(Exprs.FALSE);
    } else if (step instanceof Step.Let let) {
      if (declared.contains(let.local())) {
        code.addStatement("$L = $L", expressions.name(let.local()), expressions.of(let.value()));
      } else {
        code.addStatement(
            "$T $L = $L",
            expressions.typeOf(let.local()),
            expressions.name(let.local()),
            expressions.of(let.value()));
      }
      return true;
    } else if (step instanceof Step.Effect effect) {
      code.addStatement(expressions.of(effect.call()));
      return true;
    } else if (step instanceof Step.None none) {
      return labelled(
          code, "none", (inner, exit) -> write(inner, none.steps(), exit, jumpTo(onFailure)));
    }
    declare(code, step.outputs());
    return firstOf(code, step.blocks().stream().map(this::tests).toList(), onFailure);
  }

  static IllegalStateException misplaced(Step step) {
    return new IllegalStateException("a plan has a step " + step.kind() + " in the wrong place");
  }

  private Rest tests(List<Step> steps) {
    return (code, onFailure) -> write(code, steps, onFailure, NOTHING);
  }

  private void walk(CodeBlock.Builder code, Step.Each each, Rest body) {
    String position = expressions.name(each.position());
    Exit turn = Exit.of("continue $L", position);
    CodeBlock.Builder inner = CodeBlock.builder();
    body.write(inner, turn);
    code.add(turn.isUsed() ? CodeBlock.of("$L:\n", position) : Code.NOTHING)
        .beginControlFlow(
            "for (int $1L = 0; $1L < $2L; $1L++)", position, expressions.of(each.count()))
        .add(inner.build())
        .endControlFlow();
  }

  private void loop(CodeBlock.Builder code, MatchStep.Scan scan, boolean innermost, Rest body) {
    String node = expressions.name(scan.node());
    Symbol symbol = scan.node().symbol();
    LayoutCode.Header header = unit.layout(symbol).header(loopOf(scan, node, cursor(scan)));
    Exit turn = innermost ? Exit.of("continue") : Exit.of("continue $L", node);
    Exit end = Exit.of("break $L", node);
    CodeBlock.Builder inner = header.turn().toBuilder();
    looping.push(symbol);
    enter(inner, scan, turn, end);
    body.write(inner, turn);
    looping.pop();
    code.add(header.before())
        .add(
            (turn.isUsed() && !innermost) || end.isUsed()
                ? CodeBlock.of("$L:\n", node)
                : Code.NOTHING)
        .beginControlFlow("for ($L)", header.clause())
        .add(inner.build())
        .endControlFlow();
  }

  final LayoutCode.Loop loopOf(
      MatchStep.Scan scan, String node, LayoutCode.@Nullable Cursor cursor) {
    Range range = scan.range();
    List<CodeBlock> bounds = expressions.all(range == null ? List.of() : range.bounds());
    List<CodeBlock> age =
        expressions.all(range == null ? List.of() : Stream.ofNullable(range.olderThan()).toList());
    return new LayoutCode.Loop(
        scan,
        node,
        expressions.all(scan.key()),
        bounds,
        age,
        looping.contains(scan.node().symbol()),
        cursor);
  }

  /** Returns where a loop goes on, or null if it starts afresh. */
  LayoutCode.@Nullable Cursor cursor(MatchStep.Scan scan) {
    return null;
  }

  /** Writes what each turn of a loop starts with. */
  void enter(CodeBlock.Builder code, MatchStep.Scan scan, Exit turn, Exit end) {}

  final void declare(CodeBlock.Builder code, List<Local> outputs) {
    for (Local output : outputs) {
      declared.add(output);
      code.addStatement("$T $L", expressions.typeOf(output), expressions.name(output));
    }
  }

  /** Tries each branch until one gets to its end. The last one fails as the whole does. */
  final boolean firstOf(CodeBlock.Builder code, List<Rest> branches, Exit onFailure) {
    return labelled(
        code,
        "chosen",
        (outer, done) -> {
          for (Rest branch : branches.subList(0, branches.size() - 1)) {
            if (!labelled(
                outer,
                "branch",
                (inner, next) -> branch.write(inner, next) && jumpTo(done).write(inner, next))) {
              return false;
            }
          }
          return branches.get(branches.size() - 1).write(outer, onFailure);
        });
  }

  /** Writes a block, and gives its contents the exit that leaves it. */
  final boolean labelled(CodeBlock.Builder code, String name, Rest contents) {
    String label = name + "$" + ++labels;
    Exit leave = Exit.of("break $L", label);
    CodeBlock.Builder inner = CodeBlock.builder();
    boolean completes = contents.write(inner, leave);
    code.add(leave.isUsed() ? CodeBlock.of("$L: {\n", label) : CodeBlock.of("{\n"))
        .indent()
        .add(inner.build())
        .unindent()
        .add("}\n");
    return completes || leave.isUsed();
  }

  static Rest jumpTo(Exit exit) {
    return (code, onFailure) -> {
      code.add(exit.take());
      return false;
    };
  }

  /** Returns steps as one Boolean expression, if they are nothing but tests. */
  static @Nullable Expr asCondition(List<Step> steps) {
    List<Expr> conjuncts = new ArrayList<>();
    for (Step step : steps) {
      Expr condition = step instanceof Step.Test test ? test.condition() : null;
      if (step instanceof Step.None || (step instanceof Step.Any && step.outputs().isEmpty())) {
        List<@Nullable Expr> branches = new ArrayList<>();
        step.blocks().forEach(branch -> branches.add(asCondition(branch)));
        condition = branches.contains(null) ? null : balanced(branches, "||");
        condition =
            condition != null && step instanceof Step.None ? Exprs.not(condition) : condition;
      }
      if (condition == null) {
        return null;
      }
      conjuncts.add(condition);
    }
    return conjuncts.isEmpty() ? Exprs.TRUE : balanced(conjuncts, "&&");
  }

  private static Expr balanced(List<Expr> operands, String symbol) {
    int half = (operands.size() + 1) / 2;
    return operands.size() == 1
        ? operands.get(0)
        : Exprs.infix(
            balanced(operands.subList(0, half), symbol),
            symbol,
            balanced(operands.subList(half, operands.size()), symbol),
            JavaType.Primitive.BOOLEAN);
  }
}
