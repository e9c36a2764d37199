package org.chr4j.shell.lmntal;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.shell.compile.RuleText;
import org.chr4j.shell.lmntal.print.Printer;
import org.chr4j.shell.lmntal.run.Machine;
import org.junit.jupiter.api.Test;

/**
 * Each step of a random program must be one that a naive interpreter allows, and it must stop only
 * where that does. {@code -Dchr.random.count} and {@code -Dchr.random.seed} make a longer run.
 */
class NaiveComparisonTest {
  private static final int PROCESSES = 25;
  private static final int STEPS = 15;

  /** The naive interpreter is too slow beyond these. */
  private static final int MOST_ITEMS = 45;

  private static final int MOST_STATES = 30;

  private final NaiveInterpreter naive = new NaiveInterpreter();

  /** Programs with the same rules share a compilation. */
  private final Map<String, Class<? extends PlainHandler>> compiled = new HashMap<>();

  @Test
  void everyStepIsOneOfTheNaiveInterpreter() throws ReflectiveOperationException {
    long first = Long.getLong("chr.random.seed", 1);
    int count = Integer.getInteger("chr.random.count", 2);
    int steps = 0;
    for (long seed = first; seed < first + count; seed++) {
      RandomPrograms programs = new RandomPrograms(seed);
      for (int i = 0; i < PROCESSES; i++) {
        steps += follow(programs.process(), seed);
      }
    }
    assertThat(steps).isGreaterThan(PROCESSES * count);
  }

  /** Keeps all states that look like the machine's, since rules and histories do not show. */
  private int follow(Soup process, long seed) throws ReflectiveOperationException {
    Machine machine = start(process.toString());
    Collection<Soup> states = List.of(process);
    int steps = 0;
    while (steps < STEPS
        && states.size() < MOST_STATES
        && size(states.iterator().next()) < MOST_ITEMS) {
      List<List<Soup>> allowed = states.stream().map(naive::successors).toList();
      String before = Printer.print(machine);
      String place = "seed %s, step %s of\n%s\nfrom %s".formatted(seed, steps, process, before);
      if (!machine.step()) {
        assertWithMessage("stopped early: %s", place).that(allowed).contains(List.of());
        break;
      }
      long reached = Fingerprint.of(Soup.of(machine.root()), false);
      Map<Long, Soup> alike = new LinkedHashMap<>();
      allowed.stream()
          .flatMap(List::stream)
          .filter(state -> Fingerprint.of(state, false) == reached)
          .forEach(state -> alike.put(Fingerprint.of(state, true), state));
      assertWithMessage("%s\nto %s", place, Printer.print(machine)).that(alike).isNotEmpty();
      states = alike.values();
      steps++;
    }
    assertReadsBack(machine);
    return steps;
  }

  private void assertReadsBack(Machine machine) throws ReflectiveOperationException {
    String text = Printer.print(machine);
    assertWithMessage(text)
        .that(Fingerprint.of(Soup.of(start(text).root()), false))
        .isEqualTo(Fingerprint.of(Soup.of(machine.root()), false));
  }

  private Machine start(String text) throws ReflectiveOperationException {
    LmntalProgram program = LmntalProgram.read(new RuleText("random.lmn", text));
    String rules = program.translation().rules().replaceAll("%.*", "");
    PlainHandler handler =
        compiled
            .computeIfAbsent(rules, key -> program.compile().getClass())
            .getConstructor()
            .newInstance();
    return new Machine(program.checked(), program.translation(), handler);
  }

  private static int size(Soup process) {
    return process.all().mapToInt(cell -> 1 + cell.nodes.size() + cell.rules.size()).sum();
  }
}
