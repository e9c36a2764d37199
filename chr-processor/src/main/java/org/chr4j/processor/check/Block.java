package org.chr4j.processor.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.diagnostic.Message;
import org.chr4j.processor.diagnostic.Problem;
import org.chr4j.processor.diagnostic.Rejection;
import org.chr4j.processor.host.Host;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.parse.Sizes;
import org.chr4j.processor.parse.Trees;
import org.chr4j.runtime.builtin.Evaluator;
import org.chr4j.runtime.syntax.Syntax;
import org.jspecify.annotations.Nullable;

/** A list of steps under construction, with the variables that have values at its end. */
final class Block {
  /** javac recurses on expressions, so deeper ones are cut up. */
  private static final int DEEPEST_EXPRESSION = 16;

  final RuleContext context;

  /** Whether it asks: an operand that is not ready then means "not yet", and is no error. */
  final boolean isGuard;

  /** The time since which a cut here drops the choices. */
  @Nullable Expr barrier;

  private final List<Step> steps = new ArrayList<>();
  private final Map<String, Expr> values;
  private final Set<Local> ground;
  private final Set<Syntax.Variable> anonymous = new HashSet<>();
  private final int nesting;

  Block(RuleContext context) {
    this(context, true, Map.of(), Set.of(), 0);
  }

  private Block(
      RuleContext context,
      boolean isGuard,
      Map<String, Expr> values,
      Set<Local> ground,
      int nesting) {
    this.context = context;
    this.isGuard = isGuard;
    this.values = new LinkedHashMap<>(values);
    this.ground = new HashSet<>(ground);
    this.nesting = nesting;
  }

  /** Starts a branch, whose steps and variables are its own. */
  Block branch() {
    Sizes.check(nesting + 1, Sizes.NESTING, "branches within one another", context.rule.place());
    Block branch = new Block(context, isGuard, values, ground, nesting + 1);
    branch.anonymous.addAll(anonymous);
    branch.barrier = barrier;
    return branch;
  }

  /** Starts the body after this guard. */
  Block body() {
    return new Block(context, false, values, ground, 0);
  }

  /** Starts a branch that asks, within the predicate for a guard. */
  Block asking() {
    return new Block(context, true, values, ground, nesting);
  }

  /** Takes over what a branch has done, as if it had been done here. */
  void adopt(Block branch) {
    steps.addAll(branch.steps);
    values.putAll(branch.values);
    ground.addAll(branch.ground);
  }

  List<Step> steps() {
    return List.copyOf(steps);
  }

  /** Returns the steps so far, and starts a new list with the same variables. */
  List<Step> takeSteps() {
    List<Step> taken = steps();
    steps.clear();
    return taken;
  }

  void add(Step step) {
    if (!(step instanceof Step.Test test && test.stable() && test.condition().equals(Exprs.TRUE))) {
      steps.add(step);
    }
  }

  void require(Expr condition) {
    add(new Step.Test(condition, true));
  }

  /** In a guard, waits until a term passes a test of the runtime. */
  void await(Class<?> owner, String test, Operator.Reads reads, Expr term) {
    if (isGuard && !isFixed(term)) {
      require(Exprs.test(owner, test, reads, term));
      if (owner == Evaluator.class) {
        noteGround(term);
      }
    }
  }

  Set<String> variableNames() {
    return values.keySet();
  }

  @Nullable Expr valueOf(String variable) {
    return values.get(variable);
  }

  /** Returns whether the tree is a variable that has no value yet. */
  boolean isNew(Syntax syntax) {
    return syntax instanceof Syntax.Variable variable && !values.containsKey(variable.name());
  }

  boolean hasNew(Syntax syntax) {
    return RuleContext.variablesIn(syntax).stream().anyMatch(this::isNew);
  }

  /** Makes a variable stand for a local that some step sets. */
  void declare(Local local) {
    context.noteType(local.name(), local.type());
    values.put(local.name(), local.read());
  }

  /** Gives a variable a value, and returns how to read it. */
  Expr define(String variable, Expr value) {
    context.noteType(variable, value.type());
    // The check for null stays with each use, as some uses allow it.
    Expr named =
        Exprs.isRequired(value) && Exprs.unrequired(value) instanceof Expr.Read
            ? value
            : name(variable, value);
    if (!variable.equals("_")) {
      values.put(variable, named);
    }
    return named;
  }

  /** Lets a variable stand for an expression, which is computed anew wherever it is used. */
  void alias(String variable, Expr value) {
    values.put(variable, value);
  }

