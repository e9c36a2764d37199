package org.chr4j.processor.plan;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.chr4j.processor.host.JavaType;
import org.chr4j.processor.ir.Expr;
import org.chr4j.processor.ir.Exprs;
import org.chr4j.processor.ir.Head;
import org.chr4j.processor.ir.Index;
import org.chr4j.processor.ir.Local;
import org.chr4j.processor.ir.MatchStep;
import org.chr4j.processor.ir.Matching;
import org.chr4j.processor.ir.Operator;
import org.chr4j.processor.ir.Step;
import org.jspecify.annotations.Nullable;

/** Lowers some heads to nested loops, with their guard inside the innermost. */
public final class Join {
  /** Picks the head for the next loop. */
  public interface Order {
    /** Takes the heads as they are written. */
    Order WRITTEN = (heads, bound, guard) -> 0;

    /** Returns the place of one of the heads, given the locals that have values. */
    int next(List<Head> heads, Set<Local> bound, List<Step> guard);
  }

  private final List<Step> steps = new ArrayList<>();
  private final Set<Local> bound;
  private final List<Local> nodes;

  /** Starts after some locals have values; partners must differ from the given nodes. */
  public Join(Set<Local> bound, List<Local> nodes) {
    this.bound = new HashSet<>(bound);
    this.nodes = new ArrayList<>(nodes);
  }

  /** Returns the test that keeps one constraint from filling two heads. */
  public static Step distinct(Local node, Local other) {
    return new Step.Test(
        Exprs.infix(node.read(), "!=", other.read(), JavaType.Primitive.BOOLEAN), true);
  }

  public List<Step> steps() {
    return List.copyOf(steps);
  }

  public Set<Local> bound() {
    return Set.copyOf(bound);
  }

  /**
   * Adds the loops and the guard; returns the node of each head.
   *
   * @param unsettled a head to fill only with constraints still being activated, or -1
   */
  public List<Local> run(List<Head> heads, List<Step> guard, Order order, int unsettled) {
    List<Local> found = loops(heads, guard, order, unsettled);
    guard(guard);
    return found;
  }

  /** Adds the loops alone, in an order that suits the guard. */
  List<Local> loops(List<Head> heads, List<Step> guard, Order order, int unsettled) {
    Local[] found = new Local[heads.size()];
    List<Integer> left = new ArrayList<>(IntStream.range(0, heads.size()).boxed().toList());
    if (left.remove((Integer) unsettled)) {
      found[unsettled] =
          loop(heads.get(unsettled), new Index(heads.get(unsettled).symbol(), List.of(), false));
    }
    while (!left.isEmpty()) {
      int next =
          left.remove(
              left.size() == 1
                  ? 0
                  : order.next(left.stream().map(heads::get).toList(), bound(), guard));
      found[next] = loop(heads.get(next), null);
    }
    return List.of(found);
  }

  /** Adds the tests for heads whose constraints are given; returns the node of each. */
  List<Local> given(List<Head> heads) {
    List<Local> found = new ArrayList<>();
    for (Head head : heads) {
      found.add(Local.node("partner" + (found.size() + 1), head.symbol()));
      match(head, found.get(found.size() - 1));
    }
    return found;
  }

  /** Adds steps inside the innermost loop. */
  void guard(List<Step> guard) {
    steps.addAll(guard);
    guard.forEach(step -> bound.addAll(step.outputs()));
  }

  /** Matches a head against a stored constraint. */
  public void match(Head head, Local node) {
    for (int i = 0; i < head.arguments().size(); i++) {
      Expr argument =
          Exprs.total(
              Operator.Kind.ARGUMENT, Integer.toString(i), head.symbol().type(i), node.read());
      Matching.match(argument, head.arguments().get(i), bound, steps);
    }
  }

  private Local loop(Head head, @Nullable Index index) {
    Local node = Local.node("partner" + nodes.size(), head.symbol());
    steps.add(new MatchStep.Scan(node, head, index, List.of(), null));
    bound.add(node);
    nodes.stream()
        .filter(other -> other.symbol().equals(head.symbol()))
        .forEach(other -> steps.add(distinct(node, other)));
    nodes.add(node);
    match(head, node);
    return node;
  }
}
