package org.chr4j.benchmarks.records;

import java.util.function.IntFunction;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.records.nested.NestedHandler;

/** The join on a record inside one subtype of a sealed type. */
@Constraint("entry(int id, Event event), price(Sku sku, long cents)")
@Constraint("due(int id, long cents)")
@Rule("entry(Id, Sale(Sku(Shop, Item))), price(Sku(Shop, Item), Cents) ==> due(Id, Cents)")
public record Nested(int items) implements Workload {
  /** What happened at the till. */
  public sealed interface Event {}

  /** Joins with a price. */
  public record Sale(Sku sku) implements Event {}

  /** Joins with nothing. */
  public record Refund(Sku sku) implements Event {}

  @Override
  public IntFunction<Round> setUp() {
    Till till = Till.random(items);
    return number -> {
      var handler = new NestedHandler();
      return new Round(
          () ->
              till.replay(
                  e -> handler.entry(e.id(), event(e)),
                  p -> handler.price(new Sku(p.shop(), p.item()), p.cents())),
          () ->
              Digest.of(
                  "due", handler.dueConstraints().stream().map(d -> d.id() + ":" + d.cents())));
    };
  }

  private static Event event(Till.Entry entry) {
    var sku = new Sku(entry.shop(), entry.item());
    return entry.kind() == Till.Kind.SALE ? new Sale(sku) : new Refund(sku);
  }
}
