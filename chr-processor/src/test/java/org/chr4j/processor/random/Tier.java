package org.chr4j.processor.random;

/** The enum that random programs use. */
public enum Tier {
  GOLD,
  SILVER,
  BRONZE
}
