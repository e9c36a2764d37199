package org.chr4j.samples.configurator;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

class ConfiguratorTest {
  private final Order order = new Order();

  @Test
  void explainsAConflictAndRecoversWhenAnEarlierChoiceIsWithdrawn() {
    order.choose(Part.CARBON_FRAME);
    order.choose(Part.LIGHTS);
    order.choose(Part.CHILD_SEAT);
    order.choose(Part.DYNAMO);
    assertThat(order.conflict())
        .containsExactly(
            "you chose carbon frame",
            "you chose child seat",
            "child seat needs rack",
            "carbon frame rules out rack");

    order.withdraw(Part.CARBON_FRAME);
    assertThat(order.conflict()).isEmpty();
    assertThat(order.parts()).containsExactly(Part.RACK, Part.CHILD_SEAT, Part.DYNAMO, Part.LIGHTS);
    assertThat(order.price()).isEqualTo(60 + 120 + 80 + 50);
  }

  @Test
  void aWithdrawnPartStaysWhileAnotherNeedsIt() {
    order.choose(Part.LIGHTS);
    order.choose(Part.DYNAMO);
    order.withdraw(Part.LIGHTS);
    assertThat(order.reasonsFor(Part.LIGHTS))
        .containsExactly("you chose dynamo", "dynamo needs lights");
    assertThat(order.price()).isEqualTo(80 + 50);
  }

  @Test
  void aBrokenBudgetBlamesOnlyWhatBreaksIt() {
    order.choose(Part.LIGHTS);
    order.choose(Part.CARBON_FRAME);
    order.setBudget(1000);
    assertThat(order.conflict()).containsExactly("you chose carbon frame", "your budget is 1000");
    order.setBudget(1250);
    assertThat(order.conflict()).isEmpty();
  }

  @Test
  void answersCommands() {
    Configurator configurator = new Configurator();
    assertThat(configurator.answer("add child seat")).isEqualTo("[rack, child seat] for 180");
    assertThat(configurator.answer("budget 100")).startsWith("Not possible: ");
    assertThat(configurator.answer("drop child seat")).isEqualTo("[] for 0");
    assertThat(configurator.answer("why rack")).isEqualTo("It is not fitted.");
    assertThat(configurator.answer("add bell")).startsWith("Cannot read \"add bell\"");
  }
}
