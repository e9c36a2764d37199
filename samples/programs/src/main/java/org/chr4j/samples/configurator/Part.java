package org.chr4j.samples.configurator;

import java.util.Locale;

/** What a bicycle can be ordered with. */
public enum Part {
  MOTOR(900),
  BATTERY(500),
  DISC_BRAKES(150),
  CARBON_FRAME(1200),
  RACK(60),
  CHILD_SEAT(120),
  DYNAMO(80),
  LIGHTS(50);

  private final int price;

  Part(int price) {
    this.price = price;
  }

  /** Returns what it adds to the bill. */
  public int price() {
    return price;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
