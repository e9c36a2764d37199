package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.prolog.Heads;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.chr4j.runtime.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * What the arguments of a call show of one clause, without binding anything or raising an error.
 */
final class Viability {
  private static final int DEEPEST = 3;
  private static final Map<String, Integer> ORDERS =
      Map.of(
          "</2",
          Heads.LESS,
          ">/2",
          Heads.GREATER,
          "=</2",
          Heads.LESS | Heads.EQUAL,
          ">=/2",
          Heads.GREATER | Heads.EQUAL,
          "=:=/2",
          Heads.EQUAL,
          "=\\=/2",
          Heads.LESS | Heads.GREATER);

  /** When a leading test is certain to succeed, and when to fail. */
  private record Verdict(Expr holds, Expr fails) {
    Verdict negated() {
      return new Verdict(/* holds= */ fails, /* fails= */ holds);
    }
  }

  /**
   * The outermost symbol of its first argument, with nothing in its arguments; null for a variable.
   */
  final @Nullable Term key;

  /** False only if its head or its leading tests are certain to fail. */
  final Expr mayHold;

  /** True only if it is certain to reach a cut, and to do nothing else before. */
  final Expr commits;

  private final RuleContext context;

  /** Where each variable of the head is first found in the arguments. */
  private final Map<String, Expr> paths = new HashMap<>();

  Viability(RuleContext context, List<Local> arguments) {
    this.context = context;
    List<Syntax> parts = context.rule.body();
    List<Syntax> patterns = Trees.arguments(parts.get(0));
    key = patterns.isEmpty() ? null : keyOf(patterns.get(0));
    Expr possible = Exprs.TRUE;
    Expr bindings = number(0);
    for (int i = 0; i < patterns.size(); i++) {
      Expr argument = arguments.get(i).read();
      Verdict match = match(patterns.get(i), argument, 0);
      possible = and(possible, Exprs.not(match.fails()));
      if (!match.holds().equals(Exprs.TRUE)) {
        Expr free =
            Exprs.total(Operator.Kind.ENGINE, "isFree", JavaType.Primitive.BOOLEAN, argument);
        Expr cost = pick(match.holds(), number(0), pick(free, number(1), number(2)));
        bindings =
            bindings.equals(number(0)) ? cost : Exprs.infix(bindings, "+", cost, cost.type());
      }
    }
    List<Syntax> goals = parts.subList(1, parts.size());
    List<Verdict> tests =
        goals.stream().limit(DEEPEST).map(this::verdict).takeWhile(Objects::nonNull).toList();
    Expr passes = Exprs.TRUE;
    Expr refuted = Exprs.FALSE;
    for (int i = tests.size() - 1; i >= 0; i--) {
      passes = and(tests.get(i).holds(), passes);
      refuted = or(tests.get(i).fails(), and(tests.get(i).holds(), refuted));
    }
    mayHold = and(possible, Exprs.not(refuted));
    // One variable that nothing watches can take any value. Two might be the same one.
    int allowed =
        goals.subList(0, tests.size()).stream().anyMatch(goal -> Trees.is(goal, "var", 1)) ? 0 : 1;
    Expr unifies =
        bindings.equals(number(0))
            ? Exprs.TRUE
            : Exprs.infix(bindings, "<=", number(allowed), JavaType.Primitive.BOOLEAN);
    boolean cuts =
        tests.size() < goals.size()
            && new Goals(context).classify(goals.get(tests.size())) == Goals.Kind.CUT;
    commits = cuts ? and(unifies, passes) : Exprs.FALSE;
  }

  private static @Nullable Term keyOf(Syntax pattern) {
    Syntax.Application structure = Unifications.structureOf(pattern);
    if (structure != null) {
      return Compound.of(
          structure.name(),
          Collections.nCopies(structure.args().size(), Atom.NIL).toArray(new Term[0]));
    }
    return pattern instanceof Syntax.Constant constant && !(constant.value() instanceof Compound)
        ? constant.value()
        : null;
  }

