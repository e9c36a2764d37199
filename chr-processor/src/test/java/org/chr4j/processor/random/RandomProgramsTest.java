package org.chr4j.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks compiled handlers, optimised and not, against the interpreter on random programs and
 * calls. A failure names its program's number, which is its seed. For a long run:
 *
 * <pre>
 * mvn -Dquick -pl chr-processor -am test -Dsurefire.failIfNoSpecifiedTests=false \
 *     -Dtest=org.chr4j.processor.random.RandomProgramsTest \
 *     -Dchr.random.seed=1 -Dchr.random.count=10000 -Dchr.random.unoptimised=8
 * </pre>
 *
 * <p>{@code seed} is the first program's number. Most of the time goes to javac, so {@code
 * unoptimised=8} compiles only every eighth program a second time, without optimisations. {@code
 * chr.random.sessions} is how many handlers each program gets. A long run prints faults as it goes.
 */
class RandomProgramsTest {
  private static final int USUAL_COUNT = 32;
  private static final long SEED = Long.getLong("chr.random.seed", 1);
  private static final int COUNT = Integer.getInteger("chr.random.count", USUAL_COUNT);
  private static final int SESSIONS = Integer.getInteger("chr.random.sessions", 25);
  private static final int UNOPTIMISED = Integer.getInteger("chr.random.unoptimised", 1);
  private static final int PROGRAMS_PER_BATCH = 32;

  /** So many programs reach even the rarest optimisation, whatever the seed. */
  private static final int THOROUGH_COUNT = 1000;

  private static final Trials TRIALS = new Trials(SESSIONS);

  @BeforeAll
  static void runPrograms(@TempDir Path folder) throws IOException {
    for (long first = SEED; first < SEED + COUNT; first += PROGRAMS_PER_BATCH) {
      long end = Math.min(first + PROGRAMS_PER_BATCH, SEED + COUNT);
      List<String> faults = TRIALS.run(folder, first, end, seed -> seed % UNOPTIMISED == 0);
      if (COUNT > USUAL_COUNT) {
        faults.forEach(System.out::println);
        System.out.println("Up to program " + (end - 1) + ": " + TRIALS);
      }
    }
  }

  @Test
  void compiledHandlersDoWhatTheSemanticsAllows() {
    assertWithMessage(
            "%s", TRIALS.faults.values().stream().limit(5).collect(Collectors.joining("\n\n")))
        .that(TRIALS.faults.keySet())
        .isEmpty();
  }

  @Test
  void nearlyAllSessionsAreDecided() {
    assertWithMessage("undecided sessions, such as %s", TRIALS.shortestUndecided)
        .that(TRIALS.undecided)
        .isAtMost(1 + TRIALS.judged / 25);
  }

  @Test
  void programsReachTheOptimisationsAndEveryEnding() {
    // Plans are read only where there are two to compare.
    int compared = COUNT / UNOPTIMISED;
    assumeTrue(compared >= USUAL_COUNT);
    assertThat(TRIALS.endings).containsExactlyElementsIn(Outcome.Ending.values());
    Set<Optimisation> missed = EnumSet.allOf(Optimisation.class);
    missed.removeAll(TRIALS.reached);
    assertWithMessage("no plan shows %s", missed)
        .that(missed.size())
        .isAtMost(compared >= THOROUGH_COUNT ? 0 : Optimisation.values().length / 3);
  }
}
