package org.chr4j.trace;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Rule;

/** Guards, typed arguments, absence and choice. */
@Handler(trace = true)
@Constraint("order(String item, long amount)")
@Constraint("stock(String item, long amount)")
@Constraint("member(org.chr4j.trace.Shop.Tier tier)")
@Constraint("sold(String item)")
@Constraint("recalled(String item)")
@Constraint("share(long parts)")
@Constraint("pick/1")
@Constraint("note/1")
@Rule("sell @ order(I, N), stock(I, M) <=> N > 0, M >= N | sold(I), stock(I, M - N)")
@Rule("gift @ member(gold), sold(I), absent(recalled(I)) ==> note(gift(I))")
@Rule("split @ share(P) # passive, note(split) ==> 100 // P > 1 | true")
@Rule("choose @ pick(X) <=> (X = red, note(first) ; X = blue, note(second))")
@Rule("refuse @ note(first) <=> fail")
@Rule("echo @ note(say(X)) ==> X \\== '</script><!--' | note(said(X))")
public class Shop {
  /** A customer's standing. */
  public enum Tier {
    SILVER,
    GOLD
  }
}
