package org.chr4j.benchmarks.records;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.benchmarks.harness.Digest;
import org.chr4j.benchmarks.harness.Workload;
import org.junit.jupiter.api.Test;

class ShapesTest {
  @Test
  void everyShapePricesEachSaleAndNoRefund() {
    Till till = Till.random(5);
    List<String> due = new ArrayList<>();
    for (Till.Entry entry : till.entries()) {
      for (Till.Price price : till.prices()) {
        if (entry.kind() == Till.Kind.SALE
            && entry.shop() == price.shop()
            && entry.item() == price.item()) {
          due.add(entry.id() + ":" + price.cents());
        }
      }
    }
    assertThat(due).isNotEmpty();
    assertThat(due.size()).isLessThan(till.entries().size());
    for (Workload shape : List.of(new Flat(5), new Keyed(5), new Subtyped(5), new Nested(5))) {
      assertThat(shape.runOnce()).isEqualTo(Digest.of("due", due.stream()));
    }
  }
}
