package org.chr4j.benchmarks.records;

import java.util.function.IntFunction;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Round;
import org.chr4j.benchmarks.harness.Workload;
import org.chr4j.benchmarks.records.flat.FlatHandler;

/** The join on flat arguments, which the other shapes are set against. */
@Constraint(
    "entry(int id, Till.Kind kind, int shop, int item), price(int shop, int item, long cents)")
@Constraint("due(int id, long cents)")
@Rule("entry(Id, sale, Shop, Item), price(Shop, Item, Cents) ==> due(Id, Cents)")
public record Flat(int items) implements Workload {

  @Override
  public IntFunction<Round> setUp() {
    Till till = Till.random(items);
    return number -> {
      var handler = new FlatHandler();
      return new Round(
          () ->
              till.replay(
                  e -> handler.entry(e.id(), e.kind(), e.shop(), e.item()),
                  p -> handler.price(p.shop(), p.item(), p.cents())),
          () ->
              Digest.of(
                  "due", handler.dueConstraints().stream().map(d -> d.id() + ":" + d.cents())));
    };
  }
}
