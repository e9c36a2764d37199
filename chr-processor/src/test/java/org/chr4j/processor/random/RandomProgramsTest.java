package org.chr4j.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks compiled handlers, optimised and not, against the interpreter on random programs and
 * calls.
 *
 * <p>The system properties {@code chr.random.seed} and {@code chr.random.count} give the number of
 * the first program and how many to try. A failure names its program's number.
 */
class RandomProgramsTest {
  private static final int USUAL_COUNT = 32;
  private static final long SEED = Long.getLong("chr.random.seed", 1);
  private static final int COUNT = Integer.getInteger("chr.random.count", USUAL_COUNT);
  private static final int SESSIONS = Integer.getInteger("chr.random.sessions", 25);
  private static final int PROGRAMS_PER_BATCH = 32;

  private final Set<Optimisation> reached = EnumSet.noneOf(Optimisation.class);
  private final Map<Outcome.Ending, Integer> endings = new EnumMap<>(Outcome.Ending.class);
  private final Map<String, String> faults = new TreeMap<>();
  private final Set<String> firedRules = new HashSet<>();
  private final List<String> undecided = new ArrayList<>();

  @Test
  void compiledHandlersDoWhatTheSemanticsAllows(@TempDir Path folder) throws IOException {
    for (int done = 0; done < COUNT; done += PROGRAMS_PER_BATCH) {
      checkBatch(
          folder.resolve("from" + done), SEED + done, Math.min(PROGRAMS_PER_BATCH, COUNT - done));
    }
    assertWithMessage("%s", String.join("\n\n", faults.values())).that(faults.keySet()).isEmpty();
    assertWithMessage("undecided sessions, such as %s", undecided.stream().findFirst().orElse(""))
        .that(undecided.size())
        .isAtMost(COUNT * SESSIONS / 200);
    if (COUNT >= USUAL_COUNT && (SEED == 1 || COUNT >= 5 * USUAL_COUNT)) {
      assertThat(reached).containsExactlyElementsIn(Optimisation.values());
      assertThat(endings.keySet()).containsExactlyElementsIn(Outcome.Ending.values());
    }
  }

  private void checkBatch(Path folder, long first, int count) throws IOException {
    Map<String, RandomProgram> programs = new LinkedHashMap<>();
    Map<String, String> sources = new LinkedHashMap<>();
    for (long seed = first; seed < first + count; seed++) {
      RandomProgram program = ProgramGenerator.generate(new Dice(seed));
      programs.put("P" + seed, program);
      sources.put("P" + seed, program.annotations());
    }
    try (Batch optimised = new Batch(folder.resolve("optimised"), sources, true);
        Batch unoptimised = new Batch(folder.resolve("unoptimised"), sources, false)) {
      programs.forEach(
          (name, program) -> {
            Rules rules = new Rules(program);
            firedRules.clear();
            firedRules.addAll(program.silentRules());
            Dice dice = new Dice(name.hashCode());
            for (int i = 0; i < SESSIONS; i++) {
              List<Call> calls = Call.session(dice, program);
              check(optimised, name, "optimised", program, rules, calls);
              check(unoptimised, name, "unoptimised", program, rules, calls);
            }
            String plan = Optimisation.exercised(optimised.plan(name), firedRules);
            Stream.of(Optimisation.values())
                .filter(one -> one.showsIn(plan, unoptimised.plan(name)))
                .forEach(reached::add);
          });
    }
  }

  private void check(
      Batch batch,
      String name,
      String mode,
      RandomProgram program,
      Rules rules,
      List<Call> session) {
    String title = name + ", " + mode;
    List<Outcome> outcomes;
    try {
      outcomes = CompiledRun.of(batch, name, session);
    } catch (RuntimeException crash) {
      throw new AssertionError(title + "\n" + program.annotations() + session, crash);
    }
    List<Call> calls = session.subList(0, outcomes.size());
    for (Outcome outcome : outcomes) {
      endings.merge(outcome.ending(), 1, Integer::sum);
      outcome.notes().forEach(note -> firedRules.add(note.split(",", -1)[0]));
    }
    Oracle oracle = new Oracle(calls, outcomes);
    Oracle.Verdict verdict = oracle.judge(rules);
    if (verdict == Oracle.Verdict.FORBIDDEN) {
      fault(name, report(title + ": " + oracle.complaint(), program, calls, outcomes));
    } else if (verdict == Oracle.Verdict.UNDECIDED) {
      undecided.add(report(title + ": " + oracle.complaint(), program, calls, outcomes));
    }
    if (!undoneCallsLeaveNoTrace(batch, name, calls, outcomes)) {
      fault(name, report(title + ": an undone call changes a later one", program, calls, outcomes));
    }
  }

  /** Here nothing is left open: without those calls, the others must go exactly the same way. */
  private static boolean undoneCallsLeaveNoTrace(
      Batch batch, String name, List<Call> calls, List<Outcome> outcomes) {
    List<Integer> kept =
        IntStream.range(0, calls.size())
            .filter(i -> outcomes.get(i).ending() == Outcome.Ending.SUCCESS)
            .filter(i -> calls.get(i).kind() != Call.Kind.ENUMERATE)
            .boxed()
            .toList();
    return CompiledRun.of(batch, name, kept.stream().map(calls::get).toList())
        .equals(kept.stream().map(outcomes::get).toList());
  }

  private void fault(String name, String report) {
    faults.merge(name, report, (a, b) -> a.length() <= b.length() ? a : b);
  }

  private static String report(
      String title, RandomProgram program, List<Call> calls, List<Outcome> outcomes) {
    return IntStream.range(0, calls.size())
        .mapToObj(i -> i + ": " + calls.get(i) + "\n    " + outcomes.get(i))
        .collect(Collectors.joining("\n", title + "\n" + program.annotations(), ""));
  }
}
