package org.chr4j.processor.emit.matcher;

import com.palantir.javapoet.CodeBlock;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.chr4j.processor.emit.code.Code;
import org.chr4j.processor.emit.code.ExprCode;
import org.chr4j.processor.emit.code.ModeCode;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;

/**
 * Writes down which terms a step inspects, in the modes that track the bindings a firing rests on.
 * Where that is unclear it names too much, which makes an explanation longer but never wrong.
 */
record EvidenceCode(ModeCode mode, ExprCode expressions) {
  /** For the steps of a match, which have all succeeded. */
  CodeBlock ofMatch(List<Step> steps) {
    Set<CodeBlock> notes = new LinkedHashSet<>();
    steps.stream()
        .filter(step -> !(step instanceof MatchStep.Scan || step instanceof MatchStep.Race))
        .forEach(step -> collect(step, true, notes));
    return statements(notes);
  }

  /** For a step of a body, which is about to run. */
  CodeBlock before(Step step) {
    Set<CodeBlock> notes = new LinkedHashSet<>();
    if (step instanceof Step.If branch) {
      everything(branch.condition(), notes);
    } else if (!(step instanceof Step.Choice)) {
      collect(step, false, notes);
    }
    return statements(notes);
  }

  private CodeBlock statements(Set<CodeBlock> notes) {
    CodeBlock.Builder code = CodeBlock.builder();
    CodeBlock evidence = mode.evidence();
    if (evidence != null) {
      notes.forEach(note -> code.addStatement("$L.$L", evidence, note));
    }
    return code.build();
  }

  private void collect(Step step, boolean held, Set<CodeBlock> notes) {
    if (mode.evidence() == null) {
      return;
    }
    if (!step.blocks().isEmpty()) {
      everything(List.of(step), notes);
      return;
    }
    for (Expr input : step.inputs()) {
      boolean identical = held && step instanceof Step.Test && input.is(Operator.Kind.EQUAL);
      for (Expr part : input.parts()) {
        if (part instanceof Expr.Apply apply && inspects(apply)) {
          note(apply, held, identical && part == input, notes);
        }
      }
    }
  }

  private void note(Expr.Apply apply, boolean held, boolean identical, Set<CodeBlock> notes) {
    List<Expr> terms =
        apply.operands().stream().filter(operand -> operand.type().isTerm()).toList();
    if (identical && terms.stream().allMatch(EvidenceCode::isRepeatable)) {
      notes.add(CodeBlock.of("compare($L)", Code.list(expressions.all(terms))));
      return;
    }
    for (Expr term : terms) {
      if (isSource(term) || (held && isRepeatable(term) && !(term instanceof Expr.Constant))) {
        String method = apply.operator().reads() == Operator.Reads.OUTERMOST ? "look" : "read";
        notes.add(CodeBlock.of("$L($L)", method, expressions.of(term)));
      } else {
        term.parts().stream().filter(EvidenceCode::isSource).forEach(source -> read(source, notes));
      }
    }
  }

  /** The locals within a construct are out of scope, so all that they can come from is noted. */
  private void everything(List<Step> steps, Set<CodeBlock> notes) {
    if (mode.evidence() != null
        && Steps.expressions(steps)
            .anyMatch(part -> part instanceof Expr.Apply apply && inspects(apply))) {
      Steps.freeLocals(steps).stream()
          .map(Local::read)
          .filter(EvidenceCode::isSource)
          .forEach(source -> read(source, notes));
    }
  }

  private void read(Expr term, Set<CodeBlock> notes) {
    notes.add(CodeBlock.of("read($L)", expressions.of(term)));
  }

  private static boolean inspects(Expr.Apply apply) {
    return apply.operator().reads() != Operator.Reads.NOTHING
        && apply.operands().stream().anyMatch(operand -> operand.type().isTerm());
  }

  private static boolean isSource(Expr term) {
    return term.type().isTerm() && (term instanceof Expr.Read || term.is(Operator.Kind.ARGUMENT));
  }

  private static boolean isRepeatable(Expr term) {
    return term.risk() == Operator.Risk.NONE
        && term.parts().stream().noneMatch(part -> part.is(Operator.Kind.ENGINE));
  }
}
