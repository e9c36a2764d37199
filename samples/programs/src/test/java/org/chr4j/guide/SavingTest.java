package org.chr4j.guide;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.temporal.ValueRange;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.chr4j.guide.euroshop.EuroShopHandler;
import org.chr4j.guide.shop.ShopHandler;
import org.chr4j.runtime.persist.Codec;
import org.chr4j.runtime.persist.Persistence;
import org.chr4j.runtime.persist.RestoreOptions;
import org.chr4j.runtime.term.Terms;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The examples of the page on saving. */
class SavingTest {
  private final ShopHandler shop = new ShopHandler();
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  @Test
  void aFileGivesBackTheStoreAndItsNamedVariables(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("shop.state");
    shop.late(shop.newVar("Which"));
    Persistence.saveAtomically(shop, file); // or save(shop, outputStream)

    ShopHandler next = new ShopHandler();
    try (InputStream in = Files.newInputStream(file)) {
      Map<String, Var> named = Persistence.restore(next, in);
      assertEquals(Set.of("Which"), named.keySet());
    }
    assertEquals("{late(Which)}", next.toString());
  }

  @Test
  void codecsCarryOtherTypes() throws IOException {
    shop.branch(URI.create("urn:branch:ulm"), ValueRange.of(9, 17));
    ShopHandler next = new ShopHandler();
    List<Codec<?>> codecs =
        List.of(
            Codec.ofText("uri", URI.class, URI::toString, URI::create),
            Codec.of(
                "range",
                ValueRange.class,
                range -> List.of(range.getMinimum(), range.getMaximum()),
                parts -> ValueRange.of((long) parts.get(0), (long) parts.get(1))));

    Persistence.save(shop, out, codecs);
    Persistence.restore(next, saved(), RestoreOptions.standard().withCodecs(codecs));
    assertEquals(shop.branchConstraints(), next.branchConstraints());
  }

  @Test
  void migrationsChangeAndDropConstraints() throws IOException {
    shop.order("A1", 1250);
    shop.late(Terms.of("A1"));
    Persistence.save(shop, out);
    RestoreOptions options =
        RestoreOptions.standard()
            .withMigration(
                "order/2",
                old ->
                    List.of(
                        Terms.compound(
                            "order", old.asCompound().arg(0), old.asCompound().arg(1), "EUR")))
            .withMigration("late/1", old -> List.of());
    var next = new EuroShopHandler();
    Persistence.restore(next, saved(), options);
    assertEquals("{order(\"A1\", 1250, \"EUR\")}", next.toString());
  }

  private InputStream saved() {
    return new ByteArrayInputStream(out.toByteArray());
  }
}
