package org.chr4j.runtime.integer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.chr4j.runtime.sat.IntList;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/** Gives each comparison of a sum its literal, and the propagator that suits its shape. */
final class Linears {
  /** The widest range whose values are worth following one by one. */
  static final int MAX_LISTED = 512;

  /** An inequality or, with its mirror, an equation. */
  record Row(Inequality inequality, @Nullable Inequality mirror, boolean implied) {
    Row(Inequality inequality, @Nullable Inequality mirror) {
      this(inequality, mirror, false);
    }
  }

  private record Equation(Sum sum, long value) {}

  /** All that have been enforced. */
  final List<Row> rows = new ArrayList<>();

  private final Inferences inferences;
  private final Domains domains;
  private final Conditions conditions;
  private final Map<Sum, TreeMap<Long, Integer>> limits = new HashMap<>();
  private final Map<Equation, Integer> equations = new HashMap<>();
  private final Map<Sum, Variable> named = new HashMap<>();

  Linears(Inferences inferences, Conditions conditions) {
    this.inferences = inferences;
    this.domains = inferences.domains;
    this.conditions = conditions;
  }

  /** Returns the literal {@code sum <= 0}. */
  int notPositive(Sum sum) {
    if (sum.max() <= 0 || sum.min() > 0) {
      return sum.max() <= 0 ? Domains.TRUE : Domains.FALSE;
    }
    long divisor = sum.divisor();
    long limit = Math.floorDiv(-sum.constant, Math.abs(divisor));
    Sum reduced = sum.reducedBy(divisor);
    return divisor > 0 ? atMost(reduced, limit) : atMost(reduced, -limit - 1) ^ 1;
  }

  private int atMost(Sum sum, long limit) {
    if (sum.size() == 1) {
      return domains.atLeast(sum.variables[0].id ^ 1, -limit);
    }
    TreeMap<Long, Integer> others = limits.computeIfAbsent(sum, key -> new TreeMap<>());
    Integer known = others.get(limit);
    if (known != null) {
      return known;
    }
    int literal =
        conditions.declare(
            () -> meaning("sumAtMost", sum, limit),
            holds -> rows.add(new Row(post(holds, form(sum, 1, limit)), null)),
            fails -> rows.add(new Row(post(fails, form(sum, -1, -limit - 1)), null)));
    Map.Entry<Long, Integer> tighter = others.lowerEntry(limit);
    if (tighter != null) {
      inferences.addLemma("(sum 1 1)", 2, tighter.getValue() ^ 1, literal);
    }
    Map.Entry<Long, Integer> looser = others.higherEntry(limit);
    if (looser != null) {
      inferences.addLemma("(sum 1 1)", 2, literal ^ 1, looser.getValue());
    }
    others.put(limit, literal);
    return literal;
  }

  /** Returns the literal {@code sum = 0}. */
  int zero(Sum sum, boolean byValue) {
    if (sum.min() > 0 || sum.max() < 0) {
      return Domains.FALSE;
    }
    if (sum.min() == sum.max()) {
      return Domains.TRUE;
    }
    long divisor = sum.divisor();
    if (sum.constant % divisor != 0) {
      return Domains.FALSE;
    }
    Sum reduced = sum.reducedBy(divisor);
    long value = -sum.constant / divisor;
    if (sum.size() == 1) {
      return domains.equalTo(sum.variables[0].id, value);
    }
    return equations.computeIfAbsent(
        new Equation(reduced, value),
        key ->
            conditions.declare(
                () -> meaning("sumEquals", reduced, value),
                holds -> equate(holds, reduced, value, byValue),
                fails -> new Disequality(inferences, fails, reduced, value).start()));
  }

  /** Returns a variable that equals the sum. */
  Variable name(Sum sum) {
    if (sum.size() == 1 && sum.factors[0] == 1 && sum.constant == 0) {
      return sum.variables[0];
    }
    return named.computeIfAbsent(sum, this::copy);
  }

  /** Returns a new variable that equals the sum. */
  Variable copy(Sum sum) {
    Variable variable = domains.add("sum", Variable.Role.DECIDED, sum.min(), sum.max());
    if (variable.min < variable.max) {
      int definition = zero(sum.minus(Sum.of(variable)), true);
      domains.host.addClause(IntList.of(definition));
      conditions.enforce(definition);
    }
    return variable;
  }

