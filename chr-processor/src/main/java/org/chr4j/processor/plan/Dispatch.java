package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.runtime.builtin.Selectors;
import org.jspecify.annotations.Nullable;

/**
 * A run of occurrences that each need one argument to be a certain constant, so that a {@code
 * switch} on its hash can pick the few worth trying. Like an index, it only narrows.
 *
 * @param position the argument, or -1 if the occurrences are simply tried in turn
 */
public record Dispatch(int position, Map<Integer, List<Plan>> cases) {
  private static final int FEWEST = 4;
  private static final int MOST = 48;

  /** Groups occurrences, of which none runs a body and then lets the next be tried. */
  static List<Dispatch> of(List<Plan> plans, boolean optimize) {
    List<Dispatch> groups = new ArrayList<>();
    for (int start = 0; start < plans.size(); ) {
      Dispatch best = new Dispatch(-1, Map.of(0, List.of(plans.get(start))));
      for (int position = 0;
          optimize && position < plans.get(start).arguments().size();
          position++) {
        Dispatch run = run(plans.subList(start, Math.min(plans.size(), start + MOST)), position);
        if (run.cases.size() >= FEWEST && run.size() > best.size()) {
          best = run;
        }
      }
      groups.add(best);
      start += best.size();
    }
    return List.copyOf(groups);
  }

  /** Returns the number of occurrences. */
  public int size() {
    return cases.values().stream().mapToInt(List::size).sum();
  }

  private static Dispatch run(List<Plan> plans, int position) {
    Map<Integer, List<Plan>> cases = new LinkedHashMap<>();
    for (Plan plan : plans) {
      Head active = plan.occurrence().active();
      Integer hash = hash(active.arguments().get(position).bare(), active.symbol().type(position));
      if (hash == null) {
        break;
      }
      cases.computeIfAbsent(hash, key -> new ArrayList<>()).add(plan);
    }
    return new Dispatch(position, Collections.unmodifiableMap(cases));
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
