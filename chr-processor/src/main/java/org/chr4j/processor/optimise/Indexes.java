package org.chr4j.processor.optimise;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.chr4j.processor.analyse.Estimates;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Range;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.Usage;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.store.Ranks;
import org.jspecify.annotations.Nullable;

/**
 * Gives each loop an index on the keys that are known before it starts, and a range if its tests
 * bound a value. Both only narrow, as all tests stay.
 *
 * <p>An index costs time whenever a constraint comes or goes. So look-ups share them, and one that
 * may never be needed, or whose keys can throw, is lazy. An ordered one always is.
 */
final class Indexes implements Pass {
  private static final int MOST_PER_CONSTRAINT = 8;

  private final Map<MatchStep.Scan, Narrowing> narrowings = new HashMap<>();
  private final Set<Index> wanted = new HashSet<>();

  private final Map<Symbol, Set<Index>> chosen = new HashMap<>();

  @Override
  public ProgramPlan apply(ProgramPlan program) {
    program.plans().forEach(this::read);
    Usage before = new Usage(program);
    Set<Symbol> unkeyed =
        narrowings.entrySet().stream()
            .filter(loop -> loop.getValue().keys.isEmpty())
            .map(loop -> loop.getKey().node().symbol())
            .collect(Collectors.toSet());
    // One that seems single is better scanned, unless it could be a row in the slot of its key.
    Predicate<Symbol> likelyScanned =
        symbol ->
            program.analysis().estimates().seemsSingle(symbol)
                && (unkeyed.contains(symbol)
                    || before.isPinned(symbol)
                    || !program.store(symbol).late().isEmpty());
    ProgramPlan main =
        program.mapStores(
            store ->
                store.withPlans(
                    store.plans().stream()
                        .map(plan -> narrow(plan, program, likelyScanned))
                        .toList(),
                    List.of(),
                    store.storedBefore()));
    return main.mapRoutines(plan -> narrow(plan, program, likelyScanned))
        .mapPlans(
            plan ->
                plan.rival() == null
                    ? plan
                    : plan.withRival(narrow(plan.rival(), program, symbol -> true)));
  }

  @Override
  public boolean keepsTrace() {
    return true;
  }

  private void read(Plan plan) {
    List<Step> match = plan.match();
    int guardEnd =
        IntStream.range(0, match.size())
            .filter(
                i ->
                    !(match.get(i) instanceof MatchStep.Scan)
                        && Steps.all(List.of(match.get(i))).anyMatch(MatchStep.class::isInstance))
            .findFirst()
            .orElse(match.size());
    read(
        Steps.concat(match.subList(0, guardEnd), plan.occurrence().formerlyBlocked()),
        Set.copyOf(plan.arguments()));
    read(match, Set.copyOf(plan.arguments()));
  }

  private void read(List<Step> steps, Set<Local> outer) {
    Set<Local> known = new HashSet<>(outer);
    for (int i = 0; i < steps.size(); i++) {
      if (steps.get(i) instanceof MatchStep.Scan scan
          && scan.index() == null
          && !narrowings.containsKey(scan)) {
        Narrowing narrowing =
            new Narrowing(scan, steps.subList(i, steps.size()), Set.copyOf(known));
        narrowings.put(scan, narrowing);
        if (!narrowing.hasOnlyConstants()) {
          wanted.add(
              new Index(scan.node().symbol(), sorted(narrowing.keys.keySet().stream()), false));
        }
      }
      steps.get(i).blocks().forEach(block -> read(block, known));
      known.addAll(steps.get(i).outputs());
    }
  }

  private Plan narrow(Plan plan, ProgramPlan program, Predicate<Symbol> lazy) {
    return plan.withMatch(
        Rewriting.steps(
            plan.match(),
            step -> {
              Narrowing narrowing = narrowings.get(step);
              if (!(step instanceof MatchStep.Scan scan)
                  || narrowing == null
                  || !program.store(scan.node().symbol()).isStored()) {
                return step;
              }
              Symbol symbol = scan.node().symbol();
              Estimates estimates = program.analysis().estimates();
              // A constant mostly serves a sweep that is rare beside the comings and goings.
              List<Expr> keys = keys(symbol, narrowing, estimates);
              boolean rare =
                  narrowing.hasOnlyConstants() && !wanted.contains(new Index(symbol, keys, false));
              Index index = share(symbol, keys, rare || lazy.test(symbol));
              // What the guard tells could drop or rebuild a lazy one under the loop.
              index = index != null && index.lazy() && plan.rule().proves() ? null : index;
              List<Expr> key =
                  index == null
                      ? List.of()
                      : index.keys().stream().map(narrowing.keys::get).toList();
              MatchStep.Scan keyed = new MatchStep.Scan(scan.node(), scan.head(), index, key, null);
              Range range =
                  maySort(keyed, plan, program)
                      ? range(keyed, scan.range(), narrowing, estimates)
                      : null;
              return range == null ? keyed : keyed.with(range);
            }));
  }

  /**
   * Returns whether a loop may be long, and may go in an order in which newcomers turn up ahead of
   * it.
   */
  private static boolean maySort(MatchStep.Scan scan, Plan plan, ProgramPlan program) {
    Symbol symbol = scan.node().symbol();
    Index index = scan.index();
    List<Integer> known =
        index == null ? List.of() : index.keys().stream().map(Index::positionOf).toList();
    Estimates estimates = program.analysis().estimates();
    List<Integer> likely = estimates.likelyKey(symbol);
    return !(index != null && index.isOfUnsettled())
        && !plan.rule().proves()
        && !estimates.isPassing(symbol)
        && program.store(symbol).isStored()
        && estimates.certainKeys(symbol).stream().noneMatch(known::containsAll)
        && (likely == null || likely.isEmpty() || !known.containsAll(likely))
        // A newcomer in a passive head has not been tried, and so would be fired on.
        && !(scan.head().passive()
            && plan.heads().contains(scan.node())
            && program.outlivesChanges(plan));
  }

