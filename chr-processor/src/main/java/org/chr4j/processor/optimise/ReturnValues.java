package org.chr4j.processor.optimise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.chr4j.processor.analyse.Occurrence;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.host.JavaType.Primitive;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Needs;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Rewriting;
import org.chr4j.processor.ir.Rule;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.chr4j.processor.ir.Symbol;
import org.chr4j.processor.plan.Join;
import org.chr4j.processor.plan.Layout;
import org.chr4j.processor.plan.Lowering;
import org.chr4j.processor.plan.Plan;
import org.chr4j.processor.plan.ProgramPlan;
import org.chr4j.processor.plan.StorePlan;
import org.chr4j.runtime.builtin.Conversions;
import org.chr4j.runtime.builtin.Longs;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Int;
import org.chr4j.runtime.term.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Turns output variables into return values. In {@code find(A, X), link(X, Y)} with {@code X}
 * fresh, no variable is made if {@code find} always binds it: a twin of {@code find} returns the
 * value.
 *
 * <p>That holds if the constraint is never stored, no head or guard looks at the argument, and each
 * body fails or first uses it by unifying it or handing it to such a constraint. The value is set
 * as a body's last step and read as the caller's next, so no choice or other call comes in between.
 * Where setting it would cost the body its tail call, the constraint is left alone.
 */
final class ReturnValues implements Pass {
  /** The argument that a constraint returns, as a {@code long} or a term. */
  private record Output(int position, JavaType type) {}

  private static final Expr UNUSED = new Expr.Constant(Atom.NIL);

  private final Map<Symbol, Output> outputs = new LinkedHashMap<>();
  private Map<Symbol, StorePlan> stores = Map.of();

  @Override
  public ProgramPlan apply(ProgramPlan program) {
    stores = program.stores();
    outputs.clear();
    find();
    return outputs.isEmpty() ? program : program.withStores(rewrite(program.needs()));
  }

  /** Starts from the best case, and weakens it until every body bears it out. */
  private void find() {
    for (StorePlan store : stores.values()) {
      Symbol symbol = store.symbol();
      for (int i = 0; i < symbol.arity() && !store.isStored() && !symbol.isPredicate(); i++) {
        int position = i;
        if (symbol.type(i).isTerm()
            && store.plans().stream().allMatch(plan -> ignores(plan.occurrence(), position))) {
          outputs.put(symbol, new Output(position, Primitive.LONG));
        }
      }
    }
    for (Map<Symbol, Output> before = Map.of(); !before.equals(outputs); ) {
      before = new LinkedHashMap<>(outputs);
      before.forEach(
          (symbol, output) -> {
            if (store(symbol).plans().stream()
                .anyMatch(plan -> returning(plan.occurrence(), output) == null)) {
              outputs.compute(
                  symbol,
                  (key, old) ->
                      output.type().isTerm() ? null : new Output(output.position(), JavaType.TERM));
            }
          });
    }
  }

  private static boolean ignores(Occurrence occurrence, int position) {
    Rule rule = occurrence.rule();
    Pattern pattern = occurrence.active().arguments().get(position);
    if (!(pattern instanceof Pattern.Variable variable)) {
      return pattern instanceof Pattern.Wildcard;
    }
    return rule.absences().isEmpty()
        && rule.heads().stream()
                .mapToInt(head -> Collections.frequency(head.variables(), variable.local()))
                .sum()
            == 1
        && !mentions(rule.guardSteps(), variable.local());
  }

  /** Returns the stores with their bodies rewritten, and then the twins that those call. */
  private List<StorePlan> rewrite(Needs needs) {
    List<StorePlan> all = new ArrayList<>(stores.values());
    Set<Symbol> twins = new HashSet<>();
    for (int i = 0; i < all.size(); i++) {
      all.set(i, all.get(i).mapPlans(plan -> plan.withGoals(calling(plan.goals()))));
      for (Step.Tell tell :
          all.get(i).plans().stream().flatMap(plan -> plan.steps(Step.Tell.class)).toList()) {
        if (tell.symbol().variant() == Symbol.Variant.RETURNING && twins.add(tell.symbol())) {
          all.add(twin(store(tell.symbol().as(Symbol.Variant.POSITIVE)), needs));
        }
      }
    }
    return all;
  }

  private StorePlan twin(StorePlan store, Needs needs) {
    Output output = Objects.requireNonNull(outputs.get(store.symbol()));
    Symbol twin = store.symbol().as(Symbol.Variant.RETURNING);
    List<Plan> plans = new ArrayList<>();
    for (Plan plan : store.plans()) {
      Occurrence occurrence = plan.occurrence();
      List<Pattern> patterns = new ArrayList<>(occurrence.active().arguments());
      patterns.set(output.position(), new Pattern.Wildcard());
      Head head = new Head(twin, List.copyOf(patterns), occurrence.active().removed(), false);
      List<Step> body = Objects.requireNonNull(returning(occurrence, output));
      plans.add(Lowering.plan(needs, occurrence.with(head, body), Join.Order.WRITTEN));
    }
    return new StorePlan(
        twin, plans, List.of(), -1, List.of(), Layout.NODES, List.of(), store.traits());
  }

  /** Returns the body of an occurrence in the twin, or null if it cannot have one. */
  private @Nullable List<Step> returning(Occurrence occurrence, Output output) {
    List<Step> body = occurrence.rule().body();
    Local variable =
        occurrence.active().arguments().get(output.position()) instanceof Pattern.Variable named
            ? named.local()
            : new Local("unused", JavaType.TERM);
    if (!occurrence.removesActive()) {
      return mentions(body, variable) ? null : body;
    }
    return returning(body, variable, output.type());
  }

