package org.chr4j.benchmarks.untuned;

import java.io.Serializable;
import java.util.Locale;
import java.util.function.ObjLongConsumer;
import java.util.function.Supplier;
import org.chr4j.runtime.handler.ChrHandler;

/** A rule file whose goal is {@code run(N)}. It lies beside the enum that lists it. */
public interface Program extends Serializable {
  /** How to make a program's handler and tell it the goal. */
  record Rules<H extends ChrHandler>(Supplier<H> handlers, ObjLongConsumer<H> run) {}

  /** The N that is timed, the checksum that it gives, and an N for a smoke run. */
  record Goal(int size, long checksum, int smokeSize) {}

  /** Returns the name of the enum's constant. */
  String name();

  /** Returns the compiled rules. */
  Rules<?> rules();

  /** Returns the sizes and the known result. */
  Goal goal();

  /** Returns the name of the row, which is that of the rule file too. */
  default String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
