package org.chr4j.saving;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.persist.RestoreException;
import org.chr4j.saving.desk.DeskHandler;
import org.chr4j.saving.ledger.LedgerAdaptiveHandler;
import org.chr4j.saving.ledger.LedgerHandler;
import org.chr4j.saving.links.LinksAdaptiveHandler;
import org.chr4j.saving.shelf.ShelfHandler;

/** Damages saved streams in every way, in a JVM of its own with a small heap. */
final class Damage {
  private static final long[] ODD_NUMBERS = {
    -1,
    0,
    1,
    2,
    31,
    32,
    64,
    32_767,
    1 << 28,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    1L << 40,
    1L << 62,
    Long.MAX_VALUE,
    Long.MIN_VALUE
  };

  private final byte[] intact;
  private final List<String> store;
  private final Supplier<ChrHandler> handlers;

  private Damage(ChrHandler saved, Supplier<ChrHandler> handlers) throws IOException {
    this.intact = Saved.bytes(saved);
    this.store = Saved.store(saved);
    this.handlers = handlers;
  }

  /** Takes the number of mutants for each stream. */
  public static void main(String[] arguments) throws IOException {
    ShelfHandler shelf = new ShelfHandler();
    shelf.holds(new ValuesTest.Holder(ValuesTest.standardValues()));
    for (Damage damage :
        List.of(
            new Damage(Archive.plainLedger(new HashMap<>()), LedgerHandler::new),
            new Damage(Archive.adaptiveLedger(new HashMap<>()), LedgerAdaptiveHandler::new),
            new Damage(Archive.links(new HashMap<>()), LinksAdaptiveHandler::new),
            new Damage(Archive.desk(new HashMap<>()), DeskHandler::new),
            new Damage(shelf, ShelfHandler::new))) {
      damage.cutAndChange();
      damage.mutate(Integer.parseInt(arguments[0]));
    }
  }

  /** Small frames let the reader get far before it meets the damage. */
  private void cutAndChange() throws IOException {
    for (byte[] stream : List.of(intact, Payload.stream(Payload.numbers(intact), 100))) {
      ChrHandler handler = handlers.get();
      for (int at = 0; at < stream.length; at++) {
        byte[] changed = stream.clone();
        changed[at] = (byte) (changed[at] ^ (1 + at % 255));
        require(isRefused(handler, Arrays.copyOf(stream, at)), "accepted when cut at " + at);
        require(isRefused(handler, changed), "accepted with a change at " + at);
      }
      requireUsable(handler);
    }
  }

  /** The checksums are right, so a mutant may be a state like any other. */
  private void mutate(int mutants) {
    List<Long> numbers = Payload.numbers(intact);
    int refused = 0;
    for (int seed = 0; seed < mutants; seed++) {
      ChrHandler handler = handlers.get();
      try {
        if (isRefused(handler, Payload.stream(mutant(numbers, new Random(seed)), 0xffff))) {
          refused++;
          requireUsable(handler);
        } else {
          Saved.store(handler);
        }
      } catch (IOException | RuntimeException | Error fault) {
        throw new AssertionError(handler.getClass().getSimpleName() + ", mutant " + seed, fault);
      }
    }
    require(refused > mutants / 4 && refused < mutants, refused + " mutants were refused");
  }

  private static List<Long> mutant(List<Long> original, Random random) {
    List<Long> numbers = new ArrayList<>(original);
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      int at = random.nextInt(numbers.size());
      int from = random.nextInt(numbers.size());
      switch (random.nextInt(8)) {
        case 0 -> numbers.remove(at);
        case 1 ->
            numbers.addAll(
                at,
                List.copyOf(
                    numbers.subList(from, Math.min(numbers.size(), from + 1 + random.nextInt(8)))));
        case 2, 3 -> numbers.set(at, ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]);
        case 4, 5 -> numbers.set(at, numbers.get(at) + (random.nextBoolean() ? 1 : -1));
        default -> numbers.set(at, (long) random.nextInt(24));
      }
    }
    return numbers;
  }

  private static boolean isRefused(ChrHandler handler, byte[] stream) throws IOException {
    try {
      Saved.restore(handler, stream);
      return false;
    } catch (RestoreException refusal) {
      require(handler.storedTerms().isEmpty(), "not empty after " + refusal);
      return true;
    }
  }

  private void requireUsable(ChrHandler handler) throws IOException {
    Saved.restore(handler, intact);
    List<String> restored = Saved.store(handler);
    require(restored.equals(store), "a later restore gives " + restored + " for " + store);
  }

  private static void require(boolean condition, String otherwise) {
    if (!condition) {
      throw new AssertionError(otherwise);
    }
  }
}
