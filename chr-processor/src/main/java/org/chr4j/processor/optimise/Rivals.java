package org.chr4j.processor.optimise;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.processor.analyse.Estimates;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Lowering;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;

/**
 * Plans a second order for a join whose best order depends on the data, so that a wrong guess costs
 * a constant factor and not a power. The two agree up to the first loop that may be long, and
 * {@link Races} has them compare that loop at run time.
 */
final class Rivals implements Pass {
  @Override
  public ProgramPlan apply(ProgramPlan program) {
    return program.mapPlans(
        plan -> {
          if (plan.loops().size() < 2) {
            return plan;
          }
          SecondChoice order =
              new SecondChoice(program.analysis().estimates(), plan.occurrence().partners());
          Plan rival =
              Lowering.plan(program.needs(), plan.occurrence(), order).withGoals(plan.goals());
          return order.hasDeparted ? plan.withRival(rival) : plan;
        });
  }

  /** Follows the cheapest order, but for the first choice that is in doubt. */
  private static final class SecondChoice implements Join.Order {
    private final Estimates estimates;
    private final List<Head> partners;
    private boolean hasDeparted;
    private boolean hasBranched;

    SecondChoice(Estimates estimates, List<Head> partners) {
      this.estimates = estimates;
      this.partners = partners;
    }

    @Override
    public int next(List<Head> heads, Set<Local> bound, List<Step> guard) {
      List<Lookup> lookups =
          heads.stream().map(head -> Lookup.of(head, bound, guard, estimates)).toList();
      Lookup first = Collections.min(lookups, Comparator.comparingInt(Lookup::cost));
      if (hasBranched || first.isCertain() || !partners.containsAll(heads)) {
        return lookups.indexOf(first);
      }
      Optional<Lookup> second =
          lookups.stream()
              .filter(other -> other != first && isPlausible(first, other, bound))
              .min(Comparator.comparingInt(Lookup::cost));
      hasDeparted = second.isPresent();
      hasBranched = hasDeparted || !first.seemsUnique();
      return IntStream.range(0, heads.size())
          .filter(i -> lookups.get(i) == second.orElse(first))
          .findFirst()
          .orElseThrow();
    }

    /** A race counts chains, and so cannot judge a range. */
    private boolean isPlausible(Lookup first, Lookup other, Set<Local> bound) {
      boolean narrowsFirst =
          other.head().variables().stream()
              .anyMatch(
                  variable ->
                      !bound.contains(variable) && first.head().variables().contains(variable));
      Symbol symbol = other.head().symbol();
      boolean manyAndUnkeyed =
          other.keys() == 0
              && first.keys() > 0
              && (estimates.likelyKey(symbol) != null || !estimates.certainKeys(symbol).isEmpty());
      boolean sameChain = symbol.equals(first.head().symbol()) && first.keys() + other.keys() == 0;
      return (narrowsFirst || !first.seemsUnique())
          && !manyAndUnkeyed
          && !sameChain
          && !first.bounded()
          && !other.bounded();
    }
  }
}
