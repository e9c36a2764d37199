package org.chr4j.processor.random.strata;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Saves and restores handlers with aggregates, absence and queries between random edits. The oracle
 * checks every step, and under one plan the events and the order of the store must be those of a
 * handler that never stopped. It takes the system properties of {@code RandomProgramsTest}.
 */
class RandomSavingTest {
  private static final int USUAL_COUNT = 3;
  private static final long SEED = Long.getLong("chr.random.seed", 1);
  private static final int COUNT = Integer.getInteger("chr.random.count", USUAL_COUNT);
  private static final int SESSIONS = Integer.getInteger("chr.random.sessions", 3);
  private static final int PROGRAMS_PER_BATCH = 18;
  private static final int EDITS = 24;

  private enum Restarts {
    NONE,
    SAME_PLAN,
    ANY_PLAN
  }

  @TempDir Path folder;

  private final Map<String, String> faults = new LinkedHashMap<>();

  @Test
  void aRestoredHandlerBehavesLikeOneThatNeverStopped() throws IOException {
    for (long first = SEED; first < SEED + COUNT; first += PROGRAMS_PER_BATCH) {
      Map<String, Program> programs = new LinkedHashMap<>();
      for (long seed = first; seed < Math.min(first + PROGRAMS_PER_BATCH, SEED + COUNT); seed++) {
        Dice dice = new Dice(seed);
        programs.put(
            "P" + seed, seed % 3 == 0 ? new WatchingProgram(dice) : new StratifiedProgram(dice));
      }
      Map<String, String> sources =
          Maps.transformEntries(programs, (name, one) -> one.source(name));
      try (Batch optimised = Batch.ofSources(folder, sources, true);
          Batch unoptimised = Batch.ofSources(folder, sources, false)) {
        programs.forEach(
            (name, program) -> trial(new Subject(name, program, List.of(optimised, unoptimised))));
      }
    }
    assertWithMessage("%s", faults.values().stream().limit(3).collect(Collectors.joining("\n\n")))
        .that(faults.keySet())
        .isEmpty();
  }

  private void trial(Subject subject) {
    Dice dice = new Dice(subject.name().hashCode());
    for (int i = 0; i < SESSIONS && !faults.containsKey(subject.name()); i++) {
      List<Edit> edits = Edit.session(dice, subject.program(), EDITS);
      if (subject.complaint(edits).isPresent()) {
        List<Edit> fewest = subject.shrink(edits);
        String report =
            "%s: %s\n%s\n%s"
                .formatted(
                    subject.name(),
                    subject.complaint(fewest).orElseThrow(),
                    fewest,
                    subject.program().source(subject.name()));
        faults.put(subject.name(), report);
        if (COUNT > USUAL_COUNT) {
          System.out.println(report);
        }
      }
    }
  }

  private record Subject(String name, Program program, List<Batch> plans) {
    Optional<String> complaint(List<Edit> edits) {
      try {
        assertEquals(transcript(edits, Restarts.NONE), transcript(edits, Restarts.SAME_PLAN));
        transcript(edits, Restarts.ANY_PLAN);
        return Optional.empty();
      } catch (AssertionError | RuntimeException fault) {
        return Optional.of(
            Throwables.getStackTraceAsString(fault).replaceAll("\\tat (?!org.chr4j).*\\R", ""));
      }
    }

    List<Edit> shrink(List<Edit> edits) {
      return Edit.simplifications(edits)
          .filter(fewer -> complaint(fewer).isPresent())
          .findFirst()
          .map(this::shrink)
          .orElse(edits);
    }

    /** The edit decides whether a restart follows it, so that shrinking moves none. */
    private String transcript(List<Edit> edits, Restarts restarts) {
      Run run = program.start(plans.get(0), name);
      List<String> lines = new ArrayList<>();
      try {
        for (Edit edit : edits) {
          run.step(edit);
          lines.add(run.news());
          Dice dice = new Dice(edit.toString().hashCode());
          // An inconsistent store with strata is derived again, and may stop at another point.
          boolean staysExact =
              !(run.driver.handler instanceof AdaptiveHandler adaptive) || adaptive.isConsistent();
          if (dice.percent(50) && restarts == Restarts.ANY_PLAN) {
            run.restart(dice.pick(plans), name);
          } else if (dice.percent(50) && restarts == Restarts.SAME_PLAN && staysExact) {
            run.restart(plans.get(0), name);
          }
        }
      } catch (Store.TooLarge enough) {
        Probes.fuse = 0;
      }
      return String.join("\n", lines);
    }
  }
}
