package org.chr4j.processor.reasoning.theory;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/** Turns one checked rule into terms. Any pattern or step not named here makes it foreign. */
final class RuleTranslator {
  private final TermProgram program;
  private final ExprTranslator exprs;
  private @Nullable String foreign;

  RuleTranslator(TermProgram program) {
    this.program = program;
    exprs = new ExprTranslator(program);
  }

  /** Translates a rule, or an invariant, whose body is asked and never told. */
  TermRule translate(Rule rule, boolean asksBody) {
    List<TermRule.Head> heads =
        rule.heads().stream().map(head -> new TermRule.Head(head(head), head.removed())).toList();
    List<TermRule.Absence> absences = new ArrayList<>();
    Term guard = Atom.TRUE;
    Term body = Atom.TRUE;
    try {
      if (Steps.all(rule.body())
              .anyMatch(step -> step instanceof Step.Tell tell && tell.symbol().isPredicate())
          || Steps.expressions(rule.allSteps()).anyMatch(RuleTranslator::isProlog)) {
        throw new Undecidable("calls a Prolog predicate");
      } else if (rule.reads()) {
        throw new Undecidable("reads an aggregate or an absence that it rests on");
      }
      guard = block(rule.guardSteps(), true);
      for (Rule.Absence absence : rule.absences()) {
        List<Term> patterns = absence.heads().stream().map(this::head).toList();
        absences.add(new TermRule.Absence(patterns, block(absence.guard(), true)));
      }
      body = block(rule.body(), asksBody);
    } catch (Undecidable outside) {
      note(outside.reason());
    }
    List<Term> patterns = heads.stream().map(TermRule.Head::pattern).toList();
    String unstable =
        absences.isEmpty()
            ? Monotonicity.objection(patterns, guard, body, asksBody)
            : "uses absent, which is not monotone";
    return new TermRule(
        rule.index(), rule.name(), rule.place(), heads, absences, guard, body, foreign, unstable);
  }

  private static boolean isProlog(Expr part) {
    return part.is(Operator.Kind.PROLOG)
        || part.is(Operator.Kind.PROVE)
        || part.is(Operator.Kind.ISOLATED);
  }

  private Term head(Head head) {
    if (head.symbol().variant() != Symbol.Variant.POSITIVE) {
      note("has a negated head");
    }
    List<Term> args = new ArrayList<>();
    for (Pattern pattern : head.arguments()) {
      Sort sort = Sort.of(head.symbol().type(args.size()));
      try {
        Term arg = program.admit(sort, pattern(pattern, sort));
        if (sort.isGround()
            && Unknown.sortOf(arg).isGround()
            && !Unknown.sortOf(arg).equals(sort)) {
          note("compares arguments of different Java types");
        }
        args.add(arg);
      } catch (Undecidable outside) {
        // The head still tells in which states the rule might fire.
        note(outside.reason());
        args.add(new Unknown("_", sort));
      }
    }
    return Shapes.build(head.symbol().name(), args);
  }

  private Term pattern(Pattern pattern, Sort sort) {
    if (pattern instanceof Pattern.Wildcard) {
      return new Unknown("_", sort);
    } else if (pattern instanceof Pattern.Variable variable) {
      return exprs.declare(variable.local(), Sort.of(variable.local().type()));
    } else if (pattern instanceof Pattern.Same same) {
      return exprs.uncomputed(same.value());
    } else if (pattern instanceof Pattern.Structure structure) {
      return Shapes.userTerm(
          structure.name(),
          structure.arguments().stream().map(part -> pattern(part, Sort.TERM)).toList());
    }
    throw new Undecidable("has a pattern that is beyond reach");
  }

  private Term block(List<Step> steps, boolean asked) {
    return exprs.collect(() -> steps.forEach(step -> step(step, steps, asked)));
  }

  private void step(Step step, List<Step> siblings, boolean asked) {
    if (step instanceof Step.Let let) {
      exprs.let(let.local(), let.value());
    } else if (step instanceof Step.Test test) {
      new TestTranslator(exprs, siblings, asked, test.stable()).add(test.condition());
    } else if (step instanceof Step.Unify unify && unify.positive()) {
      exprs.equate("=", unify.left(), unify.right());
    } else if (step instanceof Step.Tell tell
        && tell.symbol().variant() == Symbol.Variant.POSITIVE) {
      List<Term> args = new ArrayList<>();
      for (Expr input : tell.inputs()) {
        Sort sort = Sort.of(tell.symbol().type(args.size()));
        args.add(
            program.admit(sort, sort.isOpaque() ? exprs.uncomputed(input) : exprs.term(input)));
      }
      exprs.add(Shapes.telling(List.of(Shapes.build(tell.symbol().name(), args))));
    } else if (step instanceof Step.Tell || step instanceof Step.Unify) {
      throw new Undecidable("tells a negated constraint");
    } else {
      step.outputs().forEach(output -> exprs.declare(output, Sort.TERM));
      exprs.add(control(step, asked));
    }
  }

  private Term control(Step step, boolean asked) {
    if (step instanceof Step.None none) {
      return Compound.of("\\+", block(none.steps(), true));
    } else if (step instanceof Step.If branch) {
      // The checker splits functor/3 and its like by direction. Here one goal runs either way.
      return Steps.expressions(branch.condition())
              .anyMatch(test -> ExprTranslator.calls(test, Builtins.class, "isVar"))
          ? block(branch.then(), false)
          : conditional(branch.condition(), branch.then(), branch.otherwise());
    } else if (step instanceof Step.Choice choice && choice.conditional()) {
      List<Step> first = choice.blocks().get(0);
      int cut = first.indexOf(new Step.Cut());
      List<Step> then = first.subList(cut + 1, first.size());
      return conditional(first.subList(0, cut), then, choice.blocks().get(1));
    } else if (step instanceof Step.Choice || step instanceof Step.Any) {
      List<Term> branches = step.blocks().stream().map(steps -> block(steps, asked)).toList();
      Term all = branches.get(branches.size() - 1);
      for (int i = branches.size() - 2; i >= 0; i--) {
        all = Compound.of(";", branches.get(i), all);
      }
      return all;
    }
    throw ExprTranslator.beyondReach(step.inputs());
  }

  private Term conditional(List<Step> condition, List<Step> then, List<Step> otherwise) {
    Term test = block(condition, true);
    return then.equals(List.of(Steps.FAIL)) && otherwise.isEmpty()
        ? Compound.of("\\+", test)
        : Compound.of(";", Compound.of("->", test, block(then, false)), block(otherwise, false));
  }

  private void note(String reason) {
    foreign = foreign == null ? reason : foreign;
  }
}
