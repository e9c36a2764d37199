package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.builtin.Selectors;
import org.chr4j.runtime.prolog.Heads;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Term;

/**
 * Computes which clauses a call has to try, as a bit for each. The first argument decides where it
 * can. Only if that leaves several do the other arguments, the leading tests and the cuts count.
 */
final class ClauseMask {
  private static final int MOST_COMPARED = 4;

  /** In parts of expressions. It keeps the method small enough for the JIT to compile. */
  private static final int HEAVIEST = 1200;

  private static final JavaType LONG = JavaType.Primitive.LONG;

  private final List<Viability> clauses;
  private final int count;

  /** Takes the clauses, of which those from the given count on share the last bit. */
  ClauseMask(List<Viability> clauses, int count) {
    this.clauses = clauses;
    this.count = count;
  }

  Expr lower(List<Local> arguments, List<Step> steps) {
    Local first = new Local("viable", LONG);
    steps.add(
        new Step.Let(
            first, arguments.isEmpty() ? bits(all -> true) : byFirst(arguments.get(0).read())));
    List<Step> refining = new ArrayList<>();
    Expr mask = first.read();
    for (int i = 0; i < count && Steps.expressions(refining).count() < HEAVIEST; i++) {
      Expr may = clauses.get(i).mayHold;
      Expr commits = i + 1 < clauses.size() ? clauses.get(i).commits : Exprs.FALSE;
      if (!may.equals(Exprs.TRUE) || !commits.equals(Exprs.FALSE)) {
        long bit = 1L << i;
        Expr has = Exprs.infix(and(mask, bit), "!=", number(0), JavaType.Primitive.BOOLEAN);
        Expr refined = pick(may, pick(commits, and(mask, 2 * bit - 1), mask), and(mask, ~bit));
        Local next = new Local("viable", LONG);
        refining.add(new Step.Let(next, pick(has, refined, mask)));
        mask = next.read();
      }
    }
    if (refining.isEmpty()) {
      return first.read();
    }
    Local result = new Local("viable", LONG);
    refining.add(new Step.Let(result, mask));
    Step several =
        new Step.Test(
            Exprs.test(Heads.class, "areSeveral", Operator.Reads.NOTHING, first.read()), true);
    steps.add(
        new Step.If(
            List.of(several),
            refining,
            List.of(new Step.Let(result, first.read())),
            List.of(result)));
    return result.read();
  }

  private Expr byFirst(Expr argument) {
    List<Term> keys =
        clauses.stream().map(clause -> clause.key).filter(Objects::nonNull).distinct().toList();
    Expr mask = bits(clause -> clause.key == null);
    if (keys.isEmpty()) {
      return mask;
    } else if (keys.size() > MOST_COMPARED) {
      Expr selector =
          Exprs.library(
              Selectors.class,
              "of",
              JavaType.Primitive.INT,
              Operator.Reads.OUTERMOST,
              Operator.Risk.NONE,
              argument);
      List<Expr> operands = new ArrayList<>(List.of(selector, mask));
      for (int hash : keys.stream().map(Selectors::of).distinct().toList()) {
        operands.add(Exprs.integer(hash, JavaType.Primitive.INT));
        operands.add(bits(clause -> clause.key == null || Selectors.of(clause.key) == hash));
      }
      mask = Exprs.total(Operator.Kind.SWITCH, "switch", LONG, operands.toArray(Expr[]::new));
    } else {
      // Recursion mostly goes through the compound terms, so those are tested first.
      for (Term key :
          keys.stream().sorted(Comparator.comparing(Compound.class::isInstance)).toList()) {
        Expr matches =
            key instanceof Compound compound
                ? Unifications.hasFunctor(argument, compound.name(), compound.arity())
                : Exprs.equal(argument, new Expr.Constant(key));
        mask = pick(matches, bits(clause -> clause.key == null || clause.key.equals(key)), mask);
      }
    }
    return pick(
        Exprs.test(Builtins.class, "isVar", Operator.Reads.OUTERMOST, argument),
        bits(all -> true),
        mask);
  }

  private Expr bits(Predicate<Viability> chosen) {
    long bits = 0;
    for (int i = 0; i < clauses.size(); i++) {
      bits |= chosen.test(clauses.get(i)) ? 1L << Math.min(i, count) : 0;
    }
    return number(bits);
  }

  private static Expr pick(Expr condition, Expr then, Expr otherwise) {
    return condition instanceof Expr.Value
        ? (condition.equals(Exprs.TRUE) ? then : otherwise)
        : Exprs.total(Operator.Kind.CONDITIONAL, "?", LONG, condition, then, otherwise);
  }

  private static Expr and(Expr mask, long bits) {
    return Exprs.infix(mask, "&", number(bits), LONG);
  }

  private static Expr number(long value) {
    return Exprs.integer(value, JavaType.Primitive.LONG);
  }
}