  private List<Expr> keys(Symbol symbol, Narrowing narrowing, Estimates estimates) {
    List<Expr> all = sorted(narrowing.keys.keySet().stream());
    List<Expr> varying =
        sorted(
            narrowing.keys.entrySet().stream()
                .filter(key -> !key.getValue().locals().isEmpty())
                .map(Map.Entry::getKey));
    // A constant rarely narrows enough to pay for a second index.
    List<Expr> keys =
        !varying.isEmpty() && wanted.contains(new Index(symbol, varying, false)) ? varying : all;
    for (List<Integer> certain : estimates.certainKeys(symbol)) {
      List<Expr> key = certain.stream().map(at -> Index.parameter(symbol, at)).toList();
      keys = keys.containsAll(key) ? key : keys;
    }
    return keys;
  }

  private @Nullable Index share(Symbol symbol, List<Expr> keys, boolean lazy) {
    Set<Index> existing = chosen.computeIfAbsent(symbol, key -> new LinkedHashSet<>());
    if (!keys.isEmpty()
        && existing.size() < MOST_PER_CONSTRAINT
        && existing.stream().noneMatch(other -> other.keys().equals(keys))) {
      existing.add(new Index(symbol, keys, lazy || !keys.stream().allMatch(Exprs::isSafe)));
    }
    return existing.stream()
        .filter(other -> keys.containsAll(other.keys()))
        .max(Comparator.comparingInt(other -> other.keys().size()))
        .orElse(null);
  }

  /**
   * Sorts as an earlier pass has asked, or else by the first value that is bounded, and lets one
   * bound on a second value prune the tree.
   */
  private static @Nullable Range range(
      MatchStep.Scan scan, @Nullable Range asked, Narrowing narrowing, Estimates estimates) {
    Symbol symbol = scan.node().symbol();
    List<Expr> keys = scan.index() == null ? List.of() : scan.index().keys();
    List<Bounds.Bound> all =
        narrowing.bounds.all.stream().filter(bound -> !keys.contains(bound.rank())).toList();
    if (asked != null) {
      Expr rank = asked.ordering().rank();
      List<Bounds.Bound> usable =
          all.stream()
              .takeWhile(bound -> bound.rank().equals(rank) || Exprs.isSafe(bound.rank()))
              .toList();
      return new Range(
          new Range.Ordering(symbol, keys, rank, null),
          tightest(usable, rank, true),
          tightest(usable, rank, false),
          Range.LOWEST,
          asked.ascending(),
          null);
    }
    boolean varies = all.stream().anyMatch(bound -> !bound.value().locals().isEmpty());
    if (all.isEmpty() || (!varies && (scan.index() != null || estimates.seemsSingle(symbol)))) {
      return null;
    }
    // Those on terms must all be used, as Narrowing explains.
    List<Bounds.Bound> bounds =
        all.stream()
            .filter(
                bound ->
                    !varies
                        || !Exprs.isSafe(bound.rank())
                        || all.stream()
                            .anyMatch(
                                other ->
                                    other.rank().equals(bound.rank())
                                        && !other.value().locals().isEmpty()))
            .toList();
    Expr rank = bounds.get(0).rank();
    Bounds.Bound second =
        bounds.stream().filter(bound -> !bound.rank().equals(rank)).findFirst().orElse(null);
    UnaryOperator<Expr> rising =
        value -> second != null && second.lower() ? asLong(value) : longs("not", asLong(value));
    return new Range(
        new Range.Ordering(symbol, keys, rank, second == null ? null : rising.apply(second.rank())),
        tightest(bounds, rank, true),
        tightest(bounds, rank, false),
        second == null ? Range.LOWEST : rising.apply(second.value()),
        true,
        narrowing.olderThan);
  }

  private static Expr tightest(List<Bounds.Bound> bounds, Expr rank, boolean lower) {
    return bounds.stream()
        .filter(bound -> bound.rank().equals(rank) && bound.lower() == lower)
        .map(Bounds.Bound::value)
        .reduce((a, b) -> rank.type().isInteger() ? longs(lower ? "max" : "min", a, b) : a)
        .orElse(
            !rank.type().isInteger()
                ? Exprs.nullOf(rank.type())
                : lower ? Range.LOWEST : Range.HIGHEST);
  }

  /** A second bound only prunes, so a rough rank will do for an object. */
  private static Expr asLong(Expr value) {
    return value.type().isInteger()
        ? value
        : Exprs.library(
            Ranks.class,
            "roughly",
            JavaType.Primitive.LONG,
            Operator.Reads.NOTHING,
            Operator.Risk.THROWS,
            value);
  }

  private static Expr longs(String method, Expr... operands) {
    return Exprs.library(
        Longs.class,
        method,
        JavaType.Primitive.LONG,
        Operator.Reads.NOTHING,
        Operator.Risk.NONE,
        operands);
  }

  private static List<Expr> sorted(Stream<Expr> keys) {
    return keys.sorted(Comparator.comparingInt(Index::positionOf)).toList();
  }
}
