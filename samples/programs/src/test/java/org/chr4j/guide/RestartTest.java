package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chr4j.guide.pricing.PricingAdaptiveHandler;
import org.chr4j.runtime.persist.Persistence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartTest {
  static PricingAdaptiveHandler open(Path file) throws IOException {
    var shop = new PricingAdaptiveHandler();
    if (Files.exists(file)) {
      try (InputStream saved = Files.newInputStream(file)) {
        Persistence.restore(shop, saved);
      }
    }
    return shop;
  }

  @Test
  void aLineIsCancelledAfterARestart(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("shop.state");
    var before = open(file);
    before.insertOrder("A1", "Ada");
    before.insertLine("A1", "kettle", 1, new BigDecimal("49.90"));
    before.insertLine("A1", "cup", 2, new BigDecimal("12.50"));
    Persistence.saveAtomically(before, file);

    var after = open(file);
    assertEquals(new BigDecimal("74.90"), after.priceOf("A1").get(0).amount());
    after.removeLine("A1", "kettle", 1, new BigDecimal("49.90"));
    assertEquals(new BigDecimal("25.00"), after.priceOf("A1").get(0).amount());
  }
}
