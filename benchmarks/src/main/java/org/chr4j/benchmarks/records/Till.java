package org.chr4j.benchmarks.records;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.chr4j.benchmarks.harness.Lehmer;

/** The input of every shape: a price for each item in each shop, and sales and refunds of them. */
public record Till(List<Price> prices, List<Entry> entries) {
  private static final int SHOPS = 20;
  private static final int ENTRIES_PER_PRICE = 8;

  /** Which way the goods went. */
  public enum Kind {
    SALE,
    REFUND
  }

  /** What an item costs in a shop. */
  public record Price(int shop, int item, long cents) {}

  /** A sale or a refund. */
  public record Entry(int id, Kind kind, int shop, int item) {}

  static Till random(int items) {
    var random = new Lehmer();
    List<Price> prices =
        IntStream.range(0, SHOPS * items)
            .mapToObj(n -> new Price(n % SHOPS, n / SHOPS, 1 + random.next(10_000)))
            .toList();
    List<Entry> entries =
        IntStream.range(0, ENTRIES_PER_PRICE * prices.size())
            .mapToObj(
                id ->
                    new Entry(
                        id,
                        random.next(4) == 0 ? Kind.REFUND : Kind.SALE,
                        random.next(SHOPS),
                        random.next(items)))
            .toList();
    return new Till(prices, entries);
  }

  /** Tells the prices amid the entries, so that each head of the join looks the other up. */
  void replay(Consumer<Entry> entry, Consumer<Price> price) {
    int half = entries.size() / 2;
    entries.subList(0, half).forEach(entry);
    prices.forEach(price);
    entries.subList(half, entries.size()).forEach(entry);
  }
}
