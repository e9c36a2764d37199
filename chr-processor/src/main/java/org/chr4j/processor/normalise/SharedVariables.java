package org.chr4j.processor.normalise;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;

/**
 * Makes a guard's {@code X == Y} on two variables of the heads one variable.
 *
 * <p>The equation moves ahead of the tests before it, so none of those may throw. Objects that are
 * equal can still be told apart, so the rest of the rule must not read them.
 */
final class SharedVariables {
  private SharedVariables() {}

  static Rule introduce(Rule rule) {
    List<Step> guard = rule.guardSteps();
    List<Local> variables =
        rule.heads().stream().flatMap(head -> head.variables().stream()).toList();
    for (int i = 0;
        i < guard.size()
            && rule.absences().isEmpty()
            && Steps.risk(guard.subList(0, i)) == Operator.Risk.NONE;
        i++) {
      List<Local> sides = equated(guard.get(i));
      if (sides.size() != 2
          || !variables.containsAll(sides)
          || !sides.get(0).type().equals(sides.get(1).type())) {
        continue;
      }
      List<Step> rest = Steps.concat(guard.subList(0, i), guard.subList(i + 1, guard.size()));
      JavaType type = sides.get(0).type();
      if (type.unboxed() != null
          || type.equals(JavaType.STRING)
          || Collections.disjoint(sides, Steps.freeLocals(Steps.concat(rest, rule.body())))) {
        int first = variables.indexOf(sides.get(0)) < variables.indexOf(sides.get(1)) ? 0 : 1;
        Map<Local, Local> names = Map.of(sides.get(1 - first), sides.get(first));
        List<Head> heads = rule.heads().stream().map(head -> head.renaming(names)).toList();
        return introduce(
            rule.with(heads, Rewriting.renaming(rule.body(), names))
                .withGuard(Rewriting.renaming(rest, names)));
      }
    }
    return rule;
  }

  private static List<Local> equated(Step step) {
    return step instanceof Step.Test test
            && test.condition().is(Operator.Kind.EQUAL)
            && !Exprs.allowsNull(test.condition())
            && test.condition().operands().stream()
                .allMatch(side -> Exprs.unwidened(side) instanceof Expr.Read)
        ? List.copyOf(test.condition().locals())
        : List.of();
  }
}
