package org.chr4j.values;

import static org.chr4j.values.EveryMode.out;
import static org.chr4j.values.EveryMode.term;

import java.util.Arrays;
import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Terms;
import org.chr4j.values.Model.Customer;
import org.chr4j.values.Model.Path;
import org.chr4j.values.Model.Point;
import org.chr4j.values.Model.Segment;
import org.chr4j.values.Model.Tier;
import org.chr4j.values.gaps.GapsAdaptiveHandler;
import org.chr4j.values.gaps.GapsHandler;
import org.chr4j.values.gaps.GapsSatHandler;
import org.junit.jupiter.api.Test;

/** A null is matched, made and passed on. Any other use of it is an error. */
public class NullsTest {
  @Handler(modes = {Mode.PLAIN, Mode.ADAPTIVE, Mode.SAT})
  @Constraint(
      "customer(Model.Customer c), list(String name, @Nullable String mail), enrol(String n)")
  @Constraint("spot(int id, @Nullable Model.Point at), measure(@Nullable String mail)")
  @Constraint("force(@Nullable String mail), strict(String text), rate(@Nullable Integer stars)")
  @Constraint("segment(Model.Segment s), path(Model.Path p), out/2")
  @Rule(
      """
      customer(Customer(N, _, null)) ==> out(unreachable, N).
      customer(Customer(N, _, M))    ==> M != null | out(N, M.length()).
      customer(Customer(N, _, M)), list(L, M) ==> out(L, N).
      enrol(N)             ==> contact(N, null), out(made, new Customer(N, gold, null)).
      contact(N, M)        ==> out(carried, new Customer(N, bronze, M)).

      spot(I, Point(_, _)) ==> out(pattern, I).
      spot(I, P)           ==> P instanceof Point | out(instance, I).
      spot(I, P)           ==> P == null | out(same, I).
      spot(I, P)           ==> P = null | out(unifies, I).
      spot(I, P)           ==> P \\== null, P \\= null | out(differs, I).

      receiver @ measure(M)             ==> out(length, M.length()).
      argument @ force(M)               ==> strict(M).
      sum      @ rate(S)                ==> N is S + 1, out(stars, N).
      inside   @ segment(Segment(P, _)) ==> out(x, P.x()).
      element  @ path(Path([P]))        ==> out(x, P.x()).
      path(Path([Point(X, _), _]))      ==> out(first, X).
      """)
  public static class Gaps {
    /** Any annotation of this name will do. */
    public @interface Nullable {}

    @Constraint
    public record Contact(String name, @Nullable String mail) {}
  }

  private static final Term NULL = Terms.atom("null");
  private static final EveryMode GAPS =
      new EveryMode(GapsHandler::new, GapsAdaptiveHandler::new, GapsSatHandler::new);

  @Test
  void nullMatchesNullAlsoThroughASharedVariable() {
    GAPS.given(
            term("customer", new Customer("ann", Tier.GOLD, null)),
            term("customer", new Customer("bob", Tier.GOLD, "null")),
            term("list", "post", NULL),
            term("list", "mail", "null"))
        .derive(
            out("unreachable", "ann"),
            term("out", "bob", 4),
            term("out", "post", "ann"),
            term("out", "mail", "bob"));
  }

  @Test
  void nullIsMadeAndCarriedOn() {
    GAPS.given(term("enrol", "ann"), term("contact", "bob", "b@b"))
        .derive(
            out("made", new Customer("ann", Tier.GOLD, null)),
            out("carried", new Customer("ann", Tier.BRONZE, null)),
            out("carried", new Customer("bob", Tier.BRONZE, "b@b")));
  }

  @Test
  void patternsAndTypeTestsFailOnNull() {
    GAPS.given(term("spot", 1, NULL), term("spot", 2, new Point(0, 0)))
        .derive(
            "out(same, 1), out(unifies, 1), out(pattern, 2), out(instance, 2), out(differs, 2)");
    GAPS.given(
            term("path", new Path(Arrays.asList(null, new Point(1, 1)))),
            term("path", new Path(Arrays.asList(new Point(2, 2), null))))
        .derive("out(first, 2)");
  }

  @Test
  void anyOtherUseNamesTheRuleAndTheComponent() {
    GAPS.given("measure(\"abc\"), rate(4)").derive("out(length, 3), out(stars, 5)");
    GAPS.given("measure(null)").raise("receiver", "mail");
    GAPS.given("force(null)").raise("argument", "mail");
    GAPS.given("rate(null)").raise("sum", "stars");
    GAPS.given(term("segment", new Segment(null, null))).raise("inside", "from");
    GAPS.given(term("path", new Path(Arrays.asList((Point) null)))).raise("element", "null");
  }
}
