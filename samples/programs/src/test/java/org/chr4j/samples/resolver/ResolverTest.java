package org.chr4j.samples.resolver;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.chr4j.samples.resolver.Catalogue.Range;
import org.junit.jupiter.api.Test;

class ResolverTest {
  private static Range any(String name) {
    return new Range(name, 1, Integer.MAX_VALUE);
  }

  private static Resolver asking(Range... requests) {
    return new Resolver(Catalogue.example(), List.of(requests));
  }

  @Test
  void installsTheNewestVersionsAndNothingElse() {
    Resolver resolver = asking(any("editor"));
    assertThat(resolver.resolve()).hasValue(Map.of("editor", 3, "gui", 3, "text", 3, "icons", 2));
    assertThat(resolver.explain()).isEmpty();
  }

  @Test
  void goesBackNoFurtherThanItMust() {
    assertThat(asking(any("editor"), any("classic")).resolve())
        .hasValue(Map.of("editor", 2, "gui", 2, "text", 3, "classic", 1));
  }

  @Test
  void explainsAConflictWithOnlyWhatMatters() {
    Resolver resolver = asking(new Range("editor", 3, 3), any("text"), any("classic"));
    assertThat(resolver.resolve()).isEmpty();
    assertThat(resolver.explain())
        .containsExactly(
            "You asked for editor 3.",
            "You asked for classic.",
            "editor 3 needs gui 3 or newer.",
            "gui 3 needs icons.",
            "classic cannot be installed with icons.",
            "The newest editor is 3.",
            "The newest gui is 3.")
        .inOrder();
  }

  @Test
  void explainsWhatDoesNotExist() {
    assertThat(asking(any("vi")).explain())
        .containsExactly("You asked for vi.", "There is no package vi.");
    assertThat(asking(new Range("gui", 4, 4)).explain())
        .containsExactly("You asked for gui 4.", "The newest gui is 3.");
    assertThrows(IllegalArgumentException.class, () -> Resolver.main(new String[] {"gui=new"}));
  }
}
