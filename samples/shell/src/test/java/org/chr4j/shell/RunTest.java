package org.chr4j.shell;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.chr4j.shell.Outcome.chr;
import static org.chr4j.shell.Outcome.chrReading;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

final class RunTest {
  @TempDir Path folder;

  @Test
  void answersEachQueryOnAnEmptyStoreAndGoesOnAfterMistakes() {
    Outcome outcome =
        chrReading(
            """
            ?- leq(A, B), leq(B, C), leq(C, A).
            ?* leq(A, 1 + 2), (X = (a, b) ; X = f(_, _)).
            ?- leq(A,
                   B C).
            ?- geq(1, 2).
            ?- entails(leq(A, B)).
            """,
            "run",
            "examples/leq.chr");
    assertThat(outcome.out().replace(" ", "").split("\n\n"))
        .asList()
        .containsExactly(
            "B=A\nC=A",
            "X=(a,b)\nleq(A,1+2)\n;\nX=f(_1,_2)\nleq(A,1+2)",
            "error",
            "error",
            "false\n")
        .inOrder();
    assertThat(outcome.err()).startsWith("<stdin>:4:10: syntax error: ");
    assertThat(outcome.err()).endsWith("<stdin>:5: error: unknown constraint geq/2\n");
    assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_USAGE);
  }

  @Test
  void adaptiveModeBlamesAMinimalSetOfLabels() {
    Outcome outcome =
        chrReading(
            """
            ?- assume(3, lt(A, B)), assume(2, lt(C, D)), assume(1, lt(B, A)).
            ?- assume(3, lt(A, B)), assume(1, lt(B, A)), retract(3).
            ?- lt(A, A).
            ?- assume(one, lt(A, B)).
            """,
            "run",
            "examples/lt.chr",
            "--mode",
            "adaptive");
    assertThat(outcome.out())
        .isEqualTo("false\nbecause [1,3]\n\nlt(B, A)\n\nfalse\nbecause []\n\nerror\n");
    assertThat(outcome.err()).contains("the label of assume must be a 32-bit integer, not one");
  }

  @Test
  void satModeGivesTheStatusAndThenTheStore() {
    String queries =
        """
        ?- lt(A, B), (lt(B, A) ; A = B).
        ?- lt(A, B), (lt(B, A) ; lt(B, C)).
        """;
    assertThat(chrReading(queries, "run", "examples/lt.chr", "--mode", "sat", "--canonical").out())
        .isEqualTo(
            """
            ?- lt(A, B), (lt(B, A) ; A = B).
            UNSAT

            ?- lt(A, B), (lt(B, A) ; lt(B, C)).
            UNKNOWN
            lt(A,B)
            lt(A,C)
            lt(B,C)
            not(lt(B,A))
            """);
    String all = "?* lt(A, B) ; lt(B, A)";
    assertThat(
            chr("run", "examples/lt.chr", "--mode=sat", "--complete", "--canonical", "--goal", all)
                .out()
                .split("\\.\n|;\n"))
        .asList()
        .containsExactly(all, "SAT\nlt(A,B)\nnot(lt(B,A))\n", "SAT\nlt(B,A)\nnot(lt(A,B))\n");
  }

  @Test
  void satModeWarnsOfArithmeticInAnEquation() {
    Outcome outcome =
        chrReading(
            """
            ?- X = f(Y + 1), Z = a - b, lt(X, Y + 1).
            ?- X = Y + 1, Y = 2, X = 3.
            ?- lt(A, B) implies not (2 * A \\= B).
            """,
            "run",
            "examples/lt.chr",
            "--mode=sat");
    assertThat(outcome.out()).contains("\nUNSAT\n");
    List<String> warnings = outcome.err().lines().toList();
    assertThat(warnings).hasSize(2);
    assertThat(warnings.get(0)).startsWith("<stdin>:2: warning: Y+1 in an equation is a term");
    assertThat(warnings.get(1)).startsWith("<stdin>:3: warning: 2*A in an equation");
    assertThat(outcome.status()).isEqualTo(ExitStatus.OK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "adaptive", "sat"})
  void anUnfitArgumentIsNamedWithItsConstraint(String mode) throws IOException {
    Path file = folder.resolve("m.chr");
    Files.writeString(file, ":- chr_constraint m(+int, ?any, +int).\n");
    Outcome outcome = chrReading("m(a, b, 17).\nm(17, b, 1.5).\n", "run", file, "--mode", mode);
    assertThat(outcome.err())
        .isEqualTo(
            """
            <stdin>:1: error: argument 1 of m/3: expected a number but found a
            <stdin>:2: error: argument 3 of m/3: expected an integer but found 1.5
            """);
  }

  @Test
  void diagnosticsNameTheFileAndNothingElse() throws IOException {
    Path file = folder.resolve("my $1 rules.txt");
    Files.writeString(file, ":- chr_constraint p/1.\np(X), q(X) <=> true.\n");
    Outcome outcome = chr("run", file, "--goal", "p(1)");
    assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_FILE);
    assertThat(outcome.out()).isEmpty();
    assertThat(outcome.err()).startsWith(file + ":2:7: error: [UNKNOWN_CONSTRAINT]");
    assertThat(outcome.err()).endsWith("\n    p(X), q(X) <=> true.\n          ^~~~\n");
    assertThat(outcome.err()).doesNotContain("ShellRules");
  }

  @Test
  void aWarningDoesNotStopAFileSavedOnWindows() throws IOException {
    Path file = folder.resolve("wide.chr");
    Files.writeString(
        file, "\uFEFF:- chr_constraint p/1, q/1.\r\np(_) <=> q('é→').\r\np(X) <=> q(X).", UTF_16LE);
    Outcome outcome = chr("run", file, "--goal", "p(1)");
    assertThat(outcome.err()).startsWith(file + ":3:1: warning: [RULE_NEVER_FIRES]");
    assertThat(outcome.out()).isEqualTo("q('é→')\n");
    assertThat(outcome.status()).isEqualTo(ExitStatus.OK);
  }

  @Test
  void limitsStopAGoalAndItsTraceIsStillWritten() throws IOException {
    Path file = folder.resolve("loop.chr");
    Files.writeString(file, ":- chr_constraint p/0, q/0.\nagain @ p <=> p.\n");
    Path page = folder.resolve("run.html");
    Outcome steps = chr("run", file, "--max-steps=9", "--trace", page, "--goal=p", "--goal=q");
    assertThat(steps.out()).isEqualTo("error\n\nq\n");
    assertThat(steps.err()).contains("more than 9 rule firings");
    assertThat(steps.status()).isEqualTo(ExitStatus.STOPPED);
    assertThat(Files.readString(page)).contains("again");
    assertThat(Files.readString(folder.resolve("run-2.html"))).contains("?- q.");

    assertThat(chr("run", file, "--timeout=0.01", "--goal=p").err()).contains("ran out of time");
  }

  @Test
  void rulesCallJavaClassesOnTheGivenClassPath() throws IOException {
    Path file = folder.resolve("java.chr");
    Files.writeString(
        file,
        """
        :- chr_constraint p(+int), q(+int).
        p(N) <=> q(org.chr4j.shell.Halves.half(N)).
        """);
    Outcome outcome =
        chr("run", file, "--class-path", Halves.location(), "--goal=p(8)", "--goal=p(7)");
    assertThat(outcome.out()).isEqualTo("q(4)\n\nerror\n");
    assertThat(outcome.err()).isEqualTo("<goal>:1: error: java.lang.ArithmeticException: odd\n");
  }

  @Test
  void badArgumentsGetOneLine() {
    assertThat(chr("run", "no such.chr"))
        .isEqualTo(new Outcome(1, "", "no such.chr: no such file or folder\n"));
    assertThat(chr("run", "examples/leq.chr", "--trace", "examples/leq.chr"))
        .isEqualTo(new Outcome(1, "", "examples/leq.chr: the name of a trace must end in .html\n"));
    Outcome negative = chr("run", "examples/leq.chr", "--max-steps=-1");
    assertThat(negative.err()).contains("'-1' is not a whole number from 1 up");
    assertThat(negative.status()).isEqualTo(ExitStatus.BAD_USAGE);
  }
}
