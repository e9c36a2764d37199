package org.chr4j.runtime.syntax;

import static com.google.common.truth.Truth.assertThat;
import static org.chr4j.runtime.syntax.Reading.clauses;
import static org.chr4j.runtime.syntax.Reading.onSmallStack;
import static org.chr4j.runtime.syntax.Reading.read;
import static org.chr4j.runtime.syntax.Reading.refusal;
import static org.chr4j.runtime.syntax.TermReader.MAX_DEPTH;
import static org.chr4j.runtime.syntax.TermReader.MAX_DIGITS;
import static org.chr4j.runtime.syntax.TermReader.MAX_TEXT_LENGTH;
import static org.chr4j.runtime.syntax.TermReader.MAX_TOKENS;

import org.chr4j.runtime.syntax.SyntaxException.Kind;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReaderLimitsTest {
  @ParameterizedTest
  @CsvSource({
    "f(,)",
    "(,)",
    "[,]",
    "{,}",
    "[a|,]",
    "X.f(,)",
    "'',+1",
    "'',.b",
    "'',.b()",
    "a^,''",
    "'\\+ ',''",
    "a->,''",
    "'(a,',)"
  })
  void everyKindOfNestingIsLimited(String before, String after) throws Exception {
    onSmallStack(
        () -> {
          assertThat(read(nest(before, after, MAX_DEPTH))).isNotNull();
          assertThat(refusal(nest(before, after, MAX_DEPTH + 1)).kind()).isEqualTo(Kind.LIMIT);
          assertThat(refusal(nest(before, after, 50_000)).kind()).isEqualTo(Kind.LIMIT);
        });
  }

  @Test
  void theDeepestTermIsReadOnATinyStack() throws Exception {
    String text = nest("X.f([(", ")])", MAX_DEPTH / 3);
    assertThat(read(text)).isNotNull(); // Loading classes takes stack, so it is done here.
    Reading.onStackOf(160, () -> read(text));
  }

  @Test
  void kindsOfNestingAddUp() {
    String sum = nest("", "+1", MAX_DEPTH / 2);
    String call = "f(".repeat(MAX_DEPTH / 2) + sum + ")".repeat(MAX_DEPTH / 2);
    assertThat(read(call)).isNotNull();
    assertThat(refusal(call + ".b").offset()).isEqualTo(call.length());
    assertThat(refusal("a, b, " + call).kind()).isEqualTo(Kind.LIMIT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"g(x), ", "a ; ", "a, b -> c ; "})
  void longChainsAreReadAndPrintedWithoutRecursion(String link) throws Exception {
    String text = link.repeat(30_000) + "z";
    onSmallStack(() -> assertThat(print(TermReader.parse(text)).equals(text)).isTrue());
  }

  @Test
  void longListsAreReadAndPrintedWithoutRecursion() throws Exception {
    String text = "[" + "1, ".repeat(100_000) + "2|T]";
    onSmallStack(() -> assertThat(print(TermReader.parse(text)).equals(text)).isTrue());
  }

  @Test
  void aClauseWithTooManyTokensIsSkipped() {
    assertThat(clauses("a,".repeat(MAX_TOKENS / 2) + "a. b.", false))
        .containsExactly("LIMIT@" + MAX_TOKENS, "b")
        .inOrder();
    assertThat(refusal("`" + "a".repeat(MAX_TOKENS) + "`").kind()).isEqualTo(Kind.LIMIT);
  }

  @Test
  void numbersAreLimited() {
    assertThat(read("7".repeat(MAX_DIGITS))).isNotNull();
    assertThat(refusal("7".repeat(MAX_DIGITS + 1)).kind()).isEqualTo(Kind.LIMIT);
    assertThat(refusal("0." + "7".repeat(MAX_DIGITS)).kind()).isEqualTo(Kind.LIMIT);
  }

  @Test
  void aTextThatIsTooLongIsRefusedOnce() {
    assertThat(clauses(" ".repeat(MAX_TEXT_LENGTH + 1), false))
        .containsExactly("LIMIT@" + MAX_TEXT_LENGTH);
  }

  private static String nest(String before, String after, int depth) {
    return before.repeat(depth) + "x" + after.repeat(depth);
  }

  private static String print(Term term) {
    return TermPrinter.print(term, Operators.standard(), Var::name);
  }
}
