package org.chr4j.benchmarks.records;

import java.util.function.IntFunction;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.records.subtyped.SubtypedHandler;

/** The join on one subtype of a sealed type. */
@Constraint("entry(int id, Event event), price(int shop, int item, long cents)")
@Constraint("due(int id, long cents)")
@Rule("entry(Id, Sale(Shop, Item)), price(Shop, Item, Cents) ==> due(Id, Cents)")
public record Subtyped(int items) implements Workload {
  /** What happened at the till. */
  public sealed interface Event {}

  /** Joins with a price. */
  public record Sale(int shop, int item) implements Event {}

  /** Joins with nothing. */
  public record Refund(int shop, int item) implements Event {}

  @Override
  public IntFunction<Round> setUp() {
    Till till = Till.random(items);
    return number -> {
      var handler = new SubtypedHandler();
      return new Round(
          () ->
              till.replay(
                  e -> handler.entry(e.id(), event(e)),
                  p -> handler.price(p.shop(), p.item(), p.cents())),
          () ->
              Digest.of(
                  "due", handler.dueConstraints().stream().map(d -> d.id() + ":" + d.cents())));
    };
  }

  private static Event event(Till.Entry entry) {
    return entry.kind() == Till.Kind.SALE
        ? new Sale(entry.shop(), entry.item())
        : new Refund(entry.shop(), entry.item());
  }
}
