package org.chr4j.samples.types;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AgreementTest {
  private static final int LINES = 4;

  private final Random random = new Random(1978);
  private final RandomText texts = new RandomText(random);

  @Test
  void bothRuleSetsAgreeWithAlgorithmW() {
    int typed = 0;
    for (int round = 0; round < 1000; round++) {
      Line line = Parser.parse(1, "\\y. " + texts.expression(2 + round % 4, List.of("y")));
      Optional<String> expected =
          new AlgorithmW(List.of(line), span -> true).types().map(types -> types.get(0));
      assertWithMessage("%s", line.text()).that(Inference.typeOf(line.value())).isEqualTo(expected);
      assertAgreesWithOracle(fromScratch(Map.of(1, line)), List.of(line));
      typed += expected.isPresent() ? 1 : 0;
    }
    assertThat(typed).isGreaterThan(250);
    assertThat(typed).isLessThan(750);
  }

  @Test
  void anEditedDocumentAgreesWithOneFromScratchAndWithAlgorithmW() {
    int repairs = 0;
    for (int round = 0; round < 40; round++) {
      var document = new Document();
      Map<Integer, Line> lines = new TreeMap<>();
      for (int step = 0; step < 25; step++) {
        List<Span> before = document.conflict();
        int number = step < LINES ? step + 1 : lineToEdit(before);
        String text = random.nextInt(20) == 0 ? "" : definition(number);
        document.edit(number, text);
        lines.compute(number, (key, old) -> text.isEmpty() ? null : Parser.parse(number, text));

        assertAgreesWithOracle(document, lines.values());
        // Where there are several conflicts, the two may name different ones.
        if (document.conflict().isEmpty()) {
          assertThat(document.report()).isEqualTo(fromScratch(lines).report());
          repairs += before.isEmpty() ? 0 : 1;
        }
      }
    }
    assertThat(repairs).isGreaterThan(100);
  }

  /** Mostly edits a line that is to blame, or else few documents would ever be well typed. */
  private int lineToEdit(List<Span> conflict) {
    return conflict.isEmpty() || random.nextInt(5) == 0
        ? 1 + random.nextInt(LINES)
        : conflict.get(random.nextInt(conflict.size())).line();
  }

  private String definition(int number) {
    int visible = random.nextInt(20) == 0 ? LINES : number - 1;
    List<String> names = IntStream.rangeClosed(1, visible).mapToObj(line -> "d" + line).toList();
    return "d" + number + " = " + texts.expression(1 + random.nextInt(3), names);
  }

  private static Document fromScratch(Map<Integer, Line> lines) {
    var document = new Document();
    lines.forEach((number, line) -> document.edit(number, line.text()));
    return document;
  }

  private static void assertAgreesWithOracle(Document document, Collection<Line> lines) {
    var program = assertWithMessage("%s", lines.stream().map(Line::text).toList());
    var oracle = new AlgorithmW(lines, span -> true);
    List<Span> conflict = document.conflict();
    program.that(!conflict.isEmpty()).isEqualTo(oracle.clashed());
    if (oracle.clashed()) {
      program.that(new AlgorithmW(lines, conflict::contains).clashed()).isTrue();
      for (Span spared : conflict) {
        var without = new AlgorithmW(lines, at -> conflict.contains(at) && !at.equals(spared));
        program.that(without.clashed()).isFalse();
      }
    } else if (oracle.types().isPresent()) {
      program
          .that(document.report().stream().map(line -> line.split(" : ")[1]).toList())
          .isEqualTo(oracle.types().get());
    } else {
      program
          .that(document.report().stream().skip(1).map(line -> line.strip().split(" ")[0]).toList())
          .isEqualTo(oracle.unknownNames().stream().map(Span::toString).toList());
    }
  }
}
