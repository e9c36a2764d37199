package org.chr4j.samples.types;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.chr4j.samples.Printed;
import org.junit.jupiter.api.Test;

class TypesTest {
  private static final String CONFLICT = "No type fits all of these:";

  private final Document document = new Document();

  @Test
  void theDemonstrationEndsWithARepairedProgram() {
    assertThat(Printed.by(Types::main))
        .containsAtLeast(
            "(a -> b) -> (c -> a) -> c -> b",
            "(int, bool)",
            CONFLICT,
            "step : int -> int",
            CONFLICT,
            "  2:12-16  n + 1",
            "  3:28-31  true",
            "step : a -> a",
            "both : (int, bool)")
        .inOrder();
  }

  @Test
  void refusesSelfApplication() {
    assertThat(Types.infer("\\x. x x"))
        .containsExactly(CONFLICT, "  1:5      x", "  1:5-7    x x", "  1:7      x")
        .inOrder();
  }

  @Test
  void generalisesALetButNotWhatItSharesWithAParameter() {
    assertThat(Types.infer("let i = \\x. x in i i")).containsExactly("a -> a");
    assertThat(Types.infer("\\y. let k = \\x. y in (k 1, k true)")).containsExactly("a -> (a, a)");
    assertThat(Types.infer("\\y. let unused = y + 1 in y")).containsExactly("int -> int");
    assertThat(Types.infer("\\y. let f = \\x. y x in (f 1, f true)")).contains(CONFLICT);
    assertThat(Types.infer("\\y. let f = \\x. y x in y f")).contains(CONFLICT);
  }

  @Test
  void usesFollowADefinitionThatIsWrittenLaterAndThenEdited() {
    assertThat(answer("2: p = (f 1, f)"))
        .containsExactly("Not defined before their use:", "  2:6      f", "  2:11     f");
    assertThat(answer("1: f = \\x. x")).contains("p : (int, a -> a)");
    assertThat(answer("1: f = \\x. x + x")).contains("p : (int, int -> int)");
    assertThat(answer("1: f = true")).contains("  1:5-8    true");
    assertThat(answer("2:")).containsExactly("f : bool");
    assertThat(answer("(f, 1)")).contains("(f, 1) : (bool, int)");
  }

  @Test
  void aChainOfDefinitionsThatEachUseTheLastTwiceDoesNotExplode() {
    document.edit(1, "f1 = \\x. x");
    for (int n = 2; n <= 60; n++) {
      document.edit(n, "f%s = \\x. f%s (f%s x)".formatted(n, n - 1, n - 1));
    }
    assertThat(document.report()).contains("f60 : a -> a");
    assertThat(answer("1: f1 = \\x. x + 1")).contains("f60 : int -> int");
  }

  @Test
  void badTextIsRefusedWithItsPlaceAndChangesNothing() {
    document.edit(1, "one = 1");
    assertThat(answer("1: one = (1"))
        .containsExactly("Nothing changed. 1:9: expected ')', but the line ends");
    assertThat(answer("\\in. 1"))
        .containsExactly("Nothing changed. 2:2: expected a name, but found 'in'");
    assertThat(answer("one = 2")).containsExactly("Nothing changed. 2: line 1 already defines one");
    assertThat(document.report()).containsExactly("one : int");
    assertThat(assertThrows(IllegalArgumentException.class, () -> Types.infer("(".repeat(9999))))
        .hasMessageThat()
        .startsWith("1:501: expected at most 500 tokens");
  }

  private List<String> answer(String command) {
    return Types.answer(document, command);
  }
}
