package org.chr4j.processor.random.strata;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Joiner;
import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks random programs with aggregates, absence and queries under random edits. It takes the
 * system properties of {@code RandomProgramsTest}.
 */
class RandomEditsTest {
  private static final int USUAL_COUNT = 18;
  private static final long SEED = Long.getLong("chr.random.seed", 1);
  private static final int COUNT = Integer.getInteger("chr.random.count", USUAL_COUNT);
  private static final int SESSIONS = Integer.getInteger("chr.random.sessions", 6);
  private static final int UNOPTIMISED = Integer.getInteger("chr.random.unoptimised", 7);
  private static final int EDITS = 30;

  @TempDir Path folder;

  private final Map<String, String> faults = new LinkedHashMap<>();

  @Test
  void handlersAgreeWithAnEvaluationFromScratch() throws IOException {
    for (long first = SEED; first < SEED + COUNT; first += USUAL_COUNT) {
      long end = Math.min(first + USUAL_COUNT, SEED + COUNT);
      run(LongStream.range(first, end).filter(seed -> seed % UNOPTIMISED != 0), true);
      run(LongStream.range(first, end).filter(seed -> seed % UNOPTIMISED == 0), false);
    }
    assertWithMessage("%s", faults.values().stream().limit(3).collect(Collectors.joining("\n\n")))
        .that(faults.keySet())
        .isEmpty();
  }

  private void run(LongStream seeds, boolean optimize) throws IOException {
    Map<String, Program> programs = new LinkedHashMap<>();
    seeds.forEach(
        seed ->
            programs.put(
                "P" + seed,
                seed % 3 == 0
                    ? new WatchingProgram(new Dice(seed))
                    : new StratifiedProgram(new Dice(seed))));
    while (!programs.isEmpty()) {
      Map<String, String> sources =
          Maps.transformEntries(programs, (name, one) -> one.source(name));
      try (Batch batch = Batch.ofSources(folder, sources, optimize)) {
        programs.forEach((name, program) -> trial(batch, name, program));
        return;
      } catch (AssertionError errors) {
        String text = String.valueOf(errors.getMessage());
        List<String> blamed =
            programs.keySet().stream()
                .filter(name -> text.matches("(?is).*\\b" + name + "\\b.*"))
                .toList();
        if (blamed.isEmpty()) {
          throw errors;
        }
        blamed.forEach(name -> fault(name, programs.remove(name), text));
      }
    }
  }

  private void trial(Batch batch, String name, Program program) {
    Dice dice = new Dice(name.hashCode());
    Function<List<Edit>, Optional<String>> complaint =
        edits -> complaint(program.start(batch, name), edits);
    for (int i = 0; i < SESSIONS && !faults.containsKey(name); i++) {
      List<Edit> edits = Edit.session(dice, program, EDITS);
      if (complaint.apply(edits).isPresent()) {
        List<Edit> fewest = shrink(edits, some -> complaint.apply(some).isPresent());
        fault(name, program, complaint.apply(fewest).orElseThrow() + Joiner.on('\n').join(fewest));
      }
    }
  }

  private static Optional<String> complaint(Run run, List<Edit> edits) {
    try {
      run.run(edits);
      return Optional.empty();
    } catch (AssertionError fault) {
      return Optional.of(fault.getMessage() + "\n");
    } catch (RuntimeException fault) {
      return Optional.of(
          Throwables.getStackTraceAsString(fault)
              .lines()
              .limit(12)
              .collect(Collectors.joining("\n", "", "\n")));
    }
  }

  private static List<Edit> shrink(List<Edit> edits, Predicate<List<Edit>> fails) {
    return Edit.simplifications(edits)
        .filter(fails)
        .findFirst()
        .map(fewer -> shrink(fewer, fails))
        .orElse(edits);
  }

  private void fault(String name, Program program, String complaint) {
    String report = name + ": " + complaint + "\n" + program.source(name);
    if (faults.putIfAbsent(name, report) == null && COUNT > USUAL_COUNT) {
      System.out.println(report);
    }
  }
}
