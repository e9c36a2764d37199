package org.chr4j.guide;

import org.chr4j.annotations.Constraint;
import org.chr4j.annotations.Handler;
import org.chr4j.annotations.Mode;
import org.chr4j.annotations.Rule;

@Handler(modes = Mode.ADAPTIVE)
@Rule("total @ order(O), Sum is sum(Cents, line(O, _, Cents)) ==> total(O, Sum)")
@Rule("ship  @ total(O, Sum) ==> Sum >= 5000 | freeShipping(O)")
public class Cart {
  @Constraint
  public record Order(String id) {}

  @Constraint
  public record Line(String order, String item, long cents) {}

  @Constraint
  public record Total(String order, long cents) {}

  @Constraint
  public record FreeShipping(String order) {}
}
