package org.chr4j.flink;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The operator on a back end that serialises at each update. */
@Tag("external")
class RocksDbOperatorTest extends OperatorContract {
  RocksDbOperatorTest() {
    super("rocksdb");
  }

  @Test
  void eachEventOpensTheHandlerAnew() throws Exception {
    var rules = new AccountRules(false, KeyedRules.Order.ARRIVAL);
    Task task = start(rules);
    task.send("a:pay(1)", 1);
    assertThat(task.send("a:pay(2)", 2)).containsExactly("a pair 1 2");
    assertThat(rules.handlersMade).isEqualTo(2);
  }
}
