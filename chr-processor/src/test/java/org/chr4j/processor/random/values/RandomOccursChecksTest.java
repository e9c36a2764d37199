package org.chr4j.processor.random.values;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Joiner;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;
import org.chr4j.runtime.FailureException;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.sat.Status;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.smchr.SatHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks random equations, in bodies and from outside, against textbook unification. It takes the
 * seed and the count of {@code RandomProgramsTest}.
 */
class RandomOccursChecksTest {
  private static final long SEED = Long.getLong("chr.random.seed", 1);
  private static final int COUNT = Integer.getInteger("chr.random.count", 4);
  private static final int RULES = 8;
  private static final int SESSIONS = 150;
  private static final int CALLS = 5;
  private static final List<String> SHARED = List.of("A", "B", "C", "D", "E", "F", "G");
  private static final List<String> PARAMETERS = List.of("X", "Y", "Z");

  /** How an equation is written. Only the first two are for every mode. */
  private enum Form {
    EQUATION("%s = %s"),
    BUILT_IN("unify_with_occurs_check(%s, %s)"),
    ATTEMPT("(%s = %s -> true ; true)"),
    DIFFERENT("%s \\= %s"),
    NEGATED("\\+ %s = %s");

    final String format;

    Form(String format) {
      this.format = format;
    }
  }

  private record Equation(Form form, Tree left, Tree right) {
    boolean solve(UnaryOperator<Tree> arguments, Map<String, Tree> bindings) {
      Map<String, Tree> trial = new HashMap<>(bindings);
      boolean unifies = Tree.unify(left.replacing(arguments), right.replacing(arguments), trial);
      if (form == Form.DIFFERENT || form == Form.NEGATED) {
        return !unifies;
      }
      bindings.putAll(unifies ? trial : Map.of());
      return unifies || form == Form.ATTEMPT;
    }

    @Override
    public String toString() {
      return form.format.formatted(left, right);
    }
  }

  private record Program(Mode mode, boolean occursCheck, List<List<Equation>> bodies) {
    String annotations() {
      List<String> constraints = new ArrayList<>();
      StringBuilder rules = new StringBuilder();
      for (List<Equation> body : bodies) {
        String name = "c" + constraints.size();
        constraints.add(name + "/3");
        rules.append(name).append("(X, Y, Z) <=> ").append(mode == Mode.SAT ? "" : "fresh(U, W), ");
        rules.append(Joiner.on(", ").join(body)).append(".\n");
      }
      return "@Handler(modes = Mode.%s, occursCheck = %s)\n".formatted(mode, occursCheck)
          + Batch.annotations(constraints, rules.toString());
    }
  }

  private final Set<Boolean> answers = new HashSet<>();

  @Test
  void termsStayFinite(@TempDir Path folder) throws IOException {
    Map<String, Program> programs = new LinkedHashMap<>();
    LongStream.range(SEED, SEED + COUNT).forEach(seed -> programs.put("P" + seed, program(seed)));
    try (Batch batch =
        new Batch(folder, Maps.transformValues(programs, Program::annotations), true)) {
      programs.forEach(
          (name, program) -> {
            Dice dice = new Dice(name.hashCode());
            for (int i = 0; i < SESSIONS; i++) {
              ChrHandler handler =
                  switch (program.mode()) {
                    case PLAIN -> batch.newHandler(name);
                    case ADAPTIVE -> batch.newAdaptiveHandler(name);
                    case SAT -> batch.newSatHandler(name);
                  };
              new Session(name, program, handler, dice).run();
            }
          });
    }
    assertThat(answers).containsExactly(true, false);
  }

  /** Every fourth program has the built-in alone, without the option, which SAT mode needs. */
  private static Program program(long seed) {
    Dice dice = new Dice(seed);
    int turn = Math.floorMod(seed, 4);
    Mode mode = turn == 3 ? dice.pick(List.of(Mode.PLAIN, Mode.ADAPTIVE)) : Mode.values()[turn];
    List<Form> forms =
        turn == 3
            ? List.of(Form.BUILT_IN)
            : mode == Mode.PLAIN ? List.of(Form.values()) : List.of(Form.EQUATION, Form.BUILT_IN);
    List<String> names = mode == Mode.SAT ? PARAMETERS : List.of("X", "Y", "Z", "U", "W");
    Supplier<Equation> equations =
        () ->
            new Equation(
                turn != 3 && dice.percent(40) ? Form.EQUATION : dice.pick(forms),
                Tree.random(dice, names, dice.below(3)),
                Tree.random(dice, names, 2));
    return new Program(
        mode,
        turn != 3,
        Stream.generate(() -> Stream.generate(equations).limit(1 + dice.below(2)).toList())
            .limit(RULES)
            .toList());
  }

  private final class Session {
    private final Program program;
    private final ChrHandler handler;
    private final Dice dice;
    private final Var[] variables;
    private final StringBuilder story;
    private Map<String, Tree> bindings = new HashMap<>();

    Session(String name, Program program, ChrHandler handler, Dice dice) {
      this.program = program;
      this.handler = handler;
      this.dice = dice;
      this.variables = SHARED.stream().map(handler::newVar).toArray(Var[]::new);
      this.story = new StringBuilder(name + "\n" + program.annotations());
    }

    void run() {
      for (int call = 0; call < CALLS; call++) {
        Map<String, Tree> after = new HashMap<>(bindings);
        List<Tree> arguments =
            Stream.generate(() -> Tree.random(dice, SHARED, 1)).limit(3).toList();
        int rule = dice.below(program.occursCheck() ? RULES + 2 : RULES);
        String goal =
            rule < RULES
                ? new Tree("c" + rule, arguments).toString()
                : arguments.get(0) + " = " + arguments.get(1);
        boolean holds = solve(rule, arguments, call, after);
        story.append('\n').append(goal);
        assertWithMessage("%s", story)
            .that(tell(handler.parseTerm(goal, variables)))
            .isEqualTo(holds);
        answers.add(holds);
        if (!holds && handler instanceof SatHandler) {
          return;
        }
        bindings = holds ? after : bindings;
        Tree all = new Tree("all", SHARED.stream().map(Tree::leaf).toList());
        assertWithMessage("%s", story)
            .that(Tree.of(Terms.compound("all", (Object[]) variables), new HashMap<>()))
            .isEqualTo(all.under(bindings).numbered());
      }
    }

    private boolean solve(int rule, List<Tree> arguments, int call, Map<String, Tree> after) {
      if (rule >= RULES) {
        return Tree.unify(arguments.get(0), arguments.get(1), after);
      }
      UnaryOperator<Tree> passed =
          variable ->
              PARAMETERS.contains(variable.name())
                  ? arguments.get(PARAMETERS.indexOf(variable.name()))
                  : Tree.leaf(variable.name() + call);
      return program.bodies().get(rule).stream().allMatch(one -> one.solve(passed, after));
    }

    /** Returns whether a goal holds; if not, takes it back where the mode can. */
    private boolean tell(Term goal) {
      if (handler instanceof SatHandler sat) {
        sat.add(sat.termFormula(goal));
        return sat.solve() != Status.UNSAT;
      } else if (handler instanceof AdaptiveHandler adaptive) {
        int label = adaptive.assumedLabels().size();
        adaptive.assume(label).tellTerm(goal);
        boolean holds = adaptive.isConsistent();
        adaptive.delete(holds ? List.of() : List.of(label));
        return holds;
      }
      try {
        ((PlainHandler) handler).tellTerm(goal);
        return true;
      } catch (FailureException failed) {
        return false;
      }
    }
  }
}
