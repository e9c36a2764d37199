package org.chr4j.trace;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.chr4j.runtime.term.Terms;
import org.chr4j.trace.shop.ShopHandler;
import org.chr4j.trace.steps.StepsHandler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportTest {
  private static int occurrences(String text, String part) {
    return (text.length() - text.replace(part, "").length()) / part.length();
  }

  @Test
  void graphvizLinksHeadsToFiringsToWhatTheyTell() {
    var h = new StepsHandler();
    h.down(1);
    String dot = h.trace().toGraphviz();
    assertThat(dot).containsMatch("c1 \\[label=\"down\\(1\\) #1\"");
    assertThat(dot).containsMatch("c1 -> f1 \\[.*dashed");
    assertThat(dot).contains("f1 -> c2;");
  }

  @Test
  void graphvizEscapesQuotesBackslashesAndEntities() {
    var h = new ShopHandler();
    h.sold("\"]; x -> y \\N &lt;");
    assertThat(h.trace().toGraphviz())
        .contains("[label=\"sold(\\\"\\\\\\\"]; x -> y \\\\\\\\N &amp;lt;\\\") #1\"]");
  }

  @Test
  void usersTextNeverReachesThePageAsMarkup() {
    var h = new ShopHandler();
    h.note(Terms.compound("say", Terms.atom("</script><b>/*SCRIPT*/")));
    String page = h.trace().toHtml("</title><b>");
    assertThat(occurrences(page, "</script")).isEqualTo(2);
    assertThat(occurrences(page, "function readRun")).isEqualTo(1);
    assertThat(page).doesNotContain("<b>");
    assertThat(page).doesNotContain("<!--");
  }

  @Test
  void thePageRefersToNothingOutsideItself(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("empty.html");
    new ShopHandler().trace().writeHtml(file);
    assertThat(Files.readString(file)).doesNotContainMatch("https?:|src=|url\\(|@import");
  }
}
