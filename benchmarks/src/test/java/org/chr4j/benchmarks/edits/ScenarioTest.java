package org.chr4j.benchmarks.edits;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.benchmarks.harness.Round;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** After every edit, each system's verdicts weigh what those of a run from scratch do. */
class ScenarioTest {
  private static final int SIZE = 400;

  @ParameterizedTest
  @EnumSource
  void chr4jIsRight(Scenario scenario) {
    assertThat(scenario.onChr4j(SIZE).runOnce()).isEqualTo(fromScratch(scenario));
  }

  @ParameterizedTest
  @EnumSource
  @Tag("external")
  void droolsIsRight(Scenario scenario) {
    assertThat(scenario.onDrools(SIZE).runOnce()).isEqualTo(fromScratch(scenario));
  }

  @ParameterizedTest
  @EnumSource(names = {"PRICING", "WINDOW"})
  @Tag("external")
  void timefoldIsRight(Scenario scenario) {
    assertThat(scenario.onTimefold(SIZE).orElseThrow().runOnce()).isEqualTo(fromScratch(scenario));
  }

  private static String fromScratch(Scenario scenario) {
    Round round = scenario.script(SIZE).round(new FromScratch());
    round.goal().run();
    assertThat(round.result().get()).doesNotContain("weight 0 ");
    return round.result().get();
  }
}
