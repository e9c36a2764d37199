package org.chr4j.processor.diagnostic;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.chr4j.processor.parse.Sizes;
import org.junit.jupiter.api.Test;

/** Keeps docs/reference/diagnostics.md in step with the catalogue and the size limits. */
class CatalogueDocumentTest {
  private static final Path PAGE = Path.of("..", "docs", "reference", "diagnostics.md");
  private static final Pattern ROW = Pattern.compile("(?m)^\\| `([A-Z_]+)` \\| .+ \\| .+ \\|$");

  @Test
  void everyMessageHasARowUnderItsSeverity() throws IOException {
    for (Message.Severity severity : Message.Severity.values()) {
      List<String> rows =
          ROW.matcher(section(severity + "S")).results().map(row -> row.group(1)).toList();
      assertThat(rows)
          .containsExactlyElementsIn(
              Arrays.stream(Message.values())
                  .filter(message -> message.severity() == severity)
                  .map(Message::name)
                  .toList());
    }
  }

  @Test
  void everyLimitIsListed() throws IOException, IllegalAccessException {
    for (Field limit : Sizes.class.getFields()) {
      assertThat(section("Size limits"))
          .contains(
              String.format(Locale.ROOT, "| %,d <!-- %s -->", limit.getInt(null), limit.getName()));
    }
  }

  private static String section(String title) throws IOException {
    return Arrays.stream(Files.readString(PAGE).split("(?m)^## "))
        .filter(text -> text.regionMatches(true, 0, title, 0, title.length()))
        .findFirst()
        .orElseThrow();
  }
}
