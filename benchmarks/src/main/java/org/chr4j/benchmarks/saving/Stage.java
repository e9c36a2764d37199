package org.chr4j.benchmarks.saving;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.saving.billing.BillingHandler;
import org.chr4j.runtime.persist.Persistence;

/** Fills a handler: by telling it facts, or by saving a full one to memory and restoring that. */
record Stage(int facts, boolean bySaving) implements Workload {
  @Override
  public IntFunction<Round> setUp() {
    Supplier<BillingHandler> filler = filler();
    return number -> {
      BillingHandler[] filled = new BillingHandler[1];
      return new Round(
          () -> filled[0] = filler.get(),
          () ->
              filled[0].dueConstraints().hashCode() + " " + filled[0].settledConstraints().size());
    };
  }

  private Supplier<BillingHandler> filler() {
    if (!bySaving) {
      return () -> Billing.tell(facts);
    }
    BillingHandler full = Billing.tell(facts);
    return () -> copyOf(full);
  }

  private static BillingHandler copyOf(BillingHandler full) {
    try {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      Persistence.save(full, bytes);
      BillingHandler copy = new BillingHandler();
      Persistence.restore(copy, new ByteArrayInputStream(bytes.toByteArray()));
      return copy;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
