package org.chr4j.processor.check;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Operator.Reads;
import org.chr4j.processor.parse.Trees;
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

  private static final Map<String, String> ON_NUMBERS =
      Map.of(
          "</2", "<", ">/2", ">", "=</2", "<=", "<=/2", "<=", ">=/2", ">=", "=:=/2", "==", "=\\=/2",
          "!=");
  private static final Map<String, String> IN_ORDER =
      Map.of("@</2", "<", "@>/2", ">", "@=</2", "<=", "@>=/2", ">=");
  private static final Map<String, String> OF_TYPE =
      Map.of(
          "nonvar/1",
          "isNonvar",
          "ground/1",
          "isGround",
          "atom/1",
          "isAtom",
          "atomic/1",
          "isAtomic",
          "number/1",
          "isNumber",
          "integer/1",
          "isInteger",
          "float/1",
          "isFloat",
          "compound/1",
          "isCompound",
          "is_list/1",
          "isList");
  private static final Set<String> OTHERS =
      Set.of("true/0", "fail/0", "false/0", "var/1", "==/2", "\\==/2", "\\=/2", "!=/2");

  static final Set<String> INDICATORS =
      Stream.of(ON_NUMBERS.keySet(), IN_ORDER.keySet(), OF_TYPE.keySet(), OTHERS)
          .flatMap(Set::stream)
          .collect(Collectors.toUnmodifiableSet());

  Outcome lower(Syntax goal) {
    String indicator = Trees.indicator(goal);
    List<Syntax> arguments = Trees.arguments(goal);
    if (ON_NUMBERS.containsKey(indicator)) {
      return onNumbers(ON_NUMBERS.get(indicator), arguments);
    }
    if (IN_ORDER.containsKey(indicator)) {
      return inOrder(IN_ORDER.get(indicator), arguments);
    }
    if (OF_TYPE.containsKey(indicator)) {
      return ofType(OF_TYPE.get(indicator), arguments.get(0));
    }
    return switch (indicator) {
      case "true/0" -> Outcome.settled(Exprs.TRUE);
      case "var/1" -> ofType("isNonvar", arguments.get(0)).negated();
      case "==/2" -> identical(new Values(block).pair(arguments.get(0), arguments.get(1)));
      case "\\==/2" ->
          identical(new Values(block).pair(arguments.get(0), arguments.get(1))).negated();
      case "\\=/2" -> unifiable(arguments.get(0), arguments.get(1)).negated();
      case "!=/2" -> differ(arguments);
      default -> Outcome.settled(Exprs.FALSE);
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
            Terms.class, "canUnify", Reads.EVERYTHING, Exprs.toTerm(left), Exprs.toTerm(right));
    return new Outcome(test, false, true, null);
  }

  private Outcome onNumbers(String relation, List<Syntax> sides) {
    Arithmetic arithmetic = new Arithmetic(block);
    return Outcome.settled(
        arithmetic.compare(
            relation, arithmetic.number(sides.get(0)), arithmetic.number(sides.get(1))));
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

  private Outcome ofType(String method, Syntax argument) {
    Expr term = new Values(block).term(argument);
    boolean deep = method.equals("isGround") || method.equals("isList");
    boolean grounds = !Set.of("isNonvar", "isCompound", "isList").contains(method);
    return new Outcome(
        Exprs.test(Builtins.class, method, deep ? Reads.EVERYTHING : Reads.OUTERMOST, term),
        true,
        block.isFixed(term),
        grounds ? term : null);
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
    if (values.stream().anyMatch(Tests::isTypedNumber)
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
