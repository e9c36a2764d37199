package org.chr4j.processor.random.values;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.base.Joiner;
import com.google.common.base.Throwables;
import com.google.common.collect.Maps;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.chr4j.annotations.Mode;
import org.chr4j.processor.random.Batch;
import org.chr4j.processor.random.Dice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks random rules on records, lists, null, decimals and other ordered values, in every mode,
 * against nested loops in plain Java. It takes the system properties of {@code RandomProgramsTest}.
 */
class RandomValuesTest {
  private static final int USUAL_COUNT = 20;
  private static final long SEED = Long.getLong("chr.random.seed", 1);
  private static final int COUNT = Integer.getInteger("chr.random.count", USUAL_COUNT);
  private static final int SESSIONS = Integer.getInteger("chr.random.sessions", 5);
  private static final int UNOPTIMISED = Integer.getInteger("chr.random.unoptimised", 7);
  private static final List<Mode> MODES =
      List.of(Mode.PLAIN, Mode.ADAPTIVE, Mode.PLAIN, Mode.SAT, Mode.PLAIN);
  private static final List<String> FORMS =
      List.of("Pair(", " instanceof ", "new ", "{", " = c", "each(", "null", "absent(", "fail ;");

  @TempDir Path folder;
  private final Map<String, String> faults = new LinkedHashMap<>();
  private final Set<String> firedForms = new HashSet<>();

  @Test
  void compiledHandlersAgreeWithNestedLoops() throws IOException {
    for (long first = SEED; first < SEED + COUNT; first += USUAL_COUNT) {
      long end = Math.min(first + USUAL_COUNT, SEED + COUNT);
      run(LongStream.range(first, end), true);
      run(LongStream.range(first, end).filter(seed -> seed % UNOPTIMISED == 0), false);
    }
    assertWithMessage("%s", faults.values().stream().limit(3).collect(Collectors.joining("\n\n")))
        .that(faults.keySet())
        .isEmpty();
    if (COUNT >= USUAL_COUNT) {
      assertThat(firedForms).containsExactlyElementsIn(FORMS);
    }
  }

  private void run(LongStream seeds, boolean optimize) throws IOException {
    Map<String, ValueProgram> programs = new LinkedHashMap<>();
    seeds.forEach(
        seed ->
            programs.put(
                "P" + seed,
                new ValueProgram(new Dice(seed), MODES.get(Math.floorMod(seed, MODES.size())))));
    while (!programs.isEmpty()) {
      Map<String, String> sources =
          Maps.transformEntries(programs, (name, one) -> one.source(name));
      try (Batch batch = Batch.ofSources(folder, sources, optimize)) {
        programs.forEach((name, program) -> trial(batch, name, program, optimize));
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

  private void trial(Batch batch, String name, ValueProgram program, boolean optimize) {
    Dice dice = new Dice(name.hashCode());
    for (int i = 0; i < SESSIONS && !faults.containsKey(name); i++) {
      List<Edit> edits = Edit.session(dice, program.relations, i % 5 == 4);
      if (complaint(batch, name, program, edits).isPresent()) {
        List<Edit> fewest =
            shrink(edits, some -> complaint(batch, name, program, some).isPresent());
        String complaint = complaint(batch, name, program, fewest).orElseThrow();
        fault(
            name,
            program,
            (optimize ? "" : "unoptimised: ") + complaint + Joiner.on('\n').join(fewest));
      }
    }
  }

  private Optional<String> complaint(
      Batch batch, String name, ValueProgram program, List<Edit> edits) {
    try {
      List<Firing> firings =
          switch (program.mode) {
            case PLAIN -> new PlainRun(program, batch.newHandler(name)).check(edits);
            case ADAPTIVE -> new SettledRun(program, batch.newAdaptiveHandler(name)).check(edits);
            case SAT -> new SettledRun(program, batch.newSatHandler(name)).check(edits);
          };
      firings.stream()
          .map(firing -> program.rules.get(firing.rule()).text())
          .distinct()
          .forEach(text -> FORMS.stream().filter(text::contains).forEach(firedForms::add));
      return Optional.empty();
    } catch (AssertionError | RuntimeException fault) {
      Throwable cause = Throwables.getRootCause(fault);
      return Optional.of(
          cause instanceof AssertionError
              ? cause.getMessage() + "\n"
              : Throwables.getStackTraceAsString(cause));
    }
  }

  /** Drops each edit without which the rest fails too. */
  private static List<Edit> shrink(List<Edit> edits, Predicate<List<Edit>> fails) {
    List<Edit> fewest = edits;
    for (int i = edits.size() - 1; i >= 0; i--) {
      List<Edit> fewer = new ArrayList<>(fewest);
      fewer.remove(i);
      fewest = fails.test(fewer) ? fewer : fewest;
    }
    return fewest;
  }

  private void fault(String name, ValueProgram program, String complaint) {
    String report = name + ": " + complaint + "\n" + program.source(name);
    if (faults.putIfAbsent(name, report) == null && COUNT > USUAL_COUNT) {
      System.out.println(report);
    }
  }
}
