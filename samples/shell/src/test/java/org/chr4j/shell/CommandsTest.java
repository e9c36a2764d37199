package org.chr4j.shell;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.shell.Outcome.chr;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class CommandsTest {
  @TempDir Path folder;

  @Test
  void everyCommandHasHelp() {
    String overview = chr().out();
    for (String command :
        List.of("run", "repl", "check", "explore", "dimacs", "lmntal", "sample")) {
      assertThat(overview).contains("  " + command + " ");
      Outcome help = chr(command, "--help");
      assertThat(help.out()).contains("Usage: chr " + command);
      assertThat(help.status()).isEqualTo(0);
    }
  }

  @Test
  void checkGivesItsVerdictAsTheStatus() throws IOException {
    assertThat(chr("check", "examples/leq.chr").status()).isEqualTo(0);
    Outcome coin = chr("check", "examples/coin.chr");
    assertThat(coin.out()).contains("heads and tails");
    assertThat(coin.status()).isEqualTo(3);
    Path java = file("java.chr", ":- chr_constraint p(+int).\np(N) <=> Math.abs(N) > 1 | true.");
    assertThat(chr("check", java).status()).isEqualTo(4);
    assertThat(chr("check", file("bad.chr", "p <=> true.")).status()).isEqualTo(1);
  }

  @Test
  void checkTakesInvariantsAndTheClassicTest() throws IOException {
    Path lock =
        file(
            "lock.chr",
            ":- chr_constraint on/0, off/0, ask/1.\non \\ ask(X) <=> X = 1.\noff \\ ask(X) <=> X = 0.");
    assertThat(chr("check", lock).status()).isEqualTo(3);
    assertThat(chr("check", lock, "--invariants", file("i.chr", "on, off ==> false.")).status())
        .isEqualTo(0);
    Path broken = file("broken.chr", "\non, of ==> false.");
    assertThat(chr("check", lock, "--invariants", broken).err()).startsWith(broken + ":2:");

    Path classes =
        file(
            "classes.chr",
            """
            :- chr_constraint f/3.
            f(int, bool, float) <=> true.
            f(A, B1, _), f(A, B2, _) ==> B1 = B2.
            f(int, B, _) ==> B = bool.
            """);
    assertThat(chr("check", classes).status()).isEqualTo(0);
    assertThat(chr("check", classes, "--classic").status()).isEqualTo(3);
  }

  @Test
  void exploreListsFinalStatesAndOpenTraces() throws IOException {
    Outcome coin = chr("explore", "examples/coin.chr", "--goal", "toss(X)", "--goal", "tos(X)");
    assertThat(coin.out()).startsWith("X = heads\n    by heads\nX = tails\n    by tails\n");
    assertThat(coin.err()).contains("<goal>:1: error: the goal calls tos(X)");
    assertThat(coin.status()).isEqualTo(2);

    Path open = file("open.chr", ":- chr_constraint g/1, h/0.\ng(X), h <=> X = 1.");
    assertThat(chr("explore", open, "--open", "--goal", "g(X)").out()).contains("assumes {h");
    assertThat(chr("explore", open, "--goal", "g(X)", "--compose", "h").out())
        .contains("answer: X = 1");
  }

  @Test
  void dimacsAnswersAsTheCompetitionAsks() throws IOException {
    Outcome sat = chr("dimacs", file("a b.cnf", "p cnf 3 3\n1 2 0\n-1 0\n-2 -3 0\n"));
    assertThat(sat.out()).endsWith("\ns SATISFIABLE\nv -1 2 -3 0\n");
    assertThat(sat.status()).isEqualTo(10);
    Outcome unsat = chr("dimacs", file("no.cnf", "p cnf 1 2\n1 0\n-1 0\n"));
    assertThat(unsat.out()).endsWith("\ns UNSATISFIABLE\n");
    assertThat(unsat.status()).isEqualTo(20);
    Path bad = file("bad.cnf", "p cnf 1 1\n1 x 0\n");
    assertThat(chr("dimacs", bad).err()).startsWith(bad + ":2: ");
  }

  @Test
  void everySampleInTheIndexIsListedAndHasAMainMethod() throws ReflectiveOperationException {
    List<String> listing = chr("sample").out().lines().toList();
    List<Sample> samples = Sample.all();
    assertThat(samples).isNotEmpty();
    assertThat(listing).hasSize(samples.size());
    assertThat(samples.stream().map(Sample::name).toList()).containsNoDuplicates();
    for (Sample sample : samples) {
      assertThat(Modifier.isStatic(sample.mainMethod().getModifiers())).isTrue();
    }
    assertThat(chr("sample", "nonesuch", "--flag").err()).contains("there is no sample nonesuch");
    assertThat(chr("sample", "queens", "many").err())
        .startsWith("chr sample queens: expected a number");
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
