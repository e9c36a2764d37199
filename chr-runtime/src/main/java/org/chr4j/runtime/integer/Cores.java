package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.sat.Status;
import org.jspecify.annotations.Nullable;

/**
 * Raises the lower bound of an objective by assuming that each term is as small as is known
 * possible. Terms that cannot all be, a core, give some of their weight to a new variable for their
 * sum, which is known to be larger. Heavy terms are assumed first, and new variables wait until the
 * others hold. After Gange, Berg, Demirović and Stuckey, "Core-Guided and Core-Boosted Search for
 * CP".
 */
final class Cores {
  /** {@code weight * x}, where no better solution has x below the base. */
  private static final class Part {
    final int x;
    long weight;
    long base;
    boolean waiting;

    Part(int x, long weight, long base) {
      this.x = x;
      this.weight = weight;
      this.base = base;
    }
  }

  private final IntegerTheory theory;
  private final Domains domains;
  private final Search search;
  private final Variable limit;
  private final long constant;
  private final List<Part> parts = new ArrayList<>();
  private final List<Counter> definitions = new ArrayList<>();
  private @Nullable Counter reformulation;
  private boolean reformulated = true;
  private long threshold;

  Cores(IntegerTheory theory, Search search, Sum objective, Variable limit) {
    this.theory = theory;
    this.domains = theory.domains;
    this.search = search;
    this.limit = limit;
    this.constant = objective.constant;
    for (int i = 0; i < objective.size(); i++) {
      int x = objective.variables[i].id ^ (objective.factors[i] < 0 ? 1 : 0);
      parts.add(new Part(x, Math.abs(objective.factors[i]), domains.low[x]));
      threshold = Math.max(threshold, Math.abs(objective.factors[i]) / 2);
    }
  }

  /** Replaces variables that equations define as longer sums, so that there are terms to blame. */
  static Sum expand(IntegerTheory theory, Sum objective) {
    Map<Variable, Sum> definitions = new HashMap<>();
    for (Linears.Row row : theory.linears.rows) {
      Inequality equation = row.inequality();
      if (row.mirror() != null
          && equation.isEnforced()
          && equation.terms.length > 2
          && equation.factors[0] == 1) {
        List<Sum> rest = new ArrayList<>(List.of(Sum.of(equation.limit)));
        for (int i = 1; i < equation.terms.length; i++) {
          rest.add(theory.domains.sumOf(equation.terms[i]).times(-equation.factors[i]));
        }
        int widest = equation.terms[0];
        if (!theory.domains.of(widest).isBinary()) {
          definitions.put(theory.domains.of(widest), Sum.total(rest).times(1 - 2 * (widest & 1)));
        }
      }
    }
    try {
      List<Sum> terms = new ArrayList<>(List.of(Sum.of(objective.constant)));
      for (int i = 0; i < objective.size(); i++) {
        Variable variable = objective.variables[i];
        terms.add(definitions.getOrDefault(variable, Sum.of(variable)).times(objective.factors[i]));
      }
      Sum expanded = Sum.total(terms);
      return expanded.magnitude() < LinearProgram.LARGEST ? expanded : objective;
    } catch (ArithmeticException tooLarge) {
      return objective;
    }
  }

  /** One term has no cores, and the new variables need room to grow. */
  boolean isUseful() {
    return parts.size() > 1 && magnitude() < 1e17;
  }

  private double magnitude() {
    double magnitude = Math.abs((double) constant);
    for (Part part : parts) {
      magnitude += (double) part.weight * domains.of(part.x).magnitude();
    }
    return magnitude;
  }

  /** Returns what no solution that meets the assumptions so far is below. */
  long bound() {
    long bound = constant;
    for (Part part : parts) {
      bound += part.weight * part.base;
    }
    return bound;
  }

  /**
   * Collects cores until there is a solution within the given bound, none can be, or time is up.
   */
  Status raiseBound(IntList better, long until) {
    if (search.probe(better)) {
      parts.forEach(part -> part.base = Math.max(part.base, domains.low[part.x]));
    }
    while (theory.work() < until && isUseful()) {
      theory.core.backtrack(0);
      IntList assumed = IntList.of(better.toArray());
      Map<Integer, Part> byLiteral = new HashMap<>();
      for (Part part : parts) {
        if (!part.waiting && part.weight >= threshold) {
          int literal = domains.atLeast(part.x, part.base + 1) ^ 1;
          if (byLiteral.putIfAbsent(literal, part) == null) {
            assumed.add(literal);
          }
        }
      }
      theory.inferences.work += 2L * parts.size();
      Status status = search.run(Brancher.Strategy.ACTIVITY, until, assumed);
      if (status != Status.UNSAT) {
        if (status == Status.SAT) {
          admitMore();
        }
        return status;
      }
      List<Part> core = new ArrayList<>();
      for (int literal : theory.core.core()) {
        Part part = byLiteral.get(literal);
        if (part != null && !search.assumes(literal)) {
          core.add(part);
        }
      }
      if (core.isEmpty()) {
        return Status.UNSAT;
      }
      relax(core);
    }
    return Status.STOPPED;
  }

  private void admitMore() {
    if (parts.stream().noneMatch(part -> part.waiting)) {
      threshold /= 2;
    }
    parts.forEach(part -> part.waiting = false);
  }

  private void relax(List<Part> core) {
    if (core.size() == 1) {
      core.get(0).base++;
      return;
    }
    long weight = core.stream().mapToLong(part -> part.weight).min().orElseThrow();
    long base = 1;
    List<Sum> terms = new ArrayList<>();
    for (Part part : core) {
      base += part.base;
      part.weight -= weight;
      terms.add(domains.sumOf(part.x));
    }
    parts.removeIf(part -> part.weight == 0);
    Sum sum = Sum.total(terms);
    Variable total = domains.add("core", Variable.Role.CEILING, base, Math.max(base, sum.max()));
    definitions.add(theory.linears.postForNow(sum.minus(Sum.of(total)), true));
    Part part = new Part(total.id, weight, base);
    part.waiting = true;
    parts.add(part);
    reformulated = false;
  }

  /** Assumes, on the top level, the limit for the objective in its present terms too. */
  void addReformulation(IntList assumed) {
    if (!reformulated) {
      reformulated = true;
      retireReformulation();
      List<Sum> terms = new ArrayList<>(List.of(Sum.of(limit).times(-1).plus(constant)));
      parts.forEach(part -> terms.add(domains.sumOf(part.x).times(part.weight)));
      reformulation = theory.linears.postForNow(Sum.total(terms), false);
    }
    if (reformulation != null) {
      assumed.add(reformulation.condition);
    }
  }

  void retire() {
    definitions.forEach(Counter::retire);
    retireReformulation();
  }

  private void retireReformulation() {
    if (reformulation != null) {
      reformulation.retire();
    }
  }
}