  /** Enforces {@code sum <= 0} until it is retired; given if it defines a variable of its own. */
  LinearSum postForNow(Sum sum, boolean given) {
    Supplier<Term> meaning = () -> meaning("sumAtMost", sum, -sum.constant);
    Inequality.Form form = form(sum, 1, -sum.constant);
    int condition = given ? conditions.define(meaning) : conditions.declare(meaning);
    LinearSum propagator = new LinearSum(inferences, condition, form);
    propagator.start();
    return propagator;
  }

  /**
   * Notes that {@code sum <= 0} or {@code sum = 0} follows from a constraint or, without a rule,
   * restates a clause. Nothing enforces it.
   */
  void addImpliedRow(@Nullable String rule, int gate, Sum sum, boolean equation) {
    Inequality.Form form = form(sum, 1, -sum.constant);
    int literal =
        conditions.declare(() -> meaning(equation ? "sumEquals" : "sumAtMost", sum, -sum.constant));
    if (rule == null) {
      domains.host.addClause(IntList.of(literal));
    } else {
      inferences.addLemma(rule, 1, gate ^ 1, literal);
    }
    Inequality mirror = equation ? new Inequality(inferences, literal, Forms.mirror(form)) : null;
    rows.add(new Row(new Inequality(inferences, literal, form), mirror, true));
  }

  private void equate(int condition, Sum sum, long value, boolean byValue) {
    Inequality.Form form = form(sum, 1, value);
    rows.add(new Row(post(condition, form), post(condition, Forms.mirror(form))));
    if (byValue
        && sum.size() == 2
        && sum.variables[0].size() <= MAX_LISTED
        && sum.variables[1].size() <= MAX_LISTED) {
      passValues(condition, sum, value, 0);
      passValues(condition, sum, value, 1);
    }
  }

  private void passValues(int condition, Sum sum, long total, int from) {
    int x = sum.variables[from].id;
    long factor = sum.factors[1 - from];
    domains.list(x);
    for (long value = domains.low[x]; value <= domains.high(x); value++) {
      long rest = total - sum.factors[from] * value;
      int partner =
          rest % factor == 0
              ? domains.equalTo(sum.variables[1 - from].id, rest / factor)
              : Domains.FALSE;
      inferences.addLemma(
          Inequality.RULE, 1, condition ^ 1, domains.equalTo(x, value) ^ 1, partner);
    }
  }

  private Inequality post(int condition, Inequality.Form form) {
    boolean binary = true;
    long smallest = Long.MAX_VALUE;
    long largest = 0;
    long excess = -form.limit();
    for (int i = 0; i < form.terms().length; i++) {
      binary &= domains.of(form.terms()[i]).isBinary();
      smallest = Math.min(smallest, form.factors()[i]);
      largest = Math.max(largest, form.factors()[i]);
      excess -= form.factors()[i] * domains.min(form.terms()[i] ^ 1);
    }
    if (binary && excess <= smallest) {
      if (excess > 0) {
        addClause(condition, form.terms());
      }
      return new Inequality(inferences, condition, form);
    }
    Inequality propagator;
    if (largest == 1 && form.terms().length == 2) {
      propagator = new Difference(inferences, condition, form);
    } else if (largest == 1 && binary) {
      propagator = new Cardinality(inferences, condition, form);
    } else {
      propagator = new LinearSum(inferences, condition, form);
    }
    propagator.start();
    return propagator;
  }

  /** Says that one of some two-valued terms has its lower value. */
  private void addClause(int condition, int[] terms) {
    int[] clause = new int[terms.length + 1];
    clause[0] = condition ^ 1;
    for (int i = 0; i < terms.length; i++) {
      clause[i + 1] = domains.atLeast(terms[i], domains.min(terms[i]) + 1) ^ 1;
    }
    inferences.addLemma(Inequality.RULE, 1, clause);
  }

  private Inequality.Form form(Sum sum, int direction, long limit) {
    return Forms.of(domains, sum.ids(), sum.factors, direction, limit);
  }

  private Term meaning(String relation, Sum sum, long number) {
    List<Term> terms = new ArrayList<>();
    for (int i = 0; i < sum.size(); i++) {
      terms.add(Compound.of("*", Int.of(sum.factors[i]), domains.term(sum.variables[i].id)));
    }
    return Compound.of(relation, Terms.list(terms), Int.of(number));
  }
}