  private @Nullable List<Step> returning(List<Step> steps, Local variable, JavaType type) {
    int first = firstUse(steps, variable);
    if (first == steps.size()) {
      return steps.contains(Steps.FAIL) ? steps : null;
    }
    List<Step> before = steps.subList(0, first);
    List<Step> after = steps.subList(first + 1, steps.size());
    if (steps.get(first) instanceof Step.If branch
        && after.isEmpty()
        && !mentions(branch.condition(), variable)) {
      List<Step> then = returning(branch.then(), variable, type);
      List<Step> otherwise = returning(branch.otherwise(), variable, type);
      return then == null || otherwise == null
          ? null
          : Steps.concat(
              before, List.of(new Step.If(branch.condition(), then, otherwise, branch.outputs())));
    }
    List<Step> source = source(steps.get(first), variable);
    if (source == null || (!after.isEmpty() && isTailCall(after.get(after.size() - 1)))) {
      return null;
    }
    Step.Let value = (Step.Let) source.get(source.size() - 1);
    if (!type.isTerm() && value.local().type().isTerm()) {
      return null;
    }
    if (after.isEmpty() && value.value().equals(result(type))) {
      return Steps.concat(before, source.subList(0, 1));
    }
    Step exit =
        new Step.Return(type.isTerm() ? Exprs.toTerm(value.local().read()) : value.local().read());
    return Steps.concat(
        Steps.concat(before, source),
        Steps.concat(replace(after, variable, value.local()), List.of(exit)));
  }

  private boolean isTailCall(Step last) {
    return last instanceof Step.Tell tell
        ? !store(tell.symbol()).isLeaf()
        : Steps.reachRules(List.of(last));
  }

  /** Rewrites the calls that pass a fresh variable as an output. */
  private List<Step> calling(List<Step> body) {
    List<Step> steps =
        new ArrayList<>(body.stream().map(step -> Rewriting.blocks(step, this::calling)).toList());
    for (int i = steps.size() - 1; i >= 0; i--) {
      if (!(steps.get(i) instanceof Step.Let let) || !let.value().equals(Exprs.fresh())) {
        continue;
      }
      int use = i + 1 + firstUse(steps.subList(i + 1, steps.size()), let.local());
      List<Step> source =
          use < steps.size() && steps.get(use) instanceof Step.Tell
              ? source(steps.get(use), let.local())
              : null;
      if (source != null) {
        List<Step> after = List.copyOf(steps.subList(use + 1, steps.size()));
        steps.subList(use, steps.size()).clear();
        steps.addAll(mentions(after, let.local()) ? source : source.subList(0, 1));
        steps.addAll(replace(after, let.local(), source.get(1).outputs().get(0)));
        steps.remove(i);
      }
    }
    return List.copyOf(steps);
  }

  /**
   * If a step gives an unbound variable its value, returns steps that end in setting a local to it.
   */
  private @Nullable List<Step> source(Step step, Local variable) {
    List<Expr> inputs = step.inputs();
    int position = inputs.indexOf(variable.read());
    if (position < 0
        || inputs.stream().filter(input -> input.locals().contains(variable)).count() > 1) {
      return null;
    }
    if (step instanceof Step.Unify) {
      Expr value = unboxed(inputs.get(1 - position));
      return List.of(new Step.Let(new Local(variable.name(), value.type()), value));
    }
    Output output = step instanceof Step.Tell tell ? outputs.get(tell.symbol()) : null;
    if (output == null || output.position() != position) {
      return null;
    }
    List<Expr> arguments = new ArrayList<>(inputs);
    arguments.set(position, UNUSED);
    return List.of(
        new Step.Tell(
            ((Step.Tell) step).symbol().as(Symbol.Variant.RETURNING), List.copyOf(arguments)),
        new Step.Let(new Local(variable.name(), output.type()), result(output.type())));
  }

  private static Expr result(JavaType type) {
    return Exprs.total(Operator.Kind.RESULT, "result", type);
  }

  /** Returns the integer behind a term, if it is known to be one. */
  private static Expr unboxed(Expr term) {
    if (term instanceof Expr.Constant constant && constant.term() instanceof Int number) {
      return Exprs.integer(number.value(), Primitive.LONG);
    }
    boolean boxes =
        term instanceof Expr.Apply apply
            && apply.operator().is(Terms.class, "of")
            && apply.operands().get(0).type() instanceof Primitive primitive
            && primitive.isInteger();
    return boxes ? Exprs.cast(term.operands().get(0), Primitive.LONG) : term;
  }

  /** Puts a value in a variable's place, and saves making a term only to take it apart again. */
  private static List<Step> replace(List<Step> steps, Local variable, Local value) {
    Expr term = Exprs.toTerm(value.read());
    return Rewriting.expressions(
        steps,
        part -> {
          if (!value.type().isTerm()
              && part instanceof Expr.Apply apply
              && apply.operands().equals(List.of(term))) {
            if (apply.operator().is(Conversions.class, "toLong")) {
              return value.read();
            } else if (apply.operator().is(Conversions.class, "toInt")) {
              return Exprs.library(
                  Longs.class,
                  "toInt",
                  Primitive.INT,
                  Operator.Reads.NOTHING,
                  Operator.Risk.THROWS,
                  value.read());
            }
          }
          return part.equals(variable.read()) ? term : part;
        });
  }

  private static int firstUse(List<Step> steps, Local variable) {
    int index = 0;
    while (index < steps.size() && !mentions(steps.subList(index, index + 1), variable)) {
      index++;
    }
    return index;
  }

  private static boolean mentions(List<Step> steps, Local variable) {
    return Steps.expressions(steps).anyMatch(variable.read()::equals);
  }

  private StorePlan store(Symbol symbol) {
    return Objects.requireNonNull(stores.get(symbol));
  }
}
