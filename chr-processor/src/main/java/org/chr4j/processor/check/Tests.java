package org.chr4j.processor.check;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Builtin;
import org.chr4j.runtime.builtin.Builtin.Argument;
import org.chr4j.runtime.builtin.BuiltinTable;
import org.chr4j.runtime.builtin.Builtins;
import org.chr4j.runtime.syntax.Syntax;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Lowers the built-ins that bind nothing. */
record Tests(Block block) {
  /**
   * A test, and whether each of its outcomes is final.
   *
   * @param grounds a term that is ground if the test holds
   */
  record Outcome(Expr holds, boolean staysTrue, boolean staysFalse, @Nullable Expr grounds) {
    static Outcome settled(Expr holds) {
      return new Outcome(holds, true, true, null);
    }

    Outcome negated() {
      return new Outcome(
          Exprs.not(holds), /* staysTrue= */ staysFalse, /* staysFalse= */ staysTrue, null);
    }
  }

  static boolean isTest(String indicator) {
    Builtin builtin = BuiltinTable.find(indicator);
    return builtin != null && builtin.isTest();
  }

  Outcome lower(Syntax goal) {
    Builtin builtin = Goals.builtin(goal);
    List<Syntax> arguments = Trees.arguments(goal);
    return switch (builtin.kind()) {
      case PRIMITIVE -> primitive(builtin.name(), arguments);
      case NUMBER_COMPARISON -> onNumbers(method(builtin), arguments);
      case TERM_COMPARISON -> inOrder(method(builtin), arguments);
      case TYPE_TEST, GENERAL -> call(builtin, arguments);
    };
  }

  private static String method(Builtin test) {
    return Objects.requireNonNull(test.forwards().test()).name();
  }

  private Outcome primitive(String name, List<Syntax> sides) {
    return switch (name) {
      case "==" -> identical(new Values(block).pair(sides.get(0), sides.get(1)));
      case "\\==" -> identical(new Values(block).pair(sides.get(0), sides.get(1))).negated();
      case "\\=" -> unifiable(sides.get(0), sides.get(1)).negated();
      case "!=" -> differ(sides);
      default -> Outcome.settled(name.equals("true") ? Exprs.TRUE : Exprs.FALSE);
    };
  }

  /** Tests whether two trees could be unified. A variable without a value stands for anything. */
  Outcome unifiable(Syntax left, Syntax right) {
    Block inner = block.branch();
    Stream.of(left, right).forEach(side -> Equations.freshen(side, inner));
    List<Expr> sides = new Values(inner).pair(left, right);
    inner.steps().forEach(block::add);
    return unifiable(sides.get(0), sides.get(1), inner);
  }

  static Outcome unifiable(Expr left, Expr right, Block block) {
    if (block.isFixed(left) && block.isFixed(right)) {
      return Outcome.settled(Exprs.equal(left, right));
    }
    Expr test =
        Exprs.test(
            Terms.class,
            block.context.checker.options().occursCheck() ? "canUnifyFinitely" : "canUnify",
            Reads.EVERYTHING,
            Exprs.toTerm(left),
            Exprs.toTerm(right));
    return new Outcome(test, false, true, null);
  }

  private Outcome onNumbers(String relation, List<Syntax> sides) {
    return Outcome.settled(new Arithmetic(block).compare(relation, sides));
  }

  private Outcome inOrder(String relation, List<Syntax> sides) {
    List<Expr> values = new Values(block).pair(sides.get(0), sides.get(1));
    Expr order =
        Exprs.library(
            Terms.class,
            "compare",
            JavaType.Primitive.INT,
            Reads.EVERYTHING,
            Operator.Risk.NONE,
            Exprs.toTerm(values.get(0)),
            Exprs.toTerm(values.get(1)));
    boolean fixed = values.stream().allMatch(block::isFixed);
    Expr zero = Exprs.integer(0, JavaType.Primitive.INT);
    return new Outcome(
        Exprs.infix(order, relation, zero, JavaType.Primitive.BOOLEAN), fixed, fixed, null);
  }

  private Outcome call(Builtin test, List<Syntax> arguments) {
    if (test.name().equals("var")) {
      return call(Objects.requireNonNull(BuiltinTable.find("nonvar/1")), arguments).negated();
    }
    Expr[] terms = arguments.stream().map(new Values(block)::term).toArray(Expr[]::new);
    boolean fixed = Stream.of(terms).allMatch(block::isFixed);
    boolean shallow = Set.of(Argument.BOUND, Argument.ATOMIC).containsAll(test.forwards().modes());
    Reads reads = shallow ? Reads.OUTERMOST : Reads.EVERYTHING;
    return new Outcome(
        Exprs.test(Builtins.class, method(test), reads, terms),
        fixed || test.purity().staysTrue(),
        fixed || test.purity().staysFalse(),
        test.grounds() ? terms[0] : null);
  }

  private Outcome identical(List<Expr> sides) {
    return new Outcome(
        Exprs.equal(sides.get(0), sides.get(1)),
        true,
        sides.stream().allMatch(block::isFixed),
        null);
  }

  private Outcome differ(List<Syntax> sides) {
    if (sides.stream().anyMatch(Arithmetic::isFunction)) {
      return onNumbers("!=", sides);
    }
    Block trial = block.branch();
    List<Expr> values = sides.stream().map(new Values(trial)::natural).toList();
    boolean decimalAndLiteral =
        !block.context.isFile()
            && values.stream().anyMatch(value -> value.type().equals(JavaType.BIG_DECIMAL))
            && values.stream().anyMatch(Expr.Constant.class::isInstance);
    if ((decimalAndLiteral || values.stream().anyMatch(Tests::isTypedNumber))
        && values.stream().noneMatch(Tests::isNoNumber)) {
      return onNumbers("!=", sides);
    }
    values = new Values(block).pair(sides.get(0), sides.get(1));
    if (!values.stream().allMatch(value -> value.type().isTerm())) {
      return identical(values).negated();
    }
    Expr differ =
        Exprs.test(Builtins.class, "differ", Reads.EVERYTHING, values.get(0), values.get(1));
    return new Outcome(differ, values.stream().allMatch(block::isFixed), true, null);
  }

  private static boolean isTypedNumber(Expr value) {
    JavaType.Primitive primitive = value.type().unboxed();
    return primitive != null && primitive.isNumeric();
  }

  private static boolean isNoNumber(Expr value) {
    return value instanceof Expr.Constant constant && !Builtins.isNumber(constant.term());
  }
}
