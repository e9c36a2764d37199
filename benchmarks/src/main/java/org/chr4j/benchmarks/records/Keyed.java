package org.chr4j.benchmarks.records;

import java.util.function.IntFunction;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.records.keyed.KeyedHandler;

/** The join on the components of a record in each head. */
@Constraint("entry(int id, Till.Kind kind, Sku sku), price(Sku sku, long cents)")
@Constraint("due(int id, long cents)")
@Rule("entry(Id, sale, Sku(Shop, Item)), price(Sku(Shop, Item), Cents) ==> due(Id, Cents)")
public record Keyed(int items) implements Workload {

  @Override
  public IntFunction<Round> setUp() {
    Till till = Till.random(items);
    return number -> {
      var handler = new KeyedHandler();
      return new Round(
          () ->
              till.replay(
                  e -> handler.entry(e.id(), e.kind(), new Sku(e.shop(), e.item())),
                  p -> handler.price(new Sku(p.shop(), p.item()), p.cents())),
          () ->
              Digest.of(
                  "due", handler.dueConstraints().stream().map(d -> d.id() + ":" + d.cents())));
    };
  }
}
