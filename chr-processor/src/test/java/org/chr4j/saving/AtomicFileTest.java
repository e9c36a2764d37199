package org.chr4j.saving;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.chr4j.runtime.persist.Persistence;
import org.chr4j.saving.shelf.ShelfHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
  @Test
  void theFileIsTheOldOneOrTheWholeNewOne(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("state");
    ShelfHandler handler = new ShelfHandler();
    Persistence.saveAtomically(handler, file);
    for (int i = 0; i < 20_000; i++) {
      handler.contact("more than a frame of these", null);
    }
    Persistence.saveAtomically(handler, file);
    byte[] whole = Saved.bytes(handler);
    assertThat(Files.readAllBytes(file)).isEqualTo(whole);

    handler.link(URI.create("urn:no-codec"));
    assertThrows(IllegalArgumentException.class, () -> Persistence.saveAtomically(handler, file));
    assertThat(Files.readAllBytes(file)).isEqualTo(whole);
    try (Stream<Path> files = Files.list(folder)) {
      assertThat(files.toList()).containsExactly(file);
    }
  }
}
