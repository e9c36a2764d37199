package org.chr4j.processor.emit.code;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterSpec;
import java.util.List;
import org.chr4j.processor.analyse.Strata;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.ir.View;
import org.chr4j.processor.plan.Plan;
import org.chr4j.runtime.adaptive.AdaptiveEngine;
import org.chr4j.runtime.adaptive.Fact;
import org.chr4j.runtime.adaptive.Firing;
import org.chr4j.runtime.engine.Engine;

/** Adaptive mode: a firing joins the derivation graph, and is the maker of what its body tells. */
public record AdaptiveCode(Names names, boolean traced, Strata strata) implements ModeCode {
  @Override
  public Class<? extends Engine> engine() {
    return AdaptiveEngine.class;
  }

  @Override
  public List<ParameterSpec> origin() {
    return List.of(ParameterSpec.builder(Fact.class, "fact").build());
  }

  @Override
  public List<ParameterSpec> carried() {
    return List.of(ParameterSpec.builder(Firing.class, "firing").build());
  }

  @Override
  public CodeBlock commit(Plan plan, List<Matched> heads, ExprCode expressions) {
    String self = expressions.name(plan.self());
    List<String> positions = expressions.names(Steps.positions(plan.rule().guardSteps()));
    CodeBlock.Builder code =
        CodeBlock.builder()
            .addStatement(
                "$T firing = program.engine.fire($L)",
                Firing.class,
                Code.list(
                    rule(plan.rule().propagates() ? positions : List.of()),
                    plan.rule().reads() ? expressions.name(View.READER) : List.of()));
    if (!plan.rule().termsRead().isEmpty()) {
      code.addStatement(
          "program.engine.restOn(firing, $L)",
          Code.list(expressions.names(plan.rule().termsRead())));
    }
    heads.forEach(
        head ->
            code.addStatement(
                "firing.$L($L)", head.head().removed() ? "consume" : "keep", head.origin()));
    heads.stream()
        .filter(head -> head.head().removed() && strata.isSeenHigher(head.head().symbol()))
        .forEach(head -> code.addStatement("program.engine.outdate($L)", head.origin()));
    plan.steps(MatchStep.Absorb.class)
        .findAny()
        .ifPresent(
            screen ->
                code.add(
                    screen.source() < 0
                        ? Code.statement("firing.markRepeatable($L)", isFirstVisit(self))
                        : Code.statement("firing.markRelaxation()")));
    if (plan.is(Plan.Trait.REPLACES)) {
      code.addStatement("program.engine.replace(firing)");
    }
    return code.build();
  }

  public CodeBlock absorb(
      MatchStep.Absorb step, String absorber, List<Matched> heads, String self) {
    if (step.source() >= 0) {
      return Code.statement(
          "program.engine.absorb(RULE, $L.fact, $L)", absorber, heads.get(step.source()).origin());
    }
    return Code.statement(
        "program.engine.absorb(RULE, $L)",
        Code.list(
            absorber + ".fact",
            heads.get(0).origin(),
            heads.get(heads.size() - 1).origin(),
            isFirstVisit(self),
            step.transferable()));
  }

  private static CodeBlock isFirstVisit(String self) {
    return CodeBlock.of("program.engine.isFirstVisit(fact, $L)", self);
  }

  @Override
  public CodeBlock finish(Plan plan, String self) {
    return plan.is(Plan.Trait.FORGETTABLE)
        ? Code.statement("program.engine.finish(firing, fact, $L)", self)
        : Code.NOTHING;
  }

  @Override
  public boolean asksPast(Rule rule) {
    return rule.reads();
  }

  @Override
  public CodeBlock evidence() {
    return CodeBlock.of("program.engine.evidence(firing)");
  }

  @Override
  public CodeBlock isNew(
      Plan plan, MatchStep.Remember history, List<Matched> heads, ExprCode expressions) {
    String self = expressions.name(plan.self());
    List<String> positions = expressions.names(history.positions());
    CodeBlock fired =
        CodeBlock.of(
            "program.engine.hasFired($L)",
            Code.list(
                rule(positions),
                "/* active= */ fact",
                heads.stream().map(Matched::origin).toList()));
    if (!positions.isEmpty() || plan.rule().reads()) {
      return CodeBlock.of("(!$L)", fired);
    }
    CodeBlock.Builder surely = isFirstVisit(self).toBuilder();
    heads.stream()
        .filter(head -> !head.node().equals(self))
        .forEach(head -> surely.add(" && $L.id < $L.id", head.node(), self));
    return CodeBlock.of("(($L) || !$L)", surely.build(), fired);
  }

  private static String rule(List<String> positions) {
    return positions.stream()
        .reduce("RULE", (rule, at) -> "program.engine.atPosition(" + rule + ", " + at + ")");
  }

  @Override
  public CodeBlock tell(Symbol symbol, List<CodeBlock> arguments) {
    return CodeBlock.of(
        "$L.tell($L)",
        names.storeOf(symbol),
        Code.list("firing", traced ? "step" : List.of(), arguments, "depth"));
  }

  @Override
  public CodeBlock unify(CodeBlock left, CodeBlock right, boolean positive) {
    return CodeBlock.of("program.engine.unify($L, $L, firing, depth)", left, right);
  }

  @Override
  public CodeBlock fail() {
    return CodeBlock.of("program.engine.fail(firing)");
  }
}