  /** Returns an expression that is cheap to repeat, and has the value that this one has now. */
  Expr name(String hint, Expr value) {
    if (!(value instanceof Expr.Apply)) {
      return value;
    }
    Local local = new Local(hint, value.type());
    steps.add(new Step.Let(local, value));
    if (value.is(Operator.Kind.FUNCTOR) || value.is(Operator.Kind.LIST)) {
      context.built.put(local.read(), value);
    }
    if (isFixed(value)) {
      ground.add(local);
    }
    return local.read();
  }

  Expr shallow(Expr value) {
    return depth(value) > DEEPEST_EXPRESSION ? name("part", value) : value;
  }

  private static int depth(Expr value) {
    return 1 + value.operands().stream().mapToInt(Block::depth).max().orElse(0);
  }

  void noteGround(Expr term) {
    if (term instanceof Expr.Read read) {
      ground.add(read.local());
    }
  }

  /** Returns whether the value is known to have no variable in it. */
  boolean isFixed(Expr value) {
    if (!value.type().isTerm() || value instanceof Expr.Constant) {
      return true;
    }
    if (value instanceof Expr.Apply apply) {
      return !value.is(Operator.Kind.ENGINE)
          && !value.is(Operator.Kind.PROLOG)
          && (apply.operator().is(Evaluator.class, "evaluate")
              || value.operands().stream()
                  .allMatch(part -> isFixed(part) && !part.is(Operator.Kind.FRESH_SUPPLY)));
    }
    return ground.containsAll(value.locals());
  }

  /** Returns a variable's value; in a rule file, one without a value is a fresh variable. */
  Expr read(Syntax.Variable variable) {
    Expr value = values.get(variable.name());
    if (value != null) {
      return value;
    }
    if (anonymous.contains(variable) || (context.isFile() && mayMakeVariables())) {
      return fresh(variable);
    }
    throw unrestricted(variable);
  }

  /** In SAT mode a rule's heads alone must say which variables a firing makes. */
  private boolean mayMakeVariables() {
    return context.mode != Mode.SAT || (!isGuard && context.rule.match().walks().isEmpty());
  }

  void requireFresh(Syntax where) {
    if (!mayMakeVariables()) {
      context.requireMode(
          where, "a fresh variable in a guard, or beside each,", Mode.PLAIN, Mode.ADAPTIVE);
    }
  }

  /** Lets one occurrence of {@code _} stand for a fresh variable. */
  void allowAnonymous(Syntax.Variable variable) {
    anonymous.add(variable);
  }

  Expr fresh(Syntax.Variable variable) {
    return define(variable.name(), Exprs.fresh());
  }

  Rejection unrestricted(Syntax.Variable variable) {
    if (context.doubtful.contains(variable.name())) {
      return Rejection.silently();
    }
    Problem problem =
        Message.NOT_RANGE_RESTRICTED.at(
            context.at(variable),
            context.rule.name(),
            variable.name(),
            "a head or from a goal before it in every branch");
    Host host = context.host();
    if (host.fields(host.self()).stream()
        .anyMatch(field -> field.isStatic() && field.name().equals(variable.name()))) {
      return problem.and("did you mean " + host.self() + "." + variable.name() + "?").reject();
    }
    if (context.rule.match().aggregates().stream()
        .flatMap(one -> one.over().allParts().stream())
        .flatMap(part -> Trees.variables(part).stream())
        .anyMatch(use -> use.name().equals(variable.name()))) {
      return problem
          .and("it is local to an aggregate; to group by it, have a head give it its value")
          .reject();
    }
    if (context.namesEnumConstant(variable.name())) {
      return problem.and(RuleContext.enumAdvice(variable.name())).reject();
    }
    Problem suggestion = problem.suggesting(variable.name(), values.keySet());
    if (suggestion.equals(problem) && Habits.followsSlashes(problem.place())) {
      return problem.and(Habits.ON_COMMENTS).reject();
    }
    boolean freshWouldDo = suggestion.equals(problem) && !isGuard && mayMakeVariables();
    String example = variable.name().equals("_") ? "X" : variable.name();
    return (freshWouldDo
            ? problem.and("for a new variable, write fresh(" + example + ") first")
            : suggestion)
        .reject();
  }

  /** Checks one goal; after an error in it, the next goal can still be checked. */
  void attempt(Syntax goal, Runnable check) {
    if (!context.checker.problems().attempt(check)) {
      context.isAbandoned = true;
      RuleContext.variablesIn(goal).forEach(variable -> context.doubtful.add(variable.name()));
    }
  }
}
