package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import java.util.List;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.engine.Engine;
import org.chr4j.runtime.sat.Literals;
import org.chr4j.runtime.smchr.ConstraintAtom;
import org.chr4j.runtime.smchr.SatEngine;

/** SAT mode: a firing starts a clause, and each goal of its body is a literal that completes it. */
public record SatCode(Names names, boolean traced) implements ModeCode {
  @Override
  public Class<? extends Engine> engine() {
    return SatEngine.class;
  }

  @Override
  public List<ParameterSpec> origin() {
    return List.of(ParameterSpec.builder(ConstraintAtom.class, "fact").build());
  }

  @Override
  public List<ParameterSpec> carried() {
    return List.of();
  }

  @Override
  public CodeBlock commit(Plan plan, List<Matched> heads, ExprCode expressions) {
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement("program.engine.fire(RULE, $L)", !plan.rule().propagates());
    for (Matched head : heads) {
      code.addStatement(
          "program.engine.head($L)",
          signed(CodeBlock.of("$L.literal", head.origin()), isPositive(head.head().symbol())));
    }
    return code.build();
  }

  @Override
  public CodeBlock evidence() {
    return CodeBlock.of("program.engine.evidence()");
  }

  @Override
  public CodeBlock isNew(
      Plan plan, MatchStep.Remember history, List<Matched> heads, ExprCode expressions) {
    throw new IllegalStateException("SAT mode has no history: a repeat finds its body true");
  }

  @Override
  public CodeBlock tell(Symbol symbol, List<CodeBlock> arguments) {
    return conclude(literal(symbol, arguments));
  }

  @Override
  public CodeBlock unify(CodeBlock left, CodeBlock right, boolean positive) {
    return conclude(equality(left, right, positive));
  }

  @Override
  public CodeBlock fail() {
    return CodeBlock.of("program.engine.fail()");
  }

  public CodeBlock literal(Symbol symbol, List<CodeBlock> arguments) {
    CodeBlock atom =
        CodeBlock.of(
            "$L.intern($L).literal",
            names.storeOf(symbol.as(Symbol.Variant.POSITIVE)),
            Code.list(arguments));
    return signed(atom, isPositive(symbol));
  }

  public CodeBlock equality(CodeBlock left, CodeBlock right, boolean positive) {
    return signed(CodeBlock.of("program.engine.equality($L, $L)", left, right), positive);
  }

  public CodeBlock conclude(CodeBlock literal) {
    return CodeBlock.of("program.engine.tell($L)", Code.list(literal, traced ? "step" : List.of()));
  }

  private static boolean isPositive(Symbol symbol) {
    return symbol.variant() == Symbol.Variant.POSITIVE;
  }

  private static CodeBlock signed(CodeBlock literal, boolean positive) {
    return positive ? literal : CodeBlock.of("$T.not($L)", Literals.class, literal);
  }
}
