package org.chr4j.runtime.syntax;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.chr4j.runtime.syntax.Reading.refusal;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RoughInputTest {
  private static final String[] FRAGMENTS =
      ("a X _ f( ( ) [ ] { } , | . .b .c( ' \" ` \\ \\x \\u 0' 0x 1 2.5 e 16' 1.0Inf 1.5NaN r % /* */"
              + " - + = :- \\+ mod dynamic done pi ! != ; “ ⇔ − é 😀 \0 \uFFFD \uD800 \n \r")
          .split(" ", -1);

  /** Each text has a caret before the character that the error must point at. */
  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("X = ^‘a’", "typographic quote ‘ (U+2018)"),
        arguments("f(^“a”)", "write `\"` instead"),
        arguments("a ^⇔ b", "write `<=>` instead"),
        arguments("a =^⇒ b", "typographic arrow"),
        arguments("X is ^−1", "write `-` instead"),
        arguments("X is Y ^– 1", "typographic dash"),
        arguments("a <=> ^¬ b", "write `not` instead"),
        arguments("X ^≤ Y", "write `=<` instead"),
        arguments("gr^\uFFFDe", "wrong encoding"),
        arguments("a^\0b\0", "UTF-16"),
        arguments("a^\u200Bb", "invisible character U+200B"),
        arguments("f(^'abc).", "never closed"),
        arguments("a ^/* b.", "never closed"),
        arguments("X = \"C:^\\dir\"", "`\\d` is not an escape"),
        arguments("f(a, [b^).", "expected `,`, `|` or `]` but found `)`"),
        arguments("f(a^.", "but found the final period"),
        arguments("f(a)^)", "closes no bracket"),
        arguments("a <=> ^", "expected a term but found the end of the text"),
        arguments("a <=> b\n^c <=> d.", "final period may be missing"),
        arguments("X^=-1", "if `=` is meant, put a space after it"),
        arguments("a ^&& b", "write a comma"),
        arguments("A ^& 1", "`/\\` on bits"),
        arguments("!^ok(N)", "`not ok(N)`"),
        arguments("!^S.isEmpty()", "`not ok(N)`"),
        arguments("X = c ^? a : b", "a conditional is a goal"),
        arguments("X = 5^L", "no suffix"),
        arguments("X = 1.5^f", "no suffix"),
        arguments("f(N^++)", "`M is N + 1`"),
        arguments("f(String^::trim)", "method reference"),
        arguments("f((^) -> a)", "a lambda"),
        arguments("X = A^[0]", "`L.get(0)`"),
        arguments("X = new Foo^, b", "right after the class's name"),
        arguments("// ^Note\na <=> b", "a comment is written /* so */"),
        arguments("a, // ^TODO: more\nb", "a comment is written /* so */"),
        arguments("a // Two ^words", "a comment is written /* so */"),
        arguments("a // it^'s so", "a comment is written /* so */"),
        arguments("a |^| b", "written `;`"),
        arguments("f ^(a)", "no space between"),
        arguments("O ^.f()", "no space on either side"),
        arguments("a < b ^< c", "priority clash"),
        arguments("X = ^1e999", "too large"),
        arguments("X = ^1r3", "rational"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("faults")
  void namesTheCauseAndThePlace(String marked, String reason) {
    SyntaxException refusal = refusal(marked.replace("^", ""));
    assertThat(refusal.reason()).contains(reason);
    assertThat(refusal.offset()).isEqualTo(marked.indexOf('^'));
    assertThat(refusal.kind()).isEqualTo(SyntaxException.Kind.MALFORMED);
  }

  @Test
  void aDivisionIsNotTakenForAComment() {
    assertThat(refusal("X is A // 2 + B // C mod D // f(E) g").reason()).doesNotContain("comment");
  }

  @Test
  void theMessageHasLineAndColumn() {
    assertThat(refusal("a,\r\n\tb c")).hasMessageThat().startsWith("line 2, column 4: expected");
  }

  @Test
  void aDeclaredOperatorMayBeTypographic() {
    Operators operators = Operators.standard();
    operators.define(700, "xfx", "⇔");
    operators.define(500, "yfx", "−");
    assertThat(Reading.show(new TermReader("a ⇔ b − c", operators, false).next()))
        .isEqualTo("⇔(a,−(b,c))");
  }

  @Test
  void anyTextGivesClausesOrSyntaxExceptions() {
    Random random = new Random(20_251);
    Operators operators = Operators.standard();
    operators.define(150, "xf", "done");
    operators.define(300, "yfx", "pi");
    operators.define(1100, "yf", "pi");
    for (int round = 0; round < 60_000; round++) {
      StringBuilder text = new StringBuilder();
      for (int left = 1 + random.nextInt(10); left > 0; left--) {
        text.append(FRAGMENTS[random.nextInt(FRAGMENTS.length)]);
        text.append(random.nextBoolean() ? " " : "");
      }
      readToTheEnd(text.toString(), operators, random.nextBoolean());
    }
  }

  private static void readToTheEnd(String text, Operators operators, boolean strictPercent) {
    TermReader reader = new TermReader(text, operators, strictPercent);
    for (int calls = 0; calls <= text.length(); calls++) {
      try {
        if (reader.next() == null) {
          return;
        }
      } catch (SyntaxException e) {
        assertWithMessage("%s", text).that(e.offset()).isAtMost(text.length());
        assertWithMessage("%s", text).that(e.getMessage()).startsWith("line ");
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
    }
    throw new AssertionError("the reader makes no progress in " + text);
  }
}
