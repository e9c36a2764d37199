package org.chr4j.shell;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.shell.Outcome.chr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code chr lmntal}. Cases that need rules share a program, as each program is compiled. */
class LmntalTest {
  private static final String PRINTS = "% Prints: ";

  @TempDir Path folder;

  private Outcome run(String program, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("p.lmn"), program);
    Outcome outcome = chr(Stream.concat(Stream.of("lmntal", file), Stream.of(options)).toArray());
    return new Outcome(
        outcome.status(), outcome.out(), outcome.err().replace(file.toString(), "p.lmn"));
  }

  private void assertPrints(String program, String process) throws IOException {
    assertThat(run(program)).isEqualTo(new Outcome(ExitStatus.OK, process + "\n", ""));
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("examples", "lmntal"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void anExamplePrintsWhatItSays(Path example) throws IOException {
    String text = Files.readString(example);
    assertPrints(text, text.substring(text.indexOf(PRINTS) + PRINTS.length()).strip());
  }

  @Test
  void abbreviationsAreExpandedAndPrintedAgain() throws IOException {
    assertPrints(
        """
        {k(7), 7(k), k = 7, 7 = k, (7(A), k(A))}.   // one molecule, five times
        {colour = red, size(big), none([])}.        # a tie goes as it was written
        {pair(x, y), pair(x, 3), three(a, b, [c])}. /* fewer arguments go outside */
        {\u2018.\u2019(H, \u2019[]\u2019, Whole), l([1 | T])}.
        {box({toy}), {+B, lid(C)}, box(B), hinge(C)}.
        {R = [a | R], S = S, o(o(O), O)}.
        {'Odd name', "a\\"b", -2.50, 0x10, 0, e(x - -1 * y), '\uff21', '\ud835\udc00'}.
        In = Out.
        """,
        String.join(
            ", ",
            "In=Out",
            "{\"a\\\"b\", 'Odd name', '\uff21', '\ud835\udc00', -2.5, 0, 16, e('-'(x,'*'(-1,y)))}",
            "{Whole=[H], l([1|T])}",
            "{_1=[a|_1], o(o(_2),_2)}",
            "{box(_3), box({toy}), hinge(_4), {'+'(_3), lid(_4)}}",
            "{colour(red), none([]), size(big)}",
            "{k(7), k(7), k(7), k(7), k(7)}",
            "{pair(x,3), three(a,b,[c]), y(pair(x))}"));
  }

  @Test
  void arithmeticAndGuards() throws IOException {
    assertPrints(
        """
        {a(2 + 3 * 4), b(-7 / 2), c(-7 mod 2), d(1 / 0), e(1.5 *. 2.0), f(4000000000 * 4000000000)}.
        {n(4), n(0), n(2.5), n(x), n("s"), n(g(1)).
          n(X) :- Q = 12 / X | quotient(Q).
          n(X) :- X >. 2.0, I = int(X) | floor(I).
          n(X) :- string(X) | text(X).
          n(X) :- X \\== 0 | name(X).
          n(X) :- X \\= 0 | graph(X). }.
        {s(g(1)), s(g(2)), s(g(1)), keep(9), v, v.
          s($same), s($same) :- twice($same).
          keep($k) \\ v :- int($k) | w($k). }.
        """,
        "{a(14), b(-3), c(-1), d('/'(1,0)), e(3.0), f(16000000000000000000)}, "
            + "{floor(2), graph(g(1)), n(0), name(x), quotient(3), text(\"s\")}, "
            + "{keep(9), s(g(2)), twice(g(1)), w(9), w(9)}");
  }

  @Test
  void aRuleWaitsForAChangeFarFromItsHead() throws IOException {
    assertPrints(
        """
        {wait(f(g(X))), {hold(X)}. wait(G) :- ground(G) | got(G). {hold(X)} :- X = end}.
        {{a, b}. {a} :- alone. {b, $p} :- {$p}}.
        {{c, (x :- y)}. {c, $p} :- bare, $p. {$p, @r} :- uniq | {$p}}.
        {{d, e(Y)}, tie(Y). {d, $p[]} :- closed. {$p[Y]}, tie(Y) :- {$p[Y], knot(Y)}}.
        """,
        "{alone}, {bare}, {closed}, {got(f(g(end)))}");
  }

  @Test
  void sizeAndDepthAreBoundedByMemoryAlone() throws IOException {
    int size = 30_000;
    String list =
        IntStream.range(0, size).mapToObj(String::valueOf).collect(Collectors.joining(","));
    String term = "s(".repeat(size) + "z" + ")".repeat(size);
    String cells = "{".repeat(size) + "}".repeat(size);
    assertPrints(
        """
        go(out), t(%s), {copy, %s}.
        go(Out) :- Out = step([%s]).
        Out = step([H | T]) :- Out = [H | step(T)].
        t(G) :- ground(G) | u(G), u(G).
        {copy, $p} :- $p, $p.
        """
            .formatted(term, cells, list),
        "out([%s|step([])]), u(%s), u(%s), %s, %s".formatted(list, term, term, cells, cells));
  }

  @Test
  void stepsCanBeShownAndLimited() throws IOException {
    assertThat(run("a. a :- b. b :- a.", "--steps", "--max-steps", 2))
        .isEqualTo(
            new Outcome(
                ExitStatus.STOPPED,
                "a\nb\na\n",
                "p.lmn: stopped: rules still apply after 2 steps\n"));
    assertThat(run("a. a :- a.", "--timeout", "0.01"))
        .isEqualTo(new Outcome(ExitStatus.STOPPED, "", "p.lmn: stopped: the time is up\n"));
  }

  @Test
  void aLinkInAHeadBecomesASharedVariable() throws IOException {
    assertThat(run("p(X, Y), q(Y, X) :- .", "--show-chr").out())
        .contains("p_2(A0, Home, L0, L1) # passive, q_2(A1, Home, L1, L0) # passive <=>");
  }

  @Test
  void anOverflowIsReportedAtItsOperator() throws IOException {
    Outcome outcome = run("x(1.0e300 *. 1.0e300)");
    assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_FILE);
    assertThat(outcome.err()).startsWith("p.lmn:1:11: error: float overflow");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "~",
      quoteCharacter = '`',
      textBlock =
          """
          a(X), b(X), {c(X)}               ~ 16 ~ the link X occurs a third time, after 1:3 and 1:9
          a(X) :- b                        ~ 3  ~ the link X occurs only once in its rule
          a :- b(X)                        ~ 8  ~ the link X occurs only once in its rule
          a(X) :- b(X), c(X)               ~ 17 ~ the link X occurs a third time in its rule
          a(X, X, X) :- b(X)               ~ 9  ~ the link X occurs a third time in the head
          a(X) :- (b :- c(X))              ~ 3  ~ the link X occurs only once in its rule
          a(X), b(X) :- int(X) | c         ~ 9  ~ the link X has both ends in the head
          a, X = Y :- b(X, Y)              ~ 4  ~ a connector in a head must lead to an atom
          X                                ~ 1  ~ the link X must be an argument
          Foo(a)                           ~ 1  ~ Foo is a link
          a(b                              ~ 4  ~ expected ',' or the ')' that closes the '(' at 1:2
          a b                              ~ 3  ~ expected ',' or '.', but found 'b'
          a, , b                           ~ 4  ~ expected an atom, a link or a cell
          a :- b c :- d                    ~ 8  ~ expected ',' or '.'
          a :- b, c :- d                   ~ 11 ~ a second ':-'
          r @@ a.                          ~ 7  ~ expected ',' or ':-'
          a('b)                            ~ 3  ~ this quote is not closed
          a /* b                           ~ 3  ~ this comment has no closing
          a ; b                            ~ 3  ~ unexpected character ';'
          a(1e999)                         ~ 3  ~ this number is too large
          a :- [: code :]                  ~ 6  ~ inline Java code is not supported
          a((b, c))                        ~ 3  ~ an argument must be
          {$p}                             ~ 2  ~ a process context can stand only in a rule
          {a}/                             ~ 1  ~ only a cell in a head can be marked
          :- a                             ~ 1  ~ a head needs an atom or a cell
          {(a :- b)} :- c                  ~ 3  ~ a rule cannot stand in a head
          a, $p :- $p                      ~ 4  ~ $p must be inside a cell of the head
          a, @p :- b                       ~ 4  ~ @p must be inside a cell of the head
          {$p, $q} :- $p, $q               ~ 6  ~ a cell in a head has one process context at most
          {$p}, {$p} :- $p                 ~ 8  ~ the process context $p occurs twice
          {a} :- $p                        ~ 8  ~ the process context $p is not in the head
          {a} :- @p                        ~ 8  ~ the rule context @p is not in the head
          {$p[X]} :- $p, a(X)              ~ 12 ~ $p names 1 of its links in the head, but 0 here
          {$p[X, X]} :- a                  ~ 2  ~ the free links of $p must differ
          {$p[|*X]} :- a                   ~ 6  ~ the bundle *X occurs only once
          {$p[|*X]} :- $p[|*X], $p[|*X]    ~ 27 ~ the bundle *X occurs a third time
          {$p[|*X]}, {$q[|*Y]} :- a(*X,*Y) ~ 30 ~ the bundle *Y joins the links of $q and $p
          a :- b(*X), c(*X)                ~ 6  ~ no bundle of this aggregate leads to a process
          a(*X) :- b                       ~ 1  ~ an aggregate can stand only in a body
          {$p[]} :- int($p) | a            ~ 2  ~ the typed context $p must have exactly one link
          a(X) :- even(X) | b              ~ 9  ~ even/1 is no guard test
          a(X) :- X < Y | b                ~ 13 ~ Y is not in the head
          a(X) :- X <= 1 | b               ~ 11 ~ write =<
          a(X) :- int(X), float(X) | b     ~ 23 ~ X cannot be both int and float
          a(X) :- X = f(1) | b             ~ 13 ~ this is not arithmetic
          """)
  void aMistakeIsReportedAtItsPlace(String program, int column, String message) throws IOException {
    Outcome outcome = run(program);
    assertThat(outcome.err()).startsWith("p.lmn:1:" + column + ": error: " + message);
    assertThat(outcome.status()).isEqualTo(ExitStatus.BAD_FILE);
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  void aRuleThatIsTooLargeIsNamed() throws IOException {
    assertThat(run("a :- b.\n" + "a, ".repeat(31) + "a :- b.").err())
        .startsWith("p.lmn:2:1: error: this head has more than 31");
    assertThat(run("a :- b.\na(X) :- X" + " + 1".repeat(500) + " > 0 | b.\nc :- d.").err())
        .startsWith("p.lmn:2:1: error: this rule cannot be compiled as CHR: ");
  }

  @Test
  void linesAreCountedWhateverEndsThem() throws IOException {
    assertThat(run("a.\r\nb. % c\r/*\n*/ d(X) :- e.").err()).startsWith("p.lmn:4:6: error:");
  }
}
