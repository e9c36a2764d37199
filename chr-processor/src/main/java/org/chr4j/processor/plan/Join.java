package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.chr4j.processor.analyse.Analysis;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.Matching;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Pattern;
import org.chr4j.processor.ir.Step;
import org.chr4j.processor.ir.Steps;
import org.jspecify.annotations.Nullable;

/**
 * Plans nested loops over some heads: the most selective first, and each test as early as it can
 * go.
 */
final class Join {
  // Guesses at how many constraints a loop visits.
  private static final int UNIQUE = 1;
  private static final int KEYED = 24;
  private static final int CONSTANT_KEY = 60;
  private static final int UNKEYED = 100;

  final List<Step> steps = new ArrayList<>();
  final Set<Local> bound;

  private final Analysis analysis;
  private final IndexChoice indexes;
  private final boolean optimize;
  private final List<Local> nodes;
  private final List<Step> pending;
  private final KeySolver solver;
  private final boolean outlivesBindings;

  /**
   * Starts after some heads have matched.
   *
   * @param nodes the constraints matched so far, from which partners must differ
   * @param outlivesBindings whether a body can bind variables while the loops go on
   */
  Join(
      Analysis analysis,
      IndexChoice indexes,
      Set<Local> bound,
      List<Local> nodes,
      List<Step> guard,
      boolean outlivesBindings) {
    this.analysis = analysis;
    this.indexes = indexes;
    this.optimize = analysis.rules().options().optimize();
    this.bound = new HashSet<>(bound);
    this.nodes = new ArrayList<>(nodes);
    this.pending = new ArrayList<>(guard);
    this.solver = new KeySolver(guard);
    this.outlivesBindings = outlivesBindings;
  }

  /**
   * Plans the loops and the guard; returns the node of each head.
   *
   * @param youngest a node that all partners must be older than
   * @param unsettled a head to fill only with constraints still being activated, or -1
   */
  List<Local> run(List<Head> heads, @Nullable Local youngest, int unsettled) {
    Local[] found = new Local[heads.size()];
    List<Integer> left = new ArrayList<>(IntStream.range(0, heads.size()).boxed().toList());
    if (left.remove((Integer) unsettled)) {
      Head head = heads.get(unsettled);
      found[unsettled] = loop(head, indexes.ofUnsettled(head.symbol()), Map.of(), youngest);
    }
    while (!left.isEmpty()) {
      hoist();
      Integer next =
          optimize
              ? Collections.min(left, Comparator.comparingInt(i -> cost(heads.get(i))))
              : left.get(0);
      left.remove(next);
      Head head = heads.get(next);
      Map<Integer, Expr> known = known(head);
      found[next] =
          loop(head, optimize ? indexes.choose(head.symbol(), known) : null, known, youngest);
    }
    steps.addAll(pending);
    pending.forEach(step -> bound.addAll(step.outputs()));
    return List.of(found);
  }

  /** Matches a head against a stored constraint. */
  void match(Head head, Local node) {
    for (int i = 0; i < head.arguments().size(); i++) {
      Expr argument =
          Exprs.total(
              Operator.Kind.ARGUMENT, Integer.toString(i), head.symbol().type(i), node.read());
      Matching.match(argument, head.arguments().get(i), bound, steps);
    }
  }

  private Local loop(
      Head head, @Nullable Index index, Map<Integer, Expr> known, @Nullable Local youngest) {
    Local node = Local.node("partner" + nodes.size(), head.symbol());
    steps.add(
        new Scan(
            node,
            index,
            index == null ? List.of() : index.positions().stream().map(known::get).toList()));
    bound.add(node);
    for (Local other : nodes) {
      if (other == youngest) {
        steps.add(compare(age(node), "<", age(other)));
      } else if (other.symbol().equals(head.symbol())) {
        steps.add(compare(node.read(), "!=", other.read()));
      }
    }
    nodes.add(node);
    match(head, node);
    return node;
  }

  /**
   * Moves guard steps whose inputs are ready out of the loops still to come. A step that can throw
   * stays behind the whole match, and none overtakes it. Nor does a test move that a body's binding
   * could turn false while an inner loop goes on.
   */
  private void hoist() {
    for (Iterator<Step> rest = pending.iterator(); optimize && rest.hasNext(); ) {
      List<Step> step = List.of(rest.next());
      if (Steps.risk(step) != Operator.Risk.NONE) {
        return;
      }
      if (bound.containsAll(Steps.freeLocals(step))
          && (!outlivesBindings || Steps.areStable(step))) {
        steps.addAll(step);
        bound.addAll(step.get(0).outputs());
        rest.remove();
      }
    }
  }

  private int cost(Head head) {
    Map<Integer, Expr> known = known(head);
    int varying = (int) known.values().stream().filter(key -> !key.locals().isEmpty()).count();
    int visits;
    if (analysis.profile(head.symbol()).keys().stream().anyMatch(known.keySet()::containsAll)) {
      visits = UNIQUE;
    } else if (known.size() == head.arguments().size()) {
      visits = UNIQUE + 1;
    } else {
      visits =
          varying > 0
              ? Math.max(UNIQUE + 2, KEYED / varying)
              : known.isEmpty() ? UNKEYED : CONSTANT_KEY;
    }
    // What a rule consumes tends to be scarcer than what it keeps.
    return 2 * visits + (head.removed() ? 0 : 1);
  }

  /** Returns the arguments of a head whose values are known before its loop starts. */
  private Map<Integer, Expr> known(Head head) {
    Map<Integer, Expr> known = new TreeMap<>();
    for (int i = 0; i < head.arguments().size(); i++) {
      Expr value = valueOf(head.arguments().get(i));
      JavaType type = head.symbol().type(i);
      if (value != null && (type.isTerm() || Exprs.hashAlike(value.type(), type))) {
        known.put(i, type.isTerm() ? Exprs.toTerm(value) : value);
      }
    }
    return known;
  }

  private @Nullable Expr valueOf(Pattern named) {
    Pattern pattern = named.bare();
    if (pattern instanceof Pattern.Variable variable) {
      return bound.contains(variable.local())
          ? variable.local().read()
          : solver.solve(variable.local(), bound);
    }
    if (pattern instanceof Pattern.Structure structure) {
      List<Expr> arguments = new ArrayList<>();
      for (Pattern argument : structure.arguments()) {
        Expr value = valueOf(argument);
        if (value == null || value.parts().size() > 16) {
          return null;
        }
        arguments.add(Exprs.toTerm(value));
      }
      return Exprs.functor(structure.name(), List.copyOf(arguments));
    }
    return pattern instanceof Pattern.Same same ? same.value() : null;
  }

  private static Step compare(Expr a, String relation, Expr b) {
    return new Step.Test(Exprs.infix(a, relation, b, JavaType.Primitive.BOOLEAN), true);
  }

  private static Expr age(Local node) {
    return Exprs.total(Operator.Kind.AGE, "id", JavaType.Primitive.LONG, node.read());
  }
}
