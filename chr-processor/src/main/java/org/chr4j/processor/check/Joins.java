package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.runtime.term.Int;

/** Merges the variables of branches, where they meet again. */
final class Joins {
  private Joins() {}

  /**
   * Ends each branch by setting the variables that are used outside the construct, declares those
   * in the block around it, and returns them.
   */
  static List<Local> merge(Block outer, List<Block> all, int start, int end) {
    return merge(outer, all, name -> outer.context.isUsedOutside(name, start, end));
  }

  /** Does the same for the variables that are still needed. */
  static List<Local> merge(Block outer, List<Block> all, Predicate<String> needed) {
    // A branch that ends in failure gives no values, and needs to give none.
    List<Block> branches =
        all.stream().filter(branch -> !branch.steps().contains(Steps.FAIL)).toList();
    Set<String> names = new LinkedHashSet<>();
    branches.forEach(branch -> names.addAll(branch.variableNames()));
    names.removeIf(name -> outer.valueOf(name) != null && !isNarrowed(name, outer, branches));
    List<Local> outputs = new ArrayList<>();
    RuleContext context = outer.context;
    for (String name : names) {
      boolean everywhere = branches.stream().allMatch(branch -> branch.valueOf(name) != null);
      if (needed.test(name) && (everywhere || (context.isFile() && context.mode != Mode.SAT))) {
        outputs.add(merge(name, outer, branches));
      }
    }
    return List.copyOf(outputs);
  }

  /** Holds if every branch has found by instanceof that a variable is of one narrower type. */
  private static boolean isNarrowed(String name, Block outer, List<Block> branches) {
    Set<JavaType> types =
        branches.stream()
            .map(branch -> Objects.requireNonNull(branch.valueOf(name)).type())
            .collect(Collectors.toSet());
    return types.size() == 1 && !types.contains(Objects.requireNonNull(outer.valueOf(name)).type());
  }

  private static Local merge(String name, Block outer, List<Block> branches) {
    List<Expr> values =
        branches.stream()
            .map(branch -> Objects.requireNonNullElse(branch.valueOf(name), Exprs.fresh()))
            .toList();
    Local output = new Local(name, commonType(values, outer.context));
    boolean ground = true;
    for (int i = 0; i < values.size(); i++) {
      Expr value = values.get(i);
      Expr built = outer.context.built.get(value);
      if (built != null && Coercion.isArithmetic(built)) {
        outer.context.built.put(output.read(), built);
      }
      ground &= branches.get(i).isFixed(value);
      Expr converted =
          output.type().isTerm()
              ? Exprs.toTerm(value)
              : Objects.requireNonNull(new Coercion(outer).tryConvert(value, output.type()));
      branches.get(i).add(new Step.Let(output, converted));
    }
    outer.declare(output);
    if (ground) {
      outer.noteGround(output.read());
    }
    return output;
  }

  private static JavaType commonType(List<Expr> values, RuleContext context) {
    if (values.stream().allMatch(value -> value.type().equals(values.get(0).type()))) {
      return values.get(0).type();
    }
    boolean integers =
        values.stream()
            .allMatch(
                value ->
                    (value.type() instanceof JavaType.Primitive primitive && primitive.isInteger())
                        || (value instanceof Expr.Constant constant
                            && constant.term() instanceof Int));
    // A clause's integers are unbounded.
    return integers && !context.isClause ? JavaType.Primitive.LONG : JavaType.TERM;
  }
}
