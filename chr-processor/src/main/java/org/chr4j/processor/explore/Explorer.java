package org.chr4j.processor.explore;

import java.util.List;
import org.chr4j.processor.parse.ParsedProgram;
import org.chr4j.processor.theory.Rule;
import org.chr4j.processor.theory.RuleSet;
import org.chr4j.processor.theory.Shapes;
import org.chr4j.processor.theory.Undecidable;
import org.chr4j.runtime.EvaluationException;

/**
 * Explores the goals of one program under the theoretical semantics.
 *
 * <p>Goals are text, as the shell reads them. Every method throws {@link IllegalArgumentException},
 * with a message for the user, if a goal cannot be read or uses what the program does not declare.
 */
public final class Explorer {
  /** A bound on states that keeps an exploration within a second or so. */
  public static final int DEFAULT_BOUND = 10_000;

  /** A number of firings for which the open traces of a small goal can still be read. */
  public static final int DEFAULT_DEPTH = 2;

  private final RuleSet program;

  /** Makes an explorer for a program. */
  public Explorer(ParsedProgram program) {
    this.program = new RuleSet(program);
  }

  /** Lists the final states that a goal can reach, visiting at most {@code bound} states. */
  public FinalStates finalStates(String goal, int bound) {
    if (bound < 1) {
      throw new IllegalArgumentException("the bound must be at least 1, not " + bound);
    }
    return new StateSearch(program, Goal.read(program, List.of(goal)), bound).run();
  }

  /** Lists what a goal could do in up to {@code depth} firings, given further constraints. */
  public Traces traces(String goal, int depth) {
    TraceTree tree = new TraceTree(program, start(goal), depth);
    return Traces.of(tree.nodes(), tree.cut());
  }

  /**
   * Composes the traces of two goals, which share variables by name. The result is the traces of
   * their conjunction, found without matching a rule against it.
   */
  public Traces compose(String first, String second, int depth) {
    TraceTree one = new TraceTree(program, start(first), depth);
    TraceTree other = new TraceTree(program, start(second), depth);
    Composition composition = new Composition(one, other, start(first, second), depth);
    String cut = composition.cut() != null ? composition.cut() : one.cut();
    return Traces.of(composition.nodes(), cut != null ? cut : other.cut());
  }

  /** Interleaves two whole traces, and lets each meet the other's assumptions in every way. */
  public Traces compose(Trace first, Trace second) {
    Derivation one = first.derivation();
    Derivation other = second.derivation();
    int length = one.length() + other.length();
    Composition composition =
        new Composition(
            new TraceTree(one),
            new TraceTree(other),
            start(one.goal().text(), other.goal().text()),
            length);
    return Traces.of(
        composition.nodes().stream().filter(node -> node.length() == length).toList(),
        composition.cut());
  }

  /**
   * Returns the trace that takes the given firings.
   *
   * @param firings each a rule's name with the numbers of its constraints and {@code ?} for one
   *     that is assumed, as in {@code transitivity@1,?}
   */
  public Trace follow(String goal, List<String> firings) {
    Derivation at = start(goal);
    for (String firing : firings) {
      List<Derivation> next = TraceTree.successors(program, at, problem -> {});
      at =
          next.stream()
              .filter(node -> node.move().label().equals(firing))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("cannot take the firing " + firing));
    }
    return new Trace(at);
  }

  private Derivation start(String... parts) {
    Goal goal = Goal.read(program, List.of(parts));
    for (Rule rule : Shapes.concat(program.rules(), List.of(goal.rule()))) {
      String reason = rule.foreign() != null ? rule.foreign() : rule.unstable();
      if (Shapes.conjuncts(rule.body()).stream()
          .anyMatch(part -> Shapes.is(part, ";", 2) || Shapes.is(part, "->", 2))) {
        reason = "branches with ; or ->";
      }
      if (reason != null) {
        throw new IllegalArgumentException(
            "open traces are not defined, as "
                + (rule.index() < 0 ? "the goal " : "rule " + rule.name() + " ")
                + reason);
      }
    }
    try {
      return Derivation.start(program, goal);
    } catch (Undecidable | EvaluationException error) {
      throw new IllegalArgumentException("cannot run the goal: " + error.getMessage(), error);
    }
  }
}
