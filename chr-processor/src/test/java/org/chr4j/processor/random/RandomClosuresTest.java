package org.chr4j.processor.random;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.chr4j.runtime.LimitExceededException;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Checks adaptive handlers of random programs against their fixed points, after each random
 * addition and deletion. It takes the system properties of {@link RandomProgramsTest}.
 */
class RandomClosuresTest {
  private static final long SEED = Long.getLong("chr.random.seed", 1);
  private static final int COUNT = Integer.getInteger("chr.random.count", 16);
  private static final int SESSIONS = Integer.getInteger("chr.random.sessions", 8);
  private static final int CALLS = 50;
  private static final int LABELS = 14;

  private int undone;
  private int inconsistent;

  @Test
  void adaptiveHandlersEndInTheFixedPoint(@TempDir Path folder) throws IOException {
    Map<String, Closure> programs = new LinkedHashMap<>();
    Map<String, String> sources = new LinkedHashMap<>();
    for (long seed = SEED; seed < SEED + COUNT; seed++) {
      Closure program = new Closure(new Dice(seed));
      programs.put("P" + seed, program);
      sources.put("P" + seed, program.annotations());
    }
    try (Batch batch = new Batch(folder, sources, true)) {
      programs.forEach(
          (name, program) -> {
            Dice dice = new Dice(name.hashCode());
            for (int i = 0; i < SESSIONS; i++) {
              new Session(name, program, batch.newAdaptiveHandler(name), dice).run();
            }
          });
      String plans = programs.keySet().stream().map(batch::plan).collect(Collectors.joining());
      assertThat(plans).containsMatch("absorbed by \\w+\\n");
      assertThat(plans).contains("which lists head");
      assertThat(plans).contains("forget the partner");
    }
    assertThat(undone).isGreaterThan(0);
    assertThat(inconsistent).isGreaterThan(0);
  }

  private final class Session {
    private final Closure program;
    private final AdaptiveHandler handler;
    private final Dice dice;
    private final Map<Integer, List<Term>> told = new HashMap<>();
    private final StringBuilder story;

    Session(String name, Closure program, AdaptiveHandler handler, Dice dice) {
      this.program = program;
      this.handler = handler;
      this.dice = dice;
      this.story = new StringBuilder(name + "\n" + program.annotations());
    }

    void run() {
      for (int i = 0; i < CALLS; i++) {
        int steps = dice.percent(15) ? dice.below(20) : 1_000_000;
        handler.setLimits(Limits.none().withSteps(steps));
        story.append("\nwithin ").append(steps).append(": ");
        try {
          call(dice.below(LABELS));
        } catch (LimitExceededException stopped) {
          assertWithMessage("%s", story).that(steps).isLessThan(20);
          undone++;
        }
        check();
      }
    }

    private void call(int label) {
      if (dice.percent(handler.isConsistent() ? 25 : 60)) {
        List<Integer> labels = List.of(label, dice.percent(70) ? label : dice.below(LABELS));
        story.append("delete ").append(labels);
        handler.delete(labels);
        told.keySet().removeAll(labels);
        return;
      }
      List<Term> facts = List.of(program.fact(dice), program.fact(dice));
      boolean both = dice.percent(40);
      Term goal = both ? Terms.compound(",", facts.toArray()) : facts.get(0);
      story.append("assume ").append(label).append(", ").append(goal);
      handler.assume(label).tellTerm(goal);
      told.computeIfAbsent(label, unused -> new ArrayList<>())
          .addAll(facts.subList(0, both ? 2 : 1));
    }

    private void check() {
      List<Term> expected = program.fixedPoint(under(told.keySet()));
      assertWithMessage("%s", story).that(handler.isConsistent()).isEqualTo(expected != null);
      if (expected != null) {
        assertWithMessage("%s", story)
            .that(handler.storedTerms())
            .containsExactlyElementsIn(expected);
      } else {
        inconsistent++;
        assertWithMessage("%s", story)
            .that(program.fixedPoint(under(handler.explanation())))
            .isNull();
      }
    }

    private List<Term> under(Collection<Integer> labels) {
      return labels.stream().flatMap(label -> told.get(label).stream()).toList();
    }
  }
}
