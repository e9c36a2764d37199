package org.chr4j.processor.random;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Saves and restores plain handlers between random calls. Under one plan nothing may show. From one
 * plan to another partners may come in another order, so the interpreter judges. It takes the
 * system properties of {@link RandomProgramsTest}.
 */
class RandomSavingTest {
  private static final int USUAL_COUNT = 4;
  private static final long SEED = Long.getLong("chr.random.seed", 1);
  private static final int COUNT = Integer.getInteger("chr.random.count", USUAL_COUNT);
  private static final int SESSIONS = Integer.getInteger("chr.random.sessions", 10);
  private static final int PROGRAMS_PER_BATCH = 32;

  private record Subject(RandomProgram program, Supplier<List<Call>> sessions) {}

  @TempDir Path folder;

  private final Map<String, String> faults = new LinkedHashMap<>();

  @Test
  void aRestoredHandlerBehavesLikeOneThatNeverStopped() throws IOException {
    for (long first = SEED; first < SEED + COUNT; first += PROGRAMS_PER_BATCH) {
      run(first, Math.min(first + PROGRAMS_PER_BATCH, SEED + COUNT));
    }
    assertWithMessage("%s", faults.values().stream().limit(3).collect(Collectors.joining("\n\n")))
        .that(faults.keySet())
        .isEmpty();
  }

  private void run(long first, long end) throws IOException {
    Map<String, Subject> subjects = new LinkedHashMap<>();
    for (long seed = first; seed < end; seed++) {
      Dice dice = new Dice(seed);
      Style style = Style.choose(dice);
      RandomProgram program = ProgramGenerator.generate(dice, style);
      subjects.put(
          "P" + seed, new Subject(program, () -> SessionGenerator.generate(dice, style, program)));
    }
    Map<String, String> texts = Maps.transformValues(subjects, one -> one.program().annotations());
    try (Batch optimised = new Batch(folder, texts, true);
        Batch unoptimised = new Batch(folder, texts, false)) {
      subjects.forEach((name, subject) -> trial(name, subject, List.of(optimised, unoptimised)));
    }
  }

  private void trial(String name, Subject subject, List<Batch> plans) {
    Dice dice = new Dice(name.hashCode());
    for (int i = 0; i < SESSIONS && !faults.containsKey(name); i++) {
      List<Call> calls = subject.sessions().get();
      String complaint;
      try {
        complaint = complaint(name, subject.program(), calls, plans, dice);
      } catch (RuntimeException crash) {
        complaint = Throwables.getStackTraceAsString(crash) + calls;
      }
      if (complaint != null) {
        String report = name + ": " + complaint + "\n" + subject.program().annotations();
        faults.put(name, report);
        if (COUNT > USUAL_COUNT) {
          System.out.println(report);
        }
      }
    }
  }

  private static @Nullable String complaint(
      String name, RandomProgram program, List<Call> calls, List<Batch> plans, Dice dice) {
    Batch plan = dice.pick(plans);
    List<Outcome> steady = CompiledRun.of(plan, name, program, calls);
    List<Outcome> restarted =
        CompiledRun.of(plan, name, program, calls, () -> dice.percent(40) ? plan : null);
    for (int i = 0; i < steady.size(); i++) {
      if (!restarted.get(i).equals(steady.get(i))) {
        return "expected " + steady.get(i) + "\n" + script(calls, restarted.subList(0, i + 1));
      }
    }
    List<Outcome> mixed =
        CompiledRun.of(
            plan, name, program, calls, () -> dice.percent(40) ? dice.pick(plans) : null);
    if (mixed.equals(steady)) {
      return null;
    }
    Oracle oracle = new Oracle(calls.subList(0, mixed.size()), mixed, false);
    return oracle.judge(new Rules(program)) == Oracle.Verdict.FORBIDDEN
        ? "between plans, "
            + oracle.complaint()
            + "\n"
            + script(calls, mixed.subList(0, oracle.callsReached()))
        : null;
  }

  private static String script(List<Call> calls, List<Outcome> outcomes) {
    return IntStream.range(0, outcomes.size())
        .mapToObj(i -> i + ": " + calls.get(i) + " " + outcomes.get(i).notes())
        .collect(Collectors.joining("\n", "", "\n" + outcomes.get(outcomes.size() - 1)));
  }
}
