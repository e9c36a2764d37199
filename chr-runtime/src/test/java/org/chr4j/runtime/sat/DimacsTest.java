package org.chr4j.runtime.sat;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DimacsTest {
  private static final String CLEAN = "p cnf 4 2\n1 -2 0\n2 3 0\n";

  @Test
  void readsClausesAsWrittenAndLoadsThem() {
    Cnf cnf = Dimacs.parse(CLEAN);
    cnf.clause(0)[0] = 4;
    assertThat(cnf.clause(0)).isEqualTo(new int[] {1, -2});
    assertThat(cnf.clauseCount()).isEqualTo(2);
    SatSolver solver = new SatSolver();
    cnf.loadInto(solver);
    assertThat(solver.variableCount()).isEqualTo(4);
    assertThat(solver.solve(-1, -3)).isEqualTo(Status.UNSAT);
    assertThat(solver.solve()).isEqualTo(Status.SAT);
    assertThat(cnf.isSatisfiedBy(solver::isTrue)).isTrue();
    assertThat(cnf.isSatisfiedBy(literal -> literal < 0)).isFalse();
  }

  @Test
  void readsEmptyFormulasAndClauses() {
    assertThat(Dimacs.parse("p cnf 0 0").clauseCount()).isEqualTo(0);
    assertThat(Dimacs.parse("p cnf 0 1\n0").clause(0)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "c note\nc\n\np  cnf\t4  2 \n 1 -2 0 2\nc between\n3\n0 c after\nc end",
        "p cnf 4 2\n1 -2 0\n2 3 0\n%\n0\n\n",
        "p cnf 4 2\n1 -2 0\n2 3\n%",
        "p cnf 4 2\n1 -2 0\n2 3",
        "c old\rp cnf 4 2\r1 -2 0\r2 3 0",
        "p cnf 4 2\r\n1\u00a0-2 0\r\n2 3 0\u001a\u001a"
      })
  void readsRoughText(String text) {
    assertThat(Dimacs.parse(text).toString()).isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsFilesWithAndWithoutAMark(String encoding, @TempDir Path folder) throws IOException {
    for (String mark : List.of("", "\ufeff")) {
      byte[] bytes = (mark + "c \u4e0a\u010a 1\r\n" + CLEAN).getBytes(Charset.forName(encoding));
      Path file = Files.write(folder.resolve("my formula.cnf"), bytes);
      assertThat(Dimacs.read(file)).isEqualTo(Dimacs.parse(CLEAN));
    }
  }

  @Test
  void mindsALegacyCodePageOnlyOutsideComments() {
    byte[] comment = ("c St\u00fctzle, caf\u00e9\n" + CLEAN).getBytes(ISO_8859_1);
    assertThat(Dimacs.read(comment).toString()).isEqualTo(CLEAN);
    byte[] clause = "p cnf 2 1\n1\u00a02 0".getBytes(ISO_8859_1);
    assertThat(assertThrows(DimacsException.class, () -> Dimacs.read(clause)))
        .hasMessageThat()
        .containsMatch("^line 2: .*legacy code page");
  }

  @Test
  void recognisesACompressedFile() {
    byte[] gzip = {0x1f, (byte) 0x8b, 8, 0};
    assertThat(assertThrows(DimacsException.class, () -> Dimacs.read(gzip)))
        .hasMessageThat()
        .contains("compressed");
  }

  /** A slash stands for a line end. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "c only | 1 | expected the header",
        "c/1 2 0 | 2 | expected the header",
        "p wcnf 1 1 | 1 | found 'wcnf'",
        "p cnf 2/1 0 | 1 | the number of clauses",
        "p cnf -2 1 | 1 | the number of variables",
        "p cnf 2000000000 1/1 0 | 1 | 2000000000 variables, but the limit is 50000000",
        "p cnf 1 18446744073709551617/1 0 | 1 | clauses, but the limit is 200000000",
        "p cnf 50000000 200000000/1 0 | 1 | ends on line 2 after 1",
        "c/p cnf 2 3/1 0/2 | 2 | clause count is 3, but the input ends on line 4 after 2",
        "p cnf 2 1/1 0//2 0 | 4 | clause count is 1, but another starts here",
        "p cnf 2 1/1 0/0 | 3 | another starts here",
        "p cnf 2 1/1/-3 0 | 3 | -3 is beyond the header's variable count of 2",
        "p cnf 2 1/4294967297 0 | 2 | 4294967297 is beyond",
        "p cnf 2 1/1, 2 0 | 2 | found '1,'",
        "p cnf 2 1/- 1 0 | 2 | found '-'",
        "p cnf 2 1/1 -0 | 2 | found '-0'",
        "p cnf 2 1/\u22121 0 | 2 | typographic dash U+2212",
        "p cnf 2 1/1 \u2228 2 0 | 2 | U+2228",
        "p cnf 2 1/1 0/p cnf 2 1 | 3 | second header",
        "p cnf 2 1/1 0/%/0/2 0 | 5 | after the %",
        "p cnf 2 1/11111111111111111111111111111111111111111 | 2 | limit of 40 characters"
      })
  void namesCauseAndLine(String text, long line, String cause) {
    for (String lineEnd : List.of("\n", "\r\n", "\r")) {
      DimacsException e =
          assertThrows(DimacsException.class, () -> Dimacs.parse(text.replace("/", lineEnd)));
      assertThat(e).hasMessageThat().contains(cause);
      assertThat(e.line()).isEqualTo(line);
    }
  }

  @Test
  void limitsTheLiterals() throws IOException {
    assertThat(withLimit(4).parse().toString()).isEqualTo(CLEAN);
    assertThat(assertThrows(DimacsException.class, withLimit(3)::parse))
        .hasMessageThat()
        .isEqualTo("line 3: the clauses pass the limit of 3 literals");
  }

  private static DimacsParser withLimit(int literals) {
    return new DimacsParser(new DimacsWords(new StringReader(CLEAN)), literals);
  }

  @Test
  void readsALargeFormula() {
    List<int[]> clauses = Formulas.mixed(new Random(0), 100_000, 100_000);
    StringBuilder text = new StringBuilder("c" + "-".repeat(100_000) + "\np cnf 100000 100000\n");
    for (int[] clause : clauses) {
      for (int literal : clause) {
        text.append(literal).append(' ');
      }
      text.append("0 ");
    }
    Cnf cnf = Dimacs.read(text.toString().getBytes(UTF_8));
    for (int i = 0; i < clauses.size(); i++) {
      assertArrayEquals(clauses.get(i), cnf.clause(i));
    }
  }

  @Test
  void readsOrRefusesDamagedBytes() {
    Random random = new Random(0);
    byte[] likely = "0123-cp% \n\r\0".getBytes(UTF_8);
    int read = 0;
    for (int trial = 0; trial < 10_000; trial++) {
      byte[] bytes = Arrays.copyOf(CLEAN.getBytes(UTF_8), random.nextInt(CLEAN.length()) + 1);
      for (int edits = random.nextInt(3); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? likely[random.nextInt(likely.length)] : (byte) random.nextInt();
      }
      try {
        Cnf cnf = Dimacs.read(bytes);
        assertThat(Dimacs.parse(cnf.toString())).isEqualTo(cnf);
        read++;
      } catch (DimacsException e) {
        assertThat(e).hasMessageThat().matches("line [1-6]: [ -~]+");
      }
    }
    assertThat(read).isWithin(4900).of(5000);
  }
}
