package org.chr4j.released;

import static com.google.common.truth.Truth.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.released.names.NamesHandler;
import org.chr4j.released.values.ValuesHandler;
import org.chr4j.runtime.term.Terms;
import org.junit.jupiter.api.Test;

/** What rules could already do with Java's values, and with the names for doing more. */
public class OwnValuesTest {
  @Constraint("prices(java.math.BigDecimal a, java.math.BigDecimal b), big(java.math.BigInteger n)")
  @Constraint("words(java.util.List<String> words), term/1, loop/1, out/1")
  @Rule(
      """
      prices(A, B)  ==> A != B | out(unequal).
      prices(A, B)  ==> A.compareTo(B) =:= 0 | out(A.add(B).toString()).
      big(N)        ==> H is N / 2, M is N * 0.5, out(H), out(M).
      words(Ws)     ==> \\+ is_list(Ws) | out(Ws.size()).
      term(T)       ==> T = null | out(null).
      term({a: X})  ==> out(new - X), out([new, instanceof, each]).
      loop(X)       <=> X = f(X), out(cyclic).
      """)
  public static class Values {}

  @Test
  void decimalsBigIntegersListsAndTheAtomNull() {
    var handler = new ValuesHandler();
    handler.prices(new BigDecimal("1.0"), new BigDecimal("1.00"));
    handler.big(BigInteger.valueOf(7));
    handler.words(List.of("a"));
    handler.term(Terms.atom("null"));
    handler.term(handler.parseTerm("{a: 1}"));
    handler.loop(handler.newVar());
    assertThat(handler.outConstraints().stream().map(it -> handler.printTerm(it.arg1())).toList())
        .isEqualTo(
            List.of(
                "unequal",
                "\"2.00\"",
                "3.5",
                "3.5",
                "1",
                "null",
                "new-1",
                "[new, instanceof, each]",
                "cyclic"));
  }

  @Constraint("unifyWithOccursCheck/2, unify_with_occurs_check/2, go(long n), (=)/2, out/1")
  @Rule(
      """
      go(N)      <=> term_variables(N, 2) | unify_with_occurs_check(a, b), key = go(N).
      K = go(N)  <=> out(K - N).
      """)
  public static class Names {
    public static boolean term_variables(long n, long limit) {
      return n < limit;
    }
  }

  @Test
  void theNamesOfNewBuiltInsAndAConstraintCalledEquals() {
    var handler = new NamesHandler();
    handler.go(1);
    handler.unifyWithOccursCheck(Terms.of(1), Terms.of(2));
    assertThat(handler.toString())
        .isEqualTo("{unifyWithOccursCheck(1, 2), unify_with_occurs_check(a, b), out(key-1)}");
  }
}
