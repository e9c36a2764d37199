package org.chr4j.runtime.syntax;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.runtime.syntax.Reading.clauses;
import static org.chr4j.runtime.syntax.Reading.read;
import static org.chr4j.runtime.syntax.Reading.show;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.chr4j.runtime.term.Atom;
import org.chr4j.runtime.term.Compound;
import org.chr4j.runtime.term.Placeholder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TermReaderTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " gives ",
      textBlock =
          """
          O.total() gives <O>.total()
          -Math.abs(X - 1) * 2 gives *(-(<Math>.abs(-(X,1))),2)
          a.b.C.f(X, 1) gives <<<a>.b>.C>.f(X,1)
          X = Color.RED. gives =(X,<Color>.RED)
          O.lines().get(0).mod gives <<<O>.lines()>.get(0)>.mod
          "ab".length() gives <"ab">.length()
          (A + B).f() gives <+(A,B)>.f()
          X = table.is.C.f() gives =(X,<<<table>.is>.C>.f())
          now() gives now()
          X!=-1 gives !=(X,-1)
          !, X <= Y gives ,(!,<=(X,Y))
          not a, b ; c implies d iff e gives iff(implies(;(,(not(a),b),c),d),e)
          a(X) \\\\ c(Y) | Y < X ==> b gives ==>(\\\\(a(X),|(c(Y),<(Y,X))),b)
          absent(c(Y), d | Y < X) gives absent(c(Y),|(d,<(Y,X)))
          :- chr_constraint table/2, not/1 gives :-(chr_constraint(,(/(table,2),/(not,1))))
          handler, a <=> b gives <=>(,(handler,a),b)
          """)
  void readsTheExtensions(String text, String tree) {
    assertThat(show(read(text))).isEqualTo(tree);
  }

  @ParameterizedTest
  @ValueSource(strings = {"X % 2", "f(X)% 2", "a %", "1 /* c */ % 2", "[a] % 2", "O.mod % 2"})
  void percentAfterAnOperandPointsToMod(String text) {
    SyntaxException refusal = Reading.refusal(text);
    assertThat(refusal.kind()).isEqualTo(SyntaxException.Kind.PERCENT_AFTER_OPERAND);
    assertThat(refusal.offset()).isEqualTo(text.indexOf('%'));
    assertThat(refusal.reason()).contains("`mod`");
    assertThat(clauses(text, false)).containsExactly(show(read(text.split("%", -1)[0])));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a, % c\nb",
        "a <=> % c\nb",
        "a mod % c\nb",
        "a. % c",
        "a.% c",
        "% c\na",
        "a\n  % c\n, b",
        "a\r% c\r, b",
        "f( % c\na)",
        "a | % c\nb",
        "a /*\n*/ % c",
        "f('%', \"%\", 0'%)"
      })
  void anyOtherPercentIsAComment(String text) {
    assertThat(clauses(text, true)).containsExactly(show(read(text.replace("% c", " "))));
  }

  @Test
  void goesOnAfterAnError() {
    assertThat(clauses("a. f(b c). 'x\\q. y'. X % 2 | p.\nd. ) . e", true))
        .containsExactly(
            "a",
            "MALFORMED@7",
            "MALFORMED@13",
            "PERCENT_AFTER_OPERAND@23",
            "d",
            "MALFORMED@35",
            "e")
        .inOrder();
    assertThat(clauses("X = “a”. b.", false)).containsExactly("MALFORMED@4", "b").inOrder();
  }

  @Test
  void tellsWhetherAPeriodEndedTheClause() {
    TermReader reader = new TermReader("a. b", Operators.standard(), false);
    reader.next();
    assertThat(reader.endedWithPeriod()).isTrue();
    reader.next();
    assertThat(reader.endedWithPeriod()).isFalse();
    assertThat(reader.next()).isNull();
    assertThat(reader.next()).isNull();
  }

  @Test
  void anOperatorHoldsFromTheNextClauseOn() {
    Operators operators = Operators.standard();
    TermReader reader = new TermReader("a. neg b.", operators, false);
    reader.next();
    operators.define(200, "fy", "neg");
    assertThat(show(reader.next())).isEqualTo("neg(b)");
  }

  @Test
  void spansCoverWhatWasWritten() {
    String text = " (a + -1) * O.f([X|T], 'q') . ";
    Syntax.Application product = (Syntax.Application) read(text);
    Syntax.Application sum = (Syntax.Application) product.args().get(0);
    Syntax.Member call = (Syntax.Member) product.args().get(1);
    List<Syntax> nodes =
        List.of(product, sum, sum.args().get(1), call, call.args().get(0), call.args().get(1));
    assertThat(nodes.stream().map(node -> text.substring(node.start(), node.end())).toList())
        .containsExactly(
            "(a + -1) * O.f([X|T], 'q')", "a + -1", "-1", "O.f([X|T], 'q')", "[X|T]", "'q'")
        .inOrder();
  }

  @Test
  void readsControlEscapesAndLineBreaksInQuotes() {
    assertThat(TermReader.parse("'\\e\\s\\a\\b\\f\\v\\0\\'"))
        .isEqualTo(Atom.of("\033 \7\b\f\13\0"));
    assertThat(TermReader.parse("'a\nb\\\nc'")).isEqualTo(Atom.of("a\nbc"));
  }

  @Test
  void noBreakSpaceAndAStrayMarkAreLayout() {
    assertThat(show(read("\uFEFFa\u00A0=\u202Fb\t.\u00A0"))).isEqualTo("=(a,b)");
  }

  @Test
  void parseSharesNamedVariablesOnly() {
    Compound term = TermReader.parse("f(X, X, _, _)").asCompound();
    assertThat(term.arg(0)).isSameInstanceAs(term.arg(1));
    assertThat(term.arg(2)).isNotSameInstanceAs(term.arg(3));
  }

  @Test
  void toTermAsksForVariablesFromLeftToRight() {
    List<String> asked = new ArrayList<>();
    Syntax.toTerm(
        read("f(B, [_, A|_]) + B"),
        name -> {
          asked.add(name);
          return new Placeholder(name);
        });
    assertThat(asked).containsExactly("B", "_", "A", "_", "B").inOrder();
  }

  @ParameterizedTest
  @CsvSource({"'',0", "a. b,3", "a. .,3", "f(O.g()),2", "[f()],1"})
  void parseTakesExactlyOneTerm(String text, int offset) {
    SyntaxException refusal = assertThrows(SyntaxException.class, () -> TermReader.parse(text));
    assertThat(refusal).hasMessageThat().startsWith("line 1, column " + (offset + 1) + ": ");
  }
}
