package org.chr4j.processor.reasoning.explore;

import java.util.List;
import org.chr4j.processor.ir.RuleSet;
import org.chr4j.processor.reasoning.theory.Shapes;
import org.chr4j.processor.reasoning.theory.TermProgram;
import org.chr4j.processor.reasoning.theory.TermRule;
import org.chr4j.processor.reasoning.theory.Undecidable;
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

  private final TermProgram program;

  /** Makes an explorer for a program. */
  public Explorer(RuleSet program) {
    this.program = new TermProgram(program);
  }

  /** Lists the final states that a goal can reach, visiting at most {@code bound} states. */
  public FinalStates finalStates(String goal, int bound) {
    if (bound < 1) {
      throw new IllegalArgumentException("the bound must be at least 1, not " + bound);
    }
    return new StateSearch(program, StartGoal.read(program, List.of(goal)), bound).run();
  }

  /** Lists what a goal could do in up to {@code depth} firings, given further constraints. */
  public OpenTraces traces(String goal, int depth) {
    TraceTree tree = new TraceTree(program, start(goal), depth);
    return OpenTraces.of(tree.nodes(), tree.cut());
  }

  /**
   * Composes the traces of two goals, which share variables by name. The result is the traces of
   * their conjunction, found without matching a rule against it.
   */
  public OpenTraces compose(String first, String second, int depth) {
    TraceTree one = new TraceTree(program, start(first), depth);
    TraceTree other = new TraceTree(program, start(second), depth);
    Composition composition = new Composition(one, other, start(first, second), depth);
    String cut = composition.cut() != null ? composition.cut() : one.cut();
    return OpenTraces.of(composition.nodes(), cut != null ? cut : other.cut());
  }

  /** Interleaves two whole traces, and lets each meet the other's assumptions in every way. */
  public OpenTraces compose(OpenTrace first, OpenTrace second) {
    OpenDerivation one = first.derivation();
    OpenDerivation other = second.derivation();
    int length = one.length() + other.length();
    Composition composition =
        new Composition(
            new TraceTree(one),
            new TraceTree(other),
            start(Shapes.concat(one.goal().texts(), other.goal().texts()).toArray(String[]::new)),
            length);
    return OpenTraces.of(
        composition.nodes().stream().filter(node -> node.length() == length).toList(),
        composition.cut());
  }

  /**
   * Returns the trace that takes the given firings.
   *
   * @param firings each a rule's name with the numbers of its constraints and {@code ?} for one
   *     that is assumed, as in {@code transitivity@1,?}
   */
  public OpenTrace follow(String goal, List<String> firings) {
    OpenDerivation at = start(goal);
    for (String firing : firings) {
      List<OpenDerivation> next = TraceTree.successors(program, at, problem -> {});
      at =
          next.stream()
              .filter(node -> node.move().label().equals(firing))
              .findFirst()
              .orElseThrow(() -> new IllegalArgumentException("cannot take the firing " + firing));
    }
    return new OpenTrace(at);
  }

  private OpenDerivation start(String... parts) {
    StartGoal goal = StartGoal.read(program, List.of(parts));
    for (TermRule rule : Shapes.concat(program.rules(), List.of(goal.rule()))) {
      String reason = rule.objection();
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
      return OpenDerivation.start(program, goal);
    } catch (Undecidable | EvaluationException error) {
      throw new IllegalArgumentException("cannot run the goal: " + error.getMessage(), error);
    }
  }
}
