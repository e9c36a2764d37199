package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.builtin.Selectors;
import org.jspecify.annotations.Nullable;

/**
 * Picks by a {@code switch} among a run of occurrences that each need one argument to be a certain
 * constant, or a certain record. Like an index, it only narrows. They must be early ones, so that
 * none runs a body which could bind that argument before the next is tried.
 */
final class Dispatch implements Pass {
  private static final int FEWEST = 4;
  private static final int MOST = 48;

  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapStores(store -> store.withSwitches(switches(store.early())));
  }

  private static List<StorePlan.Switch> switches(List<Plan> plans) {
    List<StorePlan.Switch> switches = new ArrayList<>();
    for (int start = 0; start < plans.size(); ) {
      StorePlan.Switch best = null;
      for (int position = 0; position < plans.get(start).arguments().size(); position++) {
        List<Plan> next = plans.subList(start, Math.min(plans.size(), start + MOST));
        List<JavaType> types = recordTypes(next, position);
        List<JavaType> records = types.stream().distinct().toList();
        List<Integer> hashes =
            types.isEmpty() ? run(next, position) : types.stream().map(records::indexOf).toList();
        if (Set.copyOf(hashes).size() >= FEWEST
            && (best == null || hashes.size() > best.hashes().size())) {
          best = new StorePlan.Switch(start, position, hashes, records);
        }
      }
      if (best != null) {
        switches.add(best);
      }
      start += best == null ? 1 : best.hashes().size();
    }
    return switches;
  }

  private static List<JavaType> recordTypes(List<Plan> plans, int position) {
    return plans.stream()
        .map(plan -> recordType(plan, position))
        .takeWhile(Objects::nonNull)
        .toList();
  }

  /** Returns the record that an argument is tested to be, before anything that could be noticed. */
  private static @Nullable JavaType recordType(Plan plan, int position) {
    List<Expr> argument = List.of(plan.arguments().get(position).read());
    for (Step step : plan.match()) {
      if (step instanceof Step.Test test
          && test.condition() instanceof Expr.Apply apply
          && apply.is(Operator.Kind.INSTANCE_OF)
          && apply.operator().name().equals(Operator.OF_RECORD)
          && apply.operands().equals(argument)) {
        return apply.operator().owner();
      } else if (!(step instanceof Step.Test || step instanceof Step.Let)
          || Steps.risk(List.of(step)) != Operator.Risk.NONE) {
        break;
      }
    }
    return null;
  }

  private static List<Integer> run(List<Plan> plans, int position) {
    return plans.stream()
        .map(plan -> plan.occurrence().active())
        .map(
            active -> hash(active.arguments().get(position).bare(), active.symbol().type(position)))
        .takeWhile(Objects::nonNull)
        .toList();
  }

  private static @Nullable Integer hash(Pattern pattern, JavaType type) {
    if (pattern instanceof Pattern.Structure structure) {
      return Selectors.of(structure.name());
    }
    Expr value =
        pattern instanceof Pattern.Same same && same.value().type().equals(type)
            ? same.value()
            : null;
    if (value instanceof Expr.Constant constant) {
      return Selectors.of(constant.term());
    }
    if (value instanceof Expr.Value literal) {
      return literal.value() instanceof Long number
          ? Integer.valueOf(Selectors.of(number))
          : literal.value() instanceof String text ? Selectors.of(text) : null;
    }
    return value instanceof Expr.Apply constant && constant.is(Operator.Kind.ENUM_CONSTANT)
        ? Selectors.of(constant.operator().name())
        : null;
  }
}
