package org.chr4j.saving;

import static org.chr4j.saving.Saved.tell;

import java.math.BigDecimal;
import java.util.Map;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Var;
import org.chr4j.saving.desk.DeskHandler;
import org.chr4j.saving.ledger.LedgerAdaptiveHandler;
import org.chr4j.saving.ledger.LedgerHandler;
import org.chr4j.saving.links.LinksAdaptiveHandler;
import org.jspecify.annotations.Nullable;

/**
 * Programs and states that between them use every part of the format. The saved files among the
 * resources were made from these, so neither the programs nor the states may change.
 */
public final class Archive {
  public enum Size {
    SMALL,
    LARGE
  }

  public record Parcel(
      Size size,
      int count,
      double kilos,
      boolean fragile,
      @Nullable String note,
      BigDecimal cost) {}

  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE})
  @Constraint("order(long id, long cents), paid(long id), late(long id), points(long id)")
  @Constraint("shop/0, total(long cents), parcel(long id, Parcel parcel)")
  @Constraint("left/1, right/1, pair/2, basket/1, line/1, keep/1")
  @Rule(
      """
      order(I, _) ==> points(I).
      order(I, _), absent(paid(I)) ==> late(I).
      shop, T is sum(C, order(_, C)) ==> total(T).
      left(X), right(Y) ==> nonvar(Y) | pair(X, Y).
      basket(Items), each(I, Items) ==> nonvar(I) | line(I).
      """)
  public static final class Ledger {}

  @Handler(modes = Mode.ADAPTIVE)
  @Constraint("edge(long from, long to), path(long from, long to), ban(long from, long to)")
  @Constraint("leq/2, low(long n)")
  @Rule(
      """
      path(X, Y) \\ path(X, Y) <=> true.
      edge(X, Y) ==> path(X, Y).
      edge(X, Y), path(Y, Z) ==> path(X, Z).
      ban(X, Y), path(X, Y) ==> fail.
      leq(X, X) <=> true.
      leq(X, Y), leq(Y, X) <=> X = Y.
      low(A) \\ low(B) <=> A =< B | true.
      """)
  public static final class Links {}

  @Constraint("same/2")
  @Rule("same(X, Y) \\ same(X, Y) <=> true")
  @Rule("same(X, Y) ==> same(Y, X)")
  public static final class Same {}

  @Handler(uses = Same.class)
  @Constraint("tie/2, wait/2, met/2, visit/1, apart/2, report/0, log/2")
  @Rule(
      """
      :- dynamic visited/2.
      visited(home, _).
      note(P) :- assertz(visited(P, f(X, X))), nb_setval(last, P).
      tie(X, Y) <=> same(X, Y).
      wait(X, Y) <=> same(X, Y) | met(X, Y).
      visit(P) <=> note(P).
      apart(X, Y) <=> dif(X, Y).
      report <=> findall(P, visited(P, f(1, 1)), Ps), nb_getval(last, L), log(Ps, L).
      """)
  public static final class Desk {}

  private static final String TERMS =
      "left(A), right(B), right(b), basket([x, A, x]), keep([1.5, \"text\", 'é😀', -7, [],"
          + " 123456789012345678901234567890]), C = f(C, B), keep(C),"
          + " D = [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15,16,17,18], keep(g(D, D))";
  private static final Parcel PARCEL =
      new Parcel(Size.LARGE, 3, 2.5, true, null, new BigDecimal("9.90"));

  private Archive() {}

  static LedgerHandler plainLedger(Map<String, Var> named) {
    LedgerHandler ledger = new LedgerHandler();
    tell(ledger, "shop, order(1, 250), paid(2), order(2, 100), " + TERMS, named);
    ledger.parcel(1, PARCEL);
    return ledger;
  }

  static LedgerAdaptiveHandler adaptiveLedger(Map<String, Var> named) {
    LedgerAdaptiveHandler ledger = new LedgerAdaptiveHandler();
    ledger.shop();
    ledger.insertOrder(1, 250);
    ledger.assume(1).paid(2);
    ledger.assume(2).order(2, 100);
    ledger.assume(3).tellTerm(ledger.parseTerm(TERMS, named));
    ledger.insertParcel(1, PARCEL);
    return ledger;
  }

  /** It is inconsistent, and has facts that still wait for their turn. */
  static LinksAdaptiveHandler links(Map<String, Var> named) {
    LinksAdaptiveHandler links = new LinksAdaptiveHandler();
    links.assume(1).edge(1, 2);
    links.assume(2).edge(2, 1);
    links.assume(3).edge(1, 2);
    links.assume(4).tellTerm(links.parseTerm("leq(A, B), leq(B, A), leq(C, D)", named));
    links.assume(5).equal(named.get("C"), links.parseTerm("f(A)", named));
    links.assume(6).low(3);
    links.insertLow(5);
    links.assume(7).ban(1, 1);
    links.assume(8).edge(2, 3);
    return links;
  }

  static DeskHandler desk(Map<String, Var> named) {
    DeskHandler desk = new DeskHandler();
    tell(desk, "tie(A, B), wait(C, D), visit(rome), visit(oslo), apart(A, E)", named);
    return desk;
  }
}
