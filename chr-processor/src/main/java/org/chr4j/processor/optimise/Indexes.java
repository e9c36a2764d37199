package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.ProgramPlan;
import org.jspecify.annotations.Nullable;

/**
 * Gives each loop an index on the arguments that are known before it starts. An index only narrows,
 * as all tests stay. Each costs time whenever a constraint comes or goes, so look-ups share them.
 */
final class Indexes implements Pass {
  private static final int MOST_PER_CONSTRAINT = 8;

  private final Set<Index> wanted = new HashSet<>();
  private final Map<Symbol, Set<Index>> chosen = new HashMap<>();

  @Override
  public ProgramPlan apply(ProgramPlan program) {
    wanted.clear();
    chosen.clear();
    ProgramPlan keyed =
        program.mapPlans(plan -> plan.withMatch(Rewriting.lists(plan.match(), this::withAllKeys)));
    return keyed.mapPlans(
        plan ->
            plan.withMatch(
                Rewriting.steps(
                    plan.match(),
                    step ->
                        step instanceof MatchStep.Scan scan && !scan.inputs().isEmpty()
                            ? sharing(scan, program)
                            : step)));
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  private List<Step> withAllKeys(List<Step> steps) {
    List<Step> keyed = new ArrayList<>(steps);
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof MatchStep.Scan scan && scan.index() == null) {
        List<Step> loop = steps.subList(i, steps.size());
        Map<Integer, Expr> known = new KeySolver(loop).known(scan.head(), Steps.freeLocals(loop));
        if (!known.isEmpty()) {
          Index index = new Index(scan.head().symbol(), List.copyOf(known.keySet()));
          wanted.add(index);
          keyed.set(
              i, new MatchStep.Scan(scan.node(), scan.head(), index, List.copyOf(known.values())));
        }
      }
    }
    return keyed;
  }

  private MatchStep.Scan sharing(MatchStep.Scan scan, ProgramPlan program) {
    Symbol symbol = scan.head().symbol();
    List<Integer> known = Objects.requireNonNull(scan.index()).positions();
    List<Integer> varying =
        known.stream()
            .filter(at -> !scan.inputs().get(known.indexOf(at)).locals().isEmpty())
            .toList();
    // A constant rarely narrows enough to pay for a second index.
    List<Integer> positions = wanted.contains(new Index(symbol, varying)) ? varying : known;
    for (List<Integer> key : program.analysis().likelyKeys(symbol)) {
      positions = positions.containsAll(key) ? key : positions;
    }
    Index index =
        positions.isEmpty() || !program.store(symbol).isStored()
            ? null
            : share(new Index(symbol, positions));
    List<Expr> key =
        index == null
            ? List.of()
            : index.positions().stream().map(at -> scan.inputs().get(known.indexOf(at))).toList();
    return new MatchStep.Scan(scan.node(), scan.head(), index, key);
  }

  private @Nullable Index share(Index index) {
    Set<Index> existing = chosen.computeIfAbsent(index.symbol(), key -> new LinkedHashSet<>());
    if (existing.size() < MOST_PER_CONSTRAINT) {
      existing.add(index);
    }
    return existing.stream()
        .filter(other -> index.positions().containsAll(other.positions()))
        .max(Comparator.comparingInt(other -> other.positions().size()))
        .orElse(null);
  }
}
