package org.chr4j.released;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Rule;
import org.chr4j.released.aggregates.AggregatesHandler;
import org.chr4j.released.library.LibraryHandler;
import org.chr4j.released.operators.OperatorsHandler;
import org.junit.jupiter.api.Test;

/** A declared constraint comes before any built-in, aggregate or library predicate. */
public class OwnConstraintsTest {
  @Constraint(
      "sum(long value), count(long value), min(long value), max(long value), avg(double value)")
  @Constraint("each(long item, Term items), list(Term items), set(Term items)")
  @Rule(
      """
      list([I | Is])   <=> each(I, Is), list(Is).
      list([])         <=> true.
      each(I, Rest)    <=> sum(I), count(1), min(I), max(I), set(Rest).
      sum(A), sum(B)     <=> sum(A + B).
      count(A), count(B) <=> count(A + B).
      min(A) \\ min(B)   <=> A =< B | true.
      max(A) \\ max(B)   <=> A >= B | true.
      set([_ | _])       <=> true.
      sum(S), count(N) \\ set([]) <=> avg(S / N).
      """)
  public static class Aggregates {}

  @Test
  void aggregatesAndEach() {
    var handler = new AggregatesHandler();
    handler.list(handler.parseTerm("[4, 1, 7, 2]"));
    assertThat(handler.toString()).isEqualTo("{sum(14), count(4), min(1), max(7), avg(3.5)}");
  }

  @Constraint("member/2, format/2, copy_term/2, findall/3, between/3, call/1, once/1, dif/2")
  @Constraint("new/1, null/0, instanceof/2, not/1, phrase/2, forall/2, throw/1, go/1")
  @Rule(
      """
      go(X) <=> member(X, [a, b]), format("~w", [X]), copy_term(X, c), findall(X, go(X), []),
                between(1, 3, X), call(fail), once(fail), dif(X, X), new(X), null,
                instanceof(X, string), not(true), phrase(X, []), forall(true, fail), throw(X).
      null, new(X) \\ instanceof(X, T) <=> new(T).
      """)
  public static class Library {}

  @Test
  void libraryPredicatesAndKeywords() {
    var handler = new LibraryHandler();
    handler.go(handler.newVar("X"));
    assertThat(handler.toString())
        .isEqualTo(
            "{member(X, [a, b]), format(\"~w\", [X]), copy_term(X, c), findall(X, go(X), []),"
                + " between(1, 3, X), call(fail), once(fail), dif(X, X), new(X),"
                + " new(string), null, not true, phrase(X, []), forall(true, fail), throw(X)}");

    var direct = new LibraryHandler();
    direct.null_();
    direct.new_(direct.parseTerm("a"));
    direct.instanceof_(direct.parseTerm("a"), direct.parseTerm("b"));
    direct.tellGoal(direct.parseGoal("member(z, [])"));
    assertThat(direct.toString()).isEqualTo("{member(z, []), new(a), new(b), null}");
  }

  @Rule(
      """
      :- op(700, xfx, instanceof).
      :- op(200, fy, new).
      :- op(700, xfx, each).
      :- chr_constraint (instanceof)/2, (new)/1, (each)/2, (is)/2, out/1.
      X instanceof T, new T <=> X each T, out(new T), out(X instanceof T).
      S is sum(P, line(P))  <=> out(S - P).
      """)
  public static class Operators {}

  @Test
  void operatorsOfTheProgramsOwn() {
    var handler = new OperatorsHandler();
    handler.tellGoal(handler.parseGoal("rex instanceof dog, new dog, total is sum(3, line(3))"));
    assertThat(handler.toString())
        .isEqualTo("{rex each dog, out(new dog), out(rex instanceof dog), out(total-3)}");
  }
}
