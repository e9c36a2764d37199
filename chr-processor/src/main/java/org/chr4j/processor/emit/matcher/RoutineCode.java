package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.CodeBlock;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.Unit;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.plan.Plan;

/** Writes the plans that only look, as parts of methods: those of views and of queries. */
final class RoutineCode {
  private RoutineCode() {}

  /** Returns the loops and tests of a plan around what is done with each match. */
  static CodeBlock of(Unit unit, ExprCode expressions, Plan plan, CodeBlock action) {
    return write(new LoopCode(unit, expressions, plan, List.of(), Map.of()), plan.match(), action);
  }

  static CodeBlock write(StepCode writer, List<Step> steps, CodeBlock action) {
    CodeBlock.Builder code = CodeBlock.builder();
    writer.write(
        code,
        steps,
        Exit.of("return"),
        (inner, unused) -> {
          inner.add(action);
          return true;
        });
    return StepCode.blaming(Operator.Risk.THROWS, code.build());
  }

  /** Declares the nodes of a match. */
  static CodeBlock unpack(ExprCode expressions, List<Local> heads, String match) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (Local head : heads) {
      code.addStatement(
          "$1T $2L = ($1T) $3L.node($4L)",
          expressions.typeOf(head),
          expressions.name(head),
          match,
          heads.indexOf(head));
    }
    return code.build();
  }

  /** Declares the arguments of the active constraint, given its node. */
  static CodeBlock arguments(Unit unit, ExprCode expressions, Plan plan) {
    CodeBlock.Builder code = CodeBlock.builder();
    for (int i = 0; i < plan.arguments().size(); i++) {
      Local argument = plan.arguments().get(i);
      code.addStatement(
          "$T $L = $L",
          expressions.typeOf(argument),
          expressions.name(argument),
          unit.layout(plan.self().symbol()).argument(expressions.name(plan.self()), i));
    }
    return code.build();
  }
}
