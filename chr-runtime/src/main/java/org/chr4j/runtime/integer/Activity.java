package org.chr4j.runtime.integer;

/** How much each variable has been named in the reasons of recent conflicts. */
final class Activity {
  private static final double DECAY = 0.98;
  private static final double RESCALE_AT = 1e100;

  private final Domains domains;
  private double increment = 1;

  Activity(Domains domains) {
    this.domains = domains;
  }

  void bump(int x) {
    domains.of(x).activity += increment;
  }

  /** Returns a positive number, so that it can divide. */
  double of(int x) {
    return domains.of(x).activity + increment;
  }

  void decay() {
    increment /= DECAY;
    if (increment > RESCALE_AT) {
      increment /= RESCALE_AT;
      for (int x = 0; x < domains.end; x += 2) {
        domains.of(x).activity /= RESCALE_AT;
      }
    }
  }
}
