package org.chr4j.search;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.search.Goals.stored;
import static org.chr4j.search.Goals.tell;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.search.Branch;
import org.chr4j.runtime.search.Goal;
import org.chr4j.runtime.search.Solution;
import org.chr4j.runtime.search.Strategy;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.chr4j.search.tangle.TangleHandler;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Compares searches with running each path on a new handler, where nothing is ever undone. */
class StrategyAgreementTest {
  private static final Pattern UNNAMED = Pattern.compile("\\b_\\w+");

  /** What is told before the search, and the goal that is searched. */
  private record Problem(String before, String goal) {
    static Problem draw(Random random) {
      return new Problem(
          "left(A), right(B), " + constraints(random, 4),
          "fuel(%d), %s".formatted(3 + random.nextInt(2), constraints(random, 5)));
    }

    private static String constraints(Random random, int count) {
      String[] forms = {
        "left(%s)",
        "right(%s)",
        "right(%s)",
        "token(%s)",
        "leq(%s, %s)",
        "leq(%s, %s)",
        "seen(%s, %s)"
      };
      return Stream.generate(
              () ->
                  forms[random.nextInt(forms.length)].formatted(
                      "ABCDE".charAt(random.nextInt(5)), "ABCDE".charAt(random.nextInt(5))))
          .limit(count)
          .collect(Collectors.joining(", "));
    }
  }

  private static final class Run {
    final Tangle rules = new Tangle();
    final TangleHandler handler = new TangleHandler(rules);
    final Var[] variables =
        Stream.of("A", "B", "C", "D", "E").map(handler::newVar).toArray(Var[]::new);

    Run(Problem problem) {
      tell(handler, problem.before(), variables);
      rules.effects = 0;
    }

    /** The store in its order and the bindings, with unnamed variables numbered as they occur. */
    String state() {
      List<String> parts = new ArrayList<>(stored(handler));
      parts.remove("script([])");
      Stream.of(variables).forEach(variable -> parts.add(Terms.resolve(variable).toString()));
      Map<String, Integer> numbers = new HashMap<>();
      return UNNAMED
          .matcher(parts.toString())
          .replaceAll(name -> "_" + numbers.computeIfAbsent(name.group(), key -> numbers.size()));
    }
  }

  /** The solutions from left to right, and the effects of all edges, each counted once. */
  private static final class Tree {
    final List<String> solutions = new ArrayList<>();
    long effects;

    void replay(Problem problem, List<Integer> path, long effectsAbove) {
      Run run = new Run(problem);
      try {
        tell(run.handler, "script(" + path + "), " + problem.goal(), run.variables);
        solutions.add(run.state());
      } catch (FailureException deadEnd) {
        // Its effects count all the same.
      } catch (Tangle.ScriptEnded choice) {
        for (int option = 0; option < 3; option++) {
          List<Integer> longer = new ArrayList<>(path);
          longer.add(option);
          replay(problem, longer, run.rules.effects);
        }
      }
      effects += run.rules.effects - effectsAbove;
    }
  }

  /** Jumps about the tree as wildly as a strategy can. */
  private static final class Shuffled implements Strategy {
    private final List<Branch> frontier = new ArrayList<>();
    private final Random random;

    Shuffled(Random random) {
      this.random = random;
    }

    @Override
    public void add(List<Branch> branches) {
      frontier.addAll(branches);
    }

    @Override
    public @Nullable Branch next() {
      return frontier.isEmpty() ? null : frontier.remove(random.nextInt(frontier.size()));
    }
  }

  private static final int SEEDS = 40;

  @Test
  void everyCompleteStrategyFindsTheSameSolutionsAndFiresEachEdgeOnce() {
    int solutions = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Problem problem = Problem.draw(random);
      Tree tree = new Tree();
      tree.replay(problem, List.of(), 0);
      solutions += tree.solutions.size();

      // One handler serves all strategies, so whatever one leaves behind shows in the next.
      Run run = new Run(problem);
      String before = run.state();
      Goal goal = run.handler.parseGoal(problem.goal(), run.variables);
      Map<String, Strategy> strategies = new LinkedHashMap<>();
      strategies.put("breadth first", Strategy.breadthFirst());
      strategies.put("deepening", Strategy.iterativeDeepening(1 + seed % 3));
      strategies.put("discrepancy", Strategy.limitedDiscrepancy());
      strategies.put("restarted deepening", Strategy.iterativeDeepeningWithRestarts(1 + seed % 3));
      strategies.put("restarted discrepancy", Strategy.limitedDiscrepancyWithRestarts());
      strategies.put("best first", Strategy.bestFirst(() -> run.handler.leqConstraints().size()));
      strategies.put("shuffled", new Shuffled(random));
      strategies.put("depth first", Strategy.depthFirst());
      for (Map.Entry<String, Strategy> strategy : strategies.entrySet()) {
        String where = "seed " + seed + ", " + strategy.getKey() + ", " + problem;
        run.rules.effects = 0;
        List<String> found =
            run.handler.solutions(goal, strategy.getValue()).map(solution -> run.state()).toList();
        var same = assertWithMessage(where).that(found).containsExactlyElementsIn(tree.solutions);
        if (strategy.getKey().equals("depth first")) {
          same.inOrder();
        }
        if (strategy.getKey().startsWith("restarted")) {
          assertWithMessage(where).that(run.rules.effects).isAtLeast(tree.effects);
        } else {
          assertWithMessage(where).that(run.rules.effects).isEqualTo(tree.effects);
        }
        assertWithMessage(where).that(run.state()).isEqualTo(before);
      }
    }
    assertThat(solutions).isGreaterThan(10 * SEEDS);
  }

  @Test
  void whatIsToldAtOneSolutionDoesNotReachTheNext() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed);
      Problem problem = Problem.draw(random);
      Tree tree = new Tree();
      tree.replay(problem, List.of(), 0);
      Run run = new Run(problem);
      List<String> found = new ArrayList<>();
      run.handler
          .solutions(run.handler.parseGoal(problem.goal(), run.variables), new Shuffled(random))
          .forEach(
              solution -> {
                found.add(run.state());
                String more = Problem.constraints(random, 3);
                tell(run.handler, "(" + more + ", erase(B), C = D ; true)", run.variables);
              });
      assertWithMessage("seed %s", seed).that(found).containsExactlyElementsIn(tree.solutions);
    }
  }

  @Test
  void aCommittedSolutionGoesOnAsIfItHadBeenReachedDirectly() {
    String sequel = "(leq(A, C), erase(B), leq(D, E), left(E), C = D ; true)";
    for (int seed = 0; seed < SEEDS; seed++) {
      Problem problem = Problem.draw(new Random(seed));
      Run wandering = new Run(problem);
      Goal goal = wandering.handler.parseGoal(problem.goal(), wandering.variables);
      Optional<Solution> chosen =
          wandering.handler.solutions(goal, new Shuffled(new Random(seed))).skip(5).findFirst();
      if (chosen.isEmpty()) {
        continue;
      }
      chosen.get().commit();
      String committed = wandering.state();
      tell(wandering.handler, sequel, wandering.variables);

      Run direct = new Run(problem);
      List<String> expected = new ArrayList<>();
      direct
          .handler
          .solutions(direct.handler.parseGoal(problem.goal(), direct.variables))
          .filter(solution -> direct.state().equals(committed))
          .forEach(
              solution -> {
                tell(direct.handler, sequel, direct.variables);
                expected.add(direct.state());
              });
      assertWithMessage("seed %s", seed).that(expected).contains(wandering.state());
    }
  }
}