  private Verdict match(Syntax pattern, Expr path, int depth) {
    if (pattern instanceof Syntax.Variable variable
        && (variable.name().equals("_") || paths.putIfAbsent(variable.name(), path) == null)) {
      return new Verdict(Exprs.TRUE, Exprs.FALSE);
    }
    Expr known = pathOf(pattern);
    Syntax.Application structure = Unifications.structureOf(pattern);
    if (known != null) {
      return equality(path, known);
    } else if (structure == null || depth == DEEPEST) {
      return new Verdict(Exprs.FALSE, Exprs.FALSE);
    }
    int arity = structure.args().size();
    Expr holds = Unifications.hasFunctor(path, structure.name(), arity);
    Expr fails = Exprs.not(test("mayHave", holds.operands().toArray(Expr[]::new)));
    for (int i = 0; i < arity; i++) {
      Expr part =
          Exprs.library(
              Heads.class,
              "peek",
              JavaType.TERM,
              Operator.Reads.OUTERMOST,
              Operator.Risk.NONE,
              path,
              number(i));
      Verdict inner = match(structure.args().get(i), part, depth + 1);
      holds = and(holds, inner.holds());
      fails = or(fails, inner.fails());
    }
    return new Verdict(holds, fails);
  }

  private @Nullable Verdict verdict(Syntax goal) {
    Goals.Kind kind = new Goals(context).classify(goal);
    List<@Nullable Expr> operands = new ArrayList<>();
    Trees.arguments(goal).forEach(argument -> operands.add(pathOf(argument)));
    if ((kind != Goals.Kind.TEST && kind != Goals.Kind.EQUATION)
        || operands.isEmpty()
        || operands.contains(null)) {
      return null;
    }
    Expr a = Objects.requireNonNull(operands.get(0));
    Expr b = Objects.requireNonNull(operands.get(operands.size() - 1));
    Integer orders = ORDERS.get(Trees.indicator(goal));
    if (orders != null) {
      return new Verdict(
          test("compare", a, b, number(orders)), test("compare", a, b, number(~orders)));
    }
    Expr bound = Exprs.test(Builtins.class, "isNonvar", Operator.Reads.OUTERMOST, a);
    return switch (Trees.indicator(goal)) {
      case "==/2", "=/2" -> equality(a, b);
      case "\\==/2", "\\=/2" -> equality(a, b).negated();
      case "var/1" -> new Verdict(test("isVar", a), bound);
      case "nonvar/1", "atom/1", "atomic/1", "number/1", "integer/1", "float/1", "compound/1" -> {
        String method = Objects.requireNonNull(Goals.builtin(goal).forwards().test()).name();
        Expr holds = Exprs.test(Builtins.class, method, Operator.Reads.OUTERMOST, a);
        yield new Verdict(holds, and(bound, Exprs.not(holds)));
      }
      default -> null;
    };
  }

  private @Nullable Expr pathOf(Syntax operand) {
    return operand instanceof Syntax.Variable variable
        ? paths.get(variable.name())
        : Values.isGround(operand)
            ? new Expr.Constant(Syntax.toTerm(operand, Placeholder::new))
            : null;
  }

  private static Verdict equality(Expr a, Expr b) {
    return new Verdict(test("areSame", a, b), Exprs.not(test("mayUnify", a, b)));
  }

  private static Expr test(String method, Expr... operands) {
    return Exprs.test(Heads.class, method, Operator.Reads.EVERYTHING, operands);
  }

  private static Expr and(Expr a, Expr b) {
    return a.equals(Exprs.TRUE) || b.equals(Exprs.FALSE)
        ? b
        : b.equals(Exprs.TRUE) || a.equals(Exprs.FALSE) ? a : Exprs.infix(a, "&&", b, a.type());
  }

  private static Expr or(Expr a, Expr b) {
    return a.equals(Exprs.FALSE)
        ? b
        : b.equals(Exprs.FALSE) ? a : Exprs.infix(a, "||", b, a.type());
  }

  private static Expr pick(Expr condition, Expr then, Expr otherwise) {
    return Exprs.total(Operator.Kind.CONDITIONAL, "?", then.type(), condition, then, otherwise);
  }

  private static Expr number(int value) {
    return Exprs.integer(value, JavaType.Primitive.INT);
  }
}
